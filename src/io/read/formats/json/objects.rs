//! Points as JSON objects. Their keys are read like headers, also where the coordinates are nested.

use super::value::Value;
use crate::io::MAX_COLUMNS;
use crate::io::read::context::Context;
use crate::io::read::error::{Result, quote};
use crate::io::read::ledger::{GROUP, SHAPE};
use crate::io::read::options::ReadOptions;
use crate::io::read::record::{Kind, Record, SAMPLE};
use crate::io::read::roles::columns::Columns;
use crate::io::read::roles::headings::{self, Roles};
use crate::io::read::roles::reader::Reader;
use crate::io::read::roles::sample::Sample;
use crate::io::read::roles::tuple;
use crate::io::read::syntax::headers;
use crate::io::read::syntax::pair::Form;
use crate::io::read::system::Declared;
use std::borrow::Cow;
use std::collections::{HashMap, HashSet};

/// The coordinates are looked for in so many objects, and so many levels down.
const OBJECTS_TO_SEARCH: usize = 5;
const MAX_DEPTH: usize = 3;

/// Keys whose object describes the point beside it, in Esri's JSON, OpenStreetMap's and others.
const DESCRIPTIONS: [&str; 3] = ["attributes", "properties", "tags"];

/// A point without the chosen name may have one of these.
const SPARE_NAMES: [&str; 2] = ["name", "id"];

/// Whether a list's first items are arrays, or objects with coordinates.
pub(super) fn may_be_points(options: &ReadOptions, list: Value<'_>) -> bool {
    list.items().take(OBJECTS_TO_SEARCH).any(|item| !item.is_object() || is_point(options, item))
}

/// Whether it is an object with coordinates.
pub(super) fn is_point(options: &ReadOptions, item: Value<'_>) -> bool {
    item.is_object() && find_axes(options, item, MAX_DEPTH).is_ok_and(|paths| !paths.is_empty())
}

/// Reads one point from each item, of which some are objects. Items may have `names`.
pub(super) fn read<'a>(
    context: &mut Context<'a>,
    declared: Declared,
    items: &[Value<'a>],
    names: &[&str],
) -> Result<()> {
    let options = context.options;
    // Overpass lists all its ways before their nodes.
    let may_be_point = |&it: &Value<'_>| it.is_object() && (!is_shape(it) || is_point(options, it));
    let start = items.iter().position(may_be_point).unwrap_or(0);
    let objects = || items[start..].iter().copied().filter(|item| item.is_object());
    let path = choose_path(context, objects())?;
    let keys = Keys::of(objects(), &path);
    let headers: Vec<_> = keys.list.iter().map(|key| &**key).collect();
    let records = || Box::new(objects().map(|object| keys.record(object, &path))) as _;
    let sample = Sample::new(&headers, None, &records, objects().next().map_or("", |it| it.0));
    let columns = Columns::choose(context, &sample)?;
    let mut reader = Reader::new(context, &sample, &columns, declared.into())?;
    let axes = columns.starts().map(|column| sample.source(column).0);
    // Cytoscape gives a position to the box around a group too.
    let data = |item: &Value<'a>, key| Some(item.get("data")?.get(key)?.0);
    let groups: HashSet<_> =
        items.iter().filter(|_| !path.is_empty()).filter_map(|item| data(item, "parent")).collect();
    for (index, &item) in items.iter().enumerate() {
        let first = context.file.points.len();
        if !groups.is_empty() && data(&item, "id").is_some_and(|id| groups.contains(id)) {
            context.leave_out(GROUP, item.0);
        } else if item.is_object() {
            let mut record = keys.record(item, &path);
            // One list may mix kinds of objects that keep their coordinates in different places.
            if axes.iter().all(|&column| record.cell(column).text.is_empty()) {
                match find_axes(options, item, MAX_DEPTH)?.first() {
                    Some(own) if *own != path => {
                        record = keys.record(item, own);
                        context.tally(&other_place(own), item.0);
                    }
                    None if is_shape(item) => {
                        context.leave_out(SHAPE, item.0);
                        continue;
                    }
                    _ => {}
                }
            }
            reader.push(context, &record)?;
            for spare in 0..SPARE_NAMES.len() {
                context.name_from(first, &record.cell(keys.list.len() + spare).text)?;
            }
        } else {
            tuple::push(context, &mut reader.points, &item.record(), Roles::default())?;
        }
        context.name_from(first, names.get(index).unwrap_or(&""))?;
    }
    Ok(())
}

/// The keys that lead to the coordinates of the first object that has any. A rival gets a note.
fn choose_path<'a>(
    context: &mut Context<'_>,
    objects: impl Iterator<Item = Value<'a>>,
) -> Result<Vec<String>> {
    for object in objects.take(OBJECTS_TO_SEARCH) {
        let mut paths = find_axes(context.options, object, MAX_DEPTH)?.into_iter();
        let Some(path) = paths.next() else { continue };
        if let Some(rival) = paths.next() {
            let [taken, other] = [&path, &rival].map(|it| quote(&it.join(".")));
            context.file.note(format!("Took the coordinates from {taken}, and not from {other}."));
        }
        return Ok(path);
    }
    Ok(Vec::new())
}

