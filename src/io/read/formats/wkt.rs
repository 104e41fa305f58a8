//! The points of a file of well-known text.

use crate::io::read::context::Context;
use crate::io::read::error::{Result, invalid, quote, unsupported};
use crate::io::read::ledger::{COMMENT, EMPTY, SHAPE, THIRD, TITLE};
use crate::io::read::limit;
use crate::io::read::points;
use crate::io::read::syntax::geometry::{Geometry, after_empty, is_geometry, keyword, srid};
use crate::io::read::syntax::number;
use crate::io::read::syntax::text::{is_comment, offset};
use crate::io::read::system::Declared;

fn is_separator(c: char) -> bool {
    c.is_whitespace() || matches!(c, ',' | ';' | '"' | '\'')
}

/// The text from the first geometry on, if only a few titles and comments come before it.
pub(super) fn start(text: &str) -> Option<&str> {
    let mut lines =
        text.lines().filter(|line| !line.trim().is_empty() && !is_comment(line)).take(6);
    let line = lines.find(|line| line.contains(['(', '[']) || line.contains("EMPTY"))?;
    let rest = text[offset(text, line)..].trim_start_matches(is_separator);
    // More cells after the geometry make the line a row of a table.
    let after = line.rsplit_once(')').map_or("", |(_, after)| after);
    let goes_on = line.matches('(').count() == line.matches(')').count()
        && !is_comment(after)
        && !after.chars().all(is_separator);
    let above = &text[..text.len() - rest.len()];
    let is_row = |line: &str| line.split(is_separator).filter_map(number::plain).count() > 1;
    (is_geometry(rest) && !goes_on && !above.lines().any(|line| is_row(line) && !is_comment(line)))
        .then_some(rest)
}

pub(super) fn read(context: &mut Context<'_>) -> Result<()> {
    context.refuse_columns("WKT")?;
    let mut rest = start(context.text).unwrap_or(context.text);
    let above = context.text[..context.offset(rest)].lines();
    above
        .filter(|line| !line.chars().all(is_separator))
        .for_each(|line| context.tally(TITLE, line));
    let system = srid(rest).0;
    // The geometry that each open bracket belongs to.
    let mut open: Vec<(Geometry, &str)> = Vec::new();
    let mut pairs = Vec::new();
    loop {
        rest = rest.trim_start_matches(is_separator);
        let (code, at) = srid(rest);
        if code.is_some() && code != system {
            return Err(invalid("the geometries have different reference systems").at(rest));
        }
        let inside = open.last().map(|&(geometry, _)| geometry);
        let holds_positions = inside.is_some_and(|geometry| geometry != Geometry::Collection);
        let (named, next) =
            keyword(at).map_or((None, at), |(geometry, next)| (Some(geometry), next));
        if named == Some(Geometry::Shape) && inside != named {
            context.tally(SHAPE, at);
        }
        let geometry = named.or(inside.filter(|_| holds_positions));
        rest = if next.is_empty() {
            break;
        } else if let Some(after) = next.strip_prefix(')') {
            open.pop().ok_or_else(|| invalid("this bracket closes nothing").at(next))?;
            after
        } else if next.starts_with(['#', '%', '/']) && is_comment(next) {
            context.tally(COMMENT, next);
            &next[next.find('\n').unwrap_or(next.len())..]
        } else if let (Some(geometry), Some(after)) = (geometry, next.strip_prefix('(')) {
            open.push((geometry, next));
            limit::NESTING.check(open.len(), next)?;
            after
        } else if let (Some(_), Some(after)) = (geometry, after_empty(next)) {
            context.tally(EMPTY, next);
            after
        } else if holds_positions {
            let ends: &[char] =
                if inside == Some(Geometry::Point) { &['(', ')'] } else { &['(', ')', ','] };
            let (position, after) = next.split_at(next.find(ends).unwrap_or(next.len()));
            if inside != Some(Geometry::Shape) {
                limit::RECORDS.check(pairs.len() + 1, position)?;
                pairs.push((position, coordinates(context, position)));
            }
            after
        } else {
            let line = next.lines().next().unwrap_or(next);
            return Err(invalid(format!("{} is not a WKT geometry", quote(line))).at(next));
        };
    }
    if let Some((_, bracket)) = open.last() {
        return Err(invalid("a bracket is never closed; the file may be cut short").at(bracket));
    }
    if pairs.is_empty() {
        let cause = "the WKT has no POINT or MULTIPOINT; lines and polygons are not read";
        return Err(unsupported(cause));
    }
    let declared = system.map_or(Declared::Nothing, |code| Declared::Reference(code.into()));
    points::read_texts(context, declared.into(), &pairs, "a position")
}

/// The x and y of a position, which may also have a height and a measure.
fn coordinates<'a>(context: &mut Context<'_>, position: &'a str) -> Option<[&'a str; 2]> {
    let is_value = |z: &&str| number::is_number(z) || number::is_missing_value(z);
    match position.split_whitespace().take(5).collect::<Vec<_>>()[..] {
        [x, y] => Some([x, y]),
        [x, y, ref more @ ..] if more.len() <= 2 && more.iter().all(is_value) => {
            context.tally(THIRD, position);
            Some([x, y])
        }
        _ => None,
    }
}
