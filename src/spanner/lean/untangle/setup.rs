//! Sets up the untangling: the certificate and the candidate edges.

use super::candidates::{Candidates, State};
use super::certificate::Certificate;
use super::transaction::Transaction;
use crate::geometry::{greater, lesser};
use crate::graph::{Graph, allowance, sort};
use crate::measure::forced::is_forced;
use crate::spanner::lean::constrained_path::{ConstrainedSearch, Request};
use crate::spanner::lean::long_edges;
use crate::spanner::lean::task::{Input, Task};
use crate::{Edge, Error};

/// The part of the progress bar that [`set_up`] fills.
pub(super) const SETUP_SHARE: f64 = 0.5;

/// A route with more edges than this is beyond the horizon. Longer ones let moves reach across wider
/// holes, but each edge then has more routes to mend, and each of them is dearer.
const MAX_HOPS: u32 = 24;

/// A long edge stays unless the horizons at its ends are this many times its length. A move would
/// know too little of the pairs that it serves, and leave them to the mending.
const LEAST_HORIZON: f64 = 1.5;

/// The part of the budget that counting the crossings of the candidates may take. If all of them
/// would take more, a sample must do. Without it, a small eps leaves no work for the moves.
const COUNTING_SHARE: f64 = 0.25;

/// The set-up's work so far is taken to have paid for this much more of it than is done. One region
/// may be dearer than the rest, and must not end the set-up at its start.
const HEAD_START: f64 = 0.1;

/// The sites or edges between two reports of progress.
const REPORT_INTERVAL: u32 = 16;

/// Writes down why the graph is a spanner, and gathers candidates.
///
/// `None` as soon as it is clear that this would leave no work for the moves, as when a
/// tiny eps puts thousands of crossings on every edge.
pub(super) fn set_up<'a>(
    edges: &[Edge],
    crossings: u64,
    task: &mut Task<'a, '_>,
) -> Result<Option<Transaction<'a>>, Error> {
    let (input @ Input { sites, h2, eps, .. }, budget) = (task.input, task.work_left());
    let edges = &sort(sites.len(), edges.iter().map(|&[a, b]| [a.min(b), a.max(b)]).collect());
    // Each edge of H2 would cross about as much as one of the graph.
    let counting = (crossings * (h2.len() / edges.len()) as u64) as f64;
    let stride = 1 + (counting / (COUNTING_SHARE * budget as f64 + 1.0)) as u64;
    let mut candidates = Candidates::new(input, stride);
    edges.iter().for_each(|&ends| candidates.push(ends));
    let (mut certificate, graph) =
        (Certificate::new(sites, allowance(eps)), Graph::from_edges(sites, edges));
    let longest: Vec<f64> = sites.all().map(|site| graph.longest(sites, site)).collect();
    // Whether to stop in the first or second half, which has spent this much on `done` of `count` steps.
    let must_stop = |task: &mut Task, half: f64, spent: u64, done: u32, count: usize| {
        let part = f64::from(done) / count as f64;
        if done.is_multiple_of(REPORT_INTERVAL) {
            task.report(SETUP_SHARE * (half + part) / 2.0)?;
        }
        let rest = spent as f64 / (part + HEAD_START) * (1.0 - part);
        Ok::<_, Error>(rest as u64 >= task.work_left())
    };
    let (mut search, mut found, mut hops) = (ConstrainedSearch::new(sites.len()), vec![], vec![]);
    for source in sites.all() {
        let before = search.work;
        if must_stop(task, 0.0, before, source, sites.len())? {
            return Ok(None);
        }
        loop {
            let outcome = certificate.complete_cover(source, &mut |pair, limit| {
                let request = Request { max_hops: MAX_HOPS, ..Request::new(pair, limit) };
                let length = search.cheapest(sites, &graph, request, |_| 0)?;
                found.push((pair, length, hops.len()..hops.len() + search.path.len()));
                hops.extend(&search.path);
                Some(length)
            });
            for (pair, length, places) in found.drain(..) {
                certificate.push(pair, length, &hops[places]);
                candidates.offer(pair);
            }
            hops.clear();
            let Err([_, target]) = outcome else { break };
            certificate.horizons[source as usize] = sites.distance(source, target);
        }
        // Besides the demands, the useful candidates are no longer than an edge at one of their ends.
        let most = |other: u32| greater(longest[source as usize], longest[other as usize]);
        candidates.offer_from(source, |other| sites.distance(source, other) <= most(other));
        task.spend(search.work - before);
    }
    for ((edge, &[a, b]), span) in (0..).zip(edges).zip(long_edges::spans(input, edges)) {
        let before = candidates.work;
        if must_stop(task, 1.0, before, edge, edges.len())? {
            return Ok(None);
        }
        candidates.toggle(edge);
        task.spend(candidates.work - before);
        let horizon = lesser(certificate.horizons[a as usize], certificate.horizons[b as usize]);
        let is_needed_afar = span > 1.0 && horizon < LEAST_HORIZON * sites.distance(a, b);
        if is_needed_afar || is_forced(sites, [a, b], eps) {
            candidates.states[edge as usize] = State::Fixed;
        }
    }
    Ok(Some(Transaction::new(candidates, certificate)))
}
