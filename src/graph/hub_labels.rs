//! Upper bounds on route lengths, from hub labels that are made on demand.
//!
//! A hub h knows its distance to the sites in a region around it, and d(a, h) + d(h, b) bounds
//! d(a, b). The bound is exact when a shortest path passes h, and along a curve most do. It stays
//! true while edges are added. Tree nodes have labels too, so one sum bounds all pairs of two nodes.

use super::{Graph, Lists, Search, make_room};
use crate::Edge;
use crate::geometry::{LEAF_SIZE, NONE, Sites, greater, lesser};
use std::cell::Cell;

/// A hub's distances to the sites of a leaf; infinite outside its region.
pub(super) type Row = [f64; LEAF_SIZE];

/// All labels are forgotten when there are more rows than this many for each site, and this many more.
const MAX_ROWS: [usize; 2] = [4, 800_000];

/// A hub's region reaches this part of the path's length beyond the path's farther end.
const OVERSHOOT: f64 = 0.4;

/// The steps that a block takes, apart from its labels.
const STEPS_PER_BLOCK: u64 = 16;

#[derive(Clone, Copy, Default)]
struct Label {
    hub: u32,
    /// For a leaf, its place in [`HubLabels::rows`].
    row: u32,
    /// The least and the greatest distance from the hub to a site of the node.
    nearest: f64,
    farthest: f64,
}

pub(super) struct HubLabels<'a> {
    sites: &'a Sites,
    /// In rising order of hub. A leaf has a label if the region meets it, another node if it holds it.
    by_node: Lists<Label>,
    rows: Vec<Row>,
    /// The number of hubs so far, which is also the newest one's number.
    pub hubs: u32,
    /// The work of all look-ups so far.
    pub steps: Cell<u64>,
}

impl<'a> HubLabels<'a> {
    pub fn new(sites: &'a Sites) -> Self {
        let by_node = Lists::new(sites.tree.nodes.len(), 0);
        Self { sites, by_node, rows: Vec::new(), hubs: 0, steps: Cell::new(0) }
    }

    #[inline]
    pub fn count(&self, steps: u64) {
        self.steps.set(self.steps.get() + steps);
    }

    /// Makes a hub on a path, for the pairs near it that may have stretch `t`.
    ///
    /// It takes the start of a long edge near the middle, since many paths share such an edge. The
    /// search from there stops at sites that lie too far to the side of the path's heading.
    pub fn add(&mut self, graph: &Graph, search: &mut Search, path: &[u32], t: f64) {
        let sites = self.sites;
        if self.rows.len() > MAX_ROWS[0] * sites.len() + MAX_ROWS[1] {
            *self = Self { hubs: self.hubs, steps: self.steps.clone(), ..Self::new(sites) };
        }
        let hops = path.windows(2).map(|hop| (hop[0], sites.distance(hop[0], hop[1])));
        let length: f64 = hops.clone().map(|hop| hop.1).sum();
        let (mut done, mut best) = (0.0, (-1.0, path[0], 0.0));
        for (site, step) in hops {
            let merit = step * lesser(done + step, length - done);
            if merit > best.0 {
                best = (merit, site, greater(done, length - done));
            }
            done += step;
        }
        self.hubs += 1;
        let mut leaves = Vec::new();
        let (centre, radius) = (sites.at(best.1), best.2 + OVERSHOOT * length);
        let span = sites.at(path[0]) - sites.at(path[path.len() - 1]);
        let (heading, margin) = (span * (t / span.norm()), (t - 1.0) * length);
        search.spread(sites, graph, best.1, &mut |site, distance| {
            self.record(site, distance, &mut leaves);
            distance <= lesser(radius, heading.dot(sites.at(site) - centre).abs() + margin)
        });
        leaves.into_iter().for_each(|leaf| self.label_ancestors(leaf));
    }

