//! The waypoints of a GPX file, or else the points of its routes and tracks.

use super::parser::Parser;
use crate::io::read::context::Context;
use crate::io::read::error::{Result, unsupported};
use crate::io::read::points::Points;
use crate::io::read::record::{Cell, Position};
use crate::io::read::system::{Declared, Order};

pub(super) fn read<'a>(context: &mut Context<'a>, mut xml: Parser<'a>) -> Result<()> {
    context.refuse_columns("GPX")?;
    let mut points =
        Points::of_plain_numbers(context, Declared::Degrees.with_order(Order::XFirst))?;
    let (mut ahead, mut has_waypoints) = (Parser::new(context.text), false);
    while let Some(element) = ahead.next()?.filter(|_| !has_waypoints) {
        has_waypoints = (element.parent, element.name) == ("gpx", "wpt");
    }
    while let Some(point) = xml.next()? {
        match (point.parent, point.name) {
            ("rte", "rtept") | ("trkseg", "trkpt") if has_waypoints => {
                let reason = "Took the waypoints, and left out a point of a route or track";
                context.tally(reason, point.tag);
            }
            ("gpx", "wpt") | ("rte", "rtept") | ("trkseg", "trkpt") => {
                let first = context.file.points.len();
                let cell = |key| point.attribute(key).map(|it| Cell::plain(it.unwrap_or_default()));
                points.push(
                    context,
                    Position { cells: [cell("lon")?, cell("lat")?], at: point.tag },
                )?;
                while let Some(child) = xml.next_inside(point)? {
                    if child.name == "name" && child.depth == point.depth + 1 {
                        context.name_from(first, xml.text(child)?.trim())?;
                    }
                }
            }
            _ => {}
        }
    }
    if context.ledger.kept.is_empty() {
        return Err(unsupported("the GPX has no waypoint, route or track"));
    } else if !has_waypoints {
        context
            .file
            .note("The file has no waypoints, so took the points of its routes and tracks.");
    }
    Ok(())
}
