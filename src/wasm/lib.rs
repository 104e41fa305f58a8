//! The WebAssembly side of www/engine: it converts arguments and results, and holds no geometry.
//!
//! There is one export, [`answer`]. Bulk data is copied in and out as typed arrays, so no view
//! into wasm memory outlives a call.

#[cfg(feature = "construct")]
mod construct;
mod failure;
#[cfg(feature = "files")]
mod files;
#[cfg(feature = "core")]
mod graphs;
#[cfg(feature = "construct")]
mod monitor;
#[cfg(feature = "core")]
mod questions;
#[cfg(feature = "regions")]
mod region;
#[allow(dead_code, reason = "each module makes only some kinds of reply")]
mod reply;
#[allow(dead_code, reason = "each module uses only some of the getters")]
mod request;
#[cfg(feature = "traces")]
mod traces;

use failure::Failure;
use request::{Handler, Request};
use wasm_bindgen::prelude::*;

/// Finds the function for a call's name.
type Router = fn(&str) -> Option<Handler>;

const ROUTERS: &[Router] = &[
    #[cfg(feature = "construct")]
    construct::find,
    #[cfg(feature = "regions")]
    region::find,
    #[cfg(feature = "core")]
    graphs::find,
    #[cfg(feature = "core")]
    questions::find,
    #[cfg(feature = "files")]
    files::find,
    #[cfg(feature = "traces")]
    traces::find,
];

/// Runs `request.call` on the request's other fields, and returns `{ value }` or `{ error }`.
///
/// The signature is one reference in and one out, which needs no glue. The worker relies on that:
/// it calls the bare export, because a stack with JavaScript frames on it cannot be suspended.
#[wasm_bindgen]
pub fn answer(request: JsValue) -> JsValue {
    let request = Request::new(request);
    failure::report_panics_to(request.function("onPanic"));
    let outcome = request.required("call", Request::text).and_then(|call| {
        let handler = ROUTERS.iter().find_map(|find| find(&call));
        handler.ok_or_else(|| Failure::new("internal", format!("no call is named {call}")))?(
            &request,
        )
    });
    match outcome {
        Ok(value) => reply::object(&[("value", value)]),
        Err(failure) => reply::object(&[("error", failure.into())]),
    }
}
