//! What stands above a table's data: titles, comments, a count, a header and units.

use super::align::{Alignment, align};
use super::rows::{DELIMITERS, Delimiter, Row, Rows, SPACES, phrases, sample};
use crate::io::read::context::Context;
use crate::io::read::error::{Result, invalid, plural, quote};
use crate::io::read::options::{Header, ReadOptions};
use crate::io::read::record::Kind;
use crate::io::read::roles::headings;
use crate::io::read::syntax::headers::{self, DEGREE_UNITS, LENGTH_UNITS, REFERENCE};
use crate::io::read::syntax::number::{is_missing_value, is_number};
use crate::io::read::syntax::pair::{self, Form};
use crate::io::read::system::Declared;

pub(super) struct Preamble<'a> {
    /// The rows above the header, or above the data if there is none.
    pub above: Vec<Row<'a>>,
    pub header: Option<Row<'a>>,
    /// The rows of units or types under the header.
    pub units: Vec<Row<'a>>,
    /// A row of words just above the data that is no header only because it has too few cells.
    too_short: Option<&'a str>,
    /// How many rows all these are.
    pub length: usize,
}

impl<'a> Preamble<'a> {
    pub fn find(
        options: &ReadOptions,
        text: &'a str,
        rows: impl Iterator<Item = Row<'a>>,
        delimiter: Delimiter,
    ) -> Self {
        let mut top: Vec<Row<'a>> = sample(rows).collect();
        let first_point = first_geometry(&top).or_else(|| first_point(&top));
        let before = &top[..first_point.unwrap_or(top.len())];
        let point = first_point.map(|index| &top[index]);
        let named = |(index, row): (usize, &Row<'a>)| {
            let heads_numbering = row.cell(0) == "#" && delimiter != SPACES;
            let is_live = !row.is_comment() || heads_numbering;
            Some((index, naming_axes(options, row, delimiter).filter(|_| is_live)?))
        };
        let loose =
            |(index, row)| Some((index, loose_header(options, text, row, point?, delimiter)?));
        // The header is the last to name both axes above the first point. Failing that, what
        // looked like a point may be a line of settings above the header.
        let header = (before.iter().enumerate().rev().find_map(named))
            .or_else(|| top.iter().enumerate().find_map(named))
            .or_else(|| before.iter().enumerate().rev().take(5).find_map(loose))
            .or_else(|| plain_header(before, point?, delimiter))
            .filter(|_| options.header != Header::No);
        let (above, skipped) = match &header {
            Some((index, header)) => {
                let is_decor = |row: &&Row<'_>| {
                    row.is_rule()
                        || is_units(row)
                        || (delimiter == SPACES && names_index(header, row))
                };
                (*index, index + 1 + top[index + 1..].iter().take_while(is_decor).count())
            }
            // Rows such as `#1,3,4` are for the body to judge.
            None => {
                let length = before.iter().rposition(|row| !row.is_comment()).map_or(0, |i| i + 1);
                (length, length)
            }
        };
        let under = top[..skipped].iter().skip(above + 1);
        let units = under.filter(|row| !row.is_rule()).cloned().collect();
        let too_short = header.is_none().then(|| too_short(before, point?, delimiter)).flatten();
        top.truncate(above);
        Self { above: top, header: header.map(|(_, row)| row), units, too_short, length: skipped }
    }

    /// Notes the rows above, and refuses one that is a faulty point or a wrong count.
    pub fn check_above(
        &self,
        context: &mut Context<'a>,
        axes: [usize; 2],
        delimiter: Delimiter,
    ) -> Result<()> {
        let is_count =
            |row: &Row<'_>| row.cells.len() == 1 && row.cells[0].parse::<usize>().is_ok();
        let count_row = self.above.iter().rposition(is_count);
        let points = context.ledger.kept.len();
        // Above a header a number is likely a setting. With no header it is half a point.
        let allowed = usize::from(self.header.is_some());
        for (index, row) in self.above.iter().enumerate() {
            let is_value = |&column: &usize| {
                row.kind(column) != Kind::Text
                    || is_number(row.cell(column))
                    || is_missing_value(row.cell(column))
            };
            let values = axes.into_iter().filter(is_value).count();
            // Qhull's rbox puts the dimension, and its own command, above the count.
            let is_dimension = row.cell(0) == "2" && count_row == Some(index + 1);
            let is_phrase = delimiter == SPACES && starts_with_word(row) && values < 2;
            if count_row == Some(index) && row.cells[0].parse() == Ok(points) {
                let line = context.line(row.text);
                context.file.note(format!("Took line {line} as the count of points."));
            } else if count_row == Some(index) {
                let cause = format!(
                    "{} is no point, and a wrong count for {}; if it is a title, start it with #",
                    quote(row.text.trim()),
                    plural(points, "point")
                );
                return Err(invalid(cause).at(row.text));
            } else if !row.is_data() || is_dimension || is_phrase || values <= allowed {
                context.tally("Skipped text above the table", row.text);
            } else {
                let fault = match self.header {
                    Some(_) => "stands above the header",
                    None => "lacks a number for x or y",
                };
                let cause =
                    format!("{} {fault} (if it is a title, start it with #)", quote(row.text));
                context.bad_row(row.text, cause)?;
            }
        }
        if let Some(row) = self.too_short.filter(|_| context.options.x.is_none()) {
            context.file.note(format!(
                "The rows have more cells than line {}, so took that as a title, and x and y from \
                 columns {} and {}. If it is a header, the rows may start with their numbers, or \
                 have a cell that needs quotes, as geometry does in R's write.csv.",
                context.line(row),
                axes[0] + 1,
                axes[1] + 1
            ));
            context.file.columns_guessed = true;
        }
        for row in &self.units {
            let what = if is_units(row) { "a row of units" } else { "the header of the row names" };
            context.tally(&format!("Skipped {what}"), row.text);
        }
        Ok(())
    }

    /// The reference system that a line such as `Geodetic CRS: WGS 84` names.
    pub fn reference(&self) -> Option<Declared> {
        self.above.iter().find_map(|row| {
            let (key, name) = row.text.split_once(':').map(|(key, name)| (key, name.trim()))?;
            let names_one = headers::mentions(key, REFERENCE) && !is_missing_value(name);
            names_one.then(|| Declared::Reference(name.into()))
        })
    }
}

