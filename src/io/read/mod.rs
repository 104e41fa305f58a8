//! The one reader: it decodes the bytes, recognises the kind of file, and hands it on.

mod decode;
mod draft;
mod error;
mod headers;
mod ipe;
mod json;
mod number;
mod options;
mod projection;
mod table;
mod tsplib;
mod tuples;

pub use error::ReadError;
pub use options::{Coordinates, Decimal, ReadOptions};

use super::{Annotations, MAX_FILE_BYTES};
use crate::names::named_enum;
use crate::{Algorithm, Edge, Point};
use draft::Draft;
use error::Fault;

type Result<T, E = ReadError> = std::result::Result<T, E>;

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
    /// The `edges` of a JSON file, in its order. Both ends of each are positions in `points`.
    pub edges: Option<Vec<Edge>>,
    /// The `algorithm` of a result file.
    pub algorithm: Option<Algorithm>,
    /// The `eps` of a result file.
    pub eps: Option<f64>,
    /// The `cones` of a result file.
    pub cones: Option<u32>,
    /// One sentence for each guess made and each part left out. Show them to the user.
    pub notes: Vec<String>,
}

/// Reads points from a table, tuples, JSON, GeoJSON, TSPLIB or Ipe file, whichever `bytes` holds.
///
/// # Errors
///
/// A file that is broken, ambiguous or past a limit gives the cause, and the line if it has one.
pub fn read(bytes: &[u8], options: &ReadOptions) -> Result<PointFile> {
    if bytes.len() > MAX_FILE_BYTES {
        let cause = format!("the file is larger than the limit of {} MiB", MAX_FILE_BYTES >> 20);
        return Err(ReadError::new(Fault::TooLarge, cause));
    }
    let (text, note) = decode::decode(bytes)?;
    let mut draft = Draft::new(&text, options);
    draft.file.notes.extend(note);
    draft.file.kind = recognise(&text)?;
    match draft.file.kind {
        FileKind::Table => table::read(&mut draft),
        FileKind::Tuples => tuples::read(&mut draft),
        FileKind::Json | FileKind::GeoJson => json::read(&mut draft),
        FileKind::Tsplib => tsplib::read(&mut draft),
        FileKind::Ipe => ipe::read(&mut draft),
    }?;
    Ok(draft.finish())
}

fn recognise(text: &str) -> Result<FileKind> {
    let text = text.trim_start();
    Ok(if text.is_empty() {
        return Err(ReadError::new(Fault::Invalid, "the file is empty"));
    } else if ipe::is_xml(text) {
        FileKind::Ipe
    } else if json::recognises(text) {
        FileKind::Json
    } else if tsplib::recognises(text) {
        FileKind::Tsplib
    } else if tuples::start(text).is_some() {
        FileKind::Tuples
    } else {
        FileKind::Table
    })
}
