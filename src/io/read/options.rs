//! What the user can tell the reader instead of letting it guess.

use crate::names::named_enum;
use serde::{Deserialize, Serialize};

named_enum! {
    /// What the two numbers of a point mean.
    #[derive(Default)]
    Coordinates, "coordinates" {
        /// Longitude and latitude if the file says so, and otherwise a place in the plane.
        #[default]
        Auto = "auto",
        /// A place in the plane: take the numbers as they are.
        Plane = "plane",
        /// Longitude and latitude in degrees, to be projected.
        LonLat = "lonlat",
        /// The same, where the latitude comes first.
        LatLon = "latlon",
    }
}

named_enum! {
    /// The decimal mark. The other mark may then group thousands.
    #[derive(Default)]
    Decimal, "decimal" {
        /// Whichever fits every coordinate of the file.
        #[default]
        Auto = "auto",
        /// As in `1,234.5`.
        Point = "point",
        /// As in `1.234,5`.
        Comma = "comma",
    }
}

named_enum! {
    /// Whether a table's first row is a header.
    #[derive(Default)]
    Header, "header" {
        /// Whichever it looks like.
        #[default]
        Auto = "auto",
        /// It is, even if it holds numbers.
        Yes = "yes",
        /// The table has none.
        No = "no",
    }
}

named_enum! {
    /// What the ends of the edges in a JSON file refer to.
    #[derive(Default)]
    Ends, "ends" {
        /// Ids, unless only positions fit.
        #[default]
        Auto = "auto",
        /// The nodes' ids.
        Ids = "ids",
        /// The nodes' positions in their list, counted from 0.
        Positions = "positions",
    }
}

/// How to read a file. Start from [`ReadOptions::default`], which guesses, and set fields.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default, rename_all = "camelCase")]
#[non_exhaustive]
pub struct ReadOptions {
    /// The column of x or longitude: a header, a JSON key, or a column's number counted from 1.
    pub x: Option<String>,
    /// The column of y or latitude.
    pub y: Option<String>,
    /// The column of names, or the property that names a GeoJSON feature.
    pub name: Option<String>,
    /// Default: [`Coordinates::Auto`].
    pub coordinates: Coordinates,
    /// Default: [`Decimal::Auto`].
    pub decimal: Decimal,
    /// The encoding of the text, such as `windows-1251` or `shift_jis`: a label of the
    /// [Encoding Standard](https://encoding.spec.whatwg.org/#names-and-labels). Default: detected.
    pub encoding: Option<String>,
    /// The sheet of a workbook: its name, or its number counted from 1. Default: the first with points.
    pub sheet: Option<String>,
    /// Default: [`Header::Auto`].
    pub header: Header,
    /// Whether each point is a column of the file, and not a row.
    pub transpose: bool,
    /// Whether to read the hidden rows of a workbook too.
    pub hidden: bool,
    /// The number that stands for no value, such as `-999`. A row with such a coordinate is left
    /// out; for `0`, only if both are.
    pub missing: Option<String>,
    /// Default: [`Ends::Auto`].
    pub ends: Ends,
    /// Whether a row that is no point is left out with a note. By default it stops the reading.
    pub skip_bad_rows: bool,
}

/// Another way to read a file, which a note or an error names.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct Alternative {
    /// What it does, in a few words that suit a button.
    pub label: String,
    /// All the options to read the file with, those that were given included.
    pub options: ReadOptions,
}

impl ReadOptions {
    pub(super) fn or(&self, label: &str, change: impl FnOnce(&mut Self)) -> Alternative {
        let mut options = self.clone();
        change(&mut options);
        Alternative { label: label.into(), options }
    }

    /// The reading with x and y from these columns, counted from 0.
    pub(super) fn or_columns(&self, axes: [usize; 2]) -> Alternative {
        let [x, y] = axes.map(|column| (column + 1).to_string());
        self.or(&format!("Take columns {x} and {y}"), |to| (to.x, to.y) = (Some(x), Some(y)))
    }

    /// The reading that takes the coordinates as `what` they are called.
    pub(super) fn or_coordinates(&self, what: &str, coordinates: Coordinates) -> Alternative {
        self.or(&format!("Read as {what}"), |to| to.coordinates = coordinates)
    }

    pub(super) fn or_plane(&self) -> Alternative {
        self.or_coordinates("a plane", Coordinates::Plane)
    }

    pub(super) fn or_positions(&self) -> Alternative {
        self.or("Take the ends as positions", |to| to.ends = Ends::Positions)
    }

    pub(super) fn or_transposed(&self) -> Alternative {
        self.or("Read each column as a point", |to| to.transpose = true)
    }

    pub(super) fn says_degrees(&self) -> bool {
        matches!(self.coordinates, Coordinates::LonLat | Coordinates::LatLon)
    }
}
