//! The calls that ask how the paper's construction treats single arcs.

use crate::{Failure, Handler, Request, reply};
use few_crossings::trace::{self, ArcFilter};

pub fn find(call: &str) -> Option<Handler> {
    Some(match call {
        "traceArc" => |r| {
            let (source, cone) = (r.index("source")?, r.index("cone")?);
            reply::plain(&trace::arc(&r.points()?, cones(r)?, source, cone)?)
        },
        "traceFan" => |r| reply::plain(&trace::fan(&r.points()?, cones(r)?, r.index("source")?)?),
        "traceGroup" => |r| {
            let (source, cone) = (r.index("source")?, r.index("cone")?);
            reply::plain(&trace::group(&r.points()?, cones(r)?, source, cone)?)
        },
        "traceArcs" => |r| {
            let filter = r.choice("filter")?.unwrap_or(ArcFilter::All);
            let (after, limit) = (r.pair("after"), r.index("limit")? as usize);
            reply::plain(&trace::arcs(&r.points()?, cones(r)?, filter, after, limit)?)
        },
        "arcsOfEdge" => |r| {
            reply::plain(&trace::arcs_of_edge(
                &r.points()?,
                cones(r)?,
                r.required("edge", Request::pair)?,
            )?)
        },
        "traceCrossers" => |r| {
            reply::plain(&trace::crossers(
                &r.points()?,
                cones(r)?,
                r.required("edge", Request::pair)?,
            )?)
        },
        "proofRoute" => |r| {
            let (from, to) = (r.index("from")?, r.index("to")?);
            reply::plain(&trace::proof_route(&r.points()?, cones(r)?, from, to)?)
        },
        _ => return None,
    })
}

fn cones(request: &Request) -> Result<u32, Failure> {
    request.index("cones")
}
