//! A file being read: its text, what is known of it so far, and the result.
//!
//! A place in the file is a slice of its text. Lines are counted only when a message needs one.

use super::error::{Result, invalid, quote};
use super::ledger::Ledger;
use super::limit;
use super::options::{Alternative, Coordinates, Decimal, ReadOptions};
use super::point_file::{FileKind, PointFile, Preview};
use super::syntax::{number, text};

pub(super) struct Context<'a> {
    pub text: &'a str,
    pub options: &'a ReadOptions,
    pub file: PointFile,
    pub ledger: Ledger,
    /// Whether the file or the options speak of degrees, even if they are to be taken as they are.
    pub is_in_degrees: bool,
    /// Whether the file says that its points are in a plane.
    pub is_planar: bool,
    /// Whether the headers give the coordinates a unit of length.
    pub has_unit: bool,
    /// Whether a coordinate has had minutes, seconds or a hemisphere.
    pub has_angles: bool,
    /// Whether each pair of cells has its latitude first.
    pub is_latitude_first: bool,
    /// The decimal mark that the file hints at: by semicolons between cells, or by typed fractions.
    pub likely_mark: Decimal,
    /// The decimal mark of text, which is `Auto` until it is known.
    pub mark: Decimal,
    /// How many of the file's units make one, as 10⁷ do in `latitudeE7`.
    pub divisor: f64,
    /// The number that stands for no value.
    pub missing: Option<f64>,
    /// How many numbers a record has, if nothing but their order says which are x and y.
    pub numbers: usize,
    /// Whether to stop once a table's columns are chosen, and what is known of them.
    pub wants_preview: bool,
    pub preview: Option<Preview>,
    pub names: Vec<String>,
    /// The bytes of all names. Several points may share one, so a small file could fill the memory.
    name_bytes: usize,
}

impl<'a> Context<'a> {
    pub fn new(text: &'a str, options: &'a ReadOptions) -> Result<Self> {
        let missing = options.missing.as_deref().map(|text| {
            let wrong = || invalid(format!("the missing option is {}, and no number", quote(text)));
            number::lenient(text).ok_or_else(wrong)
        });
        let file = PointFile {
            kind: FileKind::Table,
            points: Vec::new(),
            annotations: Default::default(),
            edges: None,
            algorithm: None,
            eps: None,
            cones: None,
            parameters: Default::default(),
            optimum: None,
            fingerprint: None,
            lower_from_file: false,
            encoding: None,
            sheets: Vec::new(),
            columns_guessed: false,
            notes: Vec::new(),
            alternatives: Vec::new(),
        };
        Ok(Self {
            text,
            options,
            file,
            ledger: Ledger::default(),
            is_in_degrees: options.says_degrees(),
            is_planar: false,
            has_unit: false,
            has_angles: false,
            is_latitude_first: options.coordinates == Coordinates::LatLon,
            likely_mark: Decimal::Auto,
            mark: options.decimal,
            divisor: 1.0,
            missing: missing.transpose()?,
            numbers: 0,
            wants_preview: false,
            preview: None,
            names: Vec::new(),
            name_bytes: 0,
        })
    }

    /// The position in the text of its slice `at`.
    pub fn offset(&self, at: &str) -> usize {
        text::offset(self.text, at)
    }

    pub fn line(&self, at: &str) -> usize {
        text::line_of(self.text, at)
    }

    pub fn note(&mut self, note: impl Into<String>) {
        let note = note.into();
        if !self.file.notes.contains(&note) {
            self.file.notes.push(note);
        }
    }

    /// Adds a note that names another reading.
    pub fn offer(&mut self, note: impl Into<String>, other: Alternative) {
        self.note(note);
        self.file.alternatives.push(other);
    }

    /// Counts something that was passed over or taken on trust, for one note with its first line.
    pub fn tally(&mut self, reason: &str, at: &str) {
        self.ledger.tally(self.text, reason, at);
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
        self.ledger.skip(self.text, cause, at);
        self.ledger.kept.push(false);
        Ok(())
    }

    /// The same, for the text `at`, which is not `what` it should be.
    pub fn mismatch(&mut self, at: &str, what: &str) -> Result<()> {
        self.bad_row(at, format!("{} is not {what}", quote(at)))
    }

    /// Whether the points are to be projected.
    pub fn is_geographic(&self) -> bool {
        self.is_in_degrees && self.options.coordinates != Coordinates::Plane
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
