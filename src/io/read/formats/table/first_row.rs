//! A first row or a first column that looks like data and is none: pandas' header `0,1`, a line of
//! counts such as Qhull's `2 100`, and R's row names.

use super::rows::{Delimiter, Row, SPACES};
use crate::io::read::context::Context;
use crate::io::read::error::{Result, ambiguous, quote};
use crate::io::read::options::{Alternative, Header};
use crate::io::read::record::Source;
use crate::io::read::roles::sample::is_numbering;
use crate::io::read::syntax::headers;
use crate::io::read::syntax::number::is_number;

/// From this many points on, a row that looks like their count is not so by chance.
const MANY: usize = 10;

fn has_fraction(cell: &&str) -> bool {
    cell.contains(['.', ','])
}

/// The reading in which the first row is a header, or is not.
fn or_header(context: &Context<'_>, header: Header) -> Alternative {
    let what = if header == Header::Yes { "no point" } else { "a point" };
    context.options.or(&format!("Take the first row as {what}"), |to| to.header = header)
}

/// If the first of `rows`, the top of a table without a header of words, is no point: the headers
/// that it gives, which may be none.
pub(super) fn as_header<'a>(
    context: &mut Context<'_>,
    rows: &[Row<'a>],
    all_rows: Source<'_, Row<'a>>,
    delimiter: Delimiter,
) -> Result<Option<Vec<&'a str>>> {
    let Some((first, others)) = rows.split_first().filter(|_| context.options.header != Header::No)
    else {
        return Ok(None);
    };
    // pandas numbers its columns from 0, and leaves that of the index without a number.
    let is_headed = !is_number(first.cell(0)) && headers::is_id(first.cell(0));
    let has_index = is_headed || others.iter().all(|row| row.cells.len() == first.cells.len() + 1);
    let labels = &first.cells[usize::from(is_headed)..];
    let are_labels =
        labels.len() > 1 && labels.iter().zip(0..).all(|(cell, it)| *cell == it.to_string());
    // The header's own numbers would mislead the x and y options, which count from 1.
    let mut headers = vec!["", "2", "3"];
    headers.resize(if has_index && are_labels { labels.len() + 1 } else { 0 }, "value");
    let all =
        |column: usize, test: fn(&&str) -> bool| others.iter().all(|row| test(&row.cell(column)));
    let line = context.line(first.text);
    if context.options.header == Header::Yes {
        context.file.note(format!("Took line {line} as the header."));
        let has_words = !are_labels && first.numbers() < first.cells.len();
        return Ok(Some(if has_words { first.cells.clone() } else { headers }));
    } else if !are_labels || others.is_empty() {
        return Ok(is_count(context, rows, all_rows, delimiter)?.then(Vec::new));
    }
    let has_fractions = all(0, has_fraction) && all(1, has_fraction);
    // A program that writes `2.0` for one point does not write `0` for another.
    let differs = (has_fractions && delimiter != SPACES)
        || (0..labels.len()).any(|it| all(it, |cell| !is_number(cell)));
    let (is, other, header) = match has_index || differs {
        true => ("a header of column numbers", "a point", Header::No),
        false => ("a point", "a header of column numbers", Header::Yes),
    };
    let note =
        format!("Took line {line} as {is}; if it is {other}, set the header option to {header}.");
    if header == Header::No || delimiter != SPACES || has_fractions {
        context.file.offer(note, or_header(context, header));
    }
    Ok((header == Header::No).then_some(headers))
}

