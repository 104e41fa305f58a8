//! The call that builds a graph, in every module that holds algorithms.

use crate::monitor::Monitor;
use crate::{Failure, Handler, Request, reply};
use few_crossings::Spanner;
use few_crossings::catalogue::Module;
use js_sys::Uint32Array;
use wasm_bindgen::JsValue;

/// The modules whose algorithms are linked in.
const MODULES: u8 = (cfg!(feature = "core") as u8 * Module::Core.bit())
    | (cfg!(feature = "graphs") as u8 * Module::Graphs.bit())
    | (cfg!(feature = "optimal") as u8 * Module::Optimal.bit());

pub fn find(call: &str) -> Option<Handler> {
    (call == "build").then_some(build)
}

pub fn result(spanner: &Spanner) -> Result<JsValue, Failure> {
    let result = reply::object(&[
        ("version", spanner.version.into()),
        ("algorithm", reply::plain(&spanner.algorithm)?),
        ("eps", reply::plain(&spanner.eps)?),
        ("cones", reply::plain(&spanner.cones)?),
        ("points", reply::points(&spanner.points)),
        ("duplicates", reply::plain(&spanner.duplicates)?),
        ("edges", reply::edges(&spanner.edges)),
    ]);
    reply::assign(&result, &spanner.parameters)?;
    if let Some(optimum) = &spanner.optimum {
        reply::set(&result, "optimum", &reply::plain(optimum)?);
        reply::set(&result, "fingerprint", &reply::plain(&spanner.fingerprint)?);
    }
    if spanner.finished_early {
        reply::set(&result, "finishedEarly", &JsValue::TRUE);
    }
    if let (Some(stats), Some(witnesses)) = (&spanner.stats, &spanner.witnesses) {
        reply::set(&result, "stats", &reply::plain(stats)?);
        let witnesses = reply::object(&[
            ("edgeCrossings", Uint32Array::from(witnesses.edge_crossings.as_slice()).into()),
            ("mostCrossedEdge", reply::plain(&witnesses.most_crossed_edge)?),
            ("ratioEdges", reply::plain(&witnesses.ratio_edges)?),
            ("maxDegreePoint", reply::plain(&witnesses.max_degree_point)?),
        ]);
        reply::set(&result, "witnesses", &witnesses);
    }
    Ok(result)
}

fn build(request: &Request) -> Result<JsValue, Failure> {
    let mut monitor = Monitor::new(request);
    let (points, options) = (request.points()?, request.options()?);
    result(&few_crossings::build_in::<MODULES>(&points, &options, &mut |at| {
        monitor.on_progress(at)
    })?)
}
