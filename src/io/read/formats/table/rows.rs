//! Splitting text into rows and cells.
//!
//! CSV libraries let a stray quote swallow the rows after it, and know neither runs of spaces nor
//! a space before a quote. Here a quote that does not enclose a whole cell is ordinary text.

use crate::io::MAX_COLUMNS;
use crate::io::read::record::{Cell, Kind, Record, SAMPLE};
use crate::io::read::syntax::angle::{self, is_coordinate};
use crate::io::read::syntax::brackets::{CLOSE, OPEN};
use crate::io::read::syntax::number::{is_invisible, is_number};
use crate::io::read::syntax::pair::{self, Form};
use crate::io::read::syntax::text::{is_comment, offset, span};

/// The most memory that the rows of a sample take, so that very wide ones cost no more than others.
const SAMPLE_BYTES: usize = 2 << 20;

/// What separates cells. [`SPACES`] stands for any run of spaces and tabs.
pub type Delimiter = char;
pub const SPACES: Delimiter = ' ';

/// In order of preference. The first three seldom occur inside a cell.
pub const DELIMITERS: [Delimiter; 6] = ['\t', ';', '|', SPACES, ',', '\u{A0}'];

/// A row with something in it. All its parts are slices of the file.
#[derive(Clone)]
pub struct Row<'a> {
    pub text: &'a str,
    /// Trimmed, without their quotes, and without the empty ones at the end.
    /// Past [`MAX_COLUMNS`] only one more is kept.
    pub cells: Vec<&'a str>,
    /// What the file declares of each cell. A text file declares nothing.
    pub kinds: Vec<Kind>,
    /// The column of each cell, in a sheet's row, which leaves out its empty cells. Otherwise this is
    /// empty, and there is a cell for each column, as there is in every row of a [`sample`].
    pub columns: Vec<usize>,
    pub is_hidden: bool,
}

impl<'a> Row<'a> {
    /// The row of these cells, unless all are empty. The first that is not stands for its place.
    pub fn of_cells(cells: impl Iterator<Item = (&'a str, Kind)>) -> Option<Self> {
        let (cells, kinds) = cells.unzip();
        let cells = without_empty_end(cells);
        let text = cells.iter().find(|cell| !cell.is_empty())?;
        Some(Self { text, cells, kinds, columns: Vec::new(), is_hidden: false })
    }

    /// How many columns it spans.
    pub fn width(&self) -> usize {
        self.columns.last().map_or(self.cells.len(), |last| last + 1)
    }

    /// Where among its cells the one in `column` is.
    fn index(&self, column: usize) -> Option<usize> {
        if self.columns.is_empty() {
            Some(column)
        } else {
            self.columns.binary_search(&column).ok()
        }
    }

    pub fn kind(&self, column: usize) -> Kind {
        self.index(column).and_then(|index| self.kinds.get(index)).copied().unwrap_or_default()
    }

    /// The row with a cell for each column.
    fn filled(self) -> Self {
        if self.columns.is_empty() {
            return self;
        }
        let (cells, kinds) = (0..self.width()).map(|it| (self.cell(it), self.kind(it))).unzip();
        Self { cells, kinds, columns: Vec::new(), ..self }
    }

    /// Its record, with the doubled quotes of a quoted cell undone. `file` is the whole text.
    pub fn record(&self, file: &str) -> Record<'a> {
        let cell = |(index, &text): (usize, &&'a str)| {
            let is_escaped = text.contains("\"\"") && file[..offset(file, text)].ends_with('"');
            let text = if is_escaped { text.replace("\"\"", "\"").into() } else { text.into() };
            let column = self.columns.get(index).copied().unwrap_or(index);
            (column, Cell { text, kind: self.kinds.get(index).copied().unwrap_or_default() })
        };
        Record { at: self.text, cells: self.cells.iter().enumerate().map(cell).collect() }
    }

    pub fn is_data(&self) -> bool {
        !self.is_hidden && !self.is_comment() && !self.is_rule()
    }

    pub fn is_point(&self) -> bool {
        self.numbers() >= 2 || self.pair().is_some()
    }

    /// The row split only at tabs and runs of spaces, unless that leaves two numbers in one cell.
    pub fn at_runs(&self) -> Option<Self> {
        let cells = phrases(self.text);
        let is_lump = |cell: &&str| cell.contains(' ') && cell.split(' ').all(is_number);
        (!cells.iter().any(is_lump)).then(|| Self { cells, ..self.clone() })
    }

