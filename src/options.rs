//! What to build.

use crate::names::named_enum;

named_enum! {
    /// A way to choose edges.
    Algorithm, "algorithm" {
        /// A subgraph of H2 with stretch at most 1 + eps, searched for few crossings.
        Lean = "lean",
        /// Luu and Tóth's spanner: H1, pruned.
        H2 = "h2",
        /// Three rotated copies of H0.
        H1 = "h1",
        /// The Θ-graph with every edge slid into an empty region.
        H0 = "h0",
        /// In each cone, an edge to the point with the least projection on the bisector.
        Theta = "theta",
        /// In each cone, an edge to the nearest point.
        Yao = "yao",
        /// The exact path-greedy spanner.
        Greedy = "greedy",
        /// One edge for each pair of a well-separated pair decomposition.
        Wspd = "wspd",
        /// The Delaunay triangulation, which ignores eps.
        Delaunay = "delaunay",
    }
}

named_enum! {
    /// Whether to measure the graph.
    StatsMode, "stats" {
        /// Compute every statistic.
        All = "all",
        /// Compute the edges only.
        None = "none",
    }
}

/// What to build. Start from [`Options::new`] or [`Options::default`] and set fields.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Options {
    /// Default: [`Algorithm::Lean`].
    pub algorithm: Algorithm,
    /// The wanted stretch is 1 + eps. Default: 0.25.
    pub eps: f64,
    /// The cone count k. It overrides the k that eps implies, and then no stretch is promised.
    /// `lean` always promises its stretch and takes this as the least k to try.
    pub cones: Option<u32>,
    /// Default: [`StatsMode::All`].
    pub stats: StatsMode,
    /// How much work `lean` spends on removing crossings; 0 is the quickest. Default: 1.
    pub effort: f64,
    /// The most threads to use, or 0 (the default) for one per core. It never changes the result.
    pub threads: usize,
}

impl Options {
    /// The default options with this algorithm and eps.
    pub fn new(algorithm: Algorithm, eps: f64) -> Self {
        Self { algorithm, eps, cones: None, stats: StatsMode::All, effort: 1.0, threads: 0 }
    }

    /// These options with a given cone count.
    #[must_use]
    pub fn with_cones(self, cones: u32) -> Self {
        Self { cones: Some(cones), ..self }
    }

    /// These options with [`StatsMode::None`].
    #[must_use]
    pub fn without_stats(self) -> Self {
        Self { stats: StatsMode::None, ..self }
    }
}

impl Default for Options {
    fn default() -> Self {
        Self::new(Algorithm::Lean, 0.25)
    }
}

/// How to [`measure`](crate::measure) a graph. Start from the default and set fields.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct MeasureOptions {
    /// The eps to compute [`Stats::forced_crossings`](crate::Stats::forced_crossings) for.
    pub eps: Option<f64>,
    /// [`StatsMode::None`] only checks and sorts the edges. Default: [`StatsMode::All`].
    pub stats: StatsMode,
    /// As in [`Options::threads`].
    pub threads: usize,
}

impl Default for MeasureOptions {
    fn default() -> Self {
        Self { eps: None, stats: StatsMode::All, threads: 0 }
    }
}
