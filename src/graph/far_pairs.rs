//! The pairs that are too far apart, in hops, for a search from each source.
//!
//! Along a curve a search walks the whole chain, so [`Cover`](super::Cover) alone takes quadratic
//! time. A source may then *defer* all its pairs from some length on. These are taken in *blocks*,
//! all pairs between two tree nodes at once, as in a dual-tree algorithm: a block is dismissed if the
//! [`HubLabels`] bound all its routes, and is split if not. The searches that remain make new hubs.

use super::hub_labels::HubLabels;
use super::{Graph, Search};
use crate::Edge;
use crate::geometry::{LEAF_SIZE, NONE, Point, Sites, greater, lesser, places};

/// A pair is far if it [spans](spanned) this many sites.
const FAR_SITES: usize = 24;

/// The [`search_rate`] is high from this many sites along a chain, and from this many anywhere.
const CHAIN_SITES: usize = 48;
const HOLE_SITES: usize = 1024;
const HIGH_RATE: u64 = 8;

/// Two tree nodes, the same or disjoint. `[0, 0]` holds all pairs.
pub(crate) type Block = [u32; 2];

/// The sites that a pair of this squared length spans: those of the largest tree node at its source
/// that is narrower than the pair is long.
fn spanned(sites: &Sites, source: u32, squared: f64) -> usize {
    let (mut next, mut count) = (sites.tree.leaf_of[source as usize], 0);
    while let Some(node) = sites.tree.nodes.get(next as usize)
        && node.bounds.size().norm_squared() < squared
    {
        (next, count) = (node.parent, node.sites().len());
    }
    count
}

/// The rate at which work on a pair counts against the [`search_budget`]: 0 unless it is far.
///
/// Deferring pays along a chain and across a large hole, and not for the gaps between clusters.
pub(crate) fn search_rate(sites: &Sites, graph: &Graph, source: u32, squared: f64) -> u64 {
    let is_plain = |site: u32| graph.of(site).len() <= 2;
    let is_on_chain = || is_plain(source) && graph.of(source).iter().all(|link| is_plain(link.to));
    match spanned(sites, source, squared) {
        0..FAR_SITES => 0,
        CHAIN_SITES.. if is_on_chain() => HIGH_RATE,
        HOLE_SITES.. => HIGH_RATE,
        _ => 1,
    }
}

/// The sites that searches for far pairs may settle, for each source, before deferring is cheaper.
/// The tighter the stretch `t`, the more hubs it would take.
pub(crate) fn search_budget(t: f64) -> u64 {
    (16.0 / (t - 1.0)).clamp(32.0, 400.0) as u64
}

/// A deferred pair for which the hubs know no good route.
#[derive(Clone, Copy)]
pub(crate) struct OpenPair {
    /// The source, then the target.
    pub pair: Edge,
    pub squared: f64,
    /// A bound on its route, which may be infinite.
    pub bound: f64,
}

/// What earlier looks at a block of leaves have settled. The default is nothing.
#[derive(Clone, Copy, Default)]
pub(crate) struct Settled {
    /// For each site of the first leaf, a bit for each site of the second that is no open pair with it.
    pairs: [u16; LEAF_SIZE],
    /// The hubs that have been asked.
    hubs: u32,
}

pub(crate) struct FarPairs<'a> {
    sites: &'a Sites,
    /// For each source, the squared length from which its pairs are deferred, or infinity.
    from: Vec<f64>,
    /// The least of those in each tree node.
    node_from: Vec<f64>,
    hubs: HubLabels<'a>,
    /// The [`Search::steps`] from which another hub may be made.
    next_hub: u64,
}

impl<'a> FarPairs<'a> {
    pub fn new(sites: &'a Sites) -> Self {
        Self {
            sites,
            from: vec![f64::INFINITY; sites.len()],
            node_from: vec![f64::INFINITY; sites.tree.nodes.len()],
            hubs: HubLabels::new(sites),
            next_hub: 0,
        }
    }

    /// The work on blocks so far, as [`Work`](crate::job::Work) counts it.
    pub fn steps(&self) -> u64 {
        self.hubs.steps.get()
    }

    /// Whether a source has deferred its pairs.
    pub fn is_deferred(&self, source: u32) -> bool {
        self.from[source as usize].is_finite()
    }

    /// Defers the pairs of a source that have at least this squared length.
    pub fn defer(&mut self, source: u32, squared: f64) {
        self.from[source as usize] = lesser(self.from[source as usize], squared);
        let mut node = self.sites.tree.leaf_of[source as usize];
        while node != NONE && squared < self.node_from[node as usize] {
            self.node_from[node as usize] = squared;
            node = self.sites.tree.nodes[node as usize].parent;
        }
    }

