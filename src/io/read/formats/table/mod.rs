//! Tables: CSV, TSV, pasted spreadsheet cells, plain `x y` lines, ARFF, and a workbook's sheet.

mod align;
mod body;
mod delimiter;
mod first_row;
mod preamble;
pub mod rows;

pub use delimiter::{Evidence, choose as choose_delimiter, evidence};

use crate::io::MAX_COLUMNS;
use crate::io::read::context::Context;
use crate::io::read::error::{Result, ambiguous, invalid, list, plural, quote};
use crate::io::read::limit;
use crate::io::read::point_file::{FileKind, Preview};
use crate::io::read::record::Source;
use crate::io::read::roles::columns::{self, Columns};
use crate::io::read::roles::headings;
use crate::io::read::roles::reader::Reader;
use crate::io::read::roles::sample::Sample;
use crate::io::read::syntax::angle::is_coordinate;
use crate::io::read::syntax::text::is_comment;
use crate::io::read::system;
use align::Alignment;
use preamble::Preamble;
use rows::{Delimiter, Row, Rows, SPACES, sample};

#[derive(Clone, Copy)]
pub struct Table<'s, 'a> {
    pub rows: Source<'s, Row<'a>>,
    pub delimiter: Delimiter,
    /// The columns that the file does not show, in rising order.
    pub hidden: &'s [usize],
}

/// How far to read a table.
#[derive(Clone, Copy, PartialEq)]
pub enum Goal {
    Points,
    /// Only until its columns are chosen.
    Preview,
}

/// The rows under a table's header, and what is known of them.
struct Body<'s, 'a> {
    table: Table<'s, 'a>,
    /// One for each column, or none. A preview shows the rows even if the header is unclear.
    headers: Result<Vec<&'a str>>,
    /// The header or else the first point, for a message about the columns.
    at: &'a str,
    /// What stands above the rows.
    preamble: Option<&'s Preamble<'a>>,
}

/// Whether this is Weka's ARFF, which declares its columns above a line `@data`.
pub fn is_arff(text: &str) -> bool {
    let first = text.lines().find(|line| !line.trim().is_empty() && !is_comment(line));
    first.is_some_and(|line| after_keyword(line, "@relation").is_some())
}

fn after_keyword<'a>(line: &'a str, keyword: &str) -> Option<&'a str> {
    let (word, rest) = line.trim_start().split_at_checked(keyword.len())?;
    word.eq_ignore_ascii_case(keyword).then_some(rest.trim_start())
}

pub fn read_text(context: &mut Context<'_>, goal: Goal) -> Result<Option<Preview>> {
    let text = context.text;
    if is_arff(text) {
        let data = text.lines().find_map(|line| after_keyword(line, "@data"));
        let (above, data) = text.split_at(data.map_or(text.len(), |at| context.offset(at)));
        let names = above.lines().filter_map(|line| match after_keyword(line, "@attribute")? {
            quoted if quoted.starts_with(['\'', '"']) => quoted[1..].split(['\'', '"']).next(),
            bare => bare.split_whitespace().next(),
        });
        let headers: Vec<_> = names.take(MAX_COLUMNS).collect();
        let delimiter = if data.contains(',') { ',' } else { SPACES };
        let table =
            Table { rows: &|| Box::new(Rows::new(data, delimiter)), delimiter, hidden: &[] };
        return read_body(
            context,
            Body { table, headers: Ok(headers), at: above, preamble: None },
            goal,
        );
    }
    // Excel's first line `sep=;` declares the delimiter.
    let declared = text.split_once('\n').and_then(|(line, rest)| {
        Some((rest, line.trim_matches('"').strip_prefix("sep=")?.parse().ok()?))
    });
    let (text, delimiter) =
        declared.unwrap_or_else(|| (text, delimiter::choose(context.options, text)));
    read(
        context,
        Table { rows: &|| Box::new(Rows::new(text, delimiter)), delimiter, hidden: &[] },
        goal,
    )
}

