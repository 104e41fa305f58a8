//! The calls that measure graphs, split a build, and make point sets.

use crate::construct::result;
use crate::monitor::Monitor;
use crate::{Failure, Handler, Request, reply};
use few_crossings::presets::{self, Preset, PresetOptions};
use few_crossings::{MeasureOptions, split};
use wasm_bindgen::JsValue;

pub fn find(call: &str) -> Option<Handler> {
    Some(match call {
        "measure" => measure,
        "conesToSplit" => cones_to_split,
        "share" => share,
        "join" => join,
        "promise" => |request| reply::plain(&few_crossings::promise(&request.options()?)?),
        "generate" => generate,
        "presets" => describe_presets,
        _ => return None,
    })
}

fn measure(request: &Request) -> Result<JsValue, Failure> {
    let mut options = MeasureOptions::default();
    options.eps = request.number("eps");
    options.stats = request.choice("stats")?.unwrap_or(options.stats);
    options.threads = 1;
    let mut monitor = Monitor::new(request);
    let (points, edges) = (request.points()?, request.edges()?);
    result(&few_crossings::measure_with(&points, &edges, &options, &mut |at| {
        monitor.on_progress(at)
    })?)
}

/// The cone count, or 0 if the job cannot be split.
fn cones_to_split(request: &Request) -> Result<JsValue, Failure> {
    let options = request.options()?;
    let cones = few_crossings::promise(&options)?.cones.filter(|_| split::is_splittable(&options));
    Ok(cones.unwrap_or(0).into())
}

fn share(request: &Request) -> Result<JsValue, Failure> {
    let index = request.required("index", Request::whole)?;
    let count = request.required("count", Request::whole)?;
    let mut monitor = Monitor::new(request);
    let (points, options) = (request.points()?, request.options()?);
    let edges =
        split::share(&points, &options, index as _, count as _, &mut |at| monitor.on_progress(at))?;
    Ok(reply::edges(&edges))
}

fn join(request: &Request) -> Result<JsValue, Failure> {
    let mut monitor = Monitor::new(request);
    let (points, options) = (request.points()?, request.options()?);
    result(&split::join(&points, &options, request.edges()?, &mut |at| monitor.on_progress(at))?)
}

fn generate(request: &Request) -> Result<JsValue, Failure> {
    let preset: Preset = request.required("preset", Request::text)?.parse()?;
    let mut options = PresetOptions::default();
    options.n = request.whole("n").map(|n| n as usize);
    options.seed = request.number("seed").map(|seed| seed as u64);
    options.eps = request.number("eps");
    options.cones = request.whole("cones");
    Ok(reply::points(&presets::generate(preset, &options)?))
}

fn describe_presets(_: &Request) -> Result<JsValue, Failure> {
    let all = reply::object(&[]);
    for &preset in Preset::ALL {
        reply::set(&all, preset.name(), &reply::plain(&presets::describe(preset))?);
    }
    Ok(all)
}
