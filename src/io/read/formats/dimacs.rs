//! The coordinate files (`.co`) of the ninth DIMACS challenge, on shortest paths.

use super::numbered;
use crate::io::read::context::Context;
use crate::io::read::error::{Result, unsupported};
use crate::io::read::limit;
use crate::io::read::points;
use crate::io::read::syntax::text::is_comment;
use crate::io::read::system::Declared;

/// The lines that are no comments, with their first few words.
fn lines(text: &str) -> impl Iterator<Item = (&str, Vec<&str>)> {
    let lines = text.lines().filter(|line| !is_comment(line));
    let lines = lines.map(|line| (line, line.split_whitespace().take(6).collect::<Vec<_>>()));
    lines.filter(|(_, words)| !matches!(words[..], [] | ["c", ..]))
}

pub(super) fn recognises(text: &str) -> bool {
    let (_, words) = lines(text).next().unwrap_or_default();
    matches!(words[..], ["p", "aux" | "sp" | "edge", _, _, ..])
}

pub(super) fn read(context: &mut Context<'_>) -> Result<()> {
    context.refuse_columns("a DIMACS file")?;
    let mut lines = lines(context.text);
    let (problem, words) = lines.next().unwrap_or_default();
    let ["p", "aux", "sp", "co", count, ..] = words[..] else {
        let cause = "this DIMACS file has no coordinates; any are in a .co file beside it";
        return Err(unsupported(cause).at(problem));
    };
    let (mut ids, mut pairs) = (Vec::new(), Vec::new());
    for (line, words) in lines {
        limit::RECORDS.check(pairs.len() + 1, line)?;
        ids.push(words.get(1).copied().unwrap_or_default());
        pairs.push((line, if let ["v", _, x, y] = words[..] { Some([x, y]) } else { None }));
    }
    points::read_texts(
        context,
        Declared::PerhapsMillionths.into(),
        &pairs,
        "v, a node's number and its two coordinates",
    )?;
    numbered::finish(context, ids, "the count", Some(count))
}
