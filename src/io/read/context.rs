//! A file being read: its text, the user's options, and the result so far.
//!
//! A place in the file is a slice of its text. Lines are counted only when a message needs one.

use super::error::{Result, invalid, quote};
use super::ledger::Ledger;
use super::limit;
use super::options::ReadOptions;
use super::point_file::PointFile;
use super::syntax::text::{self, Lines};
use super::system::System;

pub(super) struct Context<'a> {
    pub text: &'a str,
    pub options: &'a ReadOptions,
    pub file: PointFile,
    pub ledger: Ledger<'a>,
    /// Set once, by `Points::new`, before the first point is read.
    pub system: System,
    pub names: Vec<String>,
    /// The bytes of all names. Several points may share one, so a small file could fill the memory.
    name_bytes: usize,
}

impl<'a> Context<'a> {
    pub fn new(lines: Lines<'a>, options: &'a ReadOptions) -> Self {
        Self {
            text: lines.text,
            options,
            file: PointFile::empty(),
            ledger: Ledger::new(lines),
            system: System::default(),
            names: Vec::new(),
            name_bytes: 0,
        }
    }

    /// The position in the text of its slice `at`.
    pub fn offset(&self, at: &str) -> usize {
        text::offset(self.text, at)
    }

    pub fn line(&self, at: &str) -> usize {
        self.ledger.lines.at(at)
    }

    /// Counts something that was passed over or taken on trust, for one note with its first line.
    pub fn tally(&mut self, reason: &str, at: &str) {
        self.ledger.tally(reason, at);
    }

    /// Accounts for a record that is sound, but no point.
    pub fn leave_out(&mut self, reason: &str, at: &str) {
        self.tally(reason, at);
        self.ledger.kept.push(false);
    }

    /// Refuses the file for a faulty record, or accounts for it if the user asked to skip such.
    pub fn bad_row(&mut self, at: &str, cause: impl AsRef<str>) -> Result<()> {
        let cause = cause.as_ref();
        if !self.options.skip_bad_rows {
            let skip = self.options.or("Skip bad rows", |to| to.skip_bad_rows = true);
            return Err(invalid(format!("{cause}; correct it, or skip bad rows")).at(at).or(skip));
        }
        limit::RECORDS.check(self.ledger.kept.len() + 1, at)?;
        self.ledger.skip(cause, at);
        self.ledger.kept.push(false);
        Ok(())
    }

    /// The same, for the text `at`, which is not `what` it should be.
    pub fn mismatch(&mut self, at: &str, what: &str) -> Result<()> {
        self.bad_row(at, format!("{} is not {what}", quote(at)))
    }

    /// Refuses options that name the columns of a file that has none.
    pub fn refuse_columns(&self, what: &str) -> Result<()> {
        if self.options.x.is_some() || self.options.y.is_some() {
            return Err(invalid(format!("the x and y options name columns, and {what} has none")));
        }
        Ok(())
    }

    /// Gives one name to the points from `first` on, but not to any that has one.
    pub fn name_from(&mut self, first: usize, name: &str) -> Result<()> {
        let (first, end) = (first.max(self.names.len()), self.file.points.len());
        if name.is_empty() || first >= end {
            return Ok(());
        }
        self.name_bytes = self.name_bytes.saturating_add(name.len().saturating_mul(end - first));
        limit::check_size("the text of the points' names", self.name_bytes as u64)?;
        self.names.resize(first, String::new());
        self.names.resize(end, name.to_owned());
        Ok(())
    }

    /// Of one item for each record, those whose records became points.
    pub fn of_points<T>(&self, items: impl IntoIterator<Item = T>) -> Vec<T> {
        let records = items.into_iter().zip(&self.ledger.kept);
        records.filter_map(|(item, kept)| kept.then_some(item)).collect()
    }
}
