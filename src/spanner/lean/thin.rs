//! Thinning: greedy's run, with every new edge taken from H2.

use super::constrained_path::{ConstrainedSearch, Request};
use crate::geometry::Sites;
use crate::graph::{Graph, Link};
use crate::job::Job;
use crate::limits::{MAX_CONES, MAX_EDGES};
use crate::measure::stretch;
use crate::spanner::cone_graph::{self, Share};
use crate::spanner::entry::Change;
use crate::spanner::greedy::{self, Joiner, Run};
use crate::spanner::info::Arcs;
use crate::spanner::promise::{LEAST_LEAN_CONES, proof_cones, round_up_cones};
use crate::{Edge, Error, Options, Stage};

/// The first k to try is this over √eps. On uniform points H2's stretch is about 1 + 30/k², so this
/// leaves room to spare, and a larger k gave no fewer crossings.
const USUAL_CONES: f64 = 13.0;

/// It goes down as far as this over √eps where H2 would otherwise have too many edges.
const FEWEST_CONES: f64 = 9.0;

/// Each unit of effort above 1 adds this many cones, divided by the number of sites. Around a hole
/// with few sites, each chord that H2 lacks costs crossings. More cones weaken the paper's bound.
const CONES_PER_EFFORT: f64 = 250.0;

/// An H2 is passed over if two of its sites see routes that use this part of eps. Across a hole its
/// other pairs are worse, and thinning would find that out only at its very end.
const RISKY: f64 = 0.9;

pub(super) struct Thinned {
    pub k: u32,
    /// The edges of H2, grouped by their lesser end, in rising order of that end.
    pub h2: Vec<Edge>,
    pub run: Run,
}

/// The k to try first, and the greatest that can be needed, on `n` sites in a round of this effort.
pub(crate) fn cone_range(n: usize, options: &Options, effort: f64) -> [u32; 2] {
    let most = proof_cones(options.eps).min(MAX_CONES);
    let extra = (CONES_PER_EFFORT * (effort - 1.0).max(0.0) / n.max(1) as f64).floor();
    let [least, wanted] = [FEWEST_CONES, USUAL_CONES].map(|cones| {
        round_up_cones(cones / options.eps.sqrt() + extra).clamp(LEAST_LEAN_CONES, most)
    });
    let fits = MAX_EDGES / n.max(1) as u64;
    let first = (fits.saturating_sub(2) / 4 * 4 + 2).clamp(least.into(), wanted.into()) as u32;
    [options.cones.unwrap_or(first), most]
}

/// Thins the H2 of the first k that has a good route for every pair, about doubling k until then.
pub(super) fn thin(
    sites: &Sites,
    eps: f64,
    [mut k, most]: [u32; 2],
    job: &mut Job,
) -> Result<Thinned, Error> {
    loop {
        let h2 = cone_graph::build(sites, Arcs::H2, k, Share::WHOLE, job)?;
        let mut thinner = Thinner::new(sites, &h2, &[]);
        if (k >= most || stretch::lower_bound(sites, &thinner.h2) <= 1.0 + RISKY * eps)
            && let Some(run) =
                greedy::run(sites, eps, &[], &|_| true, &mut thinner, Stage::Thin, job)?
        {
            return Ok(Thinned { k, h2, run });
        }
        if k >= most {
            return Err(Error::too_many_cones(proof_cones(eps)));
        }
        k = (2 * k + 2).min(most);
    }
}

/// Logs a run, with one change for each pair that it joined.
pub(super) fn log_run(run: &Run, stage: Stage, log: &mut Vec<Change>) {
    for (&edge, &pair) in run.edges.iter().zip(&run.pairs) {
        match log.last_mut().filter(|last| last.pair == Some(pair)) {
            Some(last) => last.added.push(edge),
            None => log.push(Change {
                stage,
                pair: Some(pair),
                added: vec![edge],
                removed: vec![],
                annealed: false,
            }),
        }
    }
}

/// Joins a pair by its own edge if H2 has it, or else by the H2 path with the fewest new edges.
pub(super) struct Thinner<'a> {
    sites: &'a Sites,
    edges: &'a [Edge],
    h2: Graph,
    is_taken: Vec<bool>,
    pub search: ConstrainedSearch,
}

impl<'a> Thinner<'a> {
    /// Takes from the `edges` of H2, of which the `given` ones are in the graph already.
    pub fn new(sites: &'a Sites, edges: &'a [Edge], given: &[Edge]) -> Self {
        let (h2, mut is_taken) = (Graph::from_edges(sites, edges), vec![false; edges.len()]);
        for edge in given.iter().filter_map(|&ends| h2.find(ends)) {
            is_taken[edge as usize] = true;
        }
        Self { sites, edges, h2, is_taken, search: ConstrainedSearch::new(sites.len()) }
    }

    /// Takes the cheapest H2 path, pushes its new edges to `added`, and gives its length. `price` gets
    /// the number and the ends of an edge that is not yet taken.
    pub fn take_path(
        &mut self,
        request: Request,
        added: &mut Vec<Edge>,
        price: &mut dyn FnMut(u32, Edge) -> u32,
    ) -> Option<f64> {
        let price = |&Link { edge, .. }: &Link| {
            if self.is_taken[edge as usize] { 0 } else { price(edge, self.edges[edge as usize]) }
        };
        let length = self.search.cheapest(self.sites, &self.h2, request, price)?;
        for &edge in &self.search.path {
            if !std::mem::replace(&mut self.is_taken[edge as usize], true) {
                added.push(self.edges[edge as usize]);
            }
        }
        Some(length)
    }
}

impl Joiner for Thinner<'_> {
    fn join(&mut self, pair: Edge, limit: f64, added: &mut Vec<Edge>) -> Option<f64> {
        if let Some(edge) = self.h2.find(pair) {
            self.is_taken[edge as usize] = true;
            added.push(pair);
            return Some(self.sites.distance(pair[0], pair[1]));
        }
        self.take_path(Request::new(pair, limit), added, &mut |_, _| 1)
    }

    fn steps(&self) -> u64 {
        self.search.work
    }
}
