//! Times one native build and its statistics, and prints the figures as JSON. See bench/run.js.

use few_crossings::io::{self, ReadOptions};
use few_crossings::{Algorithm, Flow, MeasureOptions, Options, Stage, build, measure_with};
use peak_alloc::PeakAlloc;
use serde::Deserialize;
use serde_json::json;
use std::error::Error;
use std::time::Instant;

#[global_allocator]
static HEAP: PeakAlloc = PeakAlloc;

/// Short jobs are repeated for about this many seconds.
const PATIENCE: f64 = 1.5;

#[derive(Deserialize)]
struct Case {
    file: String,
    algorithm: Algorithm,
    eps: f64,
    cones: Option<u32>,
    threads: usize,
    stats: bool,
    /// The fewest runs.
    repeats: usize,
}

/// Runs a job at least `repeats` times. Gives its last result, the least time in milliseconds, and
/// the most heap bytes that it added.
fn best_of<T>(repeats: usize, mut job: impl FnMut() -> T) -> (T, f64, usize) {
    let (start, held) = (Instant::now(), HEAP.current_usage());
    HEAP.reset_peak_usage();
    let (mut runs, mut best) = (0, f64::INFINITY);
    loop {
        let lap = Instant::now();
        let result = job();
        best = best.min(lap.elapsed().as_secs_f64() * 1e3);
        runs += 1;
        if runs >= repeats && start.elapsed().as_secs_f64() > PATIENCE {
            return (result, best, HEAP.peak_usage() - held);
        }
    }
}

fn main() -> Result<(), Box<dyn Error>> {
    let case: Case = serde_json::from_str(&std::env::args().nth(1).ok_or("give a case as JSON")?)?;
    let points = io::read(&std::fs::read(&case.file)?, &ReadOptions::default())?.points;
    let mut options = Options::new(case.algorithm, case.eps).without_stats();
    (options.cones, options.threads) = (case.cones, case.threads);
    let (graph, ms, bytes) = best_of(case.repeats, || build(&points, &options));
    let edges = graph?.edges;
    let mut figures = json!({ "points": points.len(), "edges": edges.len(), "build": { "ms": ms, "bytes": bytes } });
    if case.stats {
        let mut options = MeasureOptions::default();
        options.threads = case.threads;
        let stages = [Stage::Crossings, Stage::Stretch];
        let mut stage_ms = [f64::INFINITY; 2];
        let (measured, ms, bytes) = best_of(case.repeats, || {
            // Each stage lasts from its first report to the next stage's first, or to its own last.
            let (mut starts, mut last) = ([None; 2], Instant::now());
            let measured = measure_with(&points, &edges, &options, &mut |progress| {
                last = Instant::now();
                if let Some(stage) = stages.iter().position(|&stage| stage == progress.stage) {
                    starts[stage].get_or_insert(last);
                }
                Flow::Continue
            });
            if let [Some(crossings), Some(stretch)] = starts {
                for (best, span) in stage_ms.iter_mut().zip([stretch - crossings, last - stretch]) {
                    *best = best.min(span.as_secs_f64() * 1e3);
                }
            }
            measured
        });
        figures["measure"] = json!({ "ms": ms, "bytes": bytes });
        figures["crossingsMs"] = json!(stage_ms[0]);
        figures["stretchMs"] = json!(stage_ms[1]);
        figures["stats"] = json!(measured?.stats);
    }
    println!("{figures}");
    Ok(())
}
