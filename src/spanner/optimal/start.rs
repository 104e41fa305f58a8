//! The spanner that a search for the fewest crossings starts from.

use crate::geometry::Sites;
use crate::job::Job;
use crate::limits::MAX_EFFORT;
use crate::measure::crossings;
use crate::spanner::lean;
use crate::{Algorithm, Edge, Error, Objective, Options, Stage};

/// The better of two graphs of `lean`. Its usual one keeps the result from ever being above `lean`'s.
/// The other has the most cones that `lean` would ask for, which often helps around a small hole.
pub(super) fn spanner(sites: &Sites, options: &Options, job: &mut Job) -> Result<Vec<Edge>, Error> {
    let with_effort = |effort| Options { effort, ..Options::new(Algorithm::Lean, options.eps) };
    let usual = with_effort(options.effort.max(1.0));
    let (first, cones) = lean::build(sites, &usual, job, None)?;
    let [more_cones, _] = lean::cone_range(sites.len(), &usual, MAX_EFFORT);
    if more_cones <= cones || job.is_finishing {
        return Ok(first);
    }
    let (second, _) = lean::build(sites, &usual.with_cones(more_cones), job, None)?;
    let mut rank = |edges: &[Edge]| -> Result<(u32, u64), Error> {
        let counts = crossings::count(sites, edges, Stage::Untangle, job)?;
        let most = if options.objective == Objective::PerEdge { counts.most() } else { 0 };
        Ok((most, counts.total))
    };
    Ok(if rank(&second)? < rank(&first)? { second } else { first })
}
