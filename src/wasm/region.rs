//! The call that gives an edge's region.

use crate::{Failure, Handler, Request, reply};
use few_crossings::catalogue::Module;
use few_crossings::inspect;
use wasm_bindgen::JsValue;

/// The modules whose algorithms' regions are linked in. Those of the core are with the traces,
/// because they come from the traces, and a figure needs them only once an edge is picked.
const MODULES: u8 = (cfg!(feature = "traces") as u8 * Module::Core.bit())
    | (cfg!(feature = "graphs") as u8 * Module::Graphs.bit())
    | (cfg!(feature = "optimal") as u8 * Module::Optimal.bit());

pub fn find(call: &str) -> Option<Handler> {
    (call == "emptyRegion").then_some(empty_region)
}

fn empty_region(request: &Request) -> Result<JsValue, Failure> {
    let edge = request.required("edge", Request::pair)?;
    let (points, options) = (request.points()?, request.options()?);
    reply::plain(&inspect::empty_region_in::<MODULES>(&points, &options, edge)?)
}
