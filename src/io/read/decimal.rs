//! Whether the decimal mark in a file's text is the point or the comma. Cells that the file
//! declares as numbers have no say in that, and are not touched by it.

use super::context::Context;
use super::error::{Result, ambiguous, quote};
use super::options::Decimal::{self, Auto, Comma, Point};
use super::record::{Cell, Kind, Position};
use super::syntax::number;

/// So many cells that are numbers under only one mark have a vote.
const VOTES: usize = 25;

pub(super) fn has_mark(cell: &Cell<'_>) -> bool {
    cell.kind == Kind::Text && cell.text.contains(['.', ',', '．', '，'])
}

/// The one mark of a file with these positions. It takes the `hint` where they cannot tell.
pub(super) fn choose<'t>(
    context: &mut Context<'_>,
    hint: Decimal,
    positions: impl Iterator<Item = Position<'t>>,
) -> Result<Decimal> {
    let cells = positions.flat_map(|Position { cells, at }| cells.map(|cell| (cell, at)));
    // Such as `1.5` and `1,5`; and the first such as `1.234` and as `1,234`.
    let (mut votes, mut unclear) = (Vec::new(), [None, None]);
    for (Cell { text, .. }, at) in cells.filter(|(cell, _)| has_mark(cell)) {
        match ['.', ','].map(|mark| number::parse(&text, mark).is_some()) {
            [true, true] => {
                _ = unclear[usize::from(text.contains([',', '，']))].get_or_insert((text, at))
            }
            [false, false] => {}
            [is_point, _] => votes.push((if is_point { Point } else { Comma }, text, at)),
        }
        if votes.len() == VOTES {
            break;
        }
    }
    let lines = context.ledger.lines;
    let cite = |text: &str, at| format!("{} on line {}", quote(text), lines.at(at));
    let advice = "set the decimal option to point or comma";
    let point = context.options.or("Take the point as decimal", |to| to.decimal = Point);
    let comma = context.options.or("Take the comma as decimal", |to| to.decimal = Comma);
    let has_half = |mark| 2 * votes.iter().filter(|vote| vote.0 == mark).count() >= votes.len();
    let has_semicolons = hint == Comma;
    let (mark, doubt) = match (votes.iter().find(|vote| has_half(vote.0)), unclear) {
        (Some((Comma, text, at)), _) => {
            context.file.note(format!("Read commas as decimal, as in {}.", cite(text, at)));
            (Comma, None)
        }
        (Some(_), _) => (Point, None),
        (None, [None, Some(cell)]) if has_semicolons || context.system.is_projected => {
            (Comma, Some((cell, point)))
        }
        (None, [_, Some(_)]) if hint == Point => {
            context.file.alternatives.push(comma);
            (Point, None)
        }
        (None, [_, Some((text, at))]) => {
            let cause = format!(
                "the comma in {} may be decimal or group thousands; {advice}",
                quote(&text)
            );
            return Err(ambiguous(cause).at(at).or(point).or(comma));
        }
        (None, [cell, None]) => (Point, cell.filter(|_| has_semicolons).zip(Some(comma))),
    };
    if let Some(((text, at), other)) = doubt {
        let note = format!("Read the mark in {} as decimal; if not, {advice}.", cite(&text, at));
        context.file.offer(note, other);
    }
    Ok(mark)
}

/// The number that `text` spells under the file's mark. It is a fault if it needs the other.
pub(super) fn parse(
    context: &mut Context<'_>,
    mark: Decimal,
    text: &str,
    at: &str,
) -> Result<Option<f64>, String> {
    let (mark, other, name) = if mark == Comma { (',', '.', Comma) } else { ('.', ',', Point) };
    let value = number::parse(text, mark);
    if value.is_none() && number::is_number(text) {
        let mixes =
            if context.options.decimal == Auto { "the file mixes decimal marks: " } else { "" };
        return Err(format!("{mixes}{} is not a number with a decimal {name}", quote(text)));
    } else if value.is_some() && text.contains(other) && !text.contains(mark) {
        context.tally(&format!("Read \"{other}\" as grouping thousands"), at);
    }
    Ok(value)
}
