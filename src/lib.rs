//! Geometric (1+ε)-spanners with few crossings.

mod error;
mod geometry;
#[cfg(feature = "files")]
pub mod io;
pub mod limits;
mod names;
mod options;
mod progress;
mod result;

pub use error::Error;
pub use geometry::Point;
pub use options::{Algorithm, Options, StatsMode};
pub use progress::{Flow, Progress, Stage};
pub use result::{Edge, FORMAT_VERSION, Spanner, Stats, Witnesses};
