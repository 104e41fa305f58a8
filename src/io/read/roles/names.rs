//! The column of names, if the options choose none.

use super::angles::Axis;
use super::sample::Sample;
use crate::io::read::context::Context;
use crate::io::read::error::quote;
use crate::io::read::record::Kind;
use crate::io::read::syntax::headers;
use std::collections::HashSet;

/// In a column of names at most one in so many cells repeats another, as towns' names sometimes do.
const CELLS_A_REPEAT: usize = 10;

/// A column headed `name`. Failing that, the first that tells the points apart, of one whose header
/// announces names, those of text, and one of ids. Failing that, the first of them all.
pub fn choose(
    context: &mut Context<'_>,
    sample: &Sample<'_, '_>,
    axes: &[Axis; 2],
) -> Option<usize> {
    let announced = headers::name_column(sample.headers);
    let is_certain = announced.is_some_and(|it| headers::is_one_of(sample.header(it), "name"));
    if is_certain || (announced.is_none() && !sample.is_table) {
        return announced;
    }
    let holds = |axis: &Axis, column| {
        sample.source(axis.numbers.start).0 == column || axis.hemisphere == Some(column)
    };
    let others =
        || sample.used.iter().copied().filter(|&it| !axes.iter().any(|axis| holds(axis, it)));
    let texts = || announced.into_iter().chain(others().filter(|&column| is_text(sample, column)));
    let first = texts().next();
    let later = || texts().find(|&column| tells_apart(sample, column));
    let has_ids = |&column: &usize| headers::is_one_of(sample.header(column), "id");
    let ids = || others().find(has_ids).filter(|_| announced.is_none());
    let name = first.filter(|&it| !repeats(sample, it)).or_else(later).or_else(ids).or(first)?;
    if Some(name) != announced && !headers::is_id(sample.header(name)) {
        let column = quote(sample.header(name));
        let note = format!("Took the names from column {column}; the name option chooses another.");
        context.file.note(note);
    }
    Some(name)
}

fn is_text(sample: &Sample<'_, '_>, column: usize) -> bool {
    // A word that every row has tells none apart.
    let first = sample.cells(column).next().filter(|_| sample.rows.len() > 1).unwrap_or_default();
    !sample.is_numeric(column)
        && sample.cells(column).any(|cell| cell != first)
        && sample.rows[0].cell(column).kind == Kind::Text
}

fn distinct(sample: &Sample<'_, '_>, column: usize) -> usize {
    sample.cells(column).filter(|cell| !cell.is_empty()).collect::<HashSet<_>>().len()
}

fn repeats(sample: &Sample<'_, '_>, column: usize) -> bool {
    let filled = sample.cells(column).filter(|cell| !cell.is_empty()).count();
    (filled - distinct(sample, column)) * CELLS_A_REPEAT > filled
}

/// Whether nearly every row has a word of its own, and not a date or a pair of coordinates.
fn tells_apart(sample: &Sample<'_, '_>, column: usize) -> bool {
    sample.cells(column).any(|cell| cell.starts_with(char::is_alphabetic))
        && sample.pairs.iter().all(|&(pair, _)| pair != column)
        && (sample.rows.len() - distinct(sample, column)) * CELLS_A_REPEAT <= sample.rows.len()
}
