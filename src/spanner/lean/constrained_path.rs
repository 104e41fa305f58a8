//! The constrained shortest path problem: the cheapest path within a length limit, where each edge
//! has a whole-number price.
//!
//! Labels (price, length) are settled by price and then as in A*. A site keeps a dearer label only
//! if it is shorter than all its cheaper ones, so it has at most one label for each price.

use crate::Edge;
use crate::geometry::{NONE, Sites};
use crate::graph::{Graph, Link};
use std::cmp::Reverse;
use std::collections::BinaryHeap;

#[derive(Clone, Copy)]
struct Label {
    length: f64,
    site: u32,
    /// The edge that led here, and the label before it.
    edge: u32,
    parent: u32,
    hops: u32,
}

#[derive(Clone, Copy)]
struct Mark {
    search: u64,
    /// The price and length of the last settled label.
    settled: (u32, f64),
    /// The price and length of the last queued label.
    queued: (u32, f64),
}

impl Mark {
    const UNSEEN: Self =
        Self { search: 0, settled: (u32::MAX, f64::INFINITY), queued: (u32::MAX, f64::INFINITY) };
}

/// A pair that needs a route.
#[derive(Clone, Copy)]
pub(super) struct Request {
    pub pair: Edge,
    /// The longest route that will do.
    pub limit: f64,
    /// The highest price worth paying.
    pub budget: u32,
    /// The search gives up when its best path so far has more edges than this.
    pub max_hops: u32,
    /// It also gives up when [`ConstrainedSearch::work`] passes this.
    pub deadline: u64,
}

impl Request {
    /// A search that never gives up.
    pub fn new(pair: Edge, limit: f64) -> Self {
        let (budget, max_hops) = (u32::MAX, u32::MAX);
        Self { pair, limit, budget, max_hops, deadline: u64::MAX }
    }
}

pub(super) struct ConstrainedSearch {
    marks: Vec<Mark>,
    labels: Vec<Label>,
    /// (price, estimate at the whole length, label).
    queue: BinaryHeap<Reverse<(u32, u64, u32)>>,
    search: u64,
    /// The edges of the last path found, backward.
    pub path: Vec<u32>,
    /// The links examined by all searches so far.
    pub work: u64,
}

impl ConstrainedSearch {
    pub fn new(site_count: usize) -> Self {
        let (labels, queue, search, path, work) = Default::default();
        Self { marks: vec![Mark::UNSEEN; site_count], labels, queue, search, path, work }
    }

    /// Finds the cheapest path that meets the request, the shortest among equals, and returns its length.
    #[inline]
    pub fn cheapest(
        &mut self,
        sites: &Sites,
        graph: &Graph,
        request: Request,
        mut price_of: impl FnMut(&Link) -> u32,
    ) -> Option<f64> {
        let Request { pair: [from, to], limit, mut budget, max_hops, deadline } = request;
        let goal = sites.at(to);
        self.search += 1;
        self.labels.clear();
        self.queue.clear();
        self.labels.push(Label { length: 0.0, site: from, edge: NONE, parent: NONE, hops: 0 });
        self.marks[from as usize] = Mark { search: self.search, ..Mark::UNSEEN };
        let (mut price, mut index) = (0u32, 0);
        loop {
            let Label { length, site, hops, .. } = self.labels[index as usize];
            if site == to {
                self.path.clear();
                while index != 0 {
                    self.path.push(self.labels[index as usize].edge);
                    index = self.labels[index as usize].parent;
                }
                return Some(length);
            }
            if self.work > deadline || hops == max_hops {
                return None;
            }
            // Only rounding brings a shorter label at the same price. Where the target is vastly
            // farther than the edges are long, taking those would cost exponential time.
            let settled = &mut self.marks[site as usize].settled;
            if length < settled.1 && price != settled.0 {
                *settled = (price, length);
                self.work += graph.of(site).len() as u64;
                for link @ &Link { to: next, edge } in graph.of(site) {
                    let length = length + sites.distance(site, next);
                    let estimate = length + sites.at(next).distance(goal);
                    // Only the whole length must meet the limit to the last bit.
                    if estimate > limit * (1.0 + 8.0 * f64::EPSILON) || length > limit {
                        continue;
                    }
                    let price = price.saturating_add(price_of(link));
                    let mark = &mut self.marks[next as usize];
                    if mark.search != self.search {
                        *mark = Mark { search: self.search, ..Mark::UNSEEN };
                    }
                    let is_beaten = mark.queued.0 <= price && mark.queued.1 <= length;
                    if price <= budget && length < mark.settled.1 && !is_beaten {
                        mark.queued = (price, length);
                        budget = if next == to { price } else { budget };
                        let (parent, new, hops) = (index, self.labels.len() as u32, hops + 1);
                        self.queue.push(Reverse((price, estimate.to_bits(), new)));
                        self.labels.push(Label { length, site: next, edge, parent, hops });
                    }
                }
            }
            Reverse((price, _, index)) = self.queue.pop()?;
        }
    }
}