/// Gives the first column an empty header if it holds row names, which R and pandas print without.
pub(super) fn add_row_names(
    context: &mut Context<'_>,
    headers: &mut Vec<&str>,
    rows: &[Row<'_>],
    delimiter: Delimiter,
) {
    let is_wider = |row: &Row<'_>| {
        row.cells.len() == headers.len() + 1
            && (row.numbers() > 2 || !is_number(row.cell(0)) || row.pair().is_some())
    };
    if headers.is_empty() || rows.is_empty() || !rows.iter().all(is_wider) {
        return;
    }
    let are_words = rows.iter().all(|row| !is_number(row.cell(0)));
    let are_names = rows.iter().all(|row| row.text.starts_with('"'))
        || (are_words && (delimiter == SPACES || headers::name_column(&headers[..1]).is_none()));
    let are_fractions_beside = (1..3).all(|it| rows.iter().any(|row| has_fraction(&row.cell(it))));
    let is_counted =
        |(it, row): (usize, &Row<'_>)| [Ok(it), Ok(it + 1)].contains(&row.cell(0).parse());
    let count = rows.iter().enumerate().all(is_counted);
    // Decimal commas in a CSV file can look the same.
    let are_numbers = match delimiter {
        ',' if !are_fractions_beside => count && rows.len() > 2,
        _ => is_numbering(rows.iter().map(|row| row.cell(0)), true),
    };
    if are_names || are_numbers {
        let note = "The header is one cell short, so took the first column as row names. If it is \
                    the last that has no header, set the x and y options to the columns' numbers.";
        context.file.note(note);
        context.file.columns_guessed |= !are_names && !count;
        headers.insert(0, "");
    }
}

/// Whether the first of `rows` is a line of counts. It is refused if it may as well be a point.
fn is_count(
    context: &mut Context<'_>,
    rows: &[Row<'_>],
    all_rows: Source<'_, Row<'_>>,
    delimiter: Delimiter,
) -> Result<bool> {
    let [first, others @ ..] = rows else { return Ok(false) };
    let Some(second) = others.first() else { return Ok(false) };
    // Words may follow the counts, where the other rows have none.
    let length =
        if second.numbers() == second.cells.len() { first.numbers() } else { first.cells.len() };
    let numbers: Option<Vec<u32>> =
        first.cells[..length].iter().map(|cell| cell.parse().ok()).collect();
    let Some(&[a, b, ref more @ ..]) = numbers.as_deref() else { return Ok(false) };
    let [a, b] = [a, b].map(|number| number as usize);
    let most = |test: &dyn Fn(&Row<'_>) -> bool| {
        2 * others.iter().filter(|row| test(row)).count() > others.len()
    };
    let has_fractions = most(&|row| row.cells.iter().any(has_fraction));
    let has_other_width = most(&|row| row.numbers() >= 2 && row.numbers() != length);
    let is_dimension =
        |number| (2..=3).contains(&number) && (number..=number + 1).contains(&second.numbers());
    // Counting takes another pass over the file, which most files are spared.
    let lines = context.text.bytes().filter(|&byte| byte == b'\n').count();
    let may_count =
        (a <= lines || is_dimension(a) && b <= lines) && a.saturating_add(b) >= others.len();
    let count = if may_count { all_rows().count() - 1 } else { usize::MAX };
    let is_with_dimension = match more {
        [] => (a == count && is_dimension(b)) || (b == count && is_dimension(a)),
        _ => a == count && b == 2 && (has_other_width || ["0", "1"].contains(&second.cell(0))),
    };
    let is_counted = a == count;
    let line = context.line(first.text);
    let is_sure =
        (has_other_width && count > 1) || (is_with_dimension && (has_fractions || count >= MANY));
    if (is_with_dimension || (is_counted && more.is_empty())) && is_sure {
        context.file.note(format!("Took line {line} as the count of points, and not as a point."));
        return Ok(true);
    }
    // Programming contests list a points and then b edges.
    let is_edge = |row: Row<'_>| {
        (0..2).all(|column| row.cell(column).parse().is_ok_and(|end: usize| end <= a))
    };
    let has_edges =
        a > 2 && b > 1 && a.checked_add(b) == Some(count) && all_rows().skip(1 + a).all(is_edge);
    let is_doubtful = (is_with_dimension && count > 2 && matches!(delimiter, SPACES | '\t'))
        || (is_counted && has_fractions && count >= MANY)
        || (has_edges && (a >= MANY || second.cells.iter().any(has_fraction)));
    if is_doubtful {
        let cause = format!(
            "{} may be a point or a line of counts; set the header option to no for a point, \
             or to yes for counts",
            quote(first.text.trim())
        );
        let [point, counts] = [Header::No, Header::Yes].map(|it| or_header(context, it));
        return Err(ambiguous(cause).at(first.text).or(point).or(counts));
    }
    let is_odd = (a == 2 || b == 2)
        && more.is_empty()
        && others.iter().all(|row| row.cells.iter().all(has_fraction));
    if count > 1
        && (is_with_dimension || (others.len() > 2 && (is_odd || (is_counted && has_fractions))))
    {
        let note = format!(
            "Took line {line} as a point; if it is a count and a dimension, set the header \
             option to yes."
        );
        context.file.offer(note, or_header(context, Header::Yes));
    }
    Ok(false)
}
