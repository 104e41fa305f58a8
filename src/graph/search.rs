//! Shortest paths, with buffers that are reused and never cleared.

use super::Graph;
use crate::geometry::{NONE, Sites};
use std::cmp::Reverse;
use std::collections::BinaryHeap;

/// A priority queue of indices, least key first. Keys are not negative.
#[derive(Default)]
pub(crate) struct Queue(BinaryHeap<Reverse<(u64, u32)>>);

impl Queue {
    #[inline]
    pub fn push(&mut self, key: f64, index: u32) {
        self.0.push(Reverse((key.to_bits(), index)));
    }

    #[inline]
    pub fn pop(&mut self) -> Option<(f64, u32)> {
        self.0.pop().map(|Reverse((key, index))| (f64::from_bits(key), index))
    }

    pub fn peek(&self) -> Option<(f64, u32)> {
        self.0.peek().map(|&Reverse((key, index))| (f64::from_bits(key), index))
    }

    pub fn clear(&mut self) {
        self.0.clear();
    }
}

/// A site's way through the queue takes about as long as a look at this many links.
const STEPS_PER_SITE: u64 = 12;

#[derive(Clone, Copy, Default)]
struct Mark {
    distance: f64,
    /// The search's `epoch` once reached, and one more once settled.
    epoch: u32,
    parent: u32,
}

pub(crate) struct Search {
    marks: Vec<Mark>,
    queue: Queue,
    epoch: u32,
    settled: u64,
    /// The work of all searches so far, as [`Work`](crate::job::Work) counts it.
    pub steps: u64,
}

impl Search {
    /// A search that settles this many sites is worth sharing.
    pub const LONG: u64 = 16;

    pub fn new(site_count: usize) -> Self {
        Self {
            marks: vec![Mark::default(); site_count],
            queue: Queue::default(),
            epoch: 0,
            settled: 0,
            steps: 0,
        }
    }

    fn start(&mut self, from: u32) {
        if self.epoch > u32::MAX - 4 {
            self.marks.fill(Mark::default());
            self.epoch = 0;
        }
        self.epoch += 2;
        self.queue.clear();
        self.marks[from as usize] = Mark { distance: 0.0, epoch: self.epoch, parent: NONE };
    }

    /// Marks the nearest unsettled site as settled.
    #[inline]
    fn settle_next(&mut self) -> Option<u32> {
        loop {
            let (_, site) = self.queue.pop()?;
            let mark = &mut self.marks[site as usize];
            if mark.epoch == self.epoch {
                mark.epoch += 1;
                return Some(site);
            }
        }
    }

    /// Whether `distance` improves on what is known of an unsettled site.
    #[inline]
    fn improves(&self, site: u32, distance: f64) -> bool {
        let mark = &self.marks[site as usize];
        (mark.epoch < self.epoch) | ((mark.epoch == self.epoch) & (distance < mark.distance))
    }

    /// The length of a shortest path, if it is at most `limit`.
    pub fn distance(
        &mut self,
        sites: &Sites,
        graph: &Graph,
        pair: [u32; 2],
        limit: f64,
    ) -> Option<f64> {
        self.distance_within(sites, graph, pair, limit, u64::MAX)
    }

    /// [`Self::distance`], giving up after settling `most` sites.
    ///
    /// This is A* with the straight line as its estimate, so it stays inside the limit's ellipse.
    pub fn distance_within(
        &mut self,
        sites: &Sites,
        graph: &Graph,
        [from, to]: [u32; 2],
        limit: f64,
        most: u64,
    ) -> Option<f64> {
        self.start(from);
        self.settled = 0;
        let goal = sites.at(to);
        // The estimate is rounded too, and must not cut off a path of exactly the limit.
        let mut cutoff = limit * (1.0 + 8.0 * f64::EPSILON);
        let mut site = from;
        while site != to {
            if self.settled == most {
                return None;
            }
            self.settled += 1;
            self.steps += STEPS_PER_SITE + graph.of(site).len() as u64;
            let here = self.marks[site as usize].distance;
            for link in graph.of(site) {
                let distance = here + sites.distance(site, link.to);
                let estimate = distance + sites.at(link.to).distance(goal);
                if (estimate <= cutoff) & self.improves(link.to, distance) {
                    self.marks[link.to as usize] =
                        Mark { distance, epoch: self.epoch, parent: site };
                    if link.to == to {
                        // The estimate for `site` was this very path, and no other estimate is less.
                        cutoff = -1.0;
                    } else {
                        self.queue.push(estimate, link.to);
                    }
                }
            }
            site = if cutoff < 0.0 { to } else { self.settle_next()? };
        }
        Some(self.marks[to as usize].distance).filter(|&distance| distance <= limit)
    }

    /// Dijkstra's algorithm: calls `found(site, distance)` for each site, nearest first, and goes on
    /// from it only if that returns true.
    pub fn spread(
        &mut self,
        sites: &Sites,
        graph: &Graph,
        centre: u32,
        found: &mut dyn FnMut(u32, f64) -> bool,
    ) {
        self.spread_within(sites, graph, centre, f64::INFINITY, found);
    }

    /// [`Self::spread`], for the sites whose distance is at most `limit`.
    #[inline]
    pub fn spread_within(
        &mut self,
        sites: &Sites,
        graph: &Graph,
        centre: u32,
        limit: f64,
        found: &mut dyn FnMut(u32, f64) -> bool,
    ) {
        self.begin(centre);
        while let Some((site, here)) = self.advance() {
            if !found(site, here) {
                continue;
            }
            self.steps += STEPS_PER_SITE + graph.of(site).len() as u64;
            for link in graph.of(site) {
                let distance = here + sites.distance(site, link.to);
                if distance <= limit {
                    self.offer([site, link.to], distance, distance);
                }
            }
        }
    }

    /// Starts a search over links of the caller's own, which goes on by [`Self::advance`] and
    /// [`Self::offer`].
    #[inline]
    pub fn begin(&mut self, from: u32) {
        self.start(from);
        self.queue.push(0.0, from);
    }

    /// Settles the site with the least key, and gives it with its distance.
    #[inline]
    pub fn advance(&mut self) -> Option<(u32, f64)> {
        self.settle_next().map(|site| (site, self.marks[site as usize].distance))
    }

    /// Offers a path of this length that ends with this hop. Returns whether it is the best so far.
    #[inline]
    pub fn offer(&mut self, [parent, site]: [u32; 2], distance: f64, key: f64) -> bool {
        let is_better = self.improves(site, distance);
        if is_better {
            self.marks[site as usize] = Mark { distance, epoch: self.epoch, parent };
            self.queue.push(key, site);
        }
        is_better
    }

    /// The distance at which the last search settled a site, if it did.
    #[inline]
    pub fn settled_at(&self, site: u32) -> Option<f64> {
        let mark = &self.marks[site as usize];
        (mark.epoch == self.epoch + 1).then_some(mark.distance)
    }

    /// How many sites the last search settled.
    pub fn settled(&self) -> u64 {
        self.settled
    }

    /// Whether the last search was long enough to be worth sharing.
    pub fn was_long(&self) -> bool {
        self.settled() >= Self::LONG
    }

    /// The last search's path to `site`, backward.
    pub fn path_back(&self, site: u32) -> impl Iterator<Item = u32> {
        let parent = |&site: &u32| Some(self.marks[site as usize].parent).filter(|&p| p != NONE);
        std::iter::successors(Some(site), parent)
    }
}
