//! Edge lists, shortest paths, and the argument that vouches for far pairs.
//!
//! A [`Graph`] holds adjacency lists, and a [`Search`] runs A* or Dijkstra's algorithm on them.
//!
//! # All pairs without a table
//!
//! Greedy, `lean`, `optimal` and the stretch must account for every pair of sites, and there are too
//! many pairs to search or to store. They share one argument. Let t be the stretch, and let a path of
//! length d lead from s to u. If
//!
//! ```text
//! d + t·|uv| ≤ t·|sv|
//! ```
//!
//! then u is nearer to v than s is. By induction on distance, the pair (u, v) has stretch at most t,
//! and so has (s, v). The path is a *witness path*, and it *covers* v. The sites that it covers fill
//! the inside of a hyperbola around u, so a few such paths cover everything far from s, whole tree
//! nodes at a time. A [`Cover`] holds the witness paths of one source and scans for the sites that they
//! miss. Only those need a search.
//!
//! A long path that is well under its limit also serves the sites around its start. [`SharedPaths`]
//! lists it at their tree node, so a gap between two clusters is searched a few times in all, and not
//! once for each site.
//!
//! The argument is in the spirit of Alewijnse and others, "Distribution-Sensitive Construction of the
//! Greedy Spanner", and of Bar-On and Carmi, "δ-Greedy t-spanner".
//!
//! # Far pairs
//!
//! Along a curve, many long routes are almost exactly at the limit. They cover little, and each search
//! walks a whole chain. A pair is *far* if it spans a tree node of some size at its source.
//! Searches for far pairs have a budget that is linear in n, and a pair along a chain or across a large
//! hole counts several times against it. Once it is spent, the sources defer their far pairs to
//! [`FarPairs`], which takes them in *blocks*: all pairs between two tree nodes.
//!
//! A [*hub*](hub_labels) is a site that knows the lengths of its routes to the sites around it. The two
//! lengths through a hub bound a pair's route, and the greatest two bound a whole block. A block whose
//! bound is within the stretch is dismissed, and any other is split. A pair that is left gets an exact
//! search, and its path gets a new hub, as long as hubs cost no more than searches.
//! The hubs are a cache of limited size, so memory stays linear.
//! Greedy takes the blocks in order of length, and the stretch takes the most doubtful first.

mod cover;
mod edges;
mod far_pairs;
mod hub_labels;
mod lists;
mod search;
mod shared_paths;

pub(crate) use cover::Cover;
pub(crate) use edges::{EdgeSet, checked_edges, sort, sorted_edges};
pub(crate) use far_pairs::{Block, FarPairs, OpenPair, Settled, search_budget, search_rate};
pub(crate) use lists::{Lists, make_room};
pub(crate) use search::{Queue, Search};
pub(crate) use shared_paths::SharedPaths;

use crate::Edge;
use crate::geometry::{NONE, Sites, greater};

/// The factor to compare route lengths with, for stretch 1 + eps.
///
/// A route passes when `length <= allowance(eps) * distance`. A route of exactly 1 + eps times the
/// distance must pass, so this forgives 64 units in the last place for the rounding of the sum.
pub(crate) fn allowance(eps: f64) -> f64 {
    (1.0 + eps) * (1.0 + 64.0 * f64::EPSILON)
}

/// One end's view of an edge. Its length is not stored: a root costs less than twice the memory.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Link {
    pub to: u32,
    /// The owner's number for the edge.
    pub edge: u32,
}

/// The links of each site.
pub(crate) type Graph = Lists<Link>;

impl Graph {
    /// The graph with these edges, numbered by their position.
    pub fn from_edges(sites: &Sites, edges: &[Edge]) -> Self {
        let mut degrees = vec![0; sites.len()];
        for &end in edges.as_flattened() {
            degrees[end as usize] += 1;
        }
        let mut graph = Self::with_room(degrees);
        for (edge, &ends) in (0..).zip(edges) {
            graph.link(ends, edge);
        }
        graph
    }

    #[inline]
    pub fn link(&mut self, [a, b]: Edge, edge: u32) {
        self.push(a, Link { to: b, edge });
        self.push(b, Link { to: a, edge });
    }

    #[inline]
    pub fn unlink(&mut self, [a, b]: Edge) {
        self.remove(a, |link| link.to == b);
        self.remove(b, |link| link.to == a);
    }

    /// The number of the edge between two sites.
    #[inline]
    pub fn find(&self, [a, b]: Edge) -> Option<u32> {
        self.of(a).iter().find(|link| link.to == b).map(|link| link.edge)
    }

    /// The length of the longest edge at a site, or 0.
    #[inline]
    pub fn longest(&self, sites: &Sites, site: u32) -> f64 {
        self.of(site).iter().fold(0.0, |most, link| greater(most, sites.distance(site, link.to)))
    }

    /// The length of the route that greedy forwarding finds, if that is within `limit` and `hops`.
    ///
    /// Each hop goes nearer to the target, with the least detour. On a lattice that gives a shortest
    /// path, where A* would settle every site of all the equally short ones.
    pub fn forward(&self, sites: &Sites, [from, to]: Edge, limit: f64, hops: usize) -> Option<f64> {
        let (mut site, mut length, mut rest) = (from, 0.0, sites.distance(from, to));
        for _ in 0..hops {
            let mut best = (f64::INFINITY, NONE);
            for link in self.of(site) {
                let left = sites.distance(link.to, to);
                if left < rest {
                    let whole = sites.distance(site, link.to) + left;
                    best = if whole < best.0 { (whole, link.to) } else { best };
                }
            }
            if length + best.0 > limit || best.1 == NONE {
                return None;
            }
            (length, rest) = (length + sites.distance(site, best.1), sites.distance(best.1, to));
            site = best.1;
            if site == to {
                return Some(length);
            }
        }
        None
    }

    /// Labels each site with the least site that it is connected to, ignoring those left out.
    pub fn components(&self, is_left_out: impl Fn(u32) -> bool) -> Vec<u32> {
        let mut labels = vec![NONE; self.len()];
        let mut stack = Vec::new();
        for root in 0..self.len() as u32 {
            stack.push(root);
            while let Some(site) = stack.pop() {
                if labels[site as usize] == NONE && !is_left_out(site) {
                    labels[site as usize] = root;
                    let next = self.of(site).iter().map(|link| link.to);
                    stack.extend(next.filter(|&to| labels[to as usize] != root));
                }
            }
        }
        labels
    }
}
