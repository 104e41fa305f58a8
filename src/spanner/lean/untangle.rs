//! Untangling: a local search that swaps crossed edges for better ones from H2.

use super::Change;
use super::draft::Draft;
use super::pool::Pool;
use super::prepare::{SETUP_SHARE, prepare};
use crate::geometry::Sites;
use crate::graph::sort;
use crate::job::Job;
use crate::{Edge, Error, Options, Stage};
use std::collections::VecDeque;

/// The work for each edge at effort 1 and eps 0.25, in links examined. A smaller eps gets up
/// to ten times as much.
const WORK_PER_EDGE: f64 = 4_000.0;

/// Small inputs get the work of this many further edges.
const SPARE_EDGES: f64 = 200.0;

/// The most work in one move, unless the move can pay for it out of a tenth of what is left.
const WORK_PER_MOVE: u64 = 50_000;

/// Improves a spanner inside `h2`. The result has no more crossings, and the same bound on stretch.
pub(super) fn run(
    sites: &Sites,
    h2: &[Edge],
    edges: Vec<Edge>,
    options: &Options,
    job: &mut Job,
    mut log: Option<&mut Vec<Change>>,
) -> Result<Vec<Edge>, Error> {
    if options.effort == 0.0 || edges.is_empty() {
        return Ok(edges);
    }
    let edges = sort(sites.len(), edges.iter().map(|&[a, b]| [a.min(b), a.max(b)]).collect());
    let share = WORK_PER_EDGE * (0.25 / options.eps).clamp(1.0, 10.0);
    let budget = (options.effort * share * (edges.len() as f64 + SPARE_EDGES)) as u64;
    let Some(mut swapper) = prepare(sites, h2, &edges, options.eps, budget, job)? else {
        return Ok(edges);
    };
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
