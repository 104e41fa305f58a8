//! The first records of a file, by which its columns are chosen.

use crate::io::read::record::{Cell, Record, SAMPLE, Source};
use crate::io::read::syntax::headers;
use crate::io::read::syntax::number::lenient;
use crate::io::read::syntax::pair::{self, Form};
use std::borrow::Cow;
use std::cell::OnceCell;

/// The guesses look at no more cells than about this, so at fewer records if those are very wide.
const SAMPLE_CELLS: usize = 100_000;

pub struct Sample<'s, 'a> {
    /// One for each column, or none at all.
    pub headers: &'s [&'s str],
    /// The header or else the first record, as the place of a message about the columns.
    pub at: &'s str,
    pub rows: Vec<Record<'a>>,
    pub width: usize,
    /// Whether the cells have an order. Those of an object have only keys.
    pub is_table: bool,
    /// The columns in which any of the rows has a cell, in rising order.
    pub used: Vec<usize>,
    /// The columns of numbers or angles, in rising order.
    pub numeric: Vec<usize>,
    /// The columns whose cells hold both coordinates. Their parts count as two more columns each,
    /// after the real ones.
    pub pairs: Vec<(usize, Form)>,
    /// The columns that the file hides, in rising order.
    pub hidden: &'s [usize],
    /// The row of units under the headers, if there is one.
    pub units: &'s [&'s str],
    pub all_rows: Source<'s, Record<'a>>,
    constant: OnceCell<Vec<usize>>,
}

impl<'s, 'a> Sample<'s, 'a> {
    /// A table has a `width`, which records with keys have not.
    pub fn new(
        headers: &'s [&'s str],
        width: Option<usize>,
        all_rows: Source<'s, Record<'a>>,
        at: &'s str,
    ) -> Self {
        let (is_table, width) = (width.is_some(), width.unwrap_or(headers.len()));
        let (mut rows, mut used) = (Vec::new(), Vec::new());
        for row in all_rows().take(SAMPLE) {
            used.extend(row.cells.iter().map(|(column, _)| *column));
            rows.push(row);
            if used.len() > SAMPLE_CELLS {
                break;
            }
        }
        used.sort_unstable();
        used.dedup();
        used.retain(|&column| column < width);
        // The first row decides too, so that a column of mostly bad cells is still read.
        let holds = |column: usize, test: &dyn Fn(&Cell<'a>) -> bool| {
            let filled =
                || rows.iter().map(|row| row.cell(column)).filter(|it| !it.text.is_empty());
            rows.first().is_some_and(|row| test(row.cell(column)))
                || 2 * filled().filter(|cell| test(cell)).count() > filled().count()
        };
        let numeric =
            used.iter().copied().filter(|&column| holds(column, &Cell::is_coordinate)).collect();
        let pair = |column: usize| {
            // Under a key such as `pos`, `27,18` is not one number.
            let is_named = !is_table && headers::names_pair(headers[column]);
            let form = |cell: &Cell<'a>| {
                cell.form().or_else(|| Some(pair::split(&cell.text).filter(|_| is_named)?.form))
            };
            let first = || rows.iter().find_map(|row| form(row.cell(column)));
            Some((column, holds(column, &|cell| form(cell).is_some()).then(first)??))
        };
        let (pairs, constant) = (used.iter().copied().filter_map(pair).collect(), OnceCell::new());
        Self {
            headers,
            at,
            rows,
            width,
            is_table,
            used,
            numeric,
            pairs,
            hidden: &[],
            units: &[],
            all_rows,
            constant,
        }
    }

    pub fn header(&self, column: usize) -> &'s str {
        self.headers.get(column).unwrap_or(&"")
    }

    pub fn is_numeric(&self, column: usize) -> bool {
        self.numeric.binary_search(&column).is_ok()
    }

    pub fn is_shown(&self, column: usize) -> bool {
        self.hidden.binary_search(&column).is_err()
    }

    /// The text of the cells of a real column.
    pub fn cells(&self, column: usize) -> impl Iterator<Item = &str> + Clone {
        self.rows.iter().map(move |row| &*row.cell(column).text)
    }

    /// The real column that `column` is or is a part of, and which part.
    pub fn source(&self, column: usize) -> (usize, Option<usize>) {
        match column.checked_sub(self.width) {
            Some(part) => (self.pairs[part / 2].0, Some(part % 2)),
            None => (column, None),
        }
    }

    /// The cell of a real column or of a part. It is `None` if the whole cell is no pair.
    pub fn cell<'r>(&self, row: &'r Record<'_>, column: usize) -> Option<Cell<'r>> {
        let (source, part) = self.source(column);
        let cell = row.cell(source);
        let whole = Cell { text: Cow::Borrowed(&cell.text), kind: cell.kind };
        part.map_or(Some(whole), |part| cell.part(part))
    }

    /// The greatest magnitude in a column, or `None` if it holds no coordinates.
    pub fn greatest(&self, column: usize) -> Option<f64> {
        let values = self.rows.iter().filter_map(|row| row.cell(column).value()).map(f64::abs);
        values.reduce(f64::max).filter(|_| self.is_numeric(column))
    }

    /// Whether a column holds coordinates, and none of a greater magnitude than `limit`.
    pub fn is_within(&self, column: usize, limit: f64) -> bool {
        self.greatest(column).is_some_and(|most| most <= limit)
    }

    pub fn has_fractions(&self, column: usize) -> bool {
        self.cells(column).any(|cell| cell.contains(['.', ',']))
    }

    /// Whether there are three rows or more, and all have the same value in this column.
    /// A grid's x may keep its first value for long, so this looks at the whole file.
    pub fn is_constant(&self, column: usize) -> bool {
        let is_as_first = |row: &Record<'a>, column: usize| {
            let [one, other] = [row, &self.rows[0]].map(|row| &*row.cell(column).text);
            one == other || lenient(one).is_some_and(|value| Some(value) == lenient(other))
        };
        let all = || {
            let (mut columns, mut rows) = (self.numeric.clone(), (self.all_rows)());
            while let Some(row) = rows.next().filter(|_| !columns.is_empty()) {
                columns.retain(|&column| is_as_first(&row, column));
            }
            columns
        };
        self.rows.len() > 2
            && self.rows.iter().all(|row| is_as_first(row, column))
            && self.constant.get_or_init(all).binary_search(&column).is_ok()
    }
}

/// Whether `cells` are ids: whole numbers that rise, or that only differ if something else
/// speaks for ids too. A list may put a full stop after each.
pub fn is_numbering<'t>(cells: impl Iterator<Item = &'t str>, are_expected: bool) -> bool {
    let ids: Option<Vec<u64>> = cells.map(|cell| cell.trim_end_matches('.').parse().ok()).collect();
    let Some(ids) = ids else { return false };
    let counts = ids.iter().zip(0..).all(|(&id, place)| ids[0] <= 1 && id == ids[0] + place);
    let differ = || (1..ids.len()).all(|index| !ids[..index].contains(&ids[index]));
    counts || (ids.len() > 2 && ids.is_sorted_by(|a, b| a < b)) || (are_expected && differ())
}