    /// Enters a site's distance from the newest hub, and lists its leaf if that is new to the hub.
    #[inline]
    fn record(&mut self, site: u32, distance: f64, leaves: &mut Vec<u32>) {
        let tree = &self.sites.tree;
        let leaf = tree.leaf_of[site as usize];
        let row = self.newest(leaf).map_or(self.rows.len(), |label| label.row as usize);
        if row == self.rows.len() {
            make_room(&mut self.rows, 1);
            self.rows.push([f64::INFINITY; LEAF_SIZE]);
            let (hub, row) = (self.hubs, row as u32);
            self.by_node.push(leaf, Label { hub, row, nearest: distance, farthest: f64::INFINITY });
            leaves.push(leaf);
        }
        self.rows[row][(site - tree.nodes[leaf as usize].start) as usize] = distance;
    }

    /// A node's label for the newest hub.
    #[inline]
    fn newest(&self, node: u32) -> Option<Label> {
        self.by_node.of(node).last().copied().filter(|label| label.hub == self.hubs)
    }

    /// Completes a leaf's newest label, and labels the nodes above that it makes whole.
    fn label_ancestors(&mut self, leaf: u32) {
        let nodes = &self.sites.tree.nodes;
        if let Some(label) = self.by_node.of_mut(leaf).last_mut() {
            let row = &self.rows[label.row as usize][..nodes[leaf as usize].sites().len()];
            label.farthest = row.iter().fold(0.0, |most, &distance| greater(most, distance));
        }
        let mut node = nodes[leaf as usize].parent;
        while node != NONE
            && let Some(first) = self.newest(node + 1)
            && let Some(second) = self.newest(nodes[node as usize].second)
            && first.farthest + second.farthest < f64::INFINITY
        {
            let farthest = greater(first.farthest, second.farthest);
            self.by_node.push(node, Label { farthest, ..first });
            node = nodes[node as usize].parent;
        }
    }

    /// The labels of the hubs that two nodes have in common, newest first. The first `known` hubs
    /// are left out.
    #[inline]
    fn common(&self, [a, b]: [u32; 2], known: u32) -> impl Iterator<Item = [&Label; 2]> {
        let (mut first, mut second) = (self.by_node.of(a), self.by_node.of(b));
        std::iter::from_fn(move || {
            loop {
                let (x, y) = (first.last().filter(|label| label.hub > known)?, second.last()?);
                self.count(1);
                first = &first[..first.len() - usize::from(x.hub >= y.hub)];
                second = &second[..second.len() - usize::from(y.hub >= x.hub)];
                if x.hub == y.hub {
                    return Some([x, y]);
                }
            }
        })
    }

    /// A bound on all routes between two nodes: the first found within `enough`, or else the best.
    #[inline]
    pub fn bound(&self, nodes: [u32; 2], enough: f64) -> f64 {
        self.count(STEPS_PER_BLOCK);
        let mut best = f64::INFINITY;
        for [x, y] in self.common(nodes, 0) {
            best = lesser(best, x.farthest + y.farthest);
            if best <= enough {
                break;
            }
        }
        best
    }

    /// The rows of the hubs after the first `known` that may join some pair of two leaves within `limit`.
    #[inline]
    pub fn rows(
        &self,
        leaves: [u32; 2],
        known: u32,
        limit: f64,
    ) -> impl Iterator<Item = [&Row; 2]> {
        let useful =
            self.common(leaves, known).filter(move |[x, y]| x.nearest + y.nearest <= limit);
        useful.map(|labels| labels.map(|label| &self.rows[label.row as usize]))
    }

    /// The best bound on the route between two sites.
    pub fn distance(&self, pair: Edge) -> f64 {
        let tree = &self.sites.tree;
        let leaves = pair.map(|site| tree.leaf_of[site as usize]);
        let [a, b] = [0, 1].map(|i| (pair[i] - tree.nodes[leaves[i] as usize].start) as usize);
        self.rows(leaves, 0, f64::INFINITY)
            .fold(f64::INFINITY, |best, [x, y]| lesser(best, x[a] + y[b]))
    }
}
