//! A sheet of an Excel workbook (ECMA-376), with the type that it declares for each cell.

mod styles;

use super::table::rows::{Row, Rows};
use super::table::{self, Evidence, Goal, Table, choose_delimiter};
use super::xml::parser::{Element, Parser};
use crate::io::MAX_COLUMNS;
use crate::io::read::bytes::decode;
use crate::io::read::bytes::zip::{UNPACKED, Zip};
use crate::io::read::context::Context;
use crate::io::read::error::{Result, invalid, list, quote, too_large};
use crate::io::read::limit;
use crate::io::read::options::ReadOptions;
use crate::io::read::point_file::{FileKind, Preview};
use crate::io::read::record::{Cell, Kind};
use crate::io::read::roles::headings;
use crate::io::read::syntax::number::is_invisible;
use crate::io::read::syntax::text::Lines;
use std::collections::HashMap;
use styles::Style;

pub const WORKBOOK: &str = "xl/workbook.xml";

#[derive(Default)]
pub struct Sheet {
    /// The cells as the user sees them: a line for each row, with tabs between its cells. Empty rows
    /// and cells are left out, so that a gap costs nothing.
    text: String,
    /// The number of each line's row.
    rows: Vec<u32>,
    /// The column, counted from 0, and the kind of each cell, in the order of the text.
    cells: Vec<(usize, Kind)>,
    /// The numbers of rows, and columns counted from 0, both in rising order.
    hidden_rows: Vec<u32>,
    hidden_columns: Vec<usize>,
    name: String,
    /// The names of all the workbook's sheets.
    names: Vec<String>,
}

impl Sheet {
    pub fn lines(&self) -> Lines<'_> {
        Lines { text: &self.text, numbers: &self.rows }
    }

    pub fn read<'a>(&'a self, context: &mut Context<'a>, goal: Goal) -> Result<Option<Preview>> {
        (context.file.kind, context.file.sheets) = (FileKind::Xlsx, self.names.clone());
        let options = context.options;
        if self.names.len() > 1 && options.sheet.is_none() {
            let (name, all) = (quote(&self.name), list(&self.names));
            context.file.note(format!(
                "Took the sheet {name} out of {all}; the sheet option chooses another."
            ));
        }
        // A single column may hold the lines of a CSV file.
        let is_one_column = self.cells.iter().all(|&(column, _)| column == 0);
        let inner = is_one_column.then(|| choose_delimiter(options, &self.text));
        let rows = || {
            let mut places = self.cells.iter().copied();
            Box::new(self.text.split('\n').zip(&self.rows).filter_map(move |(text, number)| {
                let cells: Vec<_> = text.split('\t').collect();
                let (columns, kinds) = places.by_ref().take(cells.len()).unzip();
                let is_hidden = !options.hidden && self.hidden_rows.binary_search(number).is_ok();
                let row = Row { text, cells, kinds, columns, is_hidden };
                match inner.filter(|_| row.kind(0) == Kind::Text) {
                    Some(inner) => Some(Row { is_hidden, ..Rows::new(text, inner).next()? }),
                    None => Some(row),
                }
            })) as _
        };
        if !self.hidden_rows.is_empty() && !options.hidden {
            let other = options.or("Read hidden rows too", |to| to.hidden = true);
            context.file.alternatives.push(other);
        }
        let hidden = if options.hidden { &[][..] } else { &self.hidden_columns };
        let table = Table { rows: &rows, delimiter: inner.unwrap_or('\t'), hidden };
        table::read(context, table, goal).map_err(|error| error.in_sheet(&self.name))
    }
}

/// What the sheets of a workbook share.
#[derive(Default)]
struct Workbook {
    sheets: Vec<Listed>,
    strings: Strings,
    styles: Vec<Style>,
    /// Whether the program that wrote it asks for its formulas to be calculated.
    is_uncalculated: bool,
}

/// A sheet as the workbook lists it.
struct Listed {
    name: String,
    path: String,
    is_hidden: bool,
}

