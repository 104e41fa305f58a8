//! `lean`: a subgraph of H2 with stretch at most 1 + eps and few crossings.
//!
//! There are four steps. The last three share the one budget of a [`Task`].
//!
//! 1. [`thin`](mod@thin) runs greedy with the edges of H2. That gives a spanner, which is the answer
//!    unless the other steps lead to a better one.
//! 2. [`untangle`] swaps crossed edges one at a time, and keeps a certificate for the pairs whose
//!    routes have few edges. That is all that a cloud needs.
//! 3. [`anneal`] chooses the [long edges](long_edges) across each hole afresh. They must move
//!    together, so it judges them on a coarse net, where thousands of tries are affordable.
//! 4. [`mend`](mod@mend) thins once more, for the pairs that the certificate no longer answers for.
//!
//! So the stretch rests on the certificate and on greedy's run, and never on the net. Whatever step
//! 3 gets wrong can only cost crossings.
//!
//! An effort above 1 repeats the search in [rounds](Round), and the best graph of them all is kept.

mod anneal;
mod constrained_path;
pub(crate) mod entry;
mod long_edges;
mod mend;
mod refusals;
mod round;
mod task;
#[cfg(test)]
mod tests;
mod thin;
mod untangle;

use super::entry::Change;
use crate::geometry::Sites;
use crate::job::Job;
use crate::{Edge, Error, Options, Stage};
use round::{Round, Score};
use task::{Input, Task};
use thin::{Thinned, log_run, thin};
use untangle::Untangler;

pub(crate) use thin::cone_range;

/// The part of the budget that may be gone after untangling. What one step leaves goes to the next,
/// and untangling a cloud ends well before its share.
const UNTANGLING_SHARE: f64 = 0.6;

/// The part that may be gone after annealing. The rest is for mending.
const ANNEALING_SHARE: f64 = 0.8;

/// The edges and the k of their H2. The steps that lead to them go to `log`.
pub(crate) fn build(
    sites: &Sites,
    options: &Options,
    job: &mut Job,
    log: Option<&mut Vec<Change>>,
) -> Result<(Vec<Edge>, u32), Error> {
    let cones = cone_range(sites.len(), options, 1.0);
    refusals::check(sites, options, cones[0])?;
    let thinned = thin(sites, options.eps, cones, job)?;
    let mut search = Search { sites, options, thinned, best: None, is_logged: log.is_some() };
    for round in Round::all(options.effort) {
        job.report(Stage::Untangle, round.progress[0])?;
        if job.is_finishing || search.thinned.run.edges.is_empty() {
            break;
        }
        match search.run(round, job) {
            // A round that is too large leaves the best graph as it is.
            Ok(()) | Err(Error::TooMuchWork { .. }) => {}
            Err(other) => return Err(other),
        }
    }
    let found = search.best.take().map_or_else(|| search.start(), |(_, found)| found);
    if let Some(log) = log {
        log.extend(found.changes);
    }
    Ok((found.edges, found.k))
}

/// A spanner inside the H2 of k cones, with the changes that lead to it if they are logged.
struct Found {
    edges: Vec<Edge>,
    k: u32,
    changes: Vec<Change>,
}

/// What one round hands to the next.
struct Search<'a> {
    sites: &'a Sites,
    options: &'a Options,
    thinned: Thinned,
    /// `None` until the first thinned graph has been scored.
    best: Option<(Score, Found)>,
    is_logged: bool,
}

impl Search<'_> {
    /// The thinned graph.
    fn start(&self) -> Found {
        let Thinned { k, run, .. } = &self.thinned;
        let mut changes = Vec::new();
        if self.is_logged {
            log_run(run, Stage::Thin, &mut changes);
        }
        Found { edges: run.edges.clone(), k: *k, changes }
    }

    /// Searches from the thinned graph, which is made afresh if the round wants more cones.
    fn run(&mut self, round: Round, job: &mut Job) -> Result<(), Error> {
        let (sites, eps) = (self.sites, self.options.eps);
        let budget = round.budget(sites, eps);
        let [first, last] = round.progress;
        let mut score = self.offer(self.start(), budget, first, job)?;
        let cones = cone_range(sites.len(), self.options, round.effort);
        if cones[0] > self.thinned.k {
            self.thinned =
                job.aside(Stage::Untangle, first, &mut |job| thin(sites, eps, cones, job))?;
            score = self.offer(self.start(), budget, first, job)?;
        }
        // Later rounds also save edges.
        if score.crossings == 0 && round.effort <= 1.0 {
            return Ok(());
        }
        let mut found = self.start();
        let input = Input { sites, h2: &self.thinned.h2, eps, effort: round.effort };
        let log = self.is_logged.then_some(&mut found.changes);
        let task = &mut Task::new(input, budget, round.progress, job, log);
        if let Some(edges) = improve(&found.edges, score.crossings as u64, task)? {
            self.offer(Found { edges, ..found }, budget, last, job)?;
        }
        Ok(())
    }

    /// Scores a graph at this point of the progress bar, and keeps it if it is the best so far.
    fn offer(
        &mut self,
        found: Found,
        budget: u64,
        progress: f64,
        job: &mut Job,
    ) -> Result<Score, Error> {
        let measure = &mut |job: &mut Job| Score::of(self.sites, &found.edges, budget, job);
        let score = job.aside(Stage::Untangle, progress, measure)?;
        if self.best.as_ref().is_none_or(|(best, _)| score < *best) {
            self.best = Some((score, found));
        }
        Ok(score)
    }
}

/// Untangles, anneals and mends a graph with this many crossings. `None` unless that gives another
/// spanner.
fn improve(thinned: &[Edge], crossings: u64, task: &mut Task) -> Result<Option<Vec<Edge>>, Error> {
    task.begin(UNTANGLING_SHARE);
    let mut untangler = Untangler::new(thinned, crossings, task)?;
    let edges = untangler.as_mut().map_or(Ok(thinned.to_vec()), |own| own.run(task))?;
    task.begin(ANNEALING_SHARE);
    let mut edges = anneal::run(edges, task)?;
    if !task.has_changed {
        return Ok(None);
    }
    task.begin(1.0);
    let site_count = task.input.sites.len();
    let is_open = untangler.map_or(vec![true; site_count], |own| own.open_sites(&edges));
    Ok(mend::run(&is_open, &mut edges, task)?.then_some(edges))
}