/// Whether OpenStreetMap declares it as a line or an area.
fn is_shape(object: Value<'_>) -> bool {
    object.get("type").is_some_and(|kind| ["way", "relation"].contains(&&*kind.text()))
}

fn other_place(path: &[String]) -> String {
    let key = quote(path.last().map_or("", String::as_str));
    format!("Took the coordinates from {key} in an object that has them only there")
}

/// The keys of the first objects, as columns.
#[derive(Default)]
struct Keys<'a> {
    list: Vec<Cow<'a, str>>,
    columns: HashMap<Cow<'a, str>, usize>,
}

impl<'a> Keys<'a> {
    fn of(objects: impl Iterator<Item = Value<'a>>, path: &[String]) -> Self {
        let mut keys = Self::default();
        for Member { key, .. } in objects.take(SAMPLE).flat_map(|object| members(object, path)) {
            if keys.list.len() < MAX_COLUMNS && !keys.columns.contains_key(&key) {
                keys.columns.insert(key.clone(), keys.list.len());
                keys.list.push(key);
            }
        }
        keys
    }

    /// The object's record. The [`SPARE_NAMES`] count as more columns, after those of the keys.
    fn record(&self, object: Value<'a>, path: &[String]) -> Record<'a> {
        let mut cells = Vec::new();
        for Member { distance, key, value } in members(object, path) {
            let spare = SPARE_NAMES.iter().position(|it| *it == key).filter(|_| !value.is_null());
            let places = [self.columns.get(&key).copied(), spare.map(|it| self.list.len() + it)];
            cells.extend(places.into_iter().flatten().map(|it| (it, distance, value.cell())));
        }
        cells.sort_by_key(|&(column, distance, _)| (column, distance));
        cells.dedup_by(|next, kept| {
            if (next.0, next.1) == (kept.0, kept.1) {
                kept.2.kind = Kind::Repeated;
            }
            next.0 == kept.0
        });
        Record { at: object.0, cells: cells.into_iter().map(|it| (it.0, it.2)).collect() }
    }
}

struct Member<'a> {
    /// How far its object is from that of the coordinates. Of two with one key, the nearer counts.
    distance: usize,
    key: Cow<'a, str>,
    value: Value<'a>,
}

/// The members of the object that `path` leads to, then those of the objects around it, those under
/// `data`, where Cytoscape has all but the position, and the name in any of the [`DESCRIPTIONS`].
fn members<'a>(object: Value<'a>, path: &[String]) -> Vec<Member<'a>> {
    let (mut inner, mut own, mut beside) = (Vec::new(), Vec::new(), Vec::new());
    for (key, value) in object.members() {
        match (key.text(), path) {
            (key, [next, rest @ ..]) if key == *next => inner = members(value, rest),
            (key, [_, ..]) if key == "data" => beside.extend(value.members()),
            (key, _) if value.is_object() && DESCRIPTIONS.contains(&&*key) => {
                beside.extend(value.members().find(|it| it.0.text().eq_ignore_ascii_case("name")))
            }
            (key, _) => own.push(Member { distance: path.len(), key, value }),
        }
    }
    let far =
        |(key, value): (Value<'a>, _)| Member { distance: usize::MAX, key: key.text(), value };
    inner.into_iter().chain(own).chain(beside.into_iter().map(far)).collect()
}

/// For each object with coordinates, the keys that lead to it, as `position` does in
/// `{"position": {"x": 1, "y": 2}}`. Keys that announce a location come first.
fn find_axes(options: &ReadOptions, object: Value<'_>, depth: usize) -> Result<Vec<Vec<String>>> {
    let (keys, values) = object.columns()?;
    let keys: Vec<&str> = keys.iter().map(String::as_str).collect();
    let is_pair = |(key, value): (&&str, &Value<'_>)| {
        let fits = |form| form == Form::Geometry || !value.is_object();
        headers::names_pair(key) && value.cell().form().is_some_and(fits)
    };
    if headings::name_both_axes(options, &keys) || keys.iter().zip(&values).any(is_pair) {
        return Ok(vec![Vec::new()]);
    }
    let mut paths = Vec::new();
    for (key, value) in keys.into_iter().zip(values).filter(|it| it.1.is_object() && depth > 0) {
        let inner = find_axes(options, value, depth - 1)?;
        paths.extend(inner.into_iter().map(|path| [vec![key.to_owned()], path].concat()));
    }
    if options.x.is_none() {
        paths.sort_by_cached_key(|path| !headers::names_pair(&path[0]));
    }
    Ok(paths)
}
