//! Which words of a header stand over which column, where spaces separate both words and columns.

use super::rows::{Row, phrases};
use crate::io::read::roles::sample::is_numbering;
use crate::io::read::syntax::angle::is_coordinate;
use crate::io::read::syntax::headers::{self, LAT, LON, X, Y};
use crate::io::read::syntax::text::{offset, span};
use std::ops::Range;

pub(super) enum Alignment<'a> {
    /// A header for each column.
    Plain(Vec<&'a str>),
    /// The same, where a single space separates no cells in the rows either.
    Runs(Vec<&'a str>),
    /// The header has more words than the rows have cells, and these are the likely headers.
    Guessed(Vec<&'a str>),
    Unclear,
}

/// Lines up `header` with the `rows` under it. All are slices of `text`.
pub(super) fn align<'a>(text: &'a str, header: &Row<'a>, rows: &[Row<'a>]) -> Alignment<'a> {
    let joined: Vec<Row<'a>> = rows.iter().cloned().map(Row::joined).collect();
    let fitting = |width| {
        let both = rows.iter().zip(&joined);
        both.filter(|(row, joined)| row.cells.len() == width || joined.cells.len() == width).count()
    };
    let fits = |width| 2 * fitting(width) > rows.len();
    let (words, phrases) = (&header.cells, phrases(header.text));
    let least = axes(words).len().min(2);
    let keeps_axes = |headers: &Vec<&str>| axes(headers).len() >= least;
    let has_phrases = (2..words.len()).contains(&phrases.len()) && keeps_axes(&phrases);
    // R and pandas leave the column of row names without a header.
    let is_indented =
        || rows.iter().all(|row| extent(text, row.cell(0)).end < extent(text, words[0]).start);
    let indexed = is_indented().then(|| [&[""], &phrases[..]].concat());
    // A tibble has only one space after a row's number, which is still no part of the next cell.
    let is_numbered = indexed.is_some() && is_numbering(rows.iter().map(|row| row.cell(0)), false);
    let plain = Some(&phrases).filter(|_| !is_numbered);
    for headers in plain.into_iter().chain(&indexed).filter(|it| keeps_axes(it)) {
        let axes = axes(headers);
        let is_alike = |row: &Row<'_>| {
            let in_place = axes.iter().filter(|&&it| is_coordinate(row.cell(it))).count();
            row.cells.len() == headers.len() && row.numbers() >= 2 && in_place >= least
        };
        if 2 * rows.iter().filter_map(Row::at_runs).filter(is_alike).count() > rows.len() {
            return Alignment::Runs(headers.clone());
        }
    }
    let usual = |rows: &[Row<'_>]| commonest(rows.iter().map(|row| row.cells.len()));
    let width = usual(&joined);
    let placed = || {
        let is_padded = phrases.len() > 1 && !header.text.contains('\t');
        let layouts = [rows, &joined].into_iter().filter(|_| is_padded);
        layouts.filter_map(|rows| extents(text, rows, usual(rows))).find_map(|columns| {
            [&phrases, words]
                .into_iter()
                .filter_map(|parts| by_position(text, parts, &columns))
                .find(keeps_axes)
        })
    };
    if has_phrases && fits(phrases.len()) && fitting(phrases.len()) >= fitting(words.len()) {
        // The count may fit by chance, if one space separates two headers and two spaces two words.
        return match placed().filter(|placed| axes(placed) != axes(&phrases)) {
            Some(placed) if placed.len() == phrases.len() => Alignment::Guessed(placed),
            Some(_) => Alignment::Guessed(phrases),
            None => Alignment::Plain(phrases),
        };
    }
    if let Some(headers) = indexed.filter(|it| has_phrases && fits(it.len())) {
        return Alignment::Plain(headers);
    }
    let flush = || by_edges(text, words, &extents(text, &joined, width)?);
    if rows.is_empty() || width >= words.len() || fits(words.len()) {
        // The count may fit by chance, if a name and a header both have two words.
        let other =
            flush().filter(|it| width == words.len() && width > 4 && axes(it) != axes(words));
        return other.map_or(Alignment::Plain(words.clone()), Alignment::Guessed);
    }
    let anchored = || by_axes(text, words, joined.iter().find(|row| row.cells.len() == width)?);
    // If some rows have a cell for each word, the others may lack only a last remark.
    let ragged = || (axes(words).is_empty() && fitting(words.len()) > 0).then(|| words.clone());
    let guess = placed().or_else(anchored).or_else(ragged).or_else(flush);
    guess.map_or(Alignment::Unclear, Alignment::Guessed)
}