/// The sheet that the options name, or else the first visible one with the best evidence.
pub fn sheet(mut zip: Zip<'_>, options: &ReadOptions) -> Result<Sheet> {
    let book = contents(&mut zip)?;
    let names: Vec<&str> = book.sheets.iter().map(|sheet| &*sheet.name).collect();
    let choices: Vec<&Listed> = match options.sheet.as_deref() {
        None => book.sheets.iter().filter(|sheet| !sheet.is_hidden).collect(),
        Some(wanted) => {
            let Some(index) = headings::column(&names, names.len(), wanted) else {
                let (it, all) = (quote(wanted), list(&names));
                return Err(invalid(format!("the sheet option is {it}, but the sheets are {all}")));
            };
            vec![&book.sheets[index]]
        }
    };
    let (mut chosen, mut best, mut written) = (None, Evidence::Empty, 0);
    for listed in choices {
        let sheet = parse(&mut zip, &listed.path, |xml| cells(xml, &book, written))?;
        written += sheet.text.len();
        let evidence = table::evidence(options, &sheet.text);
        if evidence > best {
            (chosen, best) = (Some(Sheet { name: listed.name.clone(), ..sheet }), evidence);
        }
        if best == Evidence::Point {
            break;
        }
    }
    let sheet = chosen.ok_or_else(|| invalid("the sheet is empty"))?;
    Ok(Sheet { names: names.into_iter().map(str::to_owned).collect(), ..sheet })
}

/// Reads one of the archive's XML files. Its lines mean nothing to the user, so errors have none.
fn parse<T>(
    zip: &mut Zip<'_>,
    path: &str,
    read: impl FnOnce(Parser<'_>) -> Result<T>,
) -> Result<T> {
    let bytes = zip.unpack(path)?;
    let outcome =
        decode::decode(&bytes, Some("utf-8")).and_then(|part| read(Parser::new(&part.text)));
    outcome.map_err(|error| error.within(path))
}

/// Whether the attribute `key` is there and true.
fn flag(element: Element<'_>, key: &str) -> Result<bool> {
    Ok(element.attribute(key)?.is_some_and(|value| value == "1" || value == "true"))
}

fn contents(zip: &mut Zip<'_>) -> Result<Workbook> {
    let (mut paths, mut strings, mut styles) = (HashMap::new(), None, None);
    parse(zip, "xl/_rels/workbook.xml.rels", |mut xml| {
        while let Some(element) = xml.next()? {
            if element.name == "Relationship" {
                let target = element.required("Target")?;
                let path =
                    target.strip_prefix('/').map_or_else(|| format!("xl/{target}"), str::to_owned);
                match element.required("Type")?.rsplit('/').next() {
                    Some("worksheet") => {
                        _ = paths.insert(element.required("Id")?.into_owned(), path)
                    }
                    Some("sharedStrings") => strings = Some(path),
                    Some("styles") => styles = Some(path),
                    _ => {}
                }
            }
        }
        Ok(())
    })?;
    let mut book = Workbook {
        strings: strings.map_or(Ok(Strings::default()), |it| parse(zip, &it, Strings::read))?,
        styles: styles.map_or(Ok(Vec::new()), |it| parse(zip, &it, styles::read))?,
        ..Workbook::default()
    };
    parse(zip, WORKBOOK, |mut xml| {
        while let Some(element) = xml.next()? {
            book.is_uncalculated |= element.name == "calcPr" && flag(element, "fullCalcOnLoad")?;
            if (element.parent, element.name) == ("sheets", "sheet")
                && let Some(path) = paths.remove(&*element.required("id")?)
            {
                let is_hidden = element.attribute("state")?.is_some_and(|state| state != "visible");
                let name = element.required("name")?.into();
                book.sheets.push(Listed { name, path, is_hidden });
            }
        }
        Ok(())
    })?;
    Ok(book)
}

/// The strings that cells share, in one allocation, since a small file can list very many.
#[derive(Default)]
struct Strings {
    text: String,
    ends: Vec<u32>,
}

impl Strings {
    fn read(mut xml: Parser<'_>) -> Result<Self> {
        let mut strings = Self::default();
        while let Some(element) = xml.next()? {
            if element.name == "si" {
                strings.text += &content(&mut xml, element)?.0;
                strings.ends.push(strings.text.len() as u32);
            }
        }
        Ok(strings)
    }

    fn get(&self, index: usize) -> Option<&str> {
        let end = *self.ends.get(index)?;
        let start = index.checked_sub(1).map_or(0, |before| self.ends[before]);
        Some(&self.text[start as usize..end as usize])
    }
}

/// The value of a cell or of a shared string on one line, without its phonetic guide, and whether
/// a formula gives it. Excel writes a carriage return as `_x000D_`.
fn content(xml: &mut Parser<'_>, outer: Element<'_>) -> Result<(String, bool)> {
    let (mut text, mut is_formula) = (String::new(), false);
    while let Some(element) = xml.next_inside(outer)? {
        is_formula |= element.name == "f";
        if matches!((element.parent, element.name), ("c", "v") | ("si" | "is" | "r", "t")) {
            text += &xml.text(element)?;
        }
    }
    let text = text.replace("_x000D_", "").replace(['\t', '\n', '\r'], " ");
    Ok((text.trim_matches(|c: char| c.is_whitespace() || is_invisible(c)).into(), is_formula))
}

/// The cell that `element` starts, and whether a formula gives it.
fn cell<'b>(
    xml: &mut Parser<'_>,
    element: Element<'_>,
    book: &'b Workbook,
) -> Result<(Cell<'b>, bool)> {
    let style = element.attribute("s")?.and_then(|it| book.styles.get(it.parse::<usize>().ok()?));
    let (declared, (value, is_formula)) = (element.attribute("t")?, content(xml, element)?);
    let named = |text: &'b str, kind| Cell { text: text.into(), kind };
    let cell = match declared.as_deref().unwrap_or("n") {
        "n" if value.is_empty() && is_formula => named("a formula", Kind::Formula),
        _ if value.is_empty() => Cell::default(),
        "s" => {
            let string = value.parse().ok().and_then(|index: usize| book.strings.get(index));
            Cell::text(string.ok_or_else(|| invalid("a cell's string is missing"))?)
        }
        "b" => Cell::text(if value == "0" { "FALSE" } else { "TRUE" }),
        "d" => named("a date", Kind::Date),
        "n" => match (Cell::plain(value), style) {
            (Cell { kind: Kind::Number(_), .. }, Some(Style::Date)) => named("a date", Kind::Date),
            (Cell { kind: Kind::Number(days), .. }, Some(&Style::Time { shows_hours })) => {
                named("a time", Kind::Time { hours: 24.0 * days, shows_hours })
            }
            (cell, _) => cell,
        },
        _ => Cell::text(value),
    };
    Ok((cell, is_formula))
}

