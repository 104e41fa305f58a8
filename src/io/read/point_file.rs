//! What the reader returns.

use super::options::Alternative;
use crate::io::Annotations;
use crate::names::named_enum;
use crate::{Algorithm, Edge, Optimum, Parameters, Point};
use serde::Serialize;

named_enum! {
    /// What a file was recognised as.
    FileKind, "file kind" {
        /// Rows and columns: CSV, TSV, spreadsheet cells or `x y` lines.
        Table = "table",
        /// Pairs in brackets, such as `(1, 2), (3, 4)`.
        Tuples = "tuples",
        /// JSON, the result format included.
        Json = "json",
        /// GeoJSON.
        GeoJson = "geojson",
        /// A TSPLIB instance.
        Tsplib = "tsplib",
        /// An Ipe drawing, or Ipe's clipboard text.
        Ipe = "ipe",
        /// A sheet of an Excel workbook.
        Xlsx = "xlsx",
        /// Well-known text, such as `MULTIPOINT (1 2, 3 4)`.
        Wkt = "wkt",
        /// GPX, from a GPS device.
        Gpx = "gpx",
        /// KML or KMZ, from Google Earth.
        Kml = "kml",
        /// GraphML.
        GraphMl = "graphml",
        /// A `.node` or `.poly` file of the mesh generator Triangle.
        Triangle = "triangle",
        /// A DIMACS `.co` file.
        Dimacs = "dimacs",
    }
}

/// The content of a file.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct PointFile {
    /// What the file was recognised as.
    pub kind: FileKind,
    /// The points in the file's order. Longitudes and latitudes are projected, in kilometres.
    pub points: Vec<Point>,
    /// Names, and the coordinates before projection.
    pub annotations: Annotations,
    /// The edges of a file that holds a graph, in its order. Both ends of each are positions in `points`.
    pub edges: Option<Vec<Edge>>,
    /// The `algorithm` of a result file.
    pub algorithm: Option<Algorithm>,
    /// The `eps` of a result file.
    pub eps: Option<f64>,
    /// The `cones` of a result file.
    pub cones: Option<u32>,
    /// The other options that a result file records.
    pub parameters: Parameters,
    /// The bounds that a result file claims, unless its graph does not fit them.
    pub optimum: Option<Optimum>,
    /// What ties them to eps and the points. Older results have none.
    pub fingerprint: Option<u32>,
    /// Whether the lower bound, and so `proved`, rests only on the file's word.
    pub lower_from_file: bool,
    /// The encoding that the text was read in, such as `UTF-8`. A workbook has none.
    pub encoding: Option<&'static str>,
    /// The names of a workbook's sheets.
    pub sheets: Vec<String>,
    /// Whether the columns of x and y are a guess. [`preview`](crate::io::preview) shows them.
    pub columns_guessed: bool,
    /// One sentence for each guess made and each part left out. Show them to the user.
    pub notes: Vec<String>,
    /// The other readings that the notes name.
    pub alternatives: Vec<Alternative>,
}

impl PointFile {
    pub(super) fn empty() -> Self {
        Self {
            kind: FileKind::Table,
            points: Vec::new(),
            annotations: Annotations::default(),
            edges: None,
            algorithm: None,
            eps: None,
            cones: None,
            parameters: Parameters::default(),
            optimum: None,
            fingerprint: None,
            lower_from_file: false,
            encoding: None,
            sheets: Vec::new(),
            columns_guessed: false,
            notes: Vec::new(),
            alternatives: Vec::new(),
        }
    }

    pub(super) fn note(&mut self, note: impl Into<String>) {
        let note = note.into();
        if !self.notes.contains(&note) {
            self.notes.push(note);
        }
    }

    /// Adds a note that names another reading.
    pub(super) fn offer(&mut self, note: impl Into<String>, other: Alternative) {
        self.note(note);
        self.alternatives.push(other);
    }
}

/// The top of a table, for a user to check or choose its columns.
///
/// Columns are counted from 1, as in the options. A column whose cells hold both coordinates comes
/// again after the others, split in two.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct Preview {
    /// One for each column. It is empty if the column has none.
    pub headers: Vec<String>,
    /// The first five rows, each with a cell for every column. Long cells are cut short.
    pub rows: Vec<Vec<String>>,
    /// The column of x, unless the reader could not choose.
    pub x: Option<usize>,
    /// The column of y.
    pub y: Option<usize>,
    /// The column of names.
    pub name: Option<usize>,
}