/// The first row with a pair in brackets, if a header right above it announces that. R's sf prints
/// counts and a bounding box higher up.
fn first_geometry(rows: &[Row<'_>]) -> Option<usize> {
    let has_pair = |row: &Row<'_>| row.cells.iter().any(|it| pair::form(it) >= Some(Form::Marked));
    let first = rows.iter().position(|row| row.is_data() && has_pair(row))?;
    let header = rows[..first].iter().rfind(|row| row.is_data() && !is_units(row))?;
    (header.numbers() == 0 && header.cells.iter().any(|it| headers::names_pair(it)))
        .then_some(first)
}

/// The first row with two numbers, unless it is a title such as `Points of 3 May 2024` or the
/// command that Qhull's rbox repeats.
fn first_point(rows: &[Row<'_>]) -> Option<usize> {
    let is_point = |(_, row): &(usize, &Row<'_>)| row.numbers() >= 2 && !row.is_comment();
    let mut points = rows.iter().enumerate().filter(is_point);
    let numbered = points.next();
    if numbered.is_none_or(|(_, row)| row.pair().is_some()) {
        return rows.iter().position(|row| row.is_point() && !row.is_comment());
    }
    let (first, row) = numbered?;
    let Some((second, next)) = points.next() else { return Some(first) };
    let has_pair = row.cells.windows(2).any(|pair| pair.iter().all(|cell| is_number(cell)));
    let is_title = starts_with_word(row) && !has_pair && next.numbers() == next.cells.len();
    Some(if is_title || row.cell(1) == "rbox" { second } else { first })
}

/// `row` as a header, if it names both axes and is no sentence about them.
pub(super) fn naming_axes<'a>(
    options: &ReadOptions,
    row: &Row<'a>,
    delimiter: Delimiter,
) -> Option<Row<'a>> {
    let mut row = row.clone();
    if delimiter == SPACES {
        row.cells.retain(|cell| !cell.starts_with(['(', '[']));
    }
    let is_padded = delimiter == SPACES && phrases(row.text).len() > 2;
    let is_sentence = !is_padded && row.cells.iter().any(|cell| ["and", "of", "vs"].contains(cell));
    let is_point = row.is_point() && options.x.is_none();
    (!is_sentence && !is_point && headings::name_both_axes(options, &row.cells)).then_some(row)
}

/// A header that is a comment, as NumPy writes it, or has a delimiter of its own.
/// It must have a cell for each of the first point's.
fn loose_header<'a>(
    options: &ReadOptions,
    text: &'a str,
    row: &Row<'a>,
    point: &Row<'a>,
    between: Delimiter,
) -> Option<Row<'a>> {
    let bare = row.text.trim_start().trim_start_matches(['#', '%', '/']);
    let joined = if between == SPACES { point.clone().joined() } else { point.clone() };
    let widths = [point.cells.len(), joined.cells.len()];
    let fits = |header: &Row<'a>| {
        let lines_up = || match align(text, header, std::slice::from_ref(point)) {
            Alignment::Plain(headers) | Alignment::Runs(headers) => widths.contains(&headers.len()),
            _ => false,
        };
        widths.contains(&header.cells.len()) || (between == SPACES && lines_up())
    };
    DELIMITERS.into_iter().find_map(|delimiter| {
        naming_axes(options, &Rows::new(bare, delimiter).next()?, delimiter).filter(fits)
    })
}

