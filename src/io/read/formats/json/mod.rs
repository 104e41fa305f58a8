//! JSON: lists of points in their usual shapes, GeoJSON, and our own result.

mod geojson;
mod ids;
mod links;
mod objects;
mod points;
mod result;
mod value;

use crate::io::MAX_COLUMNS;
use crate::io::read::bytes::foreign::GIS;
use crate::io::read::context::Context;
use crate::io::read::error::{Result, ambiguous, quote, unsupported};
use crate::io::read::limit;
use crate::io::read::options::ReadOptions;
use crate::io::read::record::SAMPLE;
use crate::io::read::roles::headings;
use crate::io::read::roles::tuple::MAX_CELLS;
use crate::io::read::syntax::headers::{self, REFERENCE};
use crate::io::read::syntax::text::is_comment;
use crate::io::read::system::Declared;
use value::Value;

/// The text after the lines of comment at its top.
fn below_comments(text: &str) -> &str {
    let above =
        text.split_inclusive('\n').take_while(|line| is_comment(line) || line.trim().is_empty());
    text[above.map(str::len).sum()..].trim_start()
}

/// Whether the text is meant as JSON, valid or not, and not as tuples.
pub(super) fn recognises(text: &str, has_tuples: impl Fn() -> bool) -> bool {
    let text = below_comments(text);
    let Some(rest) = text.strip_prefix(['[', '{']).map(str::trim_start) else { return false };
    let is_keyed = text.starts_with('{') && rest.starts_with(['"', '\'']);
    // A table's title may start with a bracket too.
    let starts_value = rest.starts_with(|c: char| "[]{}\"-".contains(c) || c.is_ascii_digit());
    let is_valid = || value::top_level(text).all(|value| value.is_ok());
    (is_keyed || starts_value || rest.is_empty())
        && (text.contains('"') || !has_tuples() || is_valid())
}

pub(super) fn read(context: &mut Context<'_>) -> Result<()> {
    let text = below_comments(context.text);
    if text.len() < context.text.trim_start().len() {
        context.file.note(format!("Skipped the comments above line {}.", context.line(text)));
    }
    value::check_nesting(text)?;
    let values = value::top_level(text).take(MAX_CELLS).collect::<Result<Vec<_>>>()?;
    limit::RECORDS.check(values.len(), values.last().map_or(text, |last| last.0))?;
    match values[..] {
        [document] => read_document(context, Declared::Nothing, document),
        _ => points::read_items(context, Declared::Nothing, &values, &[]),
    }
}

/// Reads a list of points. In Cytoscape's, the edges stand among them.
fn read_elements<'a>(context: &mut Context<'a>, declared: Declared, list: Value<'a>) -> Result<()> {
    let is_element = |item: Value<'_>| item.get("data").is_some() && item.get("position").is_some();
    if !list.is_array() || !list.items().take(SAMPLE).any(is_element) {
        return points::read_list(context, declared, list).map(drop);
    }
    let is_edge = |item: &Value<'_>| item.is_object() && links::ends(*item).is_some();
    let nodes = points::records(list.items().filter(|item| !is_edge(item)))?;
    points::read_items(context, declared, &nodes, &[])?;
    links::read(context, &nodes, &|| Box::new(list.items().filter(is_edge)), false)
}

/// The reference system that an object names, or its `graph` as in networkx.
fn reference(object: Value<'_>) -> Declared {
    for (key, value) in object.members().take(MAX_COLUMNS).filter(|(_, value)| !value.is_null()) {
        if headers::is_one_of(&key.text(), REFERENCE) {
            let code = value.get("latestWkid").or(value.get("wkid"));
            return Declared::Reference(code.unwrap_or(value).text().into());
        } else if let Some(crs) = (key.text() == "graph").then(|| value.get("crs")).flatten() {
            return Declared::Reference(crs.text().into());
        }
    }
    Declared::Nothing
}

/// Refuses the kinds of Esri's JSON whose x and y are not a point's coordinates.
fn refuse_esri(document: Value<'_>) -> Result<()> {
    let fault = match document.get("geometryType").map(Value::text) {
        Some(kind) if !kind.starts_with("esri") => return Ok(()),
        Some(kind) if kind != "esriGeometryPoint" => "holds no single points",
        Some(_) if document.get("transform").is_some() => "has its points on a grid of its own",
        _ => return Ok(()),
    };
    Err(unsupported(format!("the file is Esri's JSON, and {fault}; {GIS}")))
}

