//! Points in JSON: pairs, objects, one flat list, or a list for each coordinate.

use super::value::Value;
use super::{geojson, objects};
use crate::io::MAX_COLUMNS;
use crate::io::read::context::Context;
use crate::io::read::error::{Result, invalid};
use crate::io::read::limit;
use crate::io::read::points::Points;
use crate::io::read::record::{Position, Record};
use crate::io::read::roles::columns::Columns;
use crate::io::read::roles::reader::{self, Reader};
use crate::io::read::roles::sample::Sample;
use crate::io::read::roles::{headings, tuple};
use crate::io::read::syntax::{headers, number, pair};
use crate::io::read::system::Declared;

/// The `items`, if they are few enough to be listed.
pub(super) fn records<'a>(items: impl Iterator<Item = Value<'a>>) -> Result<Vec<Value<'a>>> {
    items.zip(1..).map(|(item, count)| limit::RECORDS.check(count, item.0).map(|()| item)).collect()
}

/// Reads an array of points, a flat array of coordinates, or an object of columns or of points.
/// It gives what edges may refer to: the items that were read as one point each, or else their ids.
pub(super) fn read_list<'a>(
    context: &mut Context<'a>,
    declared: Declared,
    list: Value<'a>,
) -> Result<Vec<Value<'a>>> {
    if list.is_object() && read_columns(context, declared.clone(), list)? {
        let ids = list.members().find(|(key, _)| headers::names_node(&key.text()));
        let ids = ids.map_or(Vec::new(), |(_, ids)| ids.first(tuple::MAX_CELLS));
        return Ok(if ids.len() == context.ledger.kept.len() { ids } else { Vec::new() });
    }
    // Well-known binary may have nothing but digits.
    let is_number = |item: Value<'_>| {
        number::parse(&item.text(), '.').is_some() && item.cell().form().is_none()
    };
    if list.is_array() && list.items().next().is_some_and(is_number) {
        return read_flat(context, declared, list).map(|()| Vec::new());
    }
    let items = records(list.items())?;
    let keys: Vec<_> = list.members().map(|(key, _)| key).collect();
    let names: Vec<_> = keys.iter().map(|key| key.text()).collect();
    read_items(context, declared, &items, &names.iter().map(|name| &**name).collect::<Vec<_>>())?;
    Ok(if list.is_object() { keys } else { items })
}

fn read_flat(context: &mut Context<'_>, declared: Declared, list: Value<'_>) -> Result<()> {
    context.refuse_columns("a flat list")?;
    context.file.note("Read a flat list of numbers as x, y, x, y and so on.");
    let all = || {
        let mut numbers = list.items();
        std::iter::from_fn(move || {
            let x = numbers.next()?;
            let unpaired = || invalid("the flat list ends with an x that has no y").at(x.0);
            let y = numbers.next().ok_or_else(unpaired);
            Some(y.map(|y| Position { cells: [x.cell(), y.cell()], at: x.0 }))
        })
    };
    let mut points = Points::new(context, declared.into(), || all().flatten())?;
    all().try_for_each(|position| points.push(context, position?))
}

/// Reads one point from each item. Items may have `names`.
pub(super) fn read_items<'a>(
    context: &mut Context<'a>,
    declared: Declared,
    items: &[Value<'a>],
    names: &[&str],
) -> Result<()> {
    if let Some(&first) = items.iter().find(|item| item.is_object()) {
        return match geojson::recognises(first)? {
            true => geojson::read(context, items),
            false => objects::read(context, declared, items, names),
        };
    }
    let Some(&first) = items.first() else { return Ok(()) };
    let is_pair = || pair::split(&first.text()).is_some() || first.cell().form().is_some();
    if !first.is_nested() && is_pair() && names.is_empty() {
        let record = |item: &Value<'a>| Record::new(item.0, [item.cell()].into_iter());
        let records = || Box::new(items.iter().map(record)) as _;
        return reader::read(context, declared, &["position"], &records, first.0);
    }
    let top: Vec<_> = first.items().take(MAX_COLUMNS).map(Value::text).collect();
    let headers: Vec<_> = top.iter().map(|header| &**header).collect();
    if names.is_empty() && headings::name_both_axes(context.options, &headers) {
        let records = || Box::new(items[1..].iter().map(|item| item.record())) as _;
        return reader::read(context, declared, &headers, &records, first.0);
    }
    let records = || Box::new(items.iter().map(|item| item.record())) as _;
    tuple::read(context, declared.into(), &records, names, false)
}

/// Reads `{"x": [...], "y": [...]}`, or a single `{"x": 1, "y": 2}`. False if it is neither.
pub(super) fn read_columns<'a>(
    context: &mut Context<'a>,
    declared: Declared,
    object: Value<'a>,
) -> Result<bool> {
    // An object too wide to be a point or columns may still hold points by name.
    let Ok((keys, values)) = object.columns() else { return Ok(false) };
    let keys: Vec<&str> = keys.iter().map(String::as_str).collect();
    if !headings::name_both_axes(context.options, &keys) {
        return Ok(false);
    }
    let items = |value: &Value<'a>| {
        if value.is_nested() { value.first(tuple::MAX_CELLS) } else { vec![*value] }
    };
    let lists: Vec<_> = values.iter().map(items).collect();
    let mut longest: Vec<usize> = (0..lists.len()).collect();
    longest.sort_by_key(|&column| std::cmp::Reverse(lists[column].len()));
    let record = |index: usize| {
        let cells = longest.iter().map_while(|&it| Some((it, lists[it].get(index)?.cell())));
        Record::unordered(lists[longest[0]][index].0, cells.collect())
    };
    let records = || Box::new((0..lists[longest[0]].len()).map(record)) as _;
    let sample = Sample::new(&keys, None, &records, object.0);
    let mut columns = Columns::choose(context, &sample)?;
    let [x, y] = columns.starts().map(|column| sample.source(column).0);
    let [xs, ys] = [x, y].map(|column| lists[column].len());
    if xs != ys {
        let cause = format!("the list of x has {xs} items and that of y has {ys}");
        return Err(invalid(cause).at(values[y].0));
    }
    columns.name.take_if(|column| lists.get(*column).is_none_or(|names| names.len() != xs));
    let at_x = |index: usize| Record { at: lists[x][index].0, ..record(index) };
    let mut reader = Reader::new(context, &sample, &columns, declared.into())?;
    (0..xs).try_for_each(|index| reader.push(context, &at_x(index))).map(|()| true)
}