    /// The cell in `column`, which is empty if the row ends before it.
    pub fn cell(&self, column: usize) -> &'a str {
        self.index(column)
            .and_then(|index| self.cells.get(index))
            .copied()
            .unwrap_or(&self.text[..0])
    }

    pub fn is_comment(&self) -> bool {
        is_comment(self.text)
    }

    /// Whether it is a line that is drawn between rows, as under a header in Markdown.
    pub fn is_rule(&self) -> bool {
        let is_drawn =
            |c| matches!(c, '-' | '_' | '=' | ':' | '+' | '|' | ' ' | '\t') || is_box_drawing(c);
        self.text.chars().all(is_drawn)
            && ["--", "__", "==", "──", "══"].iter().any(|it| self.text.contains(it))
    }

    /// How many cells are numbers or angles, or are declared as something else than text.
    pub fn numbers(&self) -> usize {
        let is_typed = |index| self.kinds.get(index).is_some_and(|&kind: &Kind| kind != Kind::Text);
        (0..self.cells.len()).filter(|&it| is_typed(it) || is_coordinate(self.cells[it])).count()
    }

    /// The first column whose cell holds both coordinates.
    pub fn pair(&self) -> Option<usize> {
        self.cells.iter().position(|cell| pair::form(cell).is_some())
    }

    /// The row with the cells joined that only spaces split, so that `New York 40° 43' N 74° W`
    /// has three.
    pub fn joined(mut self) -> Self {
        if self.cells.iter().all(|cell| is_number(cell)) {
            return self;
        }
        self.join(|row, last, next| {
            last.ends_with(['°', 'º', '\'', '′', '’'])
                && !next.contains(['°', 'º'])
                && !is_number(next)
                && next.starts_with(|c: char| c.is_ascii_digit())
                && angle::parse(span(row.text, last, next)).is_some()
        });
        if let Some(axes) = angle::find_lettered(&self.cells) {
            let mut runs = axes
                .map(|(numbers, letter)| numbers.start.min(letter)..=letter.max(numbers.end - 1));
            if runs[0].start() < runs[1].start() {
                runs.reverse();
            }
            for run in runs {
                let cell = span(self.text, self.cells[*run.start()], self.cells[*run.end()]);
                self.cells.splice(run, [cell]);
            }
        }
        // Only the angles that were just joined hold a space.
        let is_word =
            |cell: &&str| !cell.contains(' ') && !is_coordinate(cell) && !self.is_quoted(cell);
        let words: Vec<bool> = self.cells.iter().map(is_word).collect();
        let mut neighbours = words.windows(2);
        self.join(|_, _, _| neighbours.next() == Some(&[true, true]));
        self
    }

    /// Joins each cell to the one before it if `belongs(row, before, cell)`.
    fn join(&mut self, mut belongs: impl FnMut(&Self, &str, &str) -> bool) {
        let mut joined: Vec<&str> = Vec::with_capacity(self.cells.len());
        for &cell in &self.cells {
            match joined.last_mut() {
                Some(last) if belongs(self, last, cell) => *last = span(self.text, last, cell),
                _ => joined.push(cell),
            }
        }
        self.cells = joined;
    }

    fn is_quoted(&self, cell: &str) -> bool {
        self.text[..offset(self.text, cell)].ends_with('"')
    }
}

/// Whether `c` is one of the lines with which programs draw a table's frame.
fn is_box_drawing(c: char) -> bool {
    ('\u{2500}'..='\u{257F}').contains(&c)
}

/// The parts of a line between tabs or runs of spaces.
pub fn phrases(line: &str) -> Vec<&str> {
    let parts = line.split('\t').flat_map(|part| part.split("  "));
    let parts = parts.map(|part| part.trim().trim_matches('"')).filter(|part| !part.is_empty());
    parts.take(MAX_COLUMNS).collect()
}

/// The rows that guesses look at: [`SAMPLE`] of them and the comments among those, as far as they
/// fit [`SAMPLE_BYTES`].
pub fn sample<'a>(rows: impl Iterator<Item = Row<'a>>) -> impl Iterator<Item = Row<'a>> {
    let (mut count, mut bytes) = (0, 0);
    rows.take_while(move |row| {
        let has_room = count < SAMPLE && bytes < SAMPLE_BYTES;
        count += usize::from(!row.is_comment());
        bytes += row.text.len() + size_of::<Row<'_>>() + row.width() * size_of::<&str>();
        has_room
    })
    .map(Row::filled)
}

/// The rows of a text, without the blank ones.
#[derive(Clone)]
pub struct Rows<'a> {
    rest: &'a str,
    delimiter: Delimiter,
}

