//! GraphML, with typed attributes.

use super::{Exact, Graph, escape};
use serde_json::value::RawValue;
use std::collections::BTreeMap;
use std::fmt::{self, Write};

pub(super) fn write(out: &mut String, graph: &Graph<'_>) -> fmt::Result {
    let Graph { spanner, annotations } = graph;
    out.push_str("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
    out.push_str("<graphml xmlns=\"http://graphml.graphdrawing.org/xmlns\">\n");
    let settings = settings(graph).map_err(|_| fmt::Error)?;
    let graph_keys = settings.iter().map(|(key, kind, _)| (&**key, "graph", *kind, true));
    let other_keys = [
        ("x", "node", "double", true),
        ("y", "node", "double", true),
        ("name", "node", "string", annotations.names.is_some()),
        // Gephi shows `label`, and Cytoscape `name`.
        ("label", "node", "string", annotations.names.is_some()),
        ("lon", "node", "double", annotations.lon_lat.is_some()),
        ("lat", "node", "double", annotations.lon_lat.is_some()),
        ("length", "edge", "double", true),
    ];
    for (key, owner, kind, _) in graph_keys.chain(other_keys).filter(|(.., is_used)| *is_used) {
        writeln!(out, r#"<key id="{key}" for="{owner}" attr.name="{key}" attr.type="{kind}"/>"#)?;
    }
    out.push_str("<graph id=\"spanner\" edgedefault=\"undirected\">\n");
    for (key, _, value) in &settings {
        data(out, key, value)?;
        out.push('\n');
    }
    for (index, point) in spanner.points.iter().enumerate() {
        write!(out, r#"<node id="{index}">"#)?;
        data(out, "x", &Exact(point.x))?;
        data(out, "y", &Exact(point.y))?;
        if let Some(name) = annotations.name(index) {
            let name = escape::xml(name);
            data(out, "name", &name)?;
            data(out, "label", &name)?;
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

/// The name, type and value of each attribute of the whole graph. None holds text of the user's.
fn settings(
    Graph { spanner, annotations }: &Graph<'_>,
) -> serde_json::Result<Vec<(String, &'static str, String)>> {
    let fixed = [
        ("algorithm", "string", spanner.algorithm.map(|algorithm| algorithm.to_string())),
        ("eps", "double", spanner.eps.map(|eps| Exact(eps).to_string())),
        ("cones", "int", spanner.cones.map(|cones| cones.to_string())),
        ("optimum", "string", spanner.optimum.as_ref().map(serde_json::to_string).transpose()?),
        ("fingerprint", "long", spanner.fingerprint.map(|hash| hash.to_string())),
        ("lowerFromFile", "boolean", spanner.lower_from_file.then(|| "true".into())),
        ("centre", "string", annotations.centre.as_ref().map(serde_json::to_string).transpose()?),
    ];
    let mut settings: Vec<_> = fixed
        .into_iter()
        .filter_map(|(key, kind, value)| Some((key.to_owned(), kind, value?)))
        .collect();
    let parameters = serde_json::to_string(&spanner.parameters)?;
    for (key, value) in serde_json::from_str::<BTreeMap<String, &RawValue>>(&parameters)? {
        let kind = match value.get() {
            text if text.starts_with('"') => "string",
            "true" | "false" => "boolean",
            text if text.contains(['.', 'e']) => "double",
            _ => "int",
        };
        settings.push((key, kind, value.get().trim_matches('"').to_owned()));
    }
    Ok(settings)
}

fn data(out: &mut String, key: &str, value: &dyn fmt::Display) -> fmt::Result {
    write!(out, r#"<data key="{key}">{value}</data>"#)
}