/// The one member with a list of points, as in a web service's `{"data": {"stations": […]}}`.
fn wrapped<'a>(options: &ReadOptions, document: Value<'a>) -> Option<Value<'a>> {
    let is_point = |item: Value<'_>| objects::is_point(options, item);
    let is_list = |list: Value<'_>| list.is_array() && list.items().next().is_some_and(is_point);
    let members = || document.items().take(SAMPLE).filter(|it| it.is_object());
    let mut holders = members().filter(|it| it.items().take(SAMPLE).any(is_list));
    holders.next().filter(|_| holders.next().is_none() && !members().any(is_point))
}

/// `declared` is what the objects around the document say.
fn read_document<'a>(
    context: &mut Context<'a>,
    declared: Declared,
    document: Value<'a>,
) -> Result<()> {
    if document.is_array() {
        return read_elements(context, declared, document);
    } else if geojson::recognises(document)? {
        return geojson::read(context, &[document]);
    }
    let declared = reference(document).or(declared);
    if result::read(context, declared.clone(), document)?
        || points::read_columns(context, declared.clone(), document)?
    {
        return Ok(());
    }
    refuse_esri(document)?;
    let mut inner = document.fields(["elements", "graph"])?.into_iter().flatten();
    if let Some(graph) = inner.find(|it| it.get("nodes").is_some_and(Value::is_list_of_nested)) {
        return read_document(context, declared, graph);
    }
    // What is left is points by name, or a list under a key of its own such as `nodes`.
    let lists = || {
        document.members().filter(|(key, value)| {
            value.is_list_of_nested() || (value.is_object() && key.0 == "\"nodes\"")
        })
    };
    let is_usual =
        |key: Value<'_>| ["nodes", "vertices", "coordinates", "data"].contains(&&*key.text());
    let has_usual = lists().any(|(key, _)| is_usual(key));
    let mut lists: Vec<_> =
        lists().filter(|&(key, _)| is_usual(key) == has_usual).take(MAX_COLUMNS).collect();
    // Other lists may describe the points, as Esri's `fields` do.
    let holds_points = |&(_, list): &(_, Value<'_>)| objects::may_be_points(context.options, list);
    if lists.len() > 1 && lists.iter().any(holds_points) {
        lists.retain(holds_points);
    }
    let [links, edges] = document.fields(["links", "edges"])?;
    // In the answer of a web service, `links` may be its other pages.
    let is_edge_list = |list: &Value<'_>| {
        list.is_array() && list.items().next().is_none_or(|link| links::ends(link).is_some())
    };
    match (&lists[..], links.or(edges).filter(is_edge_list)) {
        ([], _) => match wrapped(context.options, document) {
            Some(inner) => read_document(context, declared, inner),
            None => points::read_list(context, declared, document).map(drop),
        },
        (&[(_, list)], Some(links)) if has_usual => {
            let nodes = points::read_list(context, declared, list)?;
            links::read(context, &nodes, &|| Box::new(links.items()), false)
        }
        (&[(key, list)], _) => {
            context
                .file
                .note(format!("Took the points from {}, and nothing else.", quote(&key.text())));
            // pandas puts the headers beside the rows.
            let is_header = |it: &Value<'_>| {
                let names: Vec<_> = it.0.split('"').take(MAX_COLUMNS).collect();
                headings::name_both_axes(context.options, &names)
                    && list.items().take(1).all(Value::is_array)
            };
            match document.get("columns").filter(is_header) {
                Some(top) => points::read_items(
                    context,
                    declared,
                    &[vec![top], list.first(MAX_CELLS)].concat(),
                    &[],
                ),
                None => read_elements(context, declared, list),
            }
        }
        ([(one, _), (other, _), ..], _) => {
            let cause = format!(
                "both {} and {} could be the points; call the right one \"points\"",
                quote(&one.text()),
                quote(&other.text())
            );
            Err(ambiguous(cause).at(other.0))
        }
    }
}
