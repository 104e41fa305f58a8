//! Mending: thinning again on top of a changed graph, which makes it a spanner once more.

use super::constrained_path::Request;
use super::task::{Input, Task};
use super::thin::{Thinner, log_run};
use crate::geometry::SegmentIndex;
use crate::spanner::greedy::{self, Joiner};
use crate::{Edge, Error, Stage};
use rustc_hash::FxHashMap;

/// Adds edges until the pairs of the open sites have good routes. All other pairs must be covered.
/// False if rounding leaves a pair without a route in H2.
pub(super) fn run(is_open: &[bool], edges: &mut Vec<Edge>, task: &mut Task) -> Result<bool, Error> {
    let Input { sites, h2, eps, .. } = task.input;
    let mut mender = Mender {
        thinner: Thinner::new(sites, h2, edges),
        edges: edges.clone(),
        index: SegmentIndex::new(sites),
        work_left: task.work_left(),
    };
    let is_open = |site: u32| is_open[site as usize];
    let run = task.aside(&mut |job| {
        greedy::run(sites, eps, edges, &is_open, &mut mender, Stage::Untangle, job)
    })?;
    if let Some((run, log)) = run.as_ref().zip(task.log.as_mut()) {
        log_run(run, Stage::Untangle, log);
    }
    *edges = mender.edges;
    Ok(run.is_some())
}

/// Joins a pair by the H2 path with the fewest new crossings, or as thinning would once the work is spent.
struct Mender<'a> {
    thinner: Thinner<'a>,
    /// The graph so far.
    edges: Vec<Edge>,
    index: SegmentIndex<'a>,
    work_left: u64,
}

impl Joiner for Mender<'_> {
    fn join(&mut self, pair: Edge, limit: f64, added: &mut Vec<Edge>) -> Option<f64> {
        let (known, before) = (added.len(), self.thinner.search.work);
        let request = Request { deadline: before + self.work_left, ..Request::new(pair, limit) };
        let (mut crossers, mut work, mut prices) = (Vec::new(), 0, FxHashMap::default());
        let length = self.thinner.take_path(request, added, &mut |edge, ends| {
            *prices.entry(edge).or_insert_with(|| {
                crossers.clear();
                work += self.index.crossers(&self.edges, ends, &mut crossers);
                1 + crossers.len() as u32
            })
        });
        self.work_left = self.work_left.saturating_sub(work + self.thinner.search.work - before);
        let length = length.or_else(|| self.thinner.join(pair, limit, added));
        self.edges.extend(&added[known..]);
        length
    }

    fn steps(&self) -> u64 {
        self.thinner.steps()
    }
}
