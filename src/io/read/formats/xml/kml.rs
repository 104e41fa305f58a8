//! The points of a KML file's placemarks.

use super::parser::Parser;
use crate::io::read::context::Context;
use crate::io::read::error::{Result, quote, unsupported};
use crate::io::read::ledger::{EMPTY, SHAPE, THIRD};
use crate::io::read::points::Points;
use crate::io::read::record::{Cell, Position};
use crate::io::read::syntax::{headers, number};
use crate::io::read::system::Declared;

const SHAPES: &str = "LineString LinearRing Polygon Track MultiTrack Model";

/// `links` lead to files whose text is included, and are sorted.
pub(super) fn read<'a>(
    context: &mut Context<'a>,
    mut xml: Parser<'a>,
    links: &[String],
) -> Result<()> {
    context.refuse_columns("KML")?;
    let mut points = Points::of_plain_numbers(context, Declared::Degrees.into())?;
    let mut hint = "lines and polygons are not read";
    while let Some(outer) = xml.next()? {
        if !["Placemark", "NetworkLink"].contains(&outer.name) {
            continue;
        }
        let (first, records, mut name) =
            (context.file.points.len(), context.ledger.kept.len(), String::new());
        while let Some(element) = xml.next_inside(outer)? {
            match (element.parent, element.name) {
                ("Placemark", "name") => name = xml.text(element)?,
                ("Point", "coordinates") => {
                    position(context, &mut points, xml.text(element)?.trim(), element.tag)?
                }
                ("Placemark" | "MultiGeometry", shape) if headers::has(SHAPES, shape) => {
                    context.leave_out(SHAPE, element.tag)
                }
                ("Link" | "Url", "href") if outer.name == "NetworkLink" => {
                    let link = xml.text(element)?.trim().to_owned();
                    if links.binary_search(&link).is_err() {
                        context.tally("Left out a link to places in another file", element.tag);
                        hint = "it links to another file, so fetch and open that";
                    }
                }
                _ => {}
            }
        }
        if context.ledger.kept.len() == records && outer.name == "Placemark" {
            context.leave_out(EMPTY, outer.tag);
        }
        context.name_from(first, name.trim())?;
    }
    if context.file.points.is_empty() {
        return Err(unsupported(format!("the KML has no placemark with a Point; {hint}")));
    }
    Ok(())
}

fn position(
    context: &mut Context<'_>,
    points: &mut Points<'_>,
    text: &str,
    at: &str,
) -> Result<()> {
    let parts: Vec<_> = text.splitn(3, ',').map(str::trim).collect();
    let height = parts.get(2).filter(|it| !it.is_empty()).map_or(Some(0.0), |it| number::plain(it));
    match (&parts[..], height) {
        _ if parts.iter().take(2).all(|part| part.is_empty()) => context.leave_out(EMPTY, at),
        (&[lon, lat, ..], Some(height))
            if !parts.iter().any(|it| it.contains(char::is_whitespace)) =>
        {
            if height != 0.0 {
                context.tally(THIRD, at);
            }
            points.push(context, Position { cells: [lon, lat].map(Cell::plain), at })?;
        }
        _ => context.bad_row(at, format!("{} is not longitude,latitude", quote(text)))?,
    }
    Ok(())
}
