//! What a format's reader yields: records of cells, with the types that the file declares.

use super::syntax::pair::{self, Form};
use super::syntax::{angle, number, wkb};
use std::borrow::Cow;

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(super) enum Kind {
    /// The file does not say, or says text. It may still spell a number, and may be empty.
    #[default]
    Text,
    Number(f64),
    /// A list of numbers, such as `[1, 2]` in JSON.
    List,
    Date,
    /// A time of day or a duration. A format such as `mm:ss` does not show its hours.
    Time {
        hours: f64,
        shows_hours: bool,
    },
    /// A formula that was saved without its value.
    Formula,
    /// One of several values with the same key.
    Repeated,
}

#[derive(Clone, Default)]
pub(super) struct Cell<'a> {
    /// The cell as the user sees it. Its value comes from here only if the kind is text.
    pub text: Cow<'a, str>,
    pub kind: Kind,
}

impl<'a> Cell<'a> {
    pub fn text(text: impl Into<Cow<'a, str>>) -> Self {
        Self { text: text.into(), kind: Kind::Text }
    }

    /// A cell of a format whose numbers are all written as `-1.5e3` is.
    pub fn plain(text: impl Into<Cow<'a, str>>) -> Self {
        let text = text.into();
        Self { kind: number::plain(text.trim()).map_or(Kind::Text, Kind::Number), text }
    }

    /// A number that was computed, and the `text` that it came from.
    pub fn number(value: f64, text: impl Into<Cow<'a, str>>) -> Self {
        Self { text: text.into(), kind: Kind::Number(value) }
    }

    /// The number or angle under either decimal mark, for finding where the coordinates are.
    pub fn value(&self) -> Option<f64> {
        match self.kind {
            Kind::Number(value) => Some(value),
            Kind::Text => angle::parse(&self.text)
                .map(|it| it.degrees)
                .or_else(|| number::lenient(&self.text)),
            _ => None,
        }
    }

    /// Whether it is a number or evidently an angle, or a formula that may give one.
    pub fn is_coordinate(&self) -> bool {
        matches!(self.kind, Kind::Number(_) | Kind::Formula)
            || (self.kind == Kind::Text && angle::is_coordinate(&self.text))
    }

    /// How it holds both coordinates, if it does.
    pub fn form(&self) -> Option<Form> {
        matches!(self.kind, Kind::Text | Kind::List).then(|| pair::form(&self.text))?
    }

    pub fn into_owned(self) -> Cell<'static> {
        Cell { text: self.text.into_owned().into(), kind: self.kind }
    }

    /// One of the two coordinates that it holds.
    pub fn part(&self, part: usize) -> Option<Cell<'_>> {
        if let Some(position) = wkb::parse(&self.text).and_then(|geometry| geometry.position) {
            return Some(Cell::number(position[part], format!("{:?}", position[part])));
        }
        let text = pair::split(&self.text)?.cells[part];
        Some(if self.kind == Kind::List { Cell::plain(text) } else { Cell::text(text) })
    }
}

/// The cells of a point's two coordinates, in the order of the file or of the chosen columns.
pub(super) struct Position<'a> {
    pub cells: [Cell<'a>; 2],
    /// Its place, as a slice of the file's text.
    pub at: &'a str,
}

/// A row of a table, an object of JSON, or a node of a graph.
#[derive(Clone)]
pub(super) struct Record<'a> {
    /// Its place, as a slice of the file's text.
    pub at: &'a str,
    /// Each with its column, in rising order. A column that is not listed is empty.
    pub cells: Vec<(usize, Cell<'a>)>,
}

impl<'a> Record<'a> {
    pub fn new(at: &'a str, cells: impl Iterator<Item = Cell<'a>>) -> Self {
        Self { at, cells: cells.enumerate().collect() }
    }

    /// A record whose cells come in any order. Of several in one column, the first is kept.
    pub fn unordered(at: &'a str, mut cells: Vec<(usize, Cell<'a>)>) -> Self {
        cells.sort_by_key(|(column, _)| *column);
        cells.dedup_by_key(|(column, _)| *column);
        Self { at, cells }
    }

    pub fn cell(&self, column: usize) -> &Cell<'a> {
        static EMPTY: Cell<'_> = Cell { text: Cow::Borrowed(""), kind: Kind::Text };
        let found = self.cells.binary_search_by_key(&column, |(column, _)| *column);
        found.map_or(&EMPTY, |index| &self.cells[index].1)
    }
}

/// How many records the guesses look at. All are then held to them.
pub(super) const SAMPLE: usize = 200;

/// Gives all the items of a file again, so that none has to be kept.
pub(super) type Source<'s, T> = &'s dyn Fn() -> Box<dyn Iterator<Item = T> + 's>;
