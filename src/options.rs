//! What to build.

use crate::Algorithm;
use crate::names::named_enum;
use serde::{Deserialize, Serialize};

named_enum! {
    /// Whether to measure the graph.
    StatsMode, "stats" {
        /// Compute every statistic.
        All = "all",
        /// Compute the edges only.
        None = "none",
    }
}

named_enum! {
    /// What `optimal` makes least.
    Objective, "objective" {
        /// The number of crossings.
        Total = "total",
        /// The most crossings on one edge, and then their number.
        PerEdge = "per-edge",
        /// The stretch of a graph with no crossing. It ignores eps.
        Plane = "plane",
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
    /// For a cone graph: use the least k whose graph has stretch at most 1 + eps on these points,
    /// which is usually far below the k of the proof. It is refused together with `cones`, and
    /// ignored by `lean` and by graphs without cones. Default: `false`.
    pub fit: bool,
    /// Default: [`StatsMode::All`].
    pub stats: StatsMode,
    /// How much work `lean` and `optimal` may spend on their search; 0 is the quickest. Default: 1.
    pub effort: f64,
    /// For `optimal`. Default: [`Objective::Total`].
    pub objective: Objective,
    /// For `delaunay`, `gabriel` and `rng`, how many points the open region of an edge may hold: 0
    /// unless given. For `knn`, how many neighbours each point chooses: 1 unless given.
    pub order: Option<u32>,
    /// For `beta-skeleton`: the region is a lens up to 1, and a lune above. Default: 1.
    pub beta: f64,
    /// For `wspd` and `sspd`, the separation of a pair of sets. For `lso`, the children on one side
    /// of a cell, rounded up to a power of two. It overrides what eps implies, and then no stretch
    /// is promised.
    pub separation: Option<f64>,
    /// The most threads to use, or 0 (the default) for one per core. It never changes the result.
    pub threads: usize,
}

impl Options {
    /// The default options with this algorithm and eps.
    pub fn new(algorithm: Algorithm, eps: f64) -> Self {
        Self {
            algorithm,
            eps,
            cones: None,
            fit: false,
            stats: StatsMode::All,
            effort: 1.0,
            objective: Objective::Total,
            order: None,
            beta: 1.0,
            separation: None,
            threads: 0,
        }
    }

    /// These options with a given cone count.
    #[must_use]
    pub fn with_cones(self, cones: u32) -> Self {
        Self { cones: Some(cones), ..self }
    }

    /// These options with a given [effort](Self::effort).
    #[must_use]
    pub fn with_effort(self, effort: f64) -> Self {
        Self { effort, ..self }
    }

    /// These options with a given [objective](Self::objective).
    #[must_use]
    pub fn with_objective(self, objective: Objective) -> Self {
        Self { objective, ..self }
    }

    /// These options with a [fitted](Self::fit) cone count.
    #[must_use]
    pub fn fitted(self) -> Self {
        Self { fit: true, ..self }
    }

    /// These options with [`StatsMode::None`].
    #[must_use]
    pub fn without_stats(self) -> Self {
        Self { stats: StatsMode::None, ..self }
    }
}

/// The options, besides eps and cones, that shaped a graph. Those that its algorithm ignores are
/// `None`. In the result JSON they stand beside `eps`.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Parameters {
    /// `Some(true)` if the cone count was [fitted](Options::fit).
    #[serde(skip_serializing_if = "Option::is_none")]
    pub fit: Option<bool>,
    /// As in [`Options::effort`].
    #[serde(skip_serializing_if = "Option::is_none")]
    pub effort: Option<f64>,
    /// As in [`Options::objective`].
    #[serde(skip_serializing_if = "Option::is_none")]
    pub objective: Option<Objective>,
    /// The [order](Options::order) that was used.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub order: Option<u32>,
    /// As in [`Options::beta`].
    #[serde(skip_serializing_if = "Option::is_none")]
    pub beta: Option<f64>,
    /// The [separation](Options::separation) that was used.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub separation: Option<f64>,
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
