//! Pairs in brackets, however they are wrapped: `(1, 2), (3, 4)`, `A = (1, 2)`, `2. (3, 4)`,
//! `\left(1,2\right)`, `(np.float64(1), np.float64(2))`, `{'x': 1, 'y': 2}` or `[1 2; 3 4]`.
//!
//! A tuple is what the innermost brackets hold, or one row of that. Brackets that wrap a single
//! value, as a type or a subscript does, do not count.

use crate::io::MAX_COLUMNS;
use crate::io::read::context::Context;
use crate::io::read::error::{Result, invalid};
use crate::io::read::ledger::{COMMENT, TITLE};
use crate::io::read::limit;
use crate::io::read::options::Decimal;
use crate::io::read::record::{Cell, Record};
use crate::io::read::roles::pairs::{self, Layout};
use crate::io::read::roles::{reader, tuple};
use crate::io::read::syntax::angle::is_coordinate;
use crate::io::read::syntax::brackets::{CLOSE, OPEN, bare, cells};
use crate::io::read::syntax::headers;
use crate::io::read::syntax::number::{is_number, is_setting};
use crate::io::read::syntax::text::{has_prompt, is_comment};
use crate::io::read::system::{Evidence, Order};

/// Labels that are no names, as in `Point(1, 2)` and TikZ's `-- (1, 2)`.
const NO_NAMES: &str = "point Point POINT c -- draw and";

/// The most lines of text above the first tuple.
const MAX_TITLES: usize = 5;

/// More bytes than the parameters of a type take.
const MAX_TYPE: usize = 64;

fn is_separator(c: char) -> bool {
    c.is_whitespace() || matches!(c, ',' | ';' | '<' | '>')
}

/// Splits `text` before its first bracket that wraps no single value, or before `or`.
fn at_bracket(text: &str, or: char) -> (&str, &str) {
    let mut end = 0;
    while let Some(found) = text[end..].find(|c| OPEN.contains(&c) || CLOSE.contains(&c) || c == or)
    {
        let (before, rest) = text.split_at(end + found);
        let is_attached = before.ends_with(|c: char| c.is_alphanumeric() || c == '_')
            && !before.ends_with("\\left");
        if let Some(after) = after_type(rest).filter(|_| is_attached) {
            return (before, after);
        }
        let value = rest.bytes().take(64).skip(1).take_while(|it| !b"()[]{},;| \t\n".contains(it));
        let length = 1 + value.count();
        if !(is_attached
            && rest.starts_with(OPEN)
            && rest.get(length..).is_some_and(|it| it.starts_with(CLOSE)))
        {
            return (before, rest);
        }
        end += found + length + 1;
    }
    (text, &text[text.len()..])
}

/// What follows the parameters of a type, such as those of Julia's `Point{2, Float64}[`.
fn after_type(text: &str) -> Option<&str> {
    let near = text.strip_prefix('{')?.bytes().take(MAX_TYPE).take_while(|&it| it != b'\n');
    let end = near.enumerate().find(|(_, it)| b"([".contains(it))?.0;
    let (parameters, after) = text.split_at(1 + end);
    (parameters.ends_with('}') && parameters.contains(char::is_uppercase)).then_some(after)
}

fn numbers(inside: &str) -> usize {
    cells(inside).take(8).filter(|(_, value)| is_coordinate(value)).count()
}

/// The rows of a matrix, if `inside` is one. `1,5; 2,5` is a pair unless it `is_alone` in the file.
fn rows(inside: &str, is_alone: bool) -> Option<impl Iterator<Item = &str> + Clone> {
    let rows = inside
        .split([';', '\n'])
        .map(|row| row.split('%').next().unwrap_or(row).trim_end().trim_end_matches("..."));
    let rows = rows.map(|row| row.trim_matches(is_separator)).filter(|row| !row.is_empty());
    let is_row = |row: &str| numbers(row) > 1 && (is_alone || !is_number(row));
    (rows.clone().nth(1).is_some() && rows.clone().take(2).any(is_row)).then_some(rows)
}

