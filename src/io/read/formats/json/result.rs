//! Our result JSON, and any other object with `points` and perhaps `edges`.

use super::links;
use super::points::read_list;
use super::value::Value;
use crate::io::backdrop::is_vertex;
use crate::io::read::context::Context;
use crate::io::read::error::{Result, invalid, newer, plural, quote};
use crate::io::read::settings;
use crate::io::read::system::Declared;
use crate::io::{Backdrop, MAX_COLUMNS};
use crate::{Algorithm, FORMAT_VERSION};

/// Reads the object, or returns false if it has no `points`.
///
/// `duplicates` and `stats` follow from the rest, so they are measured again and not trusted.
pub(super) fn read<'a>(
    context: &mut Context<'a>,
    declared: Declared,
    object: Value<'a>,
) -> Result<bool> {
    let keys = ["version", "points", "edges", "links", "names", "lonLat"];
    let [version, points, edges, links, names, lon_lat] = object.fields(keys)?;
    // Any file may have a version. Only ours has these beside it.
    let [algorithm, duplicates, stats] = object.fields(["algorithm", "duplicates", "stats"])?;
    let is_ours = duplicates.is_some_and(Value::is_array)
        || algorithm.is_some_and(|name| name.text().parse::<Algorithm>().is_ok())
        || stats.is_some_and(|stats| stats.get("crossings").is_some());
    let later =
        version.filter(|it| it.0.parse().is_ok_and(|number: f64| number > FORMAT_VERSION.into()));
    if let Some(version) = later.filter(|_| is_ours) {
        let cause = format!(
            "the file has format version {}, and this release reads up to version \
             {FORMAT_VERSION}; update few-crossings",
            quote(version.0).trim_matches('"')
        );
        return Err(newer(cause).at(version.0));
    }
    let Some(points) = points.filter(|points| points.is_nested()) else { return Ok(false) };
    if lon_lat.is_some() && context.options.says_degrees() {
        let cause = "these points are projected already; leave the coordinates option out";
        return Err(invalid(cause).at(points.0));
    }
    let declared = if is_ours || lon_lat.is_some() { Declared::Plane } else { declared };
    let nodes = read_list(context, declared, points)?;
    if let Some(names) = names {
        let items = one_a_point(context, names, "names")?;
        context.file.annotations.names =
            Some(items.iter().map(|name| name.text().into()).collect());
    }
    if let Some(lon_lat) = lon_lat {
        let items = one_a_point(context, lon_lat, "lonLat")?;
        let places = items.into_iter().map(Value::place).collect::<Result<_>>()?;
        context.file.annotations.lon_lat = Some(places);
        context.file.annotations.centre = object.get("centre").map(Value::place).transpose()?;
    }
    if let Some(backdrop) = object.get("backdrop") {
        let parsed = serde_json::from_str::<Backdrop>(backdrop.0).ok();
        match parsed.filter(|it| it.vertices().all(is_vertex)) {
            Some(parsed) => context.file.annotations.backdrop = Some(parsed),
            None => context.tally("Left out a backdrop that is not lines and polygons", backdrop.0),
        }
    }
    let is_link = |list: &Value<'_>| list.items().next().is_some_and(Value::is_object);
    if let Some(list) = edges.or(links.filter(is_link)) {
        if !list.is_array() {
            return Err(invalid("\"edges\" must be an array of pairs").at(list.0));
        } else if !list.is_list_of_nested() && list.items().count() % 2 == 1 {
            return Err(invalid("the flat list of edges has an odd length").at(list.0));
        }
        links::read(context, &nodes, &|| Box::new(list.items()), true)?;
    }
    if later.is_some() {
        context.file.note("Ignored the file's version, since it is no result of few-crossings.");
        return Ok(true);
    }
    // This refuses a key that stands twice.
    object.fields(["eps", "cones"])?;
    let notes = context.file.notes.len();
    for (key, value) in object.members().take(MAX_COLUMNS) {
        if !value.is_null() && !value.is_array() {
            settings::read(context, &key.text(), &value.text(), value.0, true)?;
        }
    }
    // A faulty key may stand any number of times.
    context.file.notes.truncate(notes + 5);
    Ok(true)
}

fn one_a_point<'a>(context: &Context<'_>, list: Value<'a>, key: &str) -> Result<Vec<Value<'a>>> {
    let count = context.ledger.kept.len();
    let items = list.first(count + 1);
    if !list.is_array() || items.len() != count {
        let cause = format!("\"{key}\" must be an array of {}, one a point", plural(count, "item"));
        return Err(invalid(cause).at(list.0));
    }
    Ok(context.of_points(items))
}
