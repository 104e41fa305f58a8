//! The inputs that `lean` refuses before it starts.

use crate::geometry::Sites;
use crate::limits::MAX_HOLE_EDGES;
use crate::random::Random;
use crate::spanner::greedy;
use crate::{Error, Options, sort};

/// The pairs from which the edges across a hole are estimated. Each costs a pass over the sites.
const SAMPLE: usize = 255;

/// On a cloud the estimate of those edges is about 24/eps. This over eps allows for it twice.
const CLOUD_EDGES: f64 = 50.0;

/// The most edges of H2 to untangle from in a wasm memory of 4 GiB. Each takes about 130 bytes.
const MAX_WASM_EDGES: u64 = 30_000_000;

/// Checks a run that starts with k cones against the limits.
pub(super) fn check(sites: &Sites, options: &Options, k: u32) -> Result<(), Error> {
    greedy::check_work(sites.len(), options.eps)?;
    check_holes(sites, options.eps)?;
    let n = sites.len() as u64;
    let (needed, limit) = (n * u64::from(k).min(n / 2), MAX_WASM_EDGES);
    if cfg!(target_family = "wasm") && options.effort > 0.0 && needed > limit {
        let advice = "set effort to 0, use fewer points or a larger eps, or run it natively";
        return Err(Error::TooMuchWork { needed, unit: "edges to untangle from", limit, advice });
    }
    Ok(())
}

/// Refuses a hole that needs so many edges across it that thinning would take many minutes.
///
/// A pair with m other sites in its ellipse shares an edge with about ((m + 1)/2)² pairs, since those
/// sites lie at its two ends.
fn check_holes(sites: &Sites, eps: f64) -> Result<(), Error> {
    let (n, limit) = (sites.len() as f64, MAX_HOLE_EDGES + (CLOUD_EDGES / eps) as u64);
    let pairs = n * (n - 1.0) / 2.0;
    if pairs <= limit as f64 {
        return Ok(());
    }
    let mut random = Random::new(0);
    let mut counts = [0; SAMPLE].map(|_| {
        let [a, b] = sites.ends([0, 0].map(|_| (random.unit() * n) as u32));
        let longest = (1.0 + eps) * a.distance(b);
        sites.points.iter().filter(|c| c.distance(a) + c.distance(b) <= longest).count() as u32
    });
    sort::sort_by_key(&mut counts, f64::from);
    // The count includes the pair's own ends.
    let shared = (f64::from(counts[SAMPLE / 2] - 1) / 2.0).max(1.0);
    let needed = (pairs / (shared * shared)) as u64;
    if needed <= limit {
        return Ok(());
    }
    let advice = "use fewer points or a larger eps";
    Err(Error::TooMuchWork { needed, unit: "edges across a hole", limit, advice })
}