/// What follows the mark of a list's item, such as `1.`, `a)`, `(1)` or a bullet.
fn after_mark(line: &str) -> Option<(&str, &str)> {
    let (mark, rest) = line.split_at(line.bytes().take(12).position(|it| b" \t".contains(&it))?);
    let enclosed = mark.strip_prefix(['(', '[']).filter(|it| it.ends_with(CLOSE));
    let number = enclosed.unwrap_or(mark).trim_end_matches(['.', ')', ']']);
    let is_counted = number.parse::<u32>().is_ok() || (number.len() == 1 && mark.ends_with(')'));
    let rest = rest.trim_start_matches([' ', '\t']);
    let is_mark = (is_counted || ["-", "*", "•"].contains(&mark)) && !mark.contains('\n');
    (is_mark && !rest.is_empty() && !rest.starts_with('\n')).then_some((mark, rest))
}

/// The name and the pair of a line that needs no brackets: `1. 2, 3`, `A: 2, 3` or `x=2, y=3`.
fn bare_item(text: &str) -> Option<(&str, &str)> {
    let (mark, text) = after_mark(text).unwrap_or(("", text));
    let (line, end) = at_bracket(text, '\n');
    let (name, item) = match line.split_once(": ") {
        _ if end.starts_with(|c| c != '\n') => return None,
        _ if line.contains(['=', ':']) && headers::order(line).is_some() => ("", line),
        Some((name, item)) if item.contains(',') && !name.contains([',', ';', '\t']) => {
            (name, item)
        }
        _ if mark.ends_with(')') || (mark.ends_with(['.', '*', '•']) && line.contains(',')) => {
            ("", line)
        }
        _ => return None,
    };
    (numbers(item) == 2 && cells(item).count() == 2).then_some((name, item))
}

/// The text from the first line of tuples on, if only a few titles and comments come before it.
pub(super) fn start(text: &str) -> Option<&str> {
    let (mut offset, mut titles) = (0, 0);
    // The first line that is no title: it opens brackets, or is a faulty point.
    let mut opened = None;
    for whole in text.split_inclusive('\n') {
        let line = whole.trim();
        if is_caption(line, &text[offset + whole.len()..]) {
            titles += 1;
        } else if !line.is_empty() && !is_comment(line) {
            // One such line may be a title.
            let mut lines = text[offset..].lines().map(str::trim).filter(|it| !it.is_empty());
            let are_bare = (0..2).all(|_| lines.next().and_then(bare_item).is_some());
            if are_bare || starts_with_tuple(text[offset..].trim_start()) {
                // A pair may also end a quoted cell that runs over several lines.
                let is_in_cell = text[..offset].matches('"').count() % 2 == 1 && line.contains('"');
                return (!is_in_cell).then(|| &text[opened.unwrap_or(offset)..]);
            }
            let is_faulty = line.parse::<usize>().is_err()
                && line.split([',', ';', '(', ')', '[', ']', '{', '}']).any(is_number)
                && cells(line.trim_start_matches(OPEN)).nth(1).is_some();
            if is_faulty || line.ends_with(OPEN) {
                opened.get_or_insert(offset);
            }
            titles += 1;
            if numbers(line) > 1 {
                return None;
            }
        }
        if titles > MAX_TITLES {
            return None;
        }
        offset += whole.len();
    }
    None
}

/// Whether a line only announces what is `below` it, whatever brackets and numbers it has: Julia's
/// `Vector{Point{2, Float64}}:` and the command above it, or `shape: (5, 2)` over a table without any.
fn is_caption(line: &str, below: &str) -> bool {
    let is_labelled = line.split_once(": (").is_some_and(|(label, _)| !label.contains(OPEN));
    let next = || below.lines().filter(|line| !line.trim().is_empty() && !is_comment(line)).take(2);
    !is_comment(line)
        && (line.ends_with(':')
            || (has_prompt(line) && next().take(1).any(|it| it.trim_end().ends_with(':')))
            || (is_labelled
                && next().filter(|it| !it.contains(OPEN) && numbers(it) == 0).count() == 2))
}