/// The cells of a sheet. The text of earlier sheets took `written` bytes of the limit.
fn cells(mut xml: Parser<'_>, book: &Workbook, written: usize) -> Result<Sheet> {
    let (mut sheet, mut formulas) = (Sheet::default(), Vec::new());
    // The place of the last cell seen, counted from 1.
    let (mut row, mut column) = (0_u32, 0);
    while let Some(element) = xml.next()? {
        let misplaced = || invalid(format!("{} is out of order", quote(element.tag)));
        match (element.parent, element.name) {
            ("cols", "col") if flag(element, "hidden")? => {
                let bound =
                    |key| element.required(key).map(|it| it.parse().unwrap_or(0).min(MAX_COLUMNS));
                let next = sheet.hidden_columns.last().map_or(0, |last| last + 1);
                let first = bound("min")?.saturating_sub(1).max(next);
                sheet.hidden_columns.extend(first..bound("max")?);
            }
            ("sheetData", "row") => {
                let number = element.attribute("r")?.map_or(row.checked_add(1), |r| r.parse().ok());
                (row, column) = (number.filter(|&number| number > row).ok_or_else(misplaced)?, 0);
                sheet.hidden_rows.extend(flag(element, "hidden")?.then_some(row));
            }
            ("row", "c") => {
                let number = element.attribute("r")?.map_or(column + 1, |r| column_number(&r));
                if number <= column || row == 0 {
                    return Err(misplaced());
                } else if number > MAX_COLUMNS {
                    let cause = format!("row {row} has more cells than the limit of {MAX_COLUMNS}");
                    return Err(too_large(cause));
                }
                column = number;
                let (Cell { text, kind }, is_formula) = cell(&mut xml, element, book)?;
                if text.is_empty() {
                    continue;
                }
                limit::check_size(UNPACKED, (written + sheet.text.len() + 1 + text.len()) as u64)?;
                let starts_row = sheet.rows.last() != Some(&row);
                if !sheet.text.is_empty() {
                    sheet.text.push(if starts_row { '\n' } else { '\t' });
                }
                sheet.text.push_str(&text);
                sheet.rows.extend(starts_row.then_some(row));
                formulas.extend(is_formula.then_some(sheet.cells.len()));
                sheet.cells.push((column - 1, kind));
            }
            _ => {}
        }
    }
    // XlsxWriter saves 0 as the value of every formula.
    if book.is_uncalculated && formulas.iter().all(|&it| sheet.cells[it].1 == Kind::Number(0.0)) {
        formulas.into_iter().for_each(|index| sheet.cells[index].1 = Kind::Formula);
    }
    Ok(sheet)
}

/// 1 for `A7`, and 27 for `AA7`.
fn column_number(reference: &str) -> usize {
    let letters = reference.bytes().take_while(u8::is_ascii_uppercase).take(4);
    letters.fold(0, |number, letter| 26 * number + usize::from(letter - b'A') + 1)
}
