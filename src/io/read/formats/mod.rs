//! A reader for each format, chosen by the file's content.

mod dimacs;
mod json;
mod kmz;
mod numbered;
mod table;
mod triangle;
mod tsplib;
mod tuples;
mod wkt;
mod xlsx;
mod xml;

use super::bytes::decode::{Decoded, decode};
use super::bytes::foreign;
use super::bytes::zip::Zip;
use super::context::Context;
use super::error::{Result, invalid};
use super::limit;
use super::options::ReadOptions;
use super::point_file::{FileKind, Preview};
use super::syntax::text::{Lines, without_footer};
use table::Goal;

pub(super) enum Content<'a> {
    /// The KML of an archive comes with the links to other files that it includes.
    Text(Decoded<'a>, Vec<String>),
    Sheet(xlsx::Sheet),
}

/// Unpacks and decodes the file.
pub(super) fn open<'a>(bytes: &'a [u8], options: &ReadOptions) -> Result<Content<'a>> {
    limit::check_size("the file", bytes.len() as u64)?;
    foreign::refuse(bytes)?;
    match bytes.starts_with(b"PK\x03\x04").then(|| Zip::open(bytes)).transpose()? {
        Some(zip) if zip.contains(xlsx::WORKBOOK) => xlsx::sheet(zip, options).map(Content::Sheet),
        _ if options.sheet.is_some() => {
            Err(invalid("the sheet option is set, but the file is no workbook"))
        }
        Some(zip) => kmz::unpack(zip, options).map(|(kml, links)| Content::Text(kml, links)),
        None => Ok(Content::Text(decode(bytes, options.encoding.as_deref())?, Vec::new())),
    }
}

impl Content<'_> {
    pub fn lines(&self) -> Lines<'_> {
        match self {
            Self::Text(decoded, _) => Lines::of(&decoded.text),
            Self::Sheet(sheet) => sheet.lines(),
        }
    }

    pub fn preview<'a>(&'a self, context: &mut Context<'a>) -> Result<Option<Preview>> {
        match self {
            Self::Sheet(sheet) => sheet.read(context, Goal::Preview),
            _ if recognise_and_trim(context)? != FileKind::Table => Ok(None),
            _ => table::read_text(context, Goal::Preview),
        }
    }

    pub fn read<'a>(&'a self, context: &mut Context<'a>) -> Result<()> {
        let (decoded, links) = match self {
            Self::Sheet(sheet) => return sheet.read(context, Goal::Points).map(drop),
            Self::Text(decoded, links) => (decoded, links),
        };
        context.file.encoding = Some(decoded.encoding.name());
        context.file.notes.extend(decoded.note.clone());
        context.file.kind = recognise_and_trim(context)?;
        match context.file.kind {
            FileKind::Table => table::read_text(context, Goal::Points)
                .map(drop)
                .map_err(|error| foreign::yaml(context.text).unwrap_or(error)),
            FileKind::Tuples => tuples::read(context),
            FileKind::Wkt => wkt::read(context),
            FileKind::Json => json::read(context),
            FileKind::Tsplib => tsplib::read(context),
            FileKind::Triangle => triangle::read(context),
            FileKind::Dimacs => dimacs::read(context),
            _ => xml::read(context, links),
        }
    }
}

/// The kind of file. One that may be copied from a console loses its footer.
fn recognise_and_trim(context: &mut Context<'_>) -> Result<FileKind> {
    let kind = recognise(context.text.trim_start())?;
    if matches!(kind, FileKind::Table | FileKind::Tuples | FileKind::Wkt)
        && let (above, Some(footer)) = without_footer(context.text)
    {
        context.tally("Skipped text under the points", footer);
        context.text = above;
    }
    Ok(kind)
}

/// The kind of file. XML counts as Ipe's, and GeoJSON as JSON, until their readers know better.
fn recognise(text: &str) -> Result<FileKind> {
    Ok(match text {
        "" => return Err(invalid("the file is empty")),
        _ if xml::recognises(text) => FileKind::Ipe,
        _ if json::recognises(text, || tuples::start(text).is_some()) => FileKind::Json,
        _ if tsplib::recognises(text) => FileKind::Tsplib,
        _ if dimacs::recognises(text) => FileKind::Dimacs,
        _ if triangle::recognises(text) => FileKind::Triangle,
        _ if wkt::start(text).is_some() => FileKind::Wkt,
        _ if !table::is_arff(text) && tuples::start(text).is_some() => FileKind::Tuples,
        _ => FileKind::Table,
    })
}
