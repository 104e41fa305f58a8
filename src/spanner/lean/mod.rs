//! `lean`: a subgraph of H2 with stretch at most 1 + eps and few crossings.

mod detour;
mod draft;
mod ledger;
mod pool;
mod prepare;
mod swap;
mod thin;
mod untangle;

use crate::geometry::Sites;
use crate::job::Job;
use crate::{Edge, Error, Options};
use thin::{Thinned, thin};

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
    let Thinned { k, h2, run } = thin(sites, options, job)?;
    if let Some(log) = &mut log {
        for (&edge, &pair) in run.edges.iter().zip(&run.pairs) {
            match log.last_mut().filter(|last| last.pair == Some(pair)) {
                Some(last) => last.added.push(edge),
                None => {
                    log.push(Change { pair: Some(pair), added: vec![edge], removed: Vec::new() })
                }
            }
        }
    }
    Ok((untangle::run(sites, &h2, run.edges, options, job, log)?, k))
}
