//! Progress reports, and the caller's answer to them.

use crate::names::named_enum;

named_enum! {
    /// What a job is doing.
    Stage, "stage" {
        /// Building the edges; for `lean`, those of the H2 that it chooses from.
        Edges = "edges",
        /// `lean`: choosing a first spanner inside H2.
        Thin = "thin",
        /// `lean`: swapping crossed edges away.
        Untangle = "untangle",
        /// Measuring the stretch.
        Stretch = "stretch",
        /// Counting crossings.
        Crossings = "crossings",
        /// Finding the forced edges.
        Forced = "forced",
        /// `optimal`: closing in on the optimum from both sides.
        Search = "search",
        /// With [`fit`](crate::Options::fit): trying one cone count after another.
        Fit = "fit",
    }
}

/// One progress report.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Progress {
    /// What the job is doing.
    pub stage: Stage,
    /// Roughly how much of this stage is done, from 0 to 1.
    pub fraction: f64,
    /// During [`Stage::Search`], the present lower and upper bound on the optimum.
    pub bounds: Option<[f64; 2]>,
}

/// The answer to a progress report.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Flow {
    /// Go on.
    Continue,
    /// Skip what is left of the search of `lean` or `optimal`. The result is still valid, and has
    /// [`finished_early`](crate::Spanner::finished_early).
    Finish,
    /// Stop with [`Error::Cancelled`](crate::Error::Cancelled).
    Cancel,
}
