//! Untangling: a local search that swaps crossed edges for better ones from H2.

use super::Change;
use super::draft::Draft;
use super::ledger::Ledger;
use super::pool::Pool;
use super::swap::{NO_NEW_EDGES, Swapper};
use crate::geometry::{Sites, greater};
use crate::graph::{Graph, allowance, sort};
use crate::job::Job;
use crate::measure::forced::is_forced;
use crate::{Edge, Error, Options, Stage};
use std::collections::VecDeque;

/// The work for each edge at effort 1 and eps 0.25, in links examined. A smaller eps gets more.
const WORK_PER_EDGE: f64 = 4_000.0;

/// Small inputs get the work of this many further edges.
const SPARE_EDGES: f64 = 200.0;

/// The most work in one move, unless the move can pay for it out of a tenth of what is left.
const WORK_PER_MOVE: u64 = 50_000;

/// A route with more edges than this is shared with the sites around its source.
const LONG_ROUTE: usize = 16;

/// The edges that routes may list for each edge of the graph. Past it, a long route's edges are
/// fixed in place of being listed.
const ROUTE_ROOM: usize = 64;

/// Improves a spanner inside `h2`. The result has no more crossings, and the same bound on stretch.
pub(super) fn run(
    sites: &Sites,
    h2: &Graph,
    edges: Vec<Edge>,
    options: &Options,
    job: &mut Job,
    mut log: Option<&mut Vec<Change>>,
) -> Result<Vec<Edge>, Error> {
    if options.effort == 0.0 || edges.is_empty() {
        return Ok(edges);
    }
    let edges = sort(sites.len(), edges.iter().map(|&[a, b]| [a.min(b), a.max(b)]).collect());
    let Some(mut swapper) = prepare(sites, h2, &edges, options.eps, job)? else { return Ok(edges) };
    let share = WORK_PER_EDGE * greater(1.0, 0.25 / options.eps);
    let budget = (options.effort * share * (edges.len() as f64 + SPARE_EDGES)) as u64;
    let end = swapper.work() + budget;
    let (mut queue, mut nearby) = (Worklist::default(), Vec::new());
    // The first pass tries the crossed edges. Later ones try all edges, and take ties to move on.
    let passes = libm::ceil(options.effort) as u32;
    for pass in 0..passes {
        for edge in 0..swapper.draft.pool.candidates.len() as u32 {
            queue.push(&swapper.draft.pool, edge, pass > 0);
        }
        let (mut tried, first_count) = (0, queue.edges.len());
        while let Some(edge) = queue.pop() {
            let done = tried as f64 / (tried + queue.edges.len() + 1) as f64;
            job.report(
                Stage::Untangle,
                SETUP_SHARE + (1.0 - SETUP_SHARE) * (f64::from(pass) + done) / f64::from(passes),
            )?;
            let (work, accept_ties) = (swapper.work(), pass > 0 && tried < first_count);
            if job.is_finishing || work >= end {
                return Ok(swapper.draft.pool.chosen_edges());
            }
            tried += 1;
            let deadline = work + WORK_PER_MOVE.max((end - work) / 10);
            let is_due = is_worth_trying(&swapper.draft.pool, edge, accept_ties);
            if is_due && swapper.attempt(edge, accept_ties, deadline, &mut nearby) {
                let Draft { pool, toggled, .. } = &mut swapper.draft;
                nearby.clear();
                toggled.iter().for_each(|&edge| pool.neighbours(edge, &mut nearby));
                nearby.iter().for_each(|&edge| queue.push(pool, edge, false));
                if let Some(log) = &mut log {
                    log.push(net_change(pool, toggled));
                }
            }
        }
    }
    Ok(swapper.draft.pool.chosen_edges())
}

/// The part of the progress bar that [`prepare`] fills.
const SETUP_SHARE: f64 = 0.5;

/// Writes down why the graph is a spanner, and gathers candidates. `None` if told to finish.
fn prepare<'a>(
    sites: &'a Sites,
    h2: &'a Graph,
    edges: &[Edge],
    eps: f64,
    job: &mut Job,
) -> Result<Option<Swapper<'a>>, Error> {
    let draft = Draft::new(sites, Pool::new(sites, edges));
    let mut swapper = Swapper::new(draft, Ledger::new(sites, allowance(eps)), h2);
    let longest = |site: u32| {
        swapper.draft.pool.chosen.of(site).iter().fold(0.0, |most, link| greater(most, link.length))
    };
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
            let hops = draft.hops(&route);
            let is_long = hops.len() > LONG_ROUTE;
            if is_long && ledger.footprint() > ROUTE_ROOM * edges.len() + 1_000_000 {
                hops.to_vec()
                    .into_iter()
                    .for_each(|edge| draft.pool.candidates[edge as usize].is_fixed = true);
                ledger.add(pair, route.length, &[]);
            } else {
                swapper.record(pair, &route);
            }
            if is_long {
                swapper.ledger.share_newest();
            }
        }
        // Besides the demands, the useful candidates are no longer than an edge at one of their ends.
        for link in h2.of(source).iter().filter(|link| link.to > source) {
            let is_short =
                link.length <= greater(longest[source as usize], longest[link.to as usize]);
            if is_short && swapper.draft.pool.all.find([source, link.to]).is_none() {
                swapper.draft.pool.offer([source, link.to]);
            }
        }
    }
    for (edge, &ends) in edges.iter().enumerate() {
        if is_finishing(sites.len() + edge)? {
            return Ok(None);
        }
        swapper.draft.pool.start_counting(edge as u32);
        swapper.draft.pool.candidates[edge].is_fixed |= is_forced(sites, ends, eps);
    }
    Ok(Some(swapper))
}

fn is_worth_trying(pool: &Pool, edge: u32, even_uncrossed: bool) -> bool {
    let candidate = &pool.candidates[edge as usize];
    candidate.is_chosen && !candidate.is_fixed && (even_uncrossed || candidate.crossings > 0)
}

/// Edges waiting for a move, each at most once.
#[derive(Default)]
struct Worklist {
    edges: VecDeque<u32>,
    is_waiting: Vec<bool>,
}

impl Worklist {
    fn push(&mut self, pool: &Pool, edge: u32, even_uncrossed: bool) {
        self.is_waiting.resize(pool.candidates.len(), false);
        if is_worth_trying(pool, edge, even_uncrossed)
            && !std::mem::replace(&mut self.is_waiting[edge as usize], true)
        {
            self.edges.push_back(edge);
        }
    }

    fn pop(&mut self) -> Option<u32> {
        self.edges.pop_front().inspect(|&edge| self.is_waiting[edge as usize] = false)
    }
}

/// A move without the edges that it put in and took out again.
fn net_change(pool: &Pool, toggled: &[u32]) -> Change {
    let mut change = Change { pair: None, added: Vec::new(), removed: Vec::new() };
    for &edge in
        toggled.iter().filter(|&&edge| toggled.iter().filter(|&&other| other == edge).count() == 1)
    {
        let candidate = &pool.candidates[edge as usize];
        if candidate.is_chosen { &mut change.added } else { &mut change.removed }
            .push(candidate.ends);
    }
    change
}