pub fn read<'a>(
    context: &mut Context<'a>,
    table: Table<'_, 'a>,
    goal: Goal,
) -> Result<Option<Preview>> {
    let Table { rows, delimiter, .. } = table;
    if !context.options.transpose {
        return read_upright(context, table, goal);
    }
    let mut lines = Vec::new();
    for row in rows() {
        limit::COLUMNS.check(row.width(), row.text)?;
        if row.is_data() && row.width() > 1 {
            limit::check_transposed(lines.len() + 1)?;
            lines.push(row);
        } else {
            context.tally("Skipped a row that is hidden or no list of values", row.text);
        }
    }
    let width = lines.iter().map(Row::width).max().unwrap_or(0);
    let turned =
        |column| Row::of_cells(lines.iter().map(|row| (row.cell(column), row.kind(column))));
    let rows = &|| Box::new((0..width).filter_map(turned)) as _;
    // The turned rows are no lines, so they cannot be split again at spaces.
    let delimiter = if delimiter == ';' { delimiter } else { '\t' };
    read_upright(context, Table { rows, delimiter, hidden: &[] }, goal)
}

fn read_upright<'a>(
    context: &mut Context<'a>,
    table: Table<'_, 'a>,
    goal: Goal,
) -> Result<Option<Preview>> {
    let Table { rows, delimiter, .. } = table;
    let preamble = Preamble::find(context.options, context.text, rows(), delimiter);
    let data = || -> Box<dyn Iterator<Item = Row<'a>>> {
        Box::new(rows().skip(preamble.length).filter(Row::is_data))
    };
    let top: Vec<_> = sample(data()).collect();
    for row in preamble.header.iter().chain(&preamble.above).chain(&top) {
        limit::COLUMNS.check(row.cells.len(), row.text)?;
    }
    let at = find_start(context, &preamble, &top)?;
    let (mut headers, mut first, mut has_runs) = (Ok(Vec::new()), None, false);
    if let Some(header) = preamble.header.as_ref().filter(|_| delimiter == SPACES) {
        let alignment = align::align(context.text, header, &top);
        has_runs = matches!(alignment, Alignment::Runs(_));
        headers = aligned_headers(context, header, alignment);
    } else if let Some(header) = &preamble.header {
        headers = Ok(delimited_headers(context, header, &top, delimiter));
    } else if let Some(cells) = first_row::as_header(context, &top, &data, delimiter)? {
        (headers, first) = (Ok(cells), Some(top[0].text.as_ptr()));
    }
    let width = headers.as_ref().map_or(0, Vec::len);
    let fit = |row: Row<'a>| {
        if delimiter != SPACES || row.width() <= width || row.is_comment() {
            return row;
        }
        let split = has_runs.then(|| row.at_runs()).flatten();
        split.filter(|row| row.cells.len() == width).unwrap_or_else(|| row.joined())
    };
    let body =
        || rows().skip(preamble.length).filter(|row| Some(row.text.as_ptr()) != first).map(fit);
    let top: Vec<_> = sample(body().filter(Row::is_data)).collect();
    if let Ok(headers) = &mut headers {
        first_row::add_row_names(context, headers, &top, delimiter);
    }
    let table = Table { rows: &|| Box::new(body()), ..table };
    read_body(context, Body { table, headers, at, preamble: Some(&preamble) }, goal)
}

fn read_body<'a>(
    context: &mut Context<'a>,
    body: Body<'_, 'a>,
    goal: Goal,
) -> Result<Option<Preview>> {
    let Body { table: Table { rows, delimiter, hidden }, headers, at, preamble } = body;
    let (text, cells) = (context.text, headers.clone().unwrap_or_default());
    let width = match cells.len() {
        0 => usual_width(&sample(rows().filter(Row::is_data)).collect::<Vec<_>>()),
        width => width,
    };
    let records = || Box::new(rows().filter(Row::is_data).map(move |row| row.record(text))) as _;
    let mut sample = Sample::new(&cells, Some(width), &records, at);
    sample.hidden = hidden;
    sample.units = preamble.and_then(|it| it.units.first()).map_or(&[], |row| &row.cells);
    let columns = headers.and_then(|_| Columns::choose(context, &sample));
    if goal == Goal::Preview {
        return Ok(
            (!sample.rows.is_empty()).then(|| columns::preview(&sample, columns.as_ref().ok()))
        );
    }
    let columns = columns?;
    // Above two plain columns, a system's name is too often that of their source.
    let is_geometry = sample.source(columns.starts()[0]).1.is_some();
    let declared =
        preamble.filter(|_| is_geometry).and_then(Preamble::reference).unwrap_or_default();
    let evidence = system::Evidence { has_semicolons: delimiter == ';', ..declared.into() };
    let reader = Reader::new(context, &sample, &columns, evidence)?;
    body::read(context, rows(), reader, !cells.is_empty() && delimiter != SPACES)?;
    preamble.map_or(Ok(()), |it| it.check_above(context, columns.starts(), delimiter))?;
    Ok(None)
}

