//! Which character separates a table's cells.

use super::preamble::naming_axes;
use super::rows::{DELIMITERS, Delimiter, Row, Rows, SPACES, sample};
use crate::io::read::options::ReadOptions;
use crate::io::read::syntax::number::is_number;
use crate::io::read::syntax::pair::{self, Form};
use crate::io::read::syntax::{angle, headers};

/// How the first rows look under one delimiter.
#[derive(Default)]
struct Trial {
    delimiter: Delimiter,
    /// Rows with at least two numbers.
    points: usize,
    /// Cells of those rows that are no numbers.
    words: usize,
    /// Whether a row names both coordinates.
    has_header: bool,
    /// Rows that are not split at all.
    unsplit: usize,
    /// For each row with at least two numbers, how many it has and the column of the last.
    shapes: Vec<(usize, Option<usize>)>,
}

impl Trial {
    fn new(options: &ReadOptions, text: &str, delimiter: Delimiter) -> Self {
        let mut trial = Self { delimiter, ..Self::default() };
        let is_data = |row: &Row<'_>| !row.is_comment() || row.numbers() >= 2;
        for row in sample(Rows::new(text, delimiter)).filter(is_data) {
            // Under a header, `48 12 30` and `48 N` are angles.
            let angles = || row.cells.iter().filter(|cell| angle::parse(cell).is_some()).count();
            let numbers = match row.numbers() {
                0 | 1 if trial.has_header && delimiter != SPACES => angles().max(row.numbers()),
                numbers => numbers,
            };
            if numbers >= 2 {
                trial.points += 1;
                trial.shapes.push((numbers, row.cells.iter().rposition(|cell| is_number(cell))));
                trial.words += row.cells.len() - numbers;
            } else if trial.points == 0 {
                // Spaces cut `lon (D M),lat (D M)` into words that name both axes too.
                let is_miscut = |header: &Row<'_>| {
                    delimiter == SPACES
                        && header.cells.iter().any(|it| it.trim_end_matches(',').contains(','))
                };
                trial.has_header |=
                    naming_axes(options, &row, delimiter).is_some_and(|it| !is_miscut(&it));
            } else if row.cells.len() == 1 {
                trial.unsplit += 1;
            }
        }
        trial
    }

    /// Whether every row has just two numbers, which end in the same column.
    fn is_even(&self) -> bool {
        self.shapes.iter().all(|&(numbers, last)| numbers == 2 && last == self.shapes[0].1)
    }
}

/// How the first rows look under one delimiter if a single cell holds both coordinates.
#[derive(Default, PartialEq, Eq, PartialOrd, Ord)]
struct PairTrial {
    /// Rows with such a cell beside others.
    wide: usize,
    /// Rows with such a cell.
    points: usize,
    /// Whether the row above the first says that it is one.
    has_header: bool,
    /// Rows where it stands beside others, and has brackets or angles.
    marked: usize,
}

impl PairTrial {
    fn new(text: &str, delimiter: Delimiter) -> Self {
        let mut trial = Self::default();
        let mut above: Option<Row<'_>> = None;
        for row in sample(Rows::new(text, delimiter)).filter(|row| !row.is_comment()) {
            if let Some(column) = row.pair() {
                let is_wide = row.cells.len() > 1;
                let header =
                    above.filter(|above| trial.points == 0 && above.cells.len() >= row.cells.len());
                trial.has_header |= match header.map(|header| header.cell(column)) {
                    Some(header) if is_wide => headers::names_pair(header),
                    // A whole line is more often a title.
                    Some(line) => headers::words(line).len() <= 2 && headers::order(line).is_some(),
                    None => false,
                };
                trial.points += 1;
                trial.marked +=
                    usize::from(is_wide && pair::form(row.cell(column)) > Some(Form::Bare));
                trial.wide += usize::from(is_wide);
            }
            above = Some(row);
        }
        trial
    }
}

pub fn choose(options: &ReadOptions, text: &str) -> Delimiter {
    let trials = DELIMITERS.map(|delimiter| Trial::new(options, text, delimiter));
    let Trial { delimiter, points, has_header, .. } = *between_numbers(&trials);
    let with_pairs = [',', '|', ';', '\t'].map(|it| (PairTrial::new(text, it), it));
    let (pairs, other) = with_pairs.into_iter().max_by(|a, b| a.0.cmp(&b.0)).unwrap_or_default();
    let splits_pairs = delimiter == SPACES && pairs.marked > 0 && pairs.marked >= points;
    let are_likelier = pairs.has_header || splits_pairs || (points == 0 && pairs.points > 0);
    if 2 * points < pairs.wide || (are_likelier && !has_header) { other } else { delimiter }
}

/// How much speaks for a sheet holding points, from least to most.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Evidence {
    Empty,
    Text,
    /// A row stands under a header that names both axes. It may hold times, dates or formulas.
    Header,
    Point,
}

/// The best evidence among the rows near the top of `text`.
pub fn evidence(options: &ReadOptions, text: &str) -> Evidence {
    let delimiters: &[Delimiter] = if text.contains('\t') { &['\t'] } else { &DELIMITERS };
    let mut best = Evidence::Empty;
    for &delimiter in delimiters {
        let mut is_headed = false;
        for row in sample(Rows::new(text, delimiter)) {
            if row.is_point() {
                return Evidence::Point;
            }
            best = best.max(if is_headed { Evidence::Header } else { Evidence::Text });
            is_headed = naming_axes(options, &row, delimiter).is_some();
        }
    }
    best
}

/// The trial whose delimiter best gives each coordinate a cell of its own.
fn between_numbers(trials: &[Trial; DELIMITERS.len()]) -> &Trial {
    let most = trials.iter().map(|trial| trial.points).max().unwrap_or(0);
    let [tabs, semicolons, bars, spaces, ..] = trials;
    // Typed files mix tabs with spaces, or line their columns up with runs of tabs.
    let is_mixed = tabs.unsplit > 0 && most > tabs.points;
    let is_lined_up = spaces.is_even() && !tabs.is_even() && !tabs.has_header;
    if spaces.points == most && (is_mixed || is_lined_up) {
        return spaces;
    }
    // Decimal commas can make more rows fit commas than fit the true delimiter, if some are bad.
    let fits = |trial: &&Trial| trial.points > 0 && 2 * trial.points >= most;
    let rank = |trial: &&Trial| {
        let is_likely = trial.points > 0 && 2 * trial.points > most;
        (!is_likely, !trial.has_header, most - trial.points, trial.words)
    };
    let rare = [tabs, semicolons, bars].into_iter().find(fits);
    rare.or_else(|| trials.iter().min_by_key(rank)).unwrap_or(spaces)
}