/// The commonest value, and of equally common ones the first.
pub(super) fn commonest(values: impl DoubleEndedIterator<Item = usize> + Clone) -> usize {
    let count = |&value: &usize| values.clone().filter(|&other| other == value).count();
    values.clone().rev().max_by_key(count).unwrap_or(0)
}

/// The positions of the headers that speak of one coordinate.
fn axes(headers: &[&str]) -> Vec<usize> {
    let speaks_of = |header: &str, axis: [&'static str; 2]| {
        axis.iter()
            .any(|words| headers::contains(header, words) || headers::is_one_of(header, words))
    };
    (0..headers.len())
        .filter(|&i| speaks_of(headers[i], [X, LON]) != speaks_of(headers[i], [Y, LAT]))
        .collect()
}

/// Where a slice stands in its line, in characters.
fn extent(text: &str, slice: &str) -> Range<usize> {
    let start =
        text[..offset(text, slice)].chars().rev().take(MAX_LINE).take_while(|&c| c != '\n').count();
    start..start + slice.chars().count()
}

/// No table that is lined up for the eye is wider than this.
const MAX_LINE: usize = 1000;

/// Where the columns stand, if the rows of this width are lined up.
fn extents(text: &str, rows: &[Row<'_>], width: usize) -> Option<Vec<Range<usize>>> {
    let rows = rows.iter().filter(|row| row.cells.len() == width && row.text.len() < MAX_LINE);
    let column = |column| {
        let cells = rows.clone().map(|row| extent(text, row.cell(column)));
        cells.reduce(|a, b| a.start.min(b.start)..a.end.max(b.end))
    };
    let columns: Vec<_> = (0..width).map(column).collect::<Option<_>>()?;
    columns.windows(2).all(|pair| pair[0].end < pair[1].start).then_some(columns)
}

/// Gives each of `parts` to the nearest column, if that leaves no column without a header, and x
/// and y right over theirs.
fn by_position<'a>(
    text: &'a str,
    parts: &[&'a str],
    columns: &[Range<usize>],
) -> Option<Vec<&'a str>> {
    let mut headers: Vec<&str> = Vec::new();
    for &part in parts {
        let at = extent(text, part);
        let gap = |column: &Range<usize>| {
            at.start.max(column.start) as isize - at.end.min(column.end) as isize
        };
        let nearest = (0..columns.len()).min_by_key(|&column| gap(&columns[column]))?;
        // What stands past the last column heads one that most rows leave empty.
        let is_past = headers.len() >= columns.len() && at.start > columns[nearest].end;
        if nearest == headers.len() || is_past {
            headers.push(part);
        } else {
            let last = headers.get_mut(nearest)?;
            *last = span(text, last, part);
        }
    }
    let is_over = |index: usize| {
        let at = extent(text, headers[index]);
        columns.get(index).is_some_and(|column| at.start < column.end && column.start < at.end)
    };
    (headers.len() >= columns.len() && axes(&headers).into_iter().all(is_over)).then_some(headers)
}

/// Headers for x and y alone, if both start where a column does, or both end so.
fn by_edges<'a>(text: &str, words: &[&'a str], columns: &[Range<usize>]) -> Option<Vec<&'a str>> {
    let [x, y] = axes(words)[..] else { return None };
    let edges: [fn(&Range<usize>) -> usize; 2] = [|it| it.start, |it| it.end];
    edges.into_iter().find_map(|edge| {
        let place = |word| columns.iter().position(|it| edge(it) == edge(&extent(text, word)));
        let is_padded = columns.windows(2).any(|it| it[0].end + 1 < it[1].start);
        let mut headers = vec![""; columns.len()];
        (headers[place(words[x])?], headers[place(words[y])?]) = (words[x], words[y]);
        is_padded.then_some(headers)
    })
}

/// Headers for rows like `row`, if x and y stand together and can be over only one pair of its
/// numbers, however the other words make up headers.
fn by_axes<'a>(text: &'a str, words: &[&'a str], row: &Row<'_>) -> Option<Vec<&'a str>> {
    // The second word of `X coord` is never a header of its own.
    let words: Vec<&str> = words.iter().copied().filter(|word| !headers::is_filler(word)).collect();
    let extra = words.len().checked_sub(row.cells.len())?;
    if extra == 0 {
        return Some(words);
    }
    let [first, second] = axes(&words)[..] else { return None };
    let is_possible =
        |&shift: &usize| [first, second].iter().all(|word| is_coordinate(row.cell(word - shift)));
    let shifts: Vec<_> = (0..=extra.min(first.saturating_sub(1))).filter(is_possible).collect();
    let (&[shift], true) = (&shifts[..], second == first + 1) else { return None };
    Some([&[span(text, words[0], words[shift])], &words[shift + 1..]].concat())
}
