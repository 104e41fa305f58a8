//! Sets up the untangling: the ledger of routes, and the pool of candidate edges.

use super::draft::Draft;
use super::ledger::Ledger;
use super::pool::Pool;
use super::swap::{NO_NEW_EDGES, Swapper};
use crate::geometry::{Sites, greater};
use crate::graph::allowance;
use crate::job::Job;
use crate::measure::forced::is_forced;
use crate::{Edge, Error, Stage};

/// A route with more edges than this is shared with the sites around its source.
const LONG_ROUTE: usize = 16;

/// Sharing restricts the moves, so it starts only when routes list this many edges in all.
const UNSHARED_ROOM: usize = 200_000;

/// The edges that routes may list for each edge of the graph. Past it, a long route's edges are
/// fixed in place of being listed.
const ROUTE_ROOM: usize = 64;

/// The part of the progress bar that [`prepare`] fills.
pub(super) const SETUP_SHARE: f64 = 0.5;

/// Writes down why the graph is a spanner, and gathers candidates.
///
/// `None` if told to finish, or if counting the candidates' crossings would alone take over twice
/// the budget, as it does when a tiny eps leaves thousands on every edge.
pub(super) fn prepare<'a>(
    sites: &'a Sites,
    h2: &'a [Edge],
    edges: &[Edge],
    eps: f64,
    budget: u64,
    job: &mut Job,
) -> Result<Option<Swapper<'a>>, Error> {
    let draft = Draft::new(sites, Pool::new(sites, edges));
    let mut swapper = Swapper::new(draft, Ledger::new(sites, allowance(eps)), h2);
    let longest = |site: u32| swapper.draft.pool.chosen.longest(sites, site);
    let longest: Vec<f64> = sites.all().map(longest).collect();
    let mut is_finishing = |step: usize| {
        if step.is_multiple_of(16) {
            job.report(
                Stage::Untangle,
                SETUP_SHARE * step as f64 / (sites.len() + edges.len()) as f64,
            )?;
        }
        Ok::<_, Error>(job.is_finishing)
    };
    let mut found = Vec::new();
    for source in sites.all() {
        if is_finishing(source as usize)? {
            return Ok(None);
        }
        let Swapper { draft, ledger, .. } = &mut swapper;
        draft.begin();
        // Rounding can put a pair that thinning vouched for a hair past its limit, so ask for none.
        let audit = ledger.audit(source, &mut |pair, _| {
            let route = draft.route(pair, f64::INFINITY, NO_NEW_EDGES)?;
            found.push((pair, route.clone()));
            Some(route.length)
        });
        audit.expect("a spanner is connected");
        for (pair, route) in found.drain(..) {
            let Swapper { draft, ledger, .. } = &mut swapper;
            let is_long = draft.hops(&route).len() > LONG_ROUTE;
            if is_long && ledger.footprint() > ROUTE_ROOM * edges.len() + 1_000_000 {
                draft.fix(&route);
                ledger.add(pair, route.length, &[]);
            } else {
                swapper.record(pair, &route);
            }
            if is_long && swapper.ledger.footprint() > UNSHARED_ROOM {
                swapper.ledger.share_newest();
            }
        }
        // Besides the demands, the useful candidates are no longer than an edge at one of their ends.
        for &edge @ [a, b] in swapper.h2_edges_from(source) {
            let is_short =
                sites.distance(a, b) <= greater(longest[a as usize], longest[b as usize]);
            if is_short && swapper.draft.pool.all.find(edge).is_none() {
                swapper.draft.pool.offer(edge);
            }
        }
    }
    for (edge, &ends) in edges.iter().enumerate() {
        let (done, spent) = ((edge + edges.len() / 50 + 1) as f64, swapper.draft.pool.work as f64);
        if is_finishing(sites.len() + edge)?
            || spent / done * edges.len() as f64 > 2.0 * budget as f64
        {
            return Ok(None);
        }
        swapper.draft.pool.start_counting(edge as u32);
        swapper.draft.pool.candidates[edge].is_fixed |= is_forced(sites, ends, eps);
    }
    Ok(Some(swapper))
}
