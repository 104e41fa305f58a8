//! GraphML, with typed attributes.

use super::{Exact, Graph, escape};
use std::fmt::{self, Write};

pub(super) fn write(out: &mut String, graph: &Graph<'_>) -> fmt::Result {
    let Graph { spanner, annotations } = graph;
    out.push_str("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
    out.push_str("<graphml xmlns=\"http://graphml.graphdrawing.org/xmlns\">\n");
    let settings = [
        ("algorithm", "string", spanner.algorithm.map(|algorithm| algorithm.to_string())),
        ("eps", "double", spanner.eps.map(|eps| Exact(eps).to_string())),
        ("cones", "int", spanner.cones.map(|cones| cones.to_string())),
    ];
    let graph_keys =
        settings.iter().map(|(key, kind, value)| (*key, "graph", *kind, value.is_some()));
    let other_keys = [
        ("x", "node", "double", true),
        ("y", "node", "double", true),
        ("name", "node", "string", annotations.names.is_some()),
        ("lon", "node", "double", annotations.lon_lat.is_some()),
        ("lat", "node", "double", annotations.lon_lat.is_some()),
        ("length", "edge", "double", true),
    ];
    for (key, owner, kind, _) in graph_keys.chain(other_keys).filter(|(.., is_used)| *is_used) {
        writeln!(out, r#"<key id="{key}" for="{owner}" attr.name="{key}" attr.type="{kind}"/>"#)?;
    }
    out.push_str("<graph id=\"spanner\" edgedefault=\"undirected\">\n");
    for (key, _, value) in &settings {
        if let Some(value) = value {
            data(out, key, value)?;
            out.push('\n');
        }
    }
    for (index, point) in spanner.points.iter().enumerate() {
        write!(out, r#"<node id="{index}">"#)?;
        data(out, "x", &Exact(point.x))?;
        data(out, "y", &Exact(point.y))?;
        if let Some(name) = annotations.name(index) {
            data(out, "name", &escape::xml(name))?;
        }
        if let Some(places) = &annotations.lon_lat {
            data(out, "lon", &Exact(places[index][0]))?;
            data(out, "lat", &Exact(places[index][1]))?;
        }
        out.push_str("</node>\n");
    }
    for &edge in &spanner.edges {
        write!(out, r#"<edge source="{}" target="{}">"#, edge[0], edge[1])?;
        data(out, "length", &Exact(graph.length(edge)))?;
        out.push_str("</edge>\n");
    }
    out.write_str("</graph>\n</graphml>\n")
}

fn data(out: &mut String, key: &str, value: &dyn fmt::Display) -> fmt::Result {
    write!(out, r#"<data key="{key}">{value}</data>"#)
}
