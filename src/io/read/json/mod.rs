//! JSON: lists of points in their usual shapes, GeoJSON, and our own result.

mod geojson;
mod points;
mod result;
mod value;

use super::error::quote;
use super::table::is_comment;
use super::{Draft, Fault, Result, tuples};
use points::Points;
use value::Value;

/// The text after the lines of comment at its top.
fn below_comments(text: &str) -> &str {
    let above =
        text.split_inclusive('\n').take_while(|line| is_comment(line) || line.trim().is_empty());
    text[above.map(str::len).sum()..].trim_start()
}

/// Whether the text is meant as JSON, valid or not.
pub(super) fn recognises(text: &str) -> bool {
    let text = below_comments(text);
    let Some(rest) = text.strip_prefix(['[', '{']).map(str::trim_start) else { return false };
    let is_keyed = text.starts_with('{') && rest.starts_with(['"', '\'']);
    // A table's title may start with a bracket too.
    let starts_value = rest.starts_with(|c: char| "[]{}\"-".contains(c) || c.is_ascii_digit());
    let is_valid = || {
        let mut values =
            serde_json::Deserializer::from_str(text).into_iter::<&serde_json::value::RawValue>();
        values.all(|value| value.is_ok())
    };
    is_keyed
        || ((starts_value || rest.is_empty())
            && (text.contains('"') || tuples::start(text).is_none() || is_valid()))
}

pub(super) fn read(draft: &mut Draft<'_>) -> Result<()> {
    let text = below_comments(draft.text);
    if text.len() < draft.text.trim_start().len() {
        draft.note(format!("Skipped the comments above line {}.", draft.line(text)));
    }
    value::check_nesting(draft, text)?;
    let mut values = value::top_level(text, draft.line(text) - 1).peekable();
    let Some(first) = values.next().transpose()? else { return Ok(()) };
    if values.peek().is_none() {
        return read_document(draft, first);
    }
    let mut points = Points::default();
    for value in [Ok(first)].into_iter().chain(values) {
        points.add(draft, None, value?)?;
    }
    points.finish(draft)
}

fn read_document<'a>(draft: &mut Draft<'a>, document: Value<'a>) -> Result<()> {
    if document.is_array() {
        return points::read_list(draft, document);
    }
    if geojson::recognises(draft, document)? {
        let mut features = geojson::Features::new(draft, document)?;
        features.add(draft, document)?;
        return features.finish(draft);
    }
    if result::read(draft, document)? || points::read_columns(draft, document)? {
        return Ok(());
    }
    // What is left is points by name, or a list under a key of its own such as `nodes`.
    let mut lists = Vec::new();
    document.each(&mut |key, value| {
        lists.extend(key.filter(|_| value.is_list_of_nested()).map(|key| (key, value)));
        draft.check_room(lists.len(), value.0)
    })?;
    let is_usual =
        |key: Value<'_>| ["nodes", "vertices", "coordinates", "data"].contains(&&*key.text());
    if lists.iter().any(|(key, _)| is_usual(*key)) {
        lists.retain(|(key, _)| is_usual(*key));
    }
    match lists[..] {
        [] => points::read_list(draft, document),
        [(key, list)] => {
            draft.note(format!("Took the points from {}, and nothing else.", quote(&key.text())));
            points::read_list(draft, list)
        }
        [(one, _), (other, _), ..] => {
            let cause = format!(
                "both {} and {} could be the points; call the right one \"points\"",
                quote(&one.text()),
                quote(&other.text())
            );
            Err(draft.error(Fault::Ambiguous, other.0, cause))
        }
    }
}
