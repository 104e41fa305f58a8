//! GeoJSON (RFC 7946): a Point for each point, then a line for each edge.

use super::{Exact, Graph};
use std::fmt::{self, Write};

type Position = [f64; 2];

pub(super) fn write(out: &mut String, graph: &Graph<'_>) -> fmt::Result {
    let Graph { spanner, annotations } = graph;
    let places = annotations.lon_lat.as_ref();
    let position = |index: usize| places.map_or(spanner.points[index].into(), |all| all[index]);
    // GeoJSON has no standard way to say that its coordinates are not degrees.
    let planar = if places.is_some() { "" } else { r#""planar":true,"# };
    write!(out, r#"{{"type":"FeatureCollection",{planar}"features":["#)?;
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
    out.write_str("\n]}\n")
}

fn point([x, y]: Position) -> String {
    format!("[{},{}]", Exact(x), Exact(y))
}

fn line([from, to]: [Position; 2]) -> String {
    format!("[{},{}]", point(from), point(to))
}

/// The two parts of an edge whose short way crosses the map's seam, as section 3.1.9 asks.
/// The seam is at ±180°, or at 0° and 360° for longitudes that run so.
fn cut_at_seam([from, to]: [Position; 2]) -> Option<[[Position; 2]; 2]> {
    let (west, east) = if from[0] < to[0] { (from, to) } else { (to, from) };
    if east[0] - west[0] <= 180.0 {
        return None;
    }
    let seam = if east[0] > 180.0 { 360.0 } else { 180.0 };
    let gap = west[0] + 360.0 - east[0];
    let share = if gap > 0.0 { ((seam - east[0]) / gap).min(1.0) } else { 0.0 };
    let lat = east[1] + share * (west[1] - east[1]);
    Some([[east, [seam, lat]], [[seam - 360.0, lat], west]])
}
