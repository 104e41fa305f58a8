//! Progress, cancelling, threads and the count of work for one request.

use crate::limits::MAX_COUNTED_STEPS;
use crate::{Error, Flow, Progress, Stage};
use std::ops::Range;
use std::rc::Rc;
use std::sync::atomic::{AtomicU64, Ordering::Relaxed};

/// Receives progress reports, many times a second, and says whether to go on.
pub type Monitor<'a> = &'a mut dyn FnMut(Progress) -> Flow;

pub(crate) struct Job<'a> {
    monitor: Option<Monitor<'a>>,
    /// As in [`Options::threads`](crate::Options::threads).
    threads: usize,
    /// Whether the monitor has answered [`Flow::Finish`].
    pub is_finishing: bool,
    /// Whether a search has been told so.
    pub finished_early: bool,
    /// What a search has proved so far. Its reports carry it.
    pub bounds: Option<[f64; 2]>,
    /// The steps taken, which the jobs that are parts of this one share.
    pub work: Rc<Work>,
}

impl<'a> Job<'a> {
    pub fn new(monitor: Monitor<'a>, threads: usize) -> Self {
        Self { monitor: Some(monitor), threads, ..Self::quiet() }
    }

    /// A job that nobody watches.
    pub fn quiet() -> Self {
        Self {
            monitor: None,
            threads: 0,
            is_finishing: false,
            finished_early: false,
            bounds: None,
            work: Rc::new(Work::for_graph()),
        }
    }

    pub fn report(&mut self, stage: Stage, fraction: f64) -> Result<(), Error> {
        let bounds = self.bounds.filter(|_| stage == Stage::Search);
        let progress = Progress { stage, fraction: fraction.min(1.0), bounds };
        match self.monitor.as_mut().map_or(Flow::Continue, |monitor| monitor(progress)) {
            Flow::Cancel => return Err(Error::Cancelled),
            Flow::Finish => self.is_finishing = true,
            Flow::Continue => {}
        }
        self.finished_early |=
            self.is_finishing && matches!(stage, Stage::Untangle | Stage::Search);
        Ok(())
    }

    /// Runs a routine that has progress reports of its own, and shows them as a pause at this point.
    pub fn aside<T>(
        &mut self,
        stage: Stage,
        fraction: f64,
        routine: &mut dyn FnMut(&mut Job) -> T,
    ) -> T {
        let (threads, work) = (self.threads, self.work.clone());
        let mut relay = |_| self.report(stage, fraction).map_or(Flow::Cancel, |()| Flow::Continue);
        routine(&mut Job { work, ..Job::new(&mut relay, threads) })
    }

    /// Runs `work` on each task. Every thread takes one run of tasks and one state from `start`;
    /// the states come back in task order. Runs are cut only at multiples of `grain` tasks, which
    /// should be enough work to pay for a thread.
    pub fn run<S: Send>(
        &mut self,
        stage: Stage,
        tasks: usize,
        grain: usize,
        start: impl Fn() -> S + Sync,
        work: impl Fn(&mut S, usize) -> Result<(), Error> + Sync,
    ) -> Result<Vec<S>, Error> {
        let run = |range: Range<usize>, check: &mut dyn FnMut(f64) -> Result<(), Error>| {
            let mut state = start();
            for task in range.clone() {
                check((task - range.start) as f64 / range.len() as f64)?;
                work(&mut state, task)?;
            }
            Ok(state)
        };
        if tasks > grain {
            #[cfg(not(target_family = "wasm"))]
            return self.run_on_threads(stage, tasks, grain, &run);
        }
        Ok(vec![run(0..tasks, &mut |fraction| self.report(stage, fraction))?])
    }

    #[cfg(not(target_family = "wasm"))]
    fn run_on_threads<S: Send, R>(
        &mut self,
        stage: Stage,
        tasks: usize,
        grain: usize,
        run: &R,
    ) -> Result<Vec<S>, Error>
    where
        R: Fn(Range<usize>, &mut dyn FnMut(f64) -> Result<(), Error>) -> Result<S, Error> + Sync,
    {
        use std::sync::atomic::AtomicBool;
        let grains = tasks.div_ceil(grain);
        let cores = std::thread::available_parallelism().map_or(1, usize::from);
        let count = if self.threads == 0 { cores } else { self.threads.min(256) }.min(grains);
        let cut = |i: usize| tasks.min(grains * i / count * grain);
        let range = |i: usize| cut(i)..cut(i + 1);
        let failed = AtomicBool::new(false);
        let check = &|_| if failed.load(Relaxed) { Err(Error::Cancelled) } else { Ok(()) };
        std::thread::scope(|scope| {
            let others: Vec<_> =
                (1..count).map(|i| scope.spawn(move || run(range(i), &mut { check }))).collect();
            let first = run(range(0), &mut |fraction| self.report(stage, fraction));
            failed.store(first.is_err(), Relaxed);
            let others = others.into_iter().map(|thread| {
                thread.join().unwrap_or_else(|panic| std::panic::resume_unwind(panic))
            });
            std::iter::once(first).chain(others).collect()
        })
    }
}

/// The count of work that ends a job whose cost cannot be told from its size.
///
/// Greedy, thinning and the stretch take about linear time on most points, and quadratic time or
/// worse on some. So they count their steps. No clock is read, and a job that is refused is refused
/// on every machine and with any number of threads.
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