/// The width of a table without a header: as far as most rows have numbers, or any has words.
fn usual_width(rows: &[Row<'_>]) -> usize {
    let ends_in_word = |row: &&Row<'_>| row.cells.last().is_some_and(|cell| !is_coordinate(cell));
    let with_words = rows.iter().filter(ends_in_word).map(|row| row.cells.len()).max();
    let widths = rows.iter().map(|row| row.cells.len()).filter(|&width| width >= 2);
    align::commonest(widths).max(with_words.unwrap_or(0))
}

/// The header or else the first point, for a message about the columns.
fn find_start<'a>(
    context: &Context<'a>,
    preamble: &Preamble<'a>,
    top: &[Row<'a>],
) -> Result<&'a str> {
    // A header with nothing under it is an empty table, unless it seems to hold a point itself.
    let is_bare = |row: &&Row<'_>| !top.is_empty() || !row.text.contains(char::is_numeric);
    let header = preamble.header.as_ref().filter(is_bare);
    let Some(first) = header.or(top.iter().find(|row| row.is_point())) else {
        let first = preamble.above.iter().chain(&preamble.header).find(|row| !row.is_comment());
        let at = first.map_or(context.text, |row| row.text);
        let cause =
            format!("found no points: {} is not two numbers, nor is any row near it", quote(at));
        return Err(invalid(cause).at(at));
    };
    let labels: Vec<_> =
        top.iter().filter(|row| row.numbers() > 1).map(|row| row.cell(0)).collect();
    let is_on_side = labels.len() <= 2 || (labels.len() <= 4 && top[0].numbers() > top.len());
    if is_on_side
        && headings::name_both_axes(context.options, &labels)
        && !context.options.transpose
    {
        let cause =
            "x and y seem to be rows; set the transpose option to read each column as a point";
        return Err(ambiguous(cause).at(top[0].text).or(context.options.or_transposed()));
    }
    Ok(first.text)
}

/// The header of each column, with a note if the `top` rows are all shorter.
fn delimited_headers<'a>(
    context: &mut Context<'_>,
    header: &Row<'a>,
    top: &[Row<'_>],
    delimiter: Delimiter,
) -> Vec<&'a str> {
    let empty_end = |row: &Row<'_>| {
        row.text.chars().rev().take(MAX_COLUMNS).take_while(|&c| c == delimiter).count()
    };
    let is_short = |row: &Row<'_>| row.cells.len() + empty_end(row) < header.cells.len();
    if !top.is_empty() && top.iter().all(is_short) && context.file.kind != FileKind::Xlsx {
        doubt(context, header, "more cells than the rows; took the extra ones to be the last");
    }
    // Columns at the end may have an empty header.
    [&header.cells[..], &vec![""; empty_end(header)]].concat()
}

/// Notes what the header `has` that makes the columns a guess.
fn doubt(context: &mut Context<'_>, header: &Row<'_>, has: &str) {
    context.file.note(format!("The header on line {} has {has}.", context.line(header.text)));
    context.file.columns_guessed = true;
}

/// The header of each column between spaces. One that does not line up is noted or refused.
fn aligned_headers<'a>(
    context: &mut Context<'_>,
    header: &Row<'_>,
    alignment: Alignment<'a>,
) -> Result<Vec<&'a str>> {
    let is_number = |it: &Option<String>| it.as_ref().is_some_and(|it| it.parse::<usize>().is_ok());
    match alignment {
        Alignment::Plain(headers) | Alignment::Runs(headers) => Ok(headers),
        Alignment::Guessed(headers) => {
            let has =
                format!("more words than the rows have columns; read it as {}", list(&headers));
            doubt(context, header, &has);
            Ok(headers)
        }
        Alignment::Unclear if is_number(&context.options.x) && is_number(&context.options.y) => {
            context.tally("Ignored the header, which does not line up with the rows", header.text);
            Ok(Vec::new())
        }
        Alignment::Unclear => {
            let cause = format!(
                "the header has {} and does not line up with the shorter rows; put two spaces \
                 between headers, or set the x and y options to the columns' numbers",
                plural(header.cells.len(), "word")
            );
            Err(ambiguous(cause).at(header.text))
        }
    }
}