impl<'a> Rows<'a> {
    pub fn new(text: &'a str, delimiter: Delimiter) -> Self {
        Self { rest: text, delimiter }
    }

    fn separates(&self, c: char) -> bool {
        match self.delimiter {
            SPACES => matches!(c, SPACES | '\t' | '\u{3000}' | '│'),
            '|' => matches!(c, '|' | '│' | '┃' | '┆' | '║'),
            delimiter => c == delimiter,
        }
    }

    fn is_padding(&self, c: char) -> bool {
        let is_blank =
            c.is_whitespace() || is_invisible(c) || (c == '│' && self.delimiter == SPACES);
        is_blank && c != '\n' && (c != self.delimiter || c == SPACES)
    }

    /// The content of the quoted cell that `text` starts with, and what follows the cell.
    fn quoted(&self, text: &'a str) -> Option<(&'a str, &'a str)> {
        let inside = text.strip_prefix('"')?;
        let mut end = inside.find('"')?;
        while inside[end + 1..].starts_with('"') {
            end += 2 + inside[end + 2..].find('"')?;
        }
        Some((&inside[..end], self.after_cell(&inside[end + 1..])?))
    }

    /// The pair in brackets that `text` starts with, if its `first` cell would split it, and what
    /// follows the pair. R writes `c(1, 2)` into a CSV file without quotes, and prints `POINT (1 2)`.
    fn bracketed(&self, text: &'a str, first: &str) -> Option<(&'a str, &'a str)> {
        if !(first.bytes().any(|byte| OPEN.contains(&byte.into())) && !first.ends_with(CLOSE)
            || first == "POINT")
        {
            return None;
        }
        let mut near = text.char_indices().take(pair::MAX_LENGTH).take_while(|&(_, c)| c != '\n');
        let (close, _) = near.find(|(_, c)| CLOSE.contains(c))?;
        let after = text[close..].trim_start_matches(CLOSE);
        let cell = &text[..text.len() - after.len()];
        Some((cell, self.after_cell(after)?)).filter(|_| pair::form(cell) >= Some(Form::Marked))
    }

    /// `text` from the delimiter or the line's end that it starts with, if only padding comes before.
    fn after_cell(&self, text: &'a str) -> Option<&'a str> {
        let after = text.trim_start_matches(|c| self.is_padding(c) && !self.separates(c));
        after.chars().next().is_none_or(|c| c == '\n' || self.separates(c)).then_some(after)
    }

    /// The cells of the row that `text` starts with, and what follows the row.
    fn split(&self, mut text: &'a str) -> (Vec<&'a str>, &'a str) {
        let mut cells = Vec::new();
        loop {
            text = text.trim_start_matches(|c| self.is_padding(c));
            let (cell, after) = self.quoted(text).unwrap_or_else(|| {
                let end = text.find(|c| c == '\n' || self.separates(c)).unwrap_or(text.len());
                let plain = text[..end].trim_end_matches(|c| self.is_padding(c));
                self.bracketed(text, plain).unwrap_or((plain, &text[end..]))
            });
            let starts_remark = self.delimiter == SPACES && cell == "#" && !cells.is_empty();
            if starts_remark || cells.len() > MAX_COLUMNS {
                return (cells, &after[line_end(after)..]);
            }
            cells.push(cell);
            match after.strip_prefix(|c| self.separates(c)) {
                Some(next) => text = next,
                None => break (without_empty_end(cells), after),
            }
        }
    }
}

fn line_end(text: &str) -> usize {
    text.find('\n').unwrap_or(text.len())
}

fn without_empty_end(mut cells: Vec<&str>) -> Vec<&str> {
    cells.truncate(cells.iter().rposition(|cell| !cell.is_empty()).map_or(0, |last| last + 1));
    cells
}

impl<'a> Iterator for Rows<'a> {
    type Item = Row<'a>;

    fn next(&mut self) -> Option<Row<'a>> {
        loop {
            let start = self.rest.trim_start_matches('\n');
            if start.is_empty() {
                return None;
            }
            let line = &start[..line_end(start)];
            if line.chars().all(|c| c.is_whitespace() || c == self.delimiter) {
                self.rest = &start[line.len()..];
                continue;
            }
            // A quote in a comment does not reach past its line.
            let scope = if is_comment(line) { line } else { start };
            let (cells, after) = self.split(scope);
            let (text, rest) = start.split_at(scope.len() - after.len());
            self.rest = rest;
            if !cells.is_empty() {
                return Some(Row {
                    text,
                    cells,
                    kinds: Vec::new(),
                    columns: Vec::new(),
                    is_hidden: false,
                });
            }
        }
    }
}
