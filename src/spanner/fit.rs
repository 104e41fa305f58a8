//! Fitted cones: the least k whose graph has stretch at most 1 + eps on the given points.
//!
//! The stretch does not fall steadily with k, so every count is tried in turn. A pair that was too
//! far apart for one k usually is for the next ones too. So the pairs that failed before are
//! searched first, and only a graph that serves them all has its stretch measured.
//!
//! All the counts together are held to a limit. When the search looks unlikely to end within it, the
//! last count that it allows is tried out of turn, and the job is refused if that is far from enough.

use super::cone_graph::{self, Share};
use super::entry::{Builder, Built};
use super::info::{Arcs, ConeRule};
use crate::geometry::Sites;
use crate::graph::{Graph, Search, allowance};
use crate::job::Job;
use crate::limits::MAX_ARCS;
use crate::measure::stretch;
use crate::{Edge, Error, Options, Stage};

/// Setting up a cone costs as much as this many of its arcs.
const ARCS_PER_CONE: u64 = 20;

/// In a graph that is not built cone by cone, an arc counts as this many of the Θ-graph’s.
const COST_OF_SEARCHED_ARC: u32 = 4;

/// The last count is tried once this many arcs are gone, which takes about a second.
const ARCS_BEFORE_FORESIGHT: u64 = MAX_ARCS / 40;

/// A job is refused if the last count leaves a detour of this many times eps. The margin is for a
/// smaller count that happens to do better.
const HOPELESS: f64 = 2.0;

/// The first graph among the rule's cone counts that has stretch at most 1 + eps.
pub(crate) fn build(
    builder: Builder,
    rule: ConeRule,
    sites: &Sites,
    options: &Options,
    job: &mut Job,
) -> Result<Built, Error> {
    let ([foresight, last], refusal) = counts_within_limit(builder, rule, sites.len());
    let allowed = allowance(options.eps);
    let (mut search, mut failed) = (Search::new(sites.len()), Vec::<Edge>::new());
    let mut fraction = 0.0;
    for k in (rule.least..=last).step_by(rule.step as usize) {
        job.report(Stage::Fit, fraction)?;
        let mut edges_at = |k: u32| {
            job.aside(Stage::Fit, fraction, &mut |trial| match builder {
                Builder::ByCone(arcs) => cone_graph::build(sites, arcs, k, Share::WHOLE, trial),
                Builder::Whole(build) => {
                    Ok(build(sites, &Options { fit: false, cones: Some(k), ..*options }, trial)?
                        .edges)
                }
            })
        };
        if k == foresight && f64::from(k) > fraction * f64::from(last) {
            match edges_at(last).map(|edges| Graph::from_edges(sites, &edges)) {
                Ok(graph) if stretch::lower_bound(sites, &graph) > 1.0 + HOPELESS * options.eps => {
                    break;
                }
                // A graph that is past a limit of its own says nothing of the smaller ones.
                Ok(_) | Err(Error::TooMuchWork { .. }) => {}
                Err(other) => return Err(other),
            }
        }
        let edges = edges_at(k)?;
        let graph = Graph::from_edges(sites, &edges);
        let is_served = |&[a, b]: &Edge| {
            search.distance(sites, &graph, [a, b], allowed * sites.distance(a, b)).is_some()
        };
        if failed.iter().rev().all(is_served) {
            let measure = &mut |trial: &mut Job| stretch::worst_pair(sites, &graph, trial);
            match job.aside(Stage::Fit, fraction, measure)? {
                Some(worst) if worst.stretch > allowed => {
                    failed.push(worst.pair);
                    // The detour falls roughly as 1/k.
                    fraction = f64::max(fraction, options.eps / (worst.stretch - 1.0));
                }
                _ => return Ok(Built { cones: Some(k), ..edges.into() }),
            }
        }
    }
    Err(refusal)
}

/// On `n` sites: the count that follows [`ARCS_BEFORE_FORESIGHT`], which is never the first, the last
/// count within [`MAX_ARCS`], and the error for going past that.
fn counts_within_limit(builder: Builder, rule: ConeRule, n: usize) -> ([u32; 2], Error) {
    let cost = match builder {
        Builder::Whole(_) => COST_OF_SEARCHED_ARC,
        Builder::ByCone(Arcs::Slid { families, .. }) => families,
        Builder::ByCone(_) => 1,
    };
    let (mut k, mut needed, mut foresight) = (rule.least, 0, rule.least + rule.step);
    loop {
        needed += (n as u64 + ARCS_PER_CONE) * u64::from(cost * k);
        if needed > MAX_ARCS {
            let advice = "use fewer points or a larger eps, or give cones";
            let refusal =
                Error::TooMuchWork { needed, unit: "arcs or more", limit: MAX_ARCS, advice };
            return ([foresight, k - rule.step], refusal);
        }
        k += rule.step;
        if needed <= ARCS_BEFORE_FORESIGHT {
            foresight = k;
        }
    }
}