/// The row just above the first point, if it has a word over each of that point's cells.
fn plain_header<'a>(
    before: &[Row<'a>],
    point: &Row<'_>,
    delimiter: Delimiter,
) -> Option<(usize, Row<'a>)> {
    let index = before.iter().rposition(|row| !row.is_comment() && !row.is_rule())?;
    let over_units =
        is_units(&before[index]).then(|| plain_header(&before[..index], point, delimiter));
    if let Some(Some(header)) = over_units {
        return Some(header);
    }
    let row = &before[index];
    let all_words = row.numbers() == 0 && !row.cells.iter().any(|cell| is_missing_value(cell));
    let (width, below) = (row.cells.len(), point.cells.len());
    let parts = phrases(row.text).len();
    let fits_runs =
        || point.at_runs().is_some_and(|it| it.cells.len() == parts && it.numbers() > 1);
    // R and pandas print no header over their row names.
    let has_row_names = width + 1 == below && row.text.starts_with(' ') && point.pair().is_some();
    let fits = match delimiter {
        SPACES if has_row_names => true,
        SPACES => width == below || (width > below && parts == below) || fits_runs(),
        _ => width >= below,
    };
    // `Oslo,,` is a point without coordinates, and `1x,2x` one with faulty ones.
    let is_faulty = |cell: &&str| cell.starts_with(|c: char| c.is_ascii_digit() || c == '-');
    // MATLAB prints `P =` above a matrix.
    let fits = fits && !row.text.trim_end().ends_with('=');
    (all_words && fits && !row.cells.iter().any(is_faulty)).then(|| (index, row.clone()))
}

/// The row just above the first point, if it has several words, but fewer than that point has
/// cells. Any title has words between spaces, so there it may lack only one.
fn too_short<'a>(before: &[Row<'a>], point: &Row<'_>, delimiter: Delimiter) -> Option<&'a str> {
    let row = before.iter().rfind(|row| row.is_data() && !is_units(row))?;
    let least = if delimiter == SPACES { point.width() - 1 } else { 0 };
    (row.numbers() == 0 && (least.max(2)..point.width()).contains(&row.width())).then_some(row.text)
}

/// A row of units, or of the columns' types. Anything in brackets but a fraction counts as one, and a dash stands for none.
fn is_units(row: &Row<'_>) -> bool {
    const TYPES: &str = "decimal f32 f64 i32 i64 u32 float float32 float64 double int int32 int64 \
        integer numeric real str string";
    let is_fraction = |text: &str| text.contains(['.', ',']) && is_number(text);
    let is_unit = |cell: &&&str| {
        let is_bracketed = cell.starts_with(['[', '(', '<'])
            && cell.ends_with([']', ')', '>'])
            && !is_fraction(&cell[1..cell.len() - 1]);
        let word = cell.split([' ', '_', '-', '.']).next().unwrap_or_default();
        is_bracketed
            || cell.starts_with('°')
            || [LENGTH_UNITS, DEGREE_UNITS, TYPES]
                .iter()
                .any(|it| headers::has(it, &word.to_lowercase()))
    };
    let is_blank = |cell: &&str| cell.chars().all(|c| matches!(c, '-' | '–' | '—' | '−'));
    let units = row.cells.iter().filter(is_unit).count();
    let words = row.cells.iter().filter(|cell| !is_blank(cell)).count();
    // `-,-` is a point without coordinates, and so is `M,-,-`.
    let is_sparse =
        words == units && is_blank(&row.cell(0)) && (row.cells.len() > 2 || row.cell(0).is_empty());
    (units >= 2 || is_sparse) && !row.is_point()
}

/// Whether `row` is one word to the left of the `header`, as pandas prints the name of its index.
fn names_index(header: &Row<'_>, row: &Row<'_>) -> bool {
    let indent = header.text.len() - header.text.trim_start_matches(' ').len();
    row.cells.len() == 1 && row.numbers() == 0 && row.text.trim_end().len() < indent
}

/// Whether a row reads as a title such as `Survey 2024`.
fn starts_with_word(row: &Row<'_>) -> bool {
    let first = row.cell(0);
    first.chars().take_while(|c| c.is_alphabetic()).count() >= 4 && !is_missing_value(first)
}
