//! The account of what did not become a point. It makes one note for each reason, however often.

use super::syntax::text::Lines;

pub(super) const TITLE: &str = "Skipped text above the points";
pub(super) const COMMENT: &str = "Skipped a comment";
pub(super) const EMPTY: &str = "Left out a feature without a location";
pub(super) const SHAPE: &str = "Left out a line or polygon";
pub(super) const GROUP: &str = "Left out a group of nodes, which is no point";
pub(super) const THIRD: &str = "Ignored a third coordinate";

/// So many bad rows get a note of their own, with their cause.
const CAUSES: usize = 5;

pub(super) struct Ledger<'a> {
    pub lines: Lines<'a>,
    /// For each record so far, whether it became a point. Edges find their ends through this.
    pub kept: Vec<bool>,
    /// Each reason, the first line that it applied to, and how often it did.
    tallies: Vec<(String, usize, usize)>,
    bad_rows: usize,
}

impl<'a> Ledger<'a> {
    pub fn new(lines: Lines<'a>) -> Self {
        Self { lines, kept: Vec::new(), tallies: Vec::new(), bad_rows: 0 }
    }

    /// Counts that `reason` applies to the slice `at` of the text.
    pub fn tally(&mut self, reason: &str, at: &str) {
        match self.tallies.iter_mut().find(|(known, ..)| known == reason) {
            Some((.., count)) => *count += 1,
            None => self.tallies.push((reason.into(), self.lines.at(at), 1)),
        }
    }

    pub fn skip(&mut self, cause: &str, at: &str) {
        let named = format!("Skipped a bad row: {cause}");
        let is_known = self.tallies.iter().any(|(known, ..)| *known == named);
        self.bad_rows += usize::from(!is_known);
        let is_named = is_known || self.bad_rows <= CAUSES;
        self.tally(if is_named { &named } else { "Skipped a bad row of another kind" }, at);
    }

    pub fn notes(&self) -> impl Iterator<Item = String> {
        self.tallies.iter().map(|(reason, line, count)| match count - 1 {
            0 => format!("{reason} (line {line})."),
            more => format!("{reason} (line {line} and {more} more)."),
        })
    }
}
