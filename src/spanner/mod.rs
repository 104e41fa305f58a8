//! The constructions. Each takes sites and returns edges between sites, each edge once.

pub(crate) mod cone_graph;
mod delaunay;
pub(crate) mod greedy;
pub(crate) mod lean;
pub(crate) mod paper;
pub(crate) mod promise;
pub(crate) mod theta;
mod wspd;
mod yao;

use crate::geometry::Sites;
use crate::job::Job;
use crate::{Algorithm, Edge, Error, Options, Stage};
use cone_graph::Share;

/// The edges that the options ask for, and the cone count used.
pub(crate) fn build(
    sites: &Sites,
    options: &Options,
    job: &mut Job,
) -> Result<(Vec<Edge>, Option<u32>), Error> {
    let cones = promise::promise(options)?.cones;
    let edges = match (options.algorithm, cones) {
        (algorithm, Some(k)) => cone_graph::build(sites, algorithm, k, Share::WHOLE, job)?,
        (Algorithm::Greedy, _) => greedy::plain(sites, options.eps, Stage::Edges, job)?,
        (Algorithm::Wspd, _) => wspd::build(sites, options.eps, job)?,
        (Algorithm::Delaunay, _) => delaunay::build(sites)?,
        _ => return lean::build(sites, options, job, None).map(|(edges, k)| (edges, Some(k))),
    };
    Ok((edges, cones))
}
