//! What the steps of one round share: the input, the work that is left, and the log.

use crate::geometry::Sites;
use crate::job::Job;
use crate::spanner::entry::Change;
use crate::{Edge, Error, Stage};

/// What stays the same during a round.
#[derive(Clone, Copy)]
pub(super) struct Input<'a> {
    pub sites: &'a Sites,
    /// The edges of H2, lesser end first and in rising order of that end.
    pub h2: &'a [Edge],
    pub eps: f64,
    pub effort: f64,
}

impl<'a> Input<'a> {
    /// The edges of H2 whose lesser end is this site.
    pub fn h2_edges_from(self, site: u32) -> &'a [Edge] {
        let rest = &self.h2[self.h2.partition_point(|edge| edge[0] < site)..];
        &rest[..rest.iter().take_while(|edge| edge[0] == site).count()]
    }
}

/// A round in progress. Work is counted in links examined, never in time, so that the same input
/// gives the same graph everywhere.
pub(super) struct Task<'a, 'b> {
    pub input: Input<'a>,
    job: &'a mut Job<'b>,
    budget: u64,
    spent: u64,
    /// The parts of the budget at which the present step begins and ends.
    step: [f64; 2],
    /// Where the round begins and ends on the progress bar, and how far it has come.
    span: [f64; 2],
    progress: f64,
    /// Whether any move has been kept.
    pub has_changed: bool,
    pub log: Option<&'a mut Vec<Change>>,
}

impl<'a, 'b> Task<'a, 'b> {
    pub fn new(
        input: Input<'a>,
        budget: u64,
        span: [f64; 2],
        job: &'a mut Job<'b>,
        log: Option<&'a mut Vec<Change>>,
    ) -> Self {
        Self {
            input,
            job,
            budget,
            spent: 0,
            step: [0.0; 2],
            span,
            progress: span[0],
            has_changed: false,
            log,
        }
    }

    /// Starts a step that may go on until this part of the budget is gone.
    pub fn begin(&mut self, share: f64) {
        self.step = [self.step[1], share];
    }

    /// The work that is left for this step, which is none once the monitor has asked to finish.
    pub fn work_left(&self) -> u64 {
        let share = if self.job.is_finishing { 0.0 } else { self.step[1] };
        ((share * self.budget as f64) as u64).saturating_sub(self.spent)
    }

    pub fn spend(&mut self, work: u64) {
        self.spent += work;
    }

    /// Reports this much of the step as done, or as much as before if that was more.
    pub fn report(&mut self, fraction: f64) -> Result<(), Error> {
        let between = |[from, to]: [f64; 2], part: f64| (from + part * (to - from)).min(to);
        self.progress = self.progress.max(between(self.span, between(self.step, fraction)));
        self.job.report(Stage::Untangle, self.progress)
    }

    /// Runs a routine with progress reports of its own, and shows them as a pause in ours.
    pub fn aside<T>(&mut self, routine: &mut dyn FnMut(&mut Job) -> T) -> T {
        self.job.aside(Stage::Untangle, self.progress, routine)
    }

    /// Notes a move that was kept. `edges` gives those that it put in, and those that it took out.
    pub fn record(&mut self, annealed: bool, edges: &dyn Fn() -> [Vec<Edge>; 2]) {
        self.has_changed = true;
        if let Some(log) = &mut self.log {
            let [added, removed] = edges();
            log.push(Change { stage: Stage::Untangle, pair: None, added, removed, annealed });
        }
    }
}