/// Whether the first innermost brackets of `text` open on its first line, and hold a point.
fn starts_with_tuple(text: &str) -> bool {
    let item = after_mark(text).filter(|it| it.0.parse::<u32>().is_err() || it.1.starts_with(OPEN));
    let (label, mut rest) = at_bracket(item.map_or(text, |it| it.1), '\n');
    let mut inside = None;
    while rest.starts_with(OPEN) {
        let (found, after) = at_bracket(&rest[1..], '\0');
        // Only a matrix runs over several lines. In a table, a quoted name may do so.
        let is_matrix = rest.starts_with('[') && !found.contains('"');
        (inside, rest) = (Some(found).filter(|it| is_matrix || !it.contains('\n')), after);
        if found.contains('\n') {
            break;
        }
    }
    let (Some(inside), Some(after)) = (inside, rest.strip_prefix(CLOSE)) else { return false };
    // A table's row may have such a pair in its name, but then goes on with numbers.
    let after = after.lines().next().unwrap_or_default();
    let goes_on = after.trim_start_matches(is_separator);
    let has_more_cells = after.trim_start_matches(' ').starts_with([',', ';', '\t', '|'])
        && !(goes_on.is_empty()
            || goes_on.contains(OPEN)
            || goes_on.starts_with(CLOSE)
            || is_comment(goes_on));
    let ends_bare = !after.trim_end_matches(is_separator).ends_with(CLOSE);
    let is_row = has_more_cells
        || (ends_bare && cells(goes_on).next().is_some_and(|it| is_number(it.1)))
        || label.contains([',', ';', '\t', '"']);
    let first =
        rows(inside, inside.contains('\n')).and_then(|mut rows| rows.next()).unwrap_or(inside);
    let is_named = usize::from(first.trim_start().starts_with(['\'', '"']));
    let are_numbers =
        cells(first).skip(is_named).take(2).filter(|it| is_coordinate(it.1)).count() == 2;
    let is_keyed = cells(first).next().is_some_and(|(key, _)| !key.is_empty());
    let has_axes = || headers::order(first).is_some() && numbers(first) > 1;
    !is_row && if is_keyed { has_axes() } else { are_numbers }
}

/// The label and the content of each tuple in `rest`.
fn scan<'a>(context: &mut Context<'a>, mut rest: &'a str) -> Result<(Vec<&'a str>, Vec<&'a str>)> {
    let (mut labels, mut tuples, mut open) = (Vec::new(), Vec::new(), Vec::new());
    loop {
        let is_new_line =
            context.text[..context.offset(rest)].ends_with('\n') || context.offset(rest) == 0;
        rest = rest.trim_start_matches(|c| is_separator(c) && c != '\n');
        if is_comment(&rest[..rest.chars().take(2).map(char::len_utf8).sum()])
            && !rest.starts_with('\n')
        {
            context.tally(COMMENT, rest);
            rest = &rest[rest.find('\n').unwrap_or(rest.len())..];
        }
        let is_item = is_new_line && open.is_empty();
        let item = is_item.then(|| bare_item(rest)).flatten();
        rest = after_mark(rest).filter(|_| is_item).map_or(rest, |it| it.1);
        let (label, bracket) = at_bracket(rest, '\n');
        let is_count =
            is_item && label.strip_suffix('.').is_some_and(|it| it.parse::<u32>().is_ok());
        let label = if is_count && bracket.starts_with(OPEN) { &label[..0] } else { label };
        let is_quoted = label.starts_with(['\'', '"']);
        let name = bare(bare(label).trim_end_matches(['=', ':', ',', ';', ' ', '\t']));
        let is_label = bracket.starts_with(OPEN)
            && (is_quoted || !label.contains([',', ';']) && !is_number(label));
        // A sentence may end after the last pair, and an array may give its type.
        let is_noise =
            matches!(name, "" | "." | "-- cycle") || (!open.is_empty() && is_setting(name));
        let mut found: Box<dyn Iterator<Item = (&str, &str)>> = Box::new(item.into_iter());
        if item.is_none() && !is_label && !is_noise {
            context.mismatch(label, "a pair in brackets")?;
        }
        rest = bracket.get(1..).unwrap_or(bracket);
        if bracket.starts_with(CLOSE) {
            open.pop().ok_or_else(|| invalid("this bracket closes nothing").at(bracket))?;
        } else if bracket.starts_with(OPEN) {
            let (inside, after) = at_bracket(rest, '\0');
            if let Some(after) = after.strip_prefix(CLOSE) {
                let is_alone =
                    tuples.is_empty() && bracket.starts_with('[') && !after.contains(OPEN);
                found = match rows(inside, is_alone && context.options.decimal != Decimal::Comma) {
                    Some(rows) => Box::new(rows.map(|row| ("", row))),
                    None => Box::new([(name, inside)].into_iter()),
                };
                rest = after;
            } else {
                open.push(bracket);
                limit::NESTING.check(open.len(), bracket)?;
                rest = if after.is_empty() { after } else { rest };
            }
        }
        for (name, tuple) in found {
            limit::RECORDS.check(tuples.len() + 1, tuple)?;
            let name = name.trim_start_matches("and ").trim_end_matches(" <- c");
            labels.push(if headers::has(NO_NAMES, name) { "" } else { name });
            tuples.push(tuple);
        }
        if bracket.is_empty() {
            break;
        }
    }
    match open.last() {
        Some(at) => Err(invalid("a bracket is never closed; the file may be cut short").at(at)),
        None => Ok((labels, tuples)),
    }
}

