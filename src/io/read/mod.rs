//! The one reader. Every file goes through the same four steps.
//!
//! 1. `bytes` gives its text, and one of the `formats` yields typed records, each with its place.
//! 2. `roles` says which of their cells are x, y and the name, and `points` makes points of them.
//! 3. `judge` looks at the outcome, and offers another reading where one is plausible.
//! 4. The `ledger` tells of every record that did not become a point.

mod backdrop;
mod bytes;
mod context;
mod crs;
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
    let mut context = Context::new(content.text(), options)?;
    content.read(&mut context).map_err(|error| error.in_text(content.text()))?;
    context.file.notes.extend(context.ledger.notes());
    if context.file.points.is_empty() && !context.ledger.kept.is_empty() {
        let reasons = context.ledger.notes().take(3).collect::<Vec<_>>().join(" ");
        return Err(invalid(format!("not one point is left. {reasons}")));
    }
    judge::judge(&mut context);
    Ok(super::claim::checked(finish(context)))
}

/// The first rows of a table or a sheet, with the columns that [`read()`] would take.
///
/// It has the rows even if the columns are unclear or a row is faulty, so that a user can choose.
/// It is `None` for a file of another kind, or one without rows.
pub fn preview(bytes: &[u8], options: &ReadOptions) -> Option<Preview> {
    let content = formats::open(bytes, options).ok()?;
    let mut context = Context::new(content.text(), options).ok()?;
    context.wants_preview = true;
    content.read(&mut context).ok();
    context.preview
}

fn finish(context: Context<'_>) -> PointFile {
    let is_latitude_first = context.is_latitude_first;
    let (is_geographic, mut file, mut names) =
        (context.is_geographic(), context.file, context.names);
    if !names.is_empty() {
        names.resize(file.points.len(), String::new());
        file.annotations.names = Some(names);
    }
    if file.points.is_empty() {
        file.notes.push("The file holds no points.".into());
    } else if is_geographic {
        let lon_lat: Vec<[f64; 2]> = file.points.iter().map(|&point| point.into()).collect();
        file.annotations.lon_lat = Some(lon_lat.clone());
        let centre = file.annotations.centre().unwrap_or_default();
        (file.points, file.annotations.centre) =
            (projection::to_map(&lon_lat, centre), Some(centre));
        file.notes.push(projection::describe(&file.points, centre));
        backdrop::project(&mut file, centre, is_latitude_first);
    }
    file.annotations.centre.take_if(|_| file.annotations.lon_lat.is_none());
    backdrop::limit(&mut file);
    file
}
