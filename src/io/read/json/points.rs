//! Points in JSON: pairs, objects, one flat list, or a list for each coordinate.

use super::geojson::{self, Features};
use super::value::Value;
use crate::io::MAX_COLUMNS;
use crate::io::read::draft::Tally;
use crate::io::read::error::quote;
use crate::io::read::{Draft, Fault, Result, headers};
use crate::limits::MAX_POINTS;

/// Adds the point with these coordinates.
pub(super) fn push(draft: &mut Draft<'_>, pair: [Value<'_>; 2]) -> Result<()> {
    let number = |axis: usize| {
        let value = pair[axis];
        value.number().ok_or_else(|| draft.not_a_number(axis, &value.text(), value.0))
    };
    draft.push([number(0)?, number(1)?], pair.map(|value| value.0))
}

fn name_last(draft: &mut Draft<'_>, name: Option<Value<'_>>) {
    if let Some(name) = name {
        draft.name(draft.file.points.len() - 1, name.text().into_owned());
    }
}

/// Reads an array of points, a flat array of coordinates, or an object of columns or of points.
pub(super) fn read_list<'a>(draft: &mut Draft<'a>, list: Value<'a>) -> Result<()> {
    if list.is_object() && read_columns(draft, list)? {
        return Ok(());
    }
    let is_flat = list.is_array() && list.first(1).iter().any(|first| first.number().is_some());
    if !is_flat {
        let mut points = Points::default();
        list.each(&mut |key, value| points.add(draft, key, value))?;
        return points.finish(draft);
    }
    draft.refuse_columns("a flat list")?;
    draft.note("Read a flat list of numbers as x, y, x, y and so on.");
    let mut x = None;
    list.each(&mut |_, value| match x.take() {
        Some(x) => push(draft, [x, value]),
        None => {
            x = Some(value);
            Ok(())
        }
    })?;
    x.map_or(Ok(()), |x| Err(draft.invalid(x.0, "the flat list ends with an x that has no y")))
}

/// Reads `{"x": [...], "y": [...]}`, or a single `{"x": 1, "y": 2}`. False if it is neither.
pub(super) fn read_columns<'a>(draft: &mut Draft<'a>, object: Value<'a>) -> Result<bool> {
    // An object too wide to be a point or columns may still hold points by name.
    let Ok((keys, values)) = members(draft, object) else { return Ok(false) };
    let keys: Vec<&str> = keys.iter().map(String::as_str).collect();
    if !headers::name_both_axes(draft, &keys) {
        return Ok(false);
    }
    let layout = Layout::new(draft, &keys, object)?;
    let column = |key: &str| keys.iter().position(|other| *other == key).map(|index| values[index]);
    let items = |key: &str| match column(key) {
        Some(value) if value.is_nested() => value.first(MAX_POINTS + 1),
        value => value.into_iter().collect(),
    };
    let [xs, ys] = [0, 1].map(|axis| items(&layout.axes[axis]));
    let names = layout.name.as_deref().map(items).filter(|names| names.len() == xs.len());
    if xs.len() != ys.len() {
        let cause = format!("the list of x has {} items and that of y has {}", xs.len(), ys.len());
        return Err(draft.invalid(column(&layout.axes[1]).unwrap_or(object).0, cause));
    }
    for (index, (x, y)) in xs.into_iter().zip(ys).enumerate() {
        push(draft, [x, y])?;
        name_last(draft, names.as_ref().map(|names| names[index]));
    }
    Ok(true)
}

/// The keys and values of an object.
pub(super) fn members<'a>(
    draft: &Draft<'_>,
    object: Value<'a>,
) -> Result<(Vec<String>, Vec<Value<'a>>)> {
    let (mut keys, mut values) = (Vec::new(), Vec::new());
    object.each(&mut |key, value| {
        if values.len() == MAX_COLUMNS {
            let cause = format!("a point has more members than the limit of {MAX_COLUMNS}");
            return Err(draft.error(Fault::TooLarge, value.0, cause));
        }
        keys.extend(key.map(|key| key.text().into_owned()));
        values.push(value);
        Ok(())
    })?;
    Ok((keys, values))
}

/// The keys of a point's object, chosen on the first point and then held for all.
struct Layout {
    axes: [String; 2],
    name: Option<String>,
}