pub(super) fn read(context: &mut Context<'_>) -> Result<()> {
    let rest = start(context.text).unwrap_or(context.text);
    let mut above =
        context.text[..context.offset(rest)].lines().filter(|line| !line.trim().is_empty());
    above.clone().for_each(|line| context.tally(TITLE, line));
    let (mut labels, tuples) = scan(context, rest)?;
    if labels.len() > 1 && labels.iter().all(|label| *label == labels[0]) {
        labels.clear();
    }
    // A heading such as `(lat, lon)` gives the order, and so do the names in `x = […]; y = […]`.
    let are_long = labels.len() == 2 && numbers(tuples[0]) > 2;
    let lists = are_long.then(|| labels.join(" ")).filter(|it| headers::order(it).is_some());
    if lists.is_some() {
        context.file.note("Took the two lists as the x and the y of the points.");
    }
    let heading = lists.as_deref().or(above.next_back());
    let heading =
        heading.filter(|line| headers::words(line).len() <= 3 && headers::order(line).is_some());
    let Layout { parts, declared } = pairs::layout(heading.unwrap_or_default(), "");
    let order = if parts == Some([1, 0]) { Order::YFirst } else { Order::Unstated };
    if order == Order::YFirst {
        context.file.note("Took y or the latitude first.");
    }
    let keys: Vec<_> =
        tuples.iter().take(1).flat_map(|it| cells(it)).take(MAX_COLUMNS).map(|it| it.0).collect();
    if keys.first().is_none_or(|key| key.is_empty()) {
        let record =
            |&at: &_| Record::new(at, cells(at).take(tuple::MAX_CELLS).map(|it| Cell::text(it.1)));
        let records = || Box::new(tuples.iter().map(record)) as _;
        let has_semicolons = tuples.first().is_some_and(|tuple| tuple.contains(';'));
        let evidence = Evidence { declared, order, has_semicolons };
        return tuple::read(context, evidence, &records, &labels, lists.is_some());
    }
    let column =
        |(key, value)| Some((keys.iter().take(64).position(|it| *it == key)?, Cell::text(value)));
    let record = |&at: &_| Record::unordered(at, cells(at).filter_map(column).collect());
    let records = || Box::new(tuples.iter().map(record)) as _;
    reader::read(context, declared, &keys, &records, tuples[0])
}