    /// Bounds on the squared lengths of a block's pairs, rounding included. `None` if it has no
    /// deferred pair.
    #[inline]
    pub fn lengths(&self, block: Block) -> Option<[f64; 2]> {
        let [a, b] = block.map(|node| self.sites.tree.nodes[node as usize].bounds);
        let (low, high) = (b.min - a.max, b.max - a.min);
        let least = |low: f64, high: f64| greater(0.0, greater(low, -high));
        let least = Point::new(least(low.x, high.x), least(low.y, high.y)).norm_squared();
        let most = Point::new(greater(-low.x, high.x), greater(-low.y, high.y)).norm_squared();
        let [first, second] = block.map(|node| self.node_from[node as usize] <= most);
        ((first & (high.x >= 0.0)) | (second & (low.x <= 0.0))).then_some([least, most])
    }

    /// A bound on all routes in a block: the first found within `enough`, or else the best.
    #[inline]
    pub fn bound(&self, block: Block, enough: f64) -> f64 {
        self.hubs.bound(block, enough)
    }

    /// A bound on the route of one pair.
    pub fn distance(&self, pair: Edge) -> f64 {
        self.hubs.distance(pair)
    }

    /// Calls `part` for the two or three parts of a block. False for a block of leaves, which has none.
    #[inline]
    pub fn split(&self, [a, b]: Block, mut part: impl FnMut(Block)) -> bool {
        let nodes = &self.sites.tree.nodes;
        let size = |node: u32| match &nodes[node as usize] {
            node if node.is_leaf() => -1.0,
            node => node.bounds.size().norm_squared(),
        };
        let (wide, other) = if size(a) >= size(b) { (a, b) } else { (b, a) };
        let (first, second) = (wide + 1, nodes[wide as usize].second);
        if second == NONE {
            return false;
        }
        let parts: &[Block] = if a == b {
            &[[first, first], [second, second], [first, second]]
        } else {
            &[[first, other], [second, other]]
        };
        parts.iter().for_each(|&block| part(block));
        true
    }

    /// Fills `open` with the deferred pairs in a block of leaves that have no known route of stretch `t`.
    /// It looks only at what is not `settled`, and then brings that up to date.
    pub fn open_pairs(
        &self,
        block: Block,
        t: f64,
        settled: &mut Settled,
        open: &mut Vec<OpenPair>,
    ) {
        open.clear();
        let Some([_, most]) = self.lengths(block) else { return };
        let sites = self.sites;
        let [first, second] = block.map(|node| sites.tree.nodes[node as usize].sites());
        // For each site of the first leaf: its straight distances, times t, and its best routes.
        let mut limits = [[f64::INFINITY; LEAF_SIZE]; LEAF_SIZE];
        let mut bounds = limits;
        let targets = &sites.points[second.start as usize..second.end as usize];
        let Settled { pairs, hubs } = *settled;
        *settled = Settled { pairs: [u16::MAX; LEAF_SIZE], hubs: self.hubs.hubs };
        let mut open_rows = 0;
        for (i, a) in first.clone().enumerate() {
            let columns = u64::from(!pairs[i]) & ((1 << targets.len()) - 1);
            for j in places(0, columns) {
                limits[i][j] = t * sites.at(a).distance(targets[j]);
            }
            open_rows |= u64::from(columns != 0) << i;
        }
        self.hubs.count((LEAF_SIZE * LEAF_SIZE) as u64);
        for [to_first, to_second] in self.hubs.rows(block, hubs, t * most.sqrt()) {
            self.hubs.count(2 * u64::from(open_rows.count_ones()));
            for i in places(0, open_rows) {
                let mut is_open = false;
                for ((bound, limit), rest) in bounds[i].iter_mut().zip(&limits[i]).zip(to_second) {
                    *bound = lesser(*bound, to_first[i] + rest);
                    is_open |= *bound > *limit;
                }
                open_rows ^= u64::from(!is_open) << i;
            }
            if open_rows == 0 {
                return;
            }
        }
        for i in places(0, open_rows) {
            let a = first.start + i as u32;
            for ((b, &bound), &limit) in second.clone().zip(&bounds[i]).zip(&limits[i]) {
                if bound > limit && (a < b || block[0] != block[1]) {
                    let squared = (sites.at(b) - sites.at(a)).norm_squared();
                    let pair = if sites.at(a).is_before(sites.at(b)) { [a, b] } else { [b, a] };
                    if squared >= self.from[pair[0] as usize] {
                        open.push(OpenPair { pair, squared, bound });
                        settled.pairs[i] &= !(1 << (b - second.start));
                    }
                }
            }
        }
    }

    /// Makes a hub on the path that the search has just found to `target`, if one is due. Returns
    /// whether it was.
    ///
    /// A hub is due once searches have cost as much as the last one did. In a dense graph a hub costs
    /// hundreds of searches, and may save only a few.
    pub fn offer_hub(&mut self, graph: &Graph, search: &mut Search, target: u32, t: f64) -> bool {
        let before = search.steps;
        if before < self.next_hub {
            return false;
        }
        let path: Vec<u32> = search.path_back(target).collect();
        self.hubs.add(graph, search, &path, t);
        self.next_hub = search.steps + (search.steps - before);
        true
    }
}
