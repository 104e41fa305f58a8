//! CSV: a list of edges, or of points.

use super::{Exact, Graph, escape};
use crate::Point;
use std::fmt::{self, Write};

pub(super) fn write(out: &mut String, graph: &Graph<'_>) -> fmt::Result {
    let names = graph.annotations.names.as_ref();
    let more = if names.is_some() { ",source_name,target_name" } else { "" };
    writeln!(out, "source,target,length{more}")?;
    for &edge in &graph.spanner.edges {
        write!(out, "{},{},{}", edge[0], edge[1], Exact(graph.length(edge)))?;
        if let Some(names) = names {
            let [from, to] = edge.map(|end| escape::cell(&names[end as usize]));
            write!(out, ",{from},{to}")?;
        }
        out.push('\n');
    }
    Ok(())
}

/// CSV with the header `x,y`, which reads back to exactly these points.
pub fn write_points(points: &[Point]) -> String {
    let rows = points.iter().map(|point| format!("{},{}\n", Exact(point.x), Exact(point.y)));
    std::iter::once("x,y\n".to_owned()).chain(rows).collect()
}
