//! The calls that ask about a graph, or about the run that made it.

use crate::{Failure, Handler, Request, reply};
use few_crossings::{Options, inspect, trace};
use js_sys::{Uint8Array, Uint32Array};
use wasm_bindgen::JsValue;

pub fn find(call: &str) -> Option<Handler> {
    Some(match call {
        "route" => |r| {
            let (from, to) = (r.index("from")?, r.index("to")?);
            reply::plain(&inspect::route(&r.points()?, &r.edges()?, from, to, eps(r))?)
        },
        "crossers" => |r| {
            let positions = inspect::crossers(&r.points()?, &r.edges()?, r.index("edge")? as _)?;
            Ok(Uint32Array::from(positions.as_slice()).into())
        },
        "crossingPoints" => |r| {
            let limit = r.index("limit")? as usize;
            Ok(reply::points(&inspect::crossing_points(&r.points()?, &r.edges()?, limit)?))
        },
        "forcedEdges" => |r| Ok(reply::edges(&inspect::forced_edges(&r.points()?, eps(r))?)),
        "spanningTree" => |r| Ok(reply::edges(&inspect::spanning_tree(&r.points()?)?)),
        "separator" => separator,
        // It runs `lean` or `greedy`, so in the module of the other traces it would be a second copy.
        "traceRun" => |r| reply::plain(&trace::run(&r.points()?, &r.options()?)?),
        _ => return None,
    })
}

fn eps(request: &Request) -> f64 {
    request.number("eps").unwrap_or(Options::default().eps)
}

fn separator(request: &Request) -> Result<JsValue, Failure> {
    let separator = inspect::separator(&request.points()?, &request.edges()?)?;
    Ok(reply::object(&[
        ("removed", Uint32Array::from(separator.removed.as_slice()).into()),
        ("sides", Uint8Array::from(separator.sides.as_slice()).into()),
        ("largestPart", separator.largest_part.into()),
    ]))
}
