//! How much a file may hold.

use super::error::{Result, too_large};
use crate::io::{MAX_COLUMNS, MAX_FILE_BYTES, MAX_NESTING};
use crate::limits::{MAX_EDGES, MAX_POINTS};

/// Some formats list their records before any is read, so even those that are skipped have a limit.
pub(super) const MAX_RECORDS: usize = 4 * MAX_POINTS;

/// The greatest count, between the words that refuse a greater one.
pub(super) struct Limit(&'static str, usize, &'static str);

pub(super) const POINTS: Limit =
    Limit("the file has more points than the limit of", MAX_POINTS, "");
pub(super) const RECORDS: Limit =
    Limit("the file has more rows or items, points or not, than the limit of", MAX_RECORDS, "");
pub(super) const EDGES: Limit =
    Limit("the file has more edges than the limit of", MAX_EDGES as usize, "");
pub(super) const COLUMNS: Limit =
    Limit("a row has more cells, or a point more members, than the limit of", MAX_COLUMNS, "");
pub(super) const NESTING: Limit =
    Limit("the file is nested deeper than the limit of", MAX_NESTING, " levels");

/// The most rows that can be turned into columns.
const MAX_TRANSPOSED: usize = 16;

impl Limit {
    /// Refuses the thing at `at` if it brings the `count` past the limit.
    pub fn check(self, count: usize, at: &str) -> Result<()> {
        let Self(before, most, after) = self;
        if count > most { Err(too_large(format!("{before} {most}{after}")).at(at)) } else { Ok(()) }
    }
}

/// Refuses to transpose this many `rows`. The option is at fault, and so no line.
pub(super) fn check_transposed(rows: usize) -> Result<()> {
    if rows > MAX_TRANSPOSED {
        return Err(too_large(format!("the transpose option takes at most {MAX_TRANSPOSED} rows")));
    }
    Ok(())
}

/// Refuses `what` if it has more `bytes` than a file may have.
pub(super) fn check_size(what: &str, bytes: u64) -> Result<()> {
    if bytes > MAX_FILE_BYTES as u64 {
        let most = MAX_FILE_BYTES >> 20;
        return Err(too_large(format!("{what} is larger than the limit of {most} MiB")));
    }
    Ok(())
}