impl Layout {
    fn new(draft: &mut Draft<'_>, keys: &[&str], object: Value<'_>) -> Result<Self> {
        let roles = headers::roles(draft, keys, keys.len(), object.0)?;
        let [Some(x), Some(y)] = roles.axes else {
            let cause = format!(
                "found no x and y among the keys [{}]; name them with the x and y options",
                headers::list(keys)
            );
            return Err(draft.error(Fault::Ambiguous, object.0, cause));
        };
        let name = roles.name.map(|column| keys[column].to_owned());
        Ok(Self { axes: [x, y].map(|column| keys[column].to_owned()), name })
    }
}

/// A list of points being read.
#[derive(Default)]
pub(super) struct Points<'a> {
    layout: Option<Layout>,
    features: Option<Features<'a>>,
    third: Tally<'a>,
}

impl<'a> Points<'a> {
    /// Adds one point, which `key` names if the list is an object.
    pub fn add(
        &mut self,
        draft: &mut Draft<'a>,
        key: Option<Value<'a>>,
        point: Value<'a>,
    ) -> Result<()> {
        if draft.file.points.is_empty()
            && self.features.is_none()
            && geojson::recognises(draft, point)?
        {
            self.features = Some(Features::new(draft, point)?);
        }
        if let Some(features) = &mut self.features {
            return features.add(draft, point);
        }
        let name = if point.is_object() {
            self.add_object(draft, point)?
        } else {
            self.add_array(draft, point)?
        };
        name_last(draft, name.or(key));
        Ok(())
    }

    /// Adds `{"x": 1, "y": 2}`, and returns its name.
    fn add_object(&mut self, draft: &mut Draft<'a>, point: Value<'a>) -> Result<Option<Value<'a>>> {
        let layout = match &mut self.layout {
            Some(layout) => layout,
            empty => {
                let (keys, _) = members(draft, point)?;
                let keys: Vec<&str> = keys.iter().map(String::as_str).collect();
                empty.insert(Layout::new(draft, &keys, point)?)
            }
        };
        let [x, y] = &layout.axes;
        let name = layout.name.as_deref().unwrap_or("name");
        match point.fields(draft, [x, y, name, "id"])? {
            [Some(x), Some(y), name, id] => push(draft, [x, y]).map(|()| name.or(id)),
            [found, ..] => {
                let key = if found.is_none() { x } else { y };
                Err(draft.invalid(point.0, format!("{} is missing or null", quote(key))))
            }
        }
    }

    /// Adds `[1, 2]`, `[1, 2, 3]`, `["A", 1, 2]` or `[1, 2, "A"]`, and returns its name.
    fn add_array(&mut self, draft: &mut Draft<'a>, point: Value<'a>) -> Result<Option<Value<'a>>> {
        let options = draft.options;
        if point.is_array() && (options.x.is_some() || options.y.is_some()) {
            let (_, items) = members(draft, point)?;
            let roles = headers::roles(draft, &[], items.len(), point.0)?;
            let [Some(x), Some(y)] = roles.axes else {
                return Err(draft.invalid(point.0, "for arrays, set both the x and the y option"));
            };
            return push(draft, [items[x], items[y]]).map(|()| roles.name.map(|name| items[name]));
        }
        let is_word = |value: Value<'_>| value.0.starts_with('"') && value.number().is_none();
        match point.first(4)[..] {
            [x, y] => push(draft, [x, y]).map(|()| None),
            [name, x, y] if name.0.starts_with('"') && (is_word(name) || !x.0.starts_with('"')) => {
                push(draft, [x, y]).map(|()| Some(name))
            }
            [x, y, name] if is_word(name) => push(draft, [x, y]).map(|()| Some(name)),
            [x, y, z] => {
                self.third.add(z.0);
                push(draft, [x, y]).map(|()| None)
            }
            _ => {
                let cause =
                    format!("{} is not a point: [x, y] or {{\"x\": x, \"y\": y}}", quote(point.0));
                Err(draft.invalid(point.0, cause))
            }
        }
    }

    pub fn finish(self, draft: &mut Draft<'_>) -> Result<()> {
        draft.report(&self.third, "Ignored a third coordinate");
        self.features.map_or(Ok(()), |features| features.finish(draft))
    }
}
