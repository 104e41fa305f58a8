//! The one reader. Each part imports only from those listed before it.
//!
//! | Part | Job |
//! |---|---|
//! | `syntax`, `record` | What a piece of text spells. A cell means the same in every format |
//! | `bytes` | Unpacks and decodes the file, and names a format that is not read |
//! | `system` | Decides the coordinate system, once, from the evidence that the format hands in |
//! | `context`, `ledger` | Hold the result so far, and account for each record that is no point |
//! | `points`, `decimal`, `edges` | Make a point of two cells, and an edge of two ends |
//! | `judge` | Offers another reading where the outcome suggests one. It changes no point |
//! | `roles` | Chooses the cells of x, y and the name, where a format leaves that open |
//! | `formats` | Recognises the file, and finds its records |
//!
//! [`read()`] lets the format drive all this, and then projects what is in degrees. Everywhere, what
//! the user says beats what the file declares, which beats a guess. A doubt gets a note.

mod backdrop;
mod bytes;
mod context;
mod decimal;
mod edges;
mod error;
mod formats;
mod judge;
mod ledger;
mod limit;
mod options;
mod point_file;
mod points;
mod record;
mod roles;
mod settings;
mod syntax;
mod system;

pub use error::ReadError;
pub use options::{Alternative, Coordinates, Decimal, Ends, Header, ReadOptions};
pub use point_file::{FileKind, PointFile, Preview};

use super::projection;
use context::Context;
use error::{Result, invalid};

/// Reads the points, and any edges, of whichever [`FileKind`] `bytes` holds.
///
/// # Errors
///
/// If the file is broken, does not fit the options, can be read in more than one way, is of another
/// kind, is past a limit, or is a result from a newer release. [`ReadError::code`] tells these
/// apart, [`ReadError::line`] gives the line at fault, and [`ReadError::alternatives`] ways on.
pub fn read(bytes: &[u8], options: &ReadOptions) -> Result<PointFile> {
    let content = formats::open(bytes, options)?;
    let mut context = Context::new(content.lines(), options);
    content.read(&mut context).map_err(|error| error.among(content.lines()))?;
    context.file.notes.extend(context.ledger.notes());
    if context.file.points.is_empty() && !context.ledger.kept.is_empty() {
        let reasons = context.ledger.notes().take(3).collect::<Vec<_>>().join(" ");
        return Err(invalid(format!("not one point is left. {reasons}")));
    }
    judge::points(&mut context);
    Ok(super::claim::checked(finish(context)))
}

/// The first rows of a table or a sheet, with the columns that [`read()`] would take.
///
/// It has the rows even if the columns are unclear or a row is faulty, so that a user can choose.
/// It is `None` for a file of another kind, or one without rows.
pub fn preview(bytes: &[u8], options: &ReadOptions) -> Option<Preview> {
    let content = formats::open(bytes, options).ok()?;
    content.preview(&mut Context::new(content.lines(), options)).ok()?
}

fn finish(Context { mut file, mut names, system, .. }: Context<'_>) -> PointFile {
    if !names.is_empty() {
        names.resize(file.points.len(), String::new());
        file.annotations.names = Some(names);
    }
    if file.points.is_empty() {
        file.notes.push("The file holds no points.".into());
    } else if system.is_projected {
        let places: Vec<[f64; 2]> = file.points.iter().map(|&point| point.into()).collect();
        let centre = file.annotations.centre.unwrap_or_else(|| projection::mean_direction(&places));
        file.points = projection::to_map(&places, centre);
        (file.annotations.lon_lat, file.annotations.centre) = (Some(places), Some(centre));
        file.notes.push(projection::describe(&file.points, centre));
        backdrop::project(&mut file, centre, system);
    }
    file.annotations.centre.take_if(|_| file.annotations.lon_lat.is_none());
    backdrop::limit(&mut file);
    file
}
