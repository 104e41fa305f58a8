//! Readers and writers of point and graph files.
//!
//! [`read()`] recognises a file by its content, and [`write()`] gives a graph in any [`Format`].
//!
//! ```
//! use few_crossings::io::{self, ReadOptions};
//!
//! let file = io::read(b"Name;Y;X\nHof;4;-3\nTor;0,5;10\n", &ReadOptions::default())?;
//! assert_eq!(file.points, [[-3.0, 4.0].into(), [10.0, 0.5].into()]);
//! assert_eq!(file.annotations.names.unwrap(), ["Hof", "Tor"]);
//! # Ok::<(), io::ReadError>(())
//! ```

mod annotations;
mod backdrop;
mod claim;
mod projection;
mod read;
mod write;

pub use annotations::Annotations;
pub use backdrop::{Backdrop, MAX_BACKDROP_VERTICES, Polyline};
pub use projection::{Distortion, Projected, distortion, distortion_about, project, unproject};
pub use read::{
    Alternative, Coordinates, Decimal, Ends, FileKind, Header, PointFile, Preview, ReadError,
    ReadOptions, preview, read,
};
pub use write::{Format, warning, write, write_points};

/// The largest file that [`read()`] accepts: 512 MiB. An archive must fit it unpacked too.
pub const MAX_FILE_BYTES: usize = 512 << 20;

/// The deepest nesting of brackets or XML elements that [`read()`] accepts.
pub const MAX_NESTING: usize = 64;

/// The most cells in a row, or keys in a point's JSON object. It is the width of an Excel sheet.
pub const MAX_COLUMNS: usize = 16_384;
