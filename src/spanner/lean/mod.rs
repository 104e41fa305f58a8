//! `lean`: a subgraph of H2 with stretch at most 1 + eps and few crossings.

mod detour;
mod draft;
mod ledger;
mod pool;
mod swap;
mod thin;
mod untangle;

use super::cone_graph::{self, Share};
use super::greedy;
use super::promise::{LEAST_LEAN_CONES, proof_cones, round_up_cones};
use crate::geometry::Sites;
use crate::graph::Graph;
use crate::job::Job;
use crate::limits::MAX_CONES;
use crate::{Algorithm, Edge, Error, Options, Stage};
use thin::Thinner;

/// One step of a run, for its trace.
pub(crate) struct Change {
    /// The pair that the step joined; `None` when untangling.
    pub pair: Option<Edge>,
    pub added: Vec<Edge>,
    pub removed: Vec<Edge>,
}

/// The edges and the k of their H2. The steps that lead to them go to `log`.
pub(crate) fn build(
    sites: &Sites,
    options: &Options,
    job: &mut Job,
    mut log: Option<&mut Vec<Change>>,
) -> Result<(Vec<Edge>, u32), Error> {
    let eps = options.eps;
    greedy::check_work(sites.len(), eps)?;
    let most = proof_cones(eps).min(MAX_CONES);
    let mut k =
        options.cones.unwrap_or(round_up_cones(13.0 / eps.sqrt()).clamp(LEAST_LEAN_CONES, most));
    loop {
        let edges = cone_graph::build(sites, Algorithm::H2, k, Share::WHOLE, Stage::Edges, job)?;
        let h2 = Graph::from_edges(sites, &edges);
        let thinner = &mut Thinner::new(sites, &edges, &h2);
        if let Some(run) = greedy::run(sites, eps, thinner, Stage::Thin, job)? {
            if let Some(log) = &mut log {
                for (&edge, &pair) in run.edges.iter().zip(&run.pairs) {
                    match log.last_mut().filter(|last| last.pair == Some(pair)) {
                        Some(last) => last.added.push(edge),
                        None => log.push(Change {
                            pair: Some(pair),
                            added: vec![edge],
                            removed: Vec::new(),
                        }),
                    }
                }
            }
            let edges = untangle::run(sites, &h2, run.edges, options, job, log)?;
            return Ok((edges, k));
        }
        if k >= most {
            let (needed, limit) = (proof_cones(eps).into(), MAX_CONES.into());
            return Err(Error::TooMuchWork {
                needed,
                unit: "cones",
                limit,
                advice: "use a larger eps",
            });
        }
        k = (2 * k + 2).min(most);
    }
}
