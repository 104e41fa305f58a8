//! The deferred pairs of one bucket that may need an edge, in greedy's order.

use crate::Edge;
use crate::geometry::lesser;
use crate::graph::{Block, FarPairs, OpenPair, Settled};
use rustc_hash::FxHashMap;
use std::cmp::Reverse;
use std::collections::BinaryHeap;

/// A pair's turn: the bits of its squared length, then the ranks of its ends by x and y.
pub(super) type Turn = (u64, [u32; 2]);

/// A best-first search over blocks. It splits only those that straddle the present length, so it
/// never looks at the many longer pairs that an edge yet to come will serve.
pub(super) struct FarQueue<'a> {
    ranks: &'a [u32],
    t: f64,
    /// Blocks, each with a turn that none of its open pairs precedes.
    blocks: BinaryHeap<Reverse<(Turn, Block)>>,
    /// All pairs up to this turn are done.
    done: Turn,
    /// The squared length at which the bucket ends.
    end: f64,
    /// No open pair beyond the bucket has a smaller squared length.
    beyond: f64,
    /// What is known of the queued blocks of leaves. Such a block comes up again for each of its pairs.
    settled: FxHashMap<Block, Settled>,
    open: Vec<OpenPair>,
}

impl<'a> FarQueue<'a> {
    pub fn new(ranks: &'a [u32], t: f64) -> Self {
        let (blocks, done, settled, open) = Default::default();
        Self { ranks, t, blocks, done, end: 0.0, beyond: f64::INFINITY, settled, open }
    }

    /// Starts on the pairs whose squared length is in this half-open range.
    pub fn start(&mut self, [start, end]: [f64; 2]) {
        (self.done, self.end, self.beyond) = ((start.to_bits(), [0, 0]), end, f64::INFINITY);
        self.blocks.push(Reverse((self.done, [0, 0])));
    }

    /// Once the bucket is done, a bound on the squared length of the next open pair, if there is one.
    pub fn beyond(&self) -> Option<f64> {
        Some(self.beyond).filter(|squared| squared.is_finite())
    }

    /// The next pair without a known good route, if its turn is before `limit`.
    pub fn pop(&mut self, far: &FarPairs, limit: Turn) -> Option<Edge> {
        while let Some(&Reverse((turn, block))) = self.blocks.peek().filter(|top| top.0.0 < limit) {
            self.blocks.pop();
            if far.split(block, |part| self.offer(far, part)) {
                continue;
            }
            let mut settled = self.settled.remove(&block).unwrap_or_default();
            far.open_pairs(block, self.t, &mut settled, &mut self.open);
            let turns = self.open.iter().map(|open| {
                ((open.squared.to_bits(), open.pair.map(|end| self.ranks[end as usize])), open.pair)
            });
            if let Some((first, pair)) = turns.filter(|(turn, _)| *turn > self.done).min() {
                if self.push(first, block) {
                    self.settled.insert(block, settled);
                }
                if first == turn {
                    self.done = turn;
                    return Some(pair);
                }
            }
        }
        None
    }

    /// Queues a block, unless it is done or the hubs dismiss it.
    fn offer(&mut self, far: &FarPairs, block: Block) {
        if let Some([least, most]) = far.lengths(block) {
            let limit = self.t * least.sqrt();
            if most.to_bits() >= self.done.0 && far.bound(block, limit) > limit {
                self.push((least.to_bits(), [0, 0]), block);
            }
        }
    }

    /// Queues a block, or returns false if its turn is beyond the bucket.
    fn push(&mut self, turn: Turn, block: Block) -> bool {
        let squared = f64::from_bits(turn.0);
        if squared < self.end {
            self.blocks.push(Reverse((turn, block)));
        } else {
            self.beyond = lesser(self.beyond, squared);
        }
        squared < self.end
    }
}
