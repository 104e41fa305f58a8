//! The `.node` and `.poly` files of the mesh generator Triangle (J. R. Shewchuk), and TetGen's `.node`.

use crate::io::read::context::Context;
use crate::io::read::edges::Edges;
use crate::io::read::error::{Result, invalid, plural, quote, unsupported};
use crate::io::read::limit;
use crate::io::read::points;
use crate::io::read::system::Declared;

/// A line with something on it, and its first few fields.
type Line<'a> = (&'a str, Vec<&'a str>);

/// More fields than are ever looked at.
const MAX_FIELDS: usize = 64;

fn lines(text: &str) -> impl Iterator<Item = Line<'_>> {
    let lines = text.lines().map(|line| {
        let data = line.split('#').next().unwrap_or(line);
        (line, data.split_whitespace().take(MAX_FIELDS).collect::<Vec<_>>())
    });
    lines.filter(|(_, fields)| !fields.is_empty())
}

/// The number of vertices, their dimension, and the most fields that one has.
fn counts(fields: &[&str]) -> Option<[usize; 3]> {
    let numbers: Option<Vec<u32>> = fields.iter().map(|field| field.parse().ok()).collect();
    let [count, dimension @ 2..=3, attributes @ 0..60, markers @ 0..=1] = numbers?[..] else {
        return None;
    };
    Some([count, dimension, 1 + dimension + attributes + markers].map(|number| number as usize))
}

/// Whether a line of counts is followed by vertices that are numbered from 0 or 1.
pub(super) fn recognises(text: &str) -> bool {
    let mut lines = lines(text).map(|(_, fields)| fields);
    let Some([count, dimension, width]) = lines.next().and_then(|fields| counts(&fields)) else {
        return false;
    };
    let first: Vec<_> = lines.take(count.clamp(1, 3)).collect();
    if count == 0 {
        return first.first().is_some_and(|segments| segments.len() == 2);
    }
    let are_numbered = |from: usize| {
        let mut vertices = first.iter().zip(from..);
        vertices.all(|(fields, id)| {
            fields[0].parse() == Ok(id) && (dimension + 1..=width).contains(&fields.len())
        })
    };
    !first.is_empty() && (are_numbered(0) || are_numbered(1))
}

pub(super) fn read(context: &mut Context<'_>) -> Result<()> {
    context.refuse_columns("a Triangle file")?;
    let mut lines = lines(context.text);
    let (top, fields) = lines.next().unwrap_or_default();
    let [count, dimension, width] = counts(&fields).unwrap_or_default();
    if count == 0 {
        let cause = "this .poly file has no vertices; they are in the .node file beside it";
        return Err(unsupported(cause));
    }
    limit::POINTS.check(count, top)?;
    let (mut ids, mut pairs) = (Vec::new(), Vec::new());
    for (line, fields) in lines.by_ref().take(count) {
        ids.push(fields[0]);
        let fits = (dimension + 1..=width).contains(&fields.len());
        pairs.push((line, fits.then(|| [fields[1], fields[2]])));
    }
    points::read_texts(
        context,
        Declared::Plane.into(),
        &pairs,
        "a vertex's number and its coordinates",
    )?;
    check_length(top, "vertices", count, pairs.len())?;
    if dimension == 3 {
        context.file.note("Ignored the third coordinates.");
    }
    let Some((top, fields)) = lines.next() else { return Ok(()) };
    let Some(segments) = fields[0].parse().ok().filter(|_| fields.len() <= 2) else {
        let points = plural(count, "point");
        let cause = format!("{} comes after the {points} that the file announces", quote(top));
        return Err(invalid(cause).at(top));
    };
    if dimension == 3 {
        context.file.note(format!("Left out the facets, from line {} on.", context.line(top)));
        return Ok(());
    }
    let (mut edges, mut found) = (Edges::new(context), 0);
    ids.iter().enumerate().for_each(|(record, id)| edges.identify(record, id));
    for (line, fields) in lines.by_ref().take(segments) {
        match fields[..] {
            [_, from, to, ..] => edges.add(context, [from, to].map(|id| edges.by_id(id)), line)?,
            _ => context.mismatch(line, "a segment's number and its two ends")?,
        }
        found += 1;
    }
    check_length(top, "segments", segments, found)?;
    context.file.edges = Some(edges.list);
    if let Some((line, _)) = lines.find(|(_, fields)| fields != &["0"]) {
        context
            .file
            .note(format!("Left out the holes and regions, from line {} on.", context.line(line)));
    }
    Ok(())
}

fn check_length(at: &str, what: &str, count: usize, found: usize) -> Result<()> {
    if found < count {
        let cause = format!("the count of {what} is {count}, but the file ends after {found}");
        return Err(invalid(cause).at(at));
    }
    Ok(())
}
