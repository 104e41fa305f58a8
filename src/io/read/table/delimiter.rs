//! Which character separates a table's cells.

use super::SAMPLE;
use super::rows::{Delimiter, Row, Rows, SPACES};
use crate::io::read::{Draft, headers};

/// In order of preference. The first three seldom occur inside a cell.
pub(super) const DELIMITERS: [Delimiter; 6] = ['\t', ';', '|', SPACES, ',', '\u{A0}'];

/// How the first rows look under one delimiter.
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
}

impl Trial {
    fn new(draft: &Draft<'_>, text: &str, delimiter: Delimiter) -> Self {
        let mut trial = Self { delimiter, points: 0, words: 0, has_header: false, unsplit: 0 };
        let is_data = |row: &Row<'_>| !row.is_comment() || row.numbers() >= 2;
        for row in Rows::new(text, delimiter).filter(is_data).take(SAMPLE) {
            let numbers = row.numbers();
            if numbers >= 2 {
                trial.points += 1;
                trial.words += row.cells.len() - numbers;
            } else if trial.points == 0 {
                trial.has_header |= headers::name_both_axes(draft, &row.cells);
            } else if row.cells.len() == 1 {
                trial.unsplit += 1;
            }
        }
        trial
    }
}

pub(super) fn choose(draft: &Draft<'_>, text: &str) -> Delimiter {
    let trials = DELIMITERS.map(|delimiter| Trial::new(draft, text, delimiter));
    let most = trials.iter().map(|trial| trial.points).max().unwrap_or(0);
    let [tabs, semicolons, bars, spaces, ..] = &trials;
    // Typed files mix tabs with spaces.
    if tabs.unsplit > 0 && spaces.points == most && most > tabs.points {
        return SPACES;
    }
    // Decimal commas can make more rows fit commas than fit the true delimiter, if some are bad.
    let fits = |trial: &&Trial| trial.points > 0 && 2 * trial.points >= most;
    let rank = |trial: &&Trial| {
        let is_likely = trial.points > 0 && 2 * trial.points > most;
        (!is_likely, !trial.has_header, most - trial.points, trial.words)
    };
    let rare = [tabs, semicolons, bars].into_iter().find(fits);
    rare.or_else(|| trials.iter().min_by_key(rank)).map_or(',', |trial| trial.delimiter)
}
