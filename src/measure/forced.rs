//! Edges that every (1+ε)-spanner has: those with no third site in their ellipse.

use crate::Edge;
use crate::geometry::{Node, Point, Sites, Visitor};
use crate::graph::allowance;
use std::ops::Range;

/// Whether no third site c has |ac| + |cb| ≤ (1 + eps)|ab|.
pub(crate) fn is_forced(sites: &Sites, edge: Edge, eps: f64) -> bool {
    let foci = sites.ends(edge);
    let limit = allowance(eps) * foci[0].distance(foci[1]);
    let mut ellipse = Ellipse { sites, edge, foci, limit, is_empty: true };
    sites.tree.around(edge[0], foci[0], &mut ellipse);
    ellipse.is_empty
}

struct Ellipse<'a> {
    sites: &'a Sites,
    edge: Edge,
    foci: [Point; 2],
    limit: f64,
    is_empty: bool,
}

impl Visitor for Ellipse<'_> {
    fn reach_squared(&self) -> f64 {
        if self.is_empty { self.limit * self.limit } else { -1.0 }
    }

    fn enter(&mut self, node: &Node) -> bool {
        let [a, b] = self.foci.map(|focus| node.bounds.distance_squared(focus).sqrt());
        a + b <= self.limit
    }

    fn visit(&mut self, sites: Range<u32>) {
        for site in sites {
            let [a, b] = self.foci.map(|focus| self.sites.at(site).distance(focus));
            self.is_empty &= (a + b > self.limit) | (site == self.edge[0]) | (site == self.edge[1]);
        }
    }
}
