//! Thinning: greedy's run, with every new edge taken from H2.

use super::detour::{Detours, Request};
use crate::Edge;
use crate::geometry::Sites;
use crate::graph::Graph;
use crate::spanner::greedy::Joiner;

/// Joins a pair by its own edge if H2 has it, or else by the H2 path with the fewest new edges.
pub(super) struct Thinner<'a> {
    sites: &'a Sites,
    edges: &'a [Edge],
    h2: &'a Graph,
    is_taken: Vec<bool>,
    detours: Detours,
}

impl<'a> Thinner<'a> {
    /// `h2` must be the graph of `edges`.
    pub fn new(sites: &'a Sites, edges: &'a [Edge], h2: &'a Graph) -> Self {
        Self {
            sites,
            edges,
            h2,
            is_taken: vec![false; edges.len()],
            detours: Detours::new(sites.len()),
        }
    }
}

impl Joiner for Thinner<'_> {
    fn join(&mut self, pair: Edge, limit: f64, added: &mut Vec<Edge>) -> Option<f64> {
        if let Some(edge) = self.h2.find(pair) {
            self.is_taken[edge as usize] = true;
            added.push(pair);
            return Some(self.sites.distance(pair[0], pair[1]));
        }
        let request = Request { pair, limit, budget: u32::MAX };
        let price = |link: &crate::graph::Link| u32::from(!self.is_taken[link.edge as usize]);
        let length = self.detours.cheapest(self.sites, self.h2, request, price)?;
        for &edge in &self.detours.path {
            if !std::mem::replace(&mut self.is_taken[edge as usize], true) {
                added.push(self.edges[edge as usize]);
            }
        }
        Some(length)
    }
}
