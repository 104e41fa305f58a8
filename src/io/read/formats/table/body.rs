//! The rows of a table, once its columns are chosen.

use super::rows::Row;
use crate::io::read::context::Context;
use crate::io::read::error::{Result, plural, quote};
use crate::io::read::ledger::COMMENT;
use crate::io::read::roles::reader::Reader;
use crate::io::read::syntax::{angle, headers, number};

/// Adds a point for each row, which must fit the sample. `may_be_short` says that a row's cells
/// are in their columns even if it ends early.
pub(super) fn read<'a>(
    context: &mut Context<'a>,
    rows: impl Iterator<Item = Row<'a>>,
    mut reader: Reader<'_, '_>,
    may_be_short: bool,
) -> Result<()> {
    let (sample, columns) = (reader.sample, reader.columns);
    let axes = columns.starts();
    let numeric_width = sample.numeric.last().map_or(0, |last| last + 1);
    let first_is_text = columns.name == Some(0) || !(sample.is_numeric(0) || axes.contains(&0));
    let mut rows = rows.filter(|row| !row.is_rule()).peekable();
    while let Some(row) = rows.next() {
        let (record, at, length) = (row.record(context.text), row.text, row.width());
        let is_point = || {
            axes.iter().all(|&it| sample.cell(&record, it).is_some_and(|it| it.value().is_some()))
        };
        if row.is_hidden {
            context.leave_out("Left out a hidden row, which the hidden option reads too", at);
            continue;
        } else if row.is_comment() {
            // A spreadsheet's `#N/A` is no comment, and nor is a name such as `#1`.
            let first = row.cell(0);
            let is_name = first_is_text
                && first.len() > 1
                && !first.trim_start_matches(['#', '%', '/']).starts_with(' ');
            if !(number::is_missing_value(first) || (is_name && is_point())) {
                context.tally(COMMENT, at);
                continue;
            }
            context.tally("Took a row that starts like a comment as data", at);
        }
        // A short row may have lost a cell anywhere, unless its numbers are all in place.
        let is_numeric = |&column: &usize| {
            angle::is_coordinate(row.cell(column)) || number::is_missing_value(row.cell(column))
        };
        let is_shifted =
            length < sample.width && !may_be_short && !sample.numeric.iter().all(is_numeric);
        let is_last = context.file.points.len() > 1 && rows.peek().is_none_or(Row::is_comment);
        if (length > sample.width || is_shifted) && is_point() {
            let sizes = format!("{} where the table has {}", plural(length, "cell"), sample.width);
            context.bad_row(at, format!("the row has {sizes}, so its x and y are unclear"))?;
        } else if at.trim() == row.cell(0)
            && row.numbers() == 0
            && sample.source(axes[0]).1.is_none()
        {
            context.mismatch(at, "a point")?;
        } else if is_last && is_summary(&row) && is_point() {
            let cause = format!("{} looks like a summary of the rows above", quote(at));
            context.bad_row(at, cause).map_err(|error| error.into_ambiguous())?;
        } else {
            if length < numeric_width && is_point() {
                context.tally("A row ends early; took its cells to be the first columns", at);
            }
            if at.contains('\n') {
                context.tally("A quoted cell runs over several lines", at);
            }
            reader.push(context, &record)?;
        }
    }
    Ok(())
}

fn is_summary(row: &Row<'_>) -> bool {
    const LABELS: &str = "total totals grandtotal sum mean average summe gesamt";
    row.cells.iter().find(|it| !it.is_empty()).is_some_and(|it| headers::is_one_of(it, LABELS))
}
