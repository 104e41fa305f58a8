//! GeoJSON (RFC 7946): a Point for each point, then a line for each edge, then any backdrop.

use super::{Exact, Graph};
use crate::Point;
use crate::io::Polyline;
use crate::io::backdrop::bounds;
use crate::io::projection::{on_the_usual_map, tidy, to_globe};
use std::fmt::{self, Write};

type Position = [f64; 2];

pub(super) fn write(out: &mut String, graph: &Graph<'_>) -> fmt::Result {
    let Graph { spanner, annotations } = graph;
    let places = annotations.lon_lat.as_ref();
    let position = |index: usize| {
        places.map_or(spanner.points[index].into(), |all| on_the_usual_map(all[index]))
    };
    // GeoJSON has no standard way to say that its coordinates are not degrees.
    let system = match (places, annotations.centre) {
        (None, _) => r#""planar":true,"#.into(),
        (_, Some(centre)) => format!(r#""projectionCentre":{},"#, point(centre)),
        _ => String::new(),
    };
    write!(out, r#"{{"type":"FeatureCollection",{system}"features":["#)?;
    let mut separator = "\n";
    let mut feature = |out: &mut String, properties: String, kind: &str, coordinates: String| {
        write!(out, r#"{separator}{{"type":"Feature","properties":{{{properties}}},"#)?;
        separator = ",\n";
        write!(out, r#""geometry":{{"type":"{kind}","coordinates":{coordinates}}}}}"#)
    };
    for index in 0..spanner.points.len() {
        let mut properties = format!(r#""index":{index}"#);
        if let Some(name) = annotations.name(index) {
            write!(
                properties,
                r#","name":{}"#,
                serde_json::to_string(name).map_err(|_| fmt::Error)?
            )?;
        }
        feature(out, properties, "Point", point(position(index)))?;
    }
    for &edge in &spanner.edges {
        let length = Exact(graph.length(edge));
        let properties = format!(r#""source":{},"target":{},"length":{length}"#, edge[0], edge[1]);
        let ends = edge.map(|end| position(end as usize));
        let ends = if places.is_some() { on_one_side(ends) } else { ends };
        match places.and_then(|_| cut_at_seam(ends)) {
            Some([one, other]) => {
                feature(
                    out,
                    properties,
                    "MultiLineString",
                    format!("[{},{}]", line(one), line(other)),
                )?;
            }
            None => feature(out, properties, "LineString", line(ends))?,
        }
    }
    if let Some(backdrop) = &annotations.backdrop {
        let (backdrop, centre) = (backdrop.map(<[Point]>::to_vec), annotations.centre());
        let properties = || r#""backdrop":true"#.to_owned();
        for Polyline(line) in &backdrop.lines {
            let line = list(positions(line, centre).into_iter().map(point));
            feature(out, properties(), "LineString", line)?;
        }
        for rings in &backdrop.polygons {
            let rings = rings.iter().map(|Polyline(ring)| {
                let mut ring = positions(ring, centre);
                ring.extend(Some(ring[0]).filter(|first| ring.last() != Some(first)));
                list(ring.into_iter().map(point))
            });
            feature(out, properties(), "Polygon", list(rings))?;
        }
    }
    out.write_str("\n]}\n")
}

/// The positions of a line of the backdrop. One that crosses ±180° runs on past it, and is not cut.
fn positions(line: &[Point], centre: Option<Position>) -> Vec<Position> {
    let Some(centre) = centre else { return line.iter().map(|&vertex| vertex.into()).collect() };
    let whole_turns = |degrees: f64| 360.0 * (degrees / 360.0).round();
    let mut places = to_globe(line, centre);
    for index in 1..places.len() {
        places[index][0] -= whole_turns(places[index][0] - places[index - 1][0]);
    }
    let [west, east] = bounds(places.iter().map(|&place| place.into()));
    let shift = whole_turns(west.x.midpoint(east.x));
    places.into_iter().map(|[lon, lat]| [tidy(lon - shift), lat]).collect()
}

fn list(items: impl Iterator<Item = String>) -> String {
    format!("[{}]", items.collect::<Vec<_>>().join(","))
}

fn point([x, y]: Position) -> String {
    format!("[{},{}]", Exact(x), Exact(y))
}

fn line([from, to]: [Position; 2]) -> String {
    format!("[{},{}]", point(from), point(to))
}

/// An end at ±180° is on both sides of the map, and goes to the side of the other end.
fn on_one_side([from, to]: [Position; 2]) -> [Position; 2] {
    let beside = |[lon, lat]: Position, [other, _]: Position| {
        [if lon.abs() == 180.0 && (lon - other).abs() > 180.0 { -lon } else { lon }, lat]
    };
    let to = beside(to, from);
    [beside(from, to), to]
}

/// The two parts of an edge whose short way crosses ±180°, as section 3.1.9 asks.
fn cut_at_seam([from, to]: [Position; 2]) -> Option<[[Position; 2]; 2]> {
    let (west, east) = if from[0] < to[0] { (from, to) } else { (to, from) };
    if east[0] - west[0] <= 180.0 {
        return None;
    }
    let (before, after) = (180.0 - east[0], west[0] + 180.0);
    let lat = east[1] + before / (before + after) * (west[1] - east[1]);
    Some([[east, [180.0, lat]], [[-180.0, lat], west]])
}
