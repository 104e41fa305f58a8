//! The searches that an effort pays for, and how their graphs are compared.

use crate::geometry::Sites;
use crate::job::Job;
use crate::measure::crossings;
use crate::spanner::greedy::expected_density;
use crate::{Edge, Error, Stage};

/// The eps for which amounts of work are given.
pub(super) const USUAL_EPS: f64 = 0.25;

/// The work for each edge of a cloud at effort 1. Untangling clusters takes about half of it.
const WORK_PER_EDGE: f64 = 2_000.0;

/// A move searches an ellipse whose sites and links grow about as eps to the power −1.5. The work for
/// each edge follows that up to this many times, which keeps a small eps from taking minutes.
const MAX_GROWTH: f64 = 4.0;

/// The work for holes at effort 1, about a quarter of a second. A hole needs the same search however
/// few sites outline it.
const HOLE_WORK: f64 = 10e6;

/// The price of one crossing, in edges. It steers the searches, but a [`Score`] decides what is kept.
pub(super) const CROSSING_PRICE: u32 = 8;

/// One whole search: untangling, annealing and mending.
///
/// A longer search takes other turns than a shorter one, and may end worse. So an effort runs the
/// rounds of efforts 1, 2, 4 and so on up to its own. No round depends on those after it, which is
/// why a higher effort is never worse.
#[derive(Clone, Copy)]
pub(super) struct Round {
    pub effort: f64,
    /// Where it begins and ends on the progress bar.
    pub progress: [f64; 2],
}

impl Round {
    /// The rounds of an effort. Below 1 there is one short round, and at 0 there is none.
    pub fn all(effort: f64) -> impl Iterator<Item = Self> {
        let efforts = std::iter::successors(Some(effort.min(1.0)), |own| Some(2.0 * own))
            .take_while(move |&own| 0.0 < own && own <= effort);
        let (total, mut done) = (efforts.clone().sum::<f64>(), 0.0);
        efforts.map(move |effort| {
            done += effort;
            Self { effort, progress: [(done - effort) / total, done / total] }
        })
    }

    /// The work that it may do.
    pub fn budget(self, sites: &Sites, eps: f64) -> u64 {
        let growth = (USUAL_EPS / eps * (USUAL_EPS / eps).sqrt()).clamp(1.0, MAX_GROWTH);
        let edges = sites.len() as f64 * expected_density(sites.len(), eps);
        (self.effort * (HOLE_WORK + WORK_PER_EDGE * growth * edges)) as u64
    }
}

/// The figures that the search lowers, in order of importance.
#[derive(Clone, Copy, Debug, Default, PartialEq, PartialOrd)]
pub(super) struct Score {
    pub crossings: i64,
    /// The sum over edges of their crossings squared, which is least when no edge has many.
    pub squares: i64,
    pub edges: i64,
}

impl Score {
    /// It fails if the count would test more pairs of edges than the `budget` has work. Setting up a
    /// search would then use it all, so the round is not worth starting.
    pub fn of(sites: &Sites, edges: &[Edge], budget: u64, job: &mut Job) -> Result<Self, Error> {
        let counts = crossings::count_within(sites, edges, budget, Stage::Untangle, job)?;
        let squares = counts.per_edge.iter().map(|&count| i64::from(count).pow(2));
        Ok(Self {
            crossings: counts.total as i64,
            squares: squares.fold(0, i64::saturating_add),
            edges: edges.len() as i64,
        })
    }
}
