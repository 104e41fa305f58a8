//! The count of work that ends a job whose cost cannot be told from its size.
//!
//! Greedy, thinning and the stretch take about linear time on most points, and quadratic time or
//! worse on some. So they count their steps. No clock is read, and a job that is refused is refused
//! on every machine and with any number of threads.

use crate::Error;
use crate::limits::MAX_COUNTED_STEPS;
use std::sync::atomic::{AtomicU64, Ordering::Relaxed};

pub(crate) struct Work {
    spent: AtomicU64,
    pub limit: u64,
    advice: &'static str,
}

impl Work {
    /// The count for building a graph.
    pub fn for_graph() -> Self {
        Self::new(MAX_COUNTED_STEPS, "use fewer points or a larger eps")
    }

    /// The count for measuring one.
    pub fn for_statistics() -> Self {
        let advice = "only the statistics are too much, so set stats to none to get the graph \
                      without them, or use fewer points";
        Self::new(MAX_COUNTED_STEPS, advice)
    }

    pub fn new(limit: u64, advice: &'static str) -> Self {
        Self { spent: AtomicU64::new(0), limit, advice }
    }

    pub fn spent(&self) -> u64 {
        self.spent.load(Relaxed)
    }

    /// Counts steps that were taken, and fails past the limit.
    pub fn spend(&self, steps: u64) -> Result<(), Error> {
        self.spent.fetch_add(steps, Relaxed);
        self.foresee(0)
    }

    /// Fails if this many further steps would pass the limit.
    pub fn foresee(&self, steps: u64) -> Result<(), Error> {
        let (needed, limit) = (self.spent().saturating_add(steps), self.limit);
        if needed <= limit {
            return Ok(());
        }
        Err(Error::TooMuchWork { needed, unit: "steps or more", limit, advice: self.advice })
    }
}
