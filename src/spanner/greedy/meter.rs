//! Reports the progress of a run, and holds it to the limits.

use super::pairs::OpenPairs;
use crate::job::Job;
use crate::{Error, Stage};

/// The turns between two reports.
const REPORT_INTERVAL: u64 = 64;

/// The work to come is estimated once the steps are this part of their limit, which takes a few
/// tenths of a second, and again whenever they have doubled.
const FIRST_ESTIMATE: f64 = 0.001;

pub(super) struct Meter<'a, 'b> {
    job: &'a mut Job<'b>,
    stage: Stage,
    expected_edges: f64,
    is_open: &'a dyn Fn(u32) -> bool,
    turns: u64,
    /// The steps of this run that the job has counted.
    counted: u64,
    next_estimate: u64,
}

impl<'a, 'b> Meter<'a, 'b> {
    pub fn new(
        job: &'a mut Job<'b>,
        stage: Stage,
        expected_edges: f64,
        is_open: &'a dyn Fn(u32) -> bool,
    ) -> Self {
        let next_estimate = (FIRST_ESTIMATE * job.work.limit as f64) as u64;
        Self { job, stage, expected_edges, is_open, turns: 0, counted: 0, next_estimate }
    }

    /// Notes one turn of a run that has `edge_count` edges, and whose joiner has made `joiner_steps`.
    #[inline]
    pub fn tick(
        &mut self,
        edge_count: usize,
        pairs: &mut OpenPairs,
        joiner_steps: u64,
    ) -> Result<(), Error> {
        self.turns += 1;
        if !self.turns.is_multiple_of(REPORT_INTERVAL) {
            return Ok(());
        }
        Error::check_edge_count(edge_count as u64)?;
        let steps = pairs.steps() + joiner_steps;
        self.job.work.spend(steps - self.counted)?;
        self.counted = steps;
        if steps >= self.next_estimate {
            self.next_estimate = 2 * steps;
            self.job.work.foresee(pairs.steps_ahead(self.is_open))?;
        }
        self.job.report(self.stage, 0.95 * (edge_count as f64 / self.expected_edges).min(1.0))
    }
}
