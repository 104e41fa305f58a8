//! The edges of H2 that untangling may use, which of them are in the graph, and their crossings.

use crate::Edge;
use crate::geometry::SegmentIndex;
use crate::graph::{Graph, Lists, make_room};
use crate::spanner::lean::round::Score;
use crate::spanner::lean::task::Input;

/// The crossers that are counted in the time that one link is examined.
const CROSSERS_PER_WORK: u64 = 8;

/// The crossers, of 4 bytes each, that are listed in all. Further lists are found again when needed.
/// Tests make do with few, so that they meet both cases.
const MAX_LISTED: usize = if cfg!(test) { 1_000 } else { 24_000_000 };

/// The links that a site has room for at first: about its candidates and its edges at the usual eps.
const CANDIDATE_ROOM: u32 = 24;
const CHOSEN_ROOM: u32 = 8;

#[derive(Clone, Copy, PartialEq, PartialOrd)]
pub(super) enum State {
    /// Taken out by the present move, which may not bring it back.
    Barred,
    Unused,
    Chosen,
    /// Chosen for good.
    Fixed,
}

/// The candidate edges, numbered in the order they were added. None is ever dropped.
///
/// Invariants: `chosen`, `counts` and `score` are those of the chosen edges, and a list of crossers,
/// where there is one, holds every candidate that crosses its owner.
pub(super) struct Candidates<'a> {
    input: Input<'a>,
    /// Only one in this many of the edges that are offered is taken.
    stride: u64,
    pub ends: Vec<Edge>,
    pub states: Vec<State>,
    /// How many chosen edges cross each candidate.
    pub counts: Vec<u32>,
    pub all: Graph,
    pub chosen: Graph,
    pub score: Score,
    pub work: u64,
    index: SegmentIndex<'a>,
    crossers: Lists<u32>,
    is_listed: Vec<bool>,
    found: Vec<u32>,
}

impl<'a> Candidates<'a> {
    pub fn new(input: Input<'a>, stride: u64) -> Self {
        let (ends, states, counts, score, work, is_listed, found) = Default::default();
        let [all, chosen] =
            [CANDIDATE_ROOM, CHOSEN_ROOM].map(|room| Graph::new(input.sites.len(), room));
        let (index, crossers) = (SegmentIndex::new(input.sites), Lists::new(0, 0));
        Self {
            input,
            stride,
            ends,
            states,
            counts,
            all,
            chosen,
            score,
            work,
            index,
            crossers,
            is_listed,
            found,
        }
    }

    #[inline]
    pub fn is_chosen(&self, edge: u32) -> bool {
        self.states[edge as usize] >= State::Chosen
    }

    /// Whether a move may take it out.
    pub fn is_removable(&self, edge: u32) -> bool {
        self.states[edge as usize] == State::Chosen
    }

    /// Makes a pair a candidate, if H2 has that edge.
    pub fn offer(&mut self, [a, b]: Edge) {
        self.offer_from(a.min(b), |other| other == a.max(b));
    }

    /// Makes candidates of the edges of H2 from `site` to the greater sites that are wanted.
    pub fn offer_from(&mut self, site: u32, is_wanted: impl Fn(u32) -> bool) {
        for &[a, b] in self.input.h2_edges_from(site).iter().filter(|edge| is_wanted(edge[1])) {
            let hash = (u64::from(a) << 32 | u64::from(b)).wrapping_mul(0x9e37_79b9_7f4a_7c15);
            if (hash >> 32).is_multiple_of(self.stride) && self.all.find([a, b]).is_none() {
                self.push([a, b]);
            }
        }
    }

    /// Adds a candidate that is not chosen.
    pub fn push(&mut self, ends: Edge) {
        let (edge, mut count) = (self.ends.len() as u32, 0);
        if self.score.edges > 0 {
            self.find_crossers(ends);
            for &crosser in &self.found {
                count += u32::from(self.is_chosen(crosser));
                if self.is_listed[crosser as usize] {
                    self.crossers.push(crosser, edge);
                }
            }
        }
        make_room(&mut self.ends, 1);
        self.ends.push(ends);
        self.states.push(State::Unused);
        self.counts.push(count);
        self.all.link(ends, edge);
        self.is_listed.push(false);
        self.crossers.add_list();
    }

    /// Puts a candidate into the graph, or takes it out.
    pub fn toggle(&mut self, edge: u32) {
        let (ends, is_new) = (self.ends[edge as usize], !self.is_chosen(edge));
        let (sign, state) = if is_new { (1, State::Chosen) } else { (-1, State::Unused) };
        if is_new {
            self.chosen.link(ends, edge);
        } else {
            self.chosen.unlink(ends);
        }
        self.states[edge as usize] = state;
        let own = i64::from(self.counts[edge as usize]);
        let (mut squares, is_listed) = (own * own, self.list_crossers(edge));
        let crossers = if is_listed { self.crossers.of(edge) } else { &self.found };
        for &crosser in crossers {
            let count = &mut self.counts[crosser as usize];
            let is_chosen = self.states[crosser as usize] >= State::Chosen;
            squares += i64::from(is_chosen) * (2 * i64::from(*count) + sign);
            *count = count.wrapping_add_signed(sign as i32);
        }
        self.work += crossers.len() as u64 / CROSSERS_PER_WORK;
        self.score.crossings += sign * own;
        self.score.squares += sign * squares;
        self.score.edges += sign;
    }

    /// Appends the chosen edges that cross a candidate, then those at its ends.
    pub fn neighbours(&mut self, edge: u32, out: &mut Vec<u32>) {
        if self.counts[edge as usize] > 0 {
            let is_listed = self.list_crossers(edge);
            let crossers = if is_listed { self.crossers.of(edge) } else { &self.found };
            out.extend(crossers.iter().filter(|&&crosser| self.is_chosen(crosser)));
            self.work += crossers.len() as u64 / CROSSERS_PER_WORK;
        }
        for end in self.ends[edge as usize] {
            out.extend(self.chosen.of(end).iter().map(|link| link.edge));
        }
    }

    /// Puts a candidate's crossers in `crossers` and returns true, or, without room there, in `found`.
    #[inline]
    fn list_crossers(&mut self, edge: u32) -> bool {
        if !self.is_listed[edge as usize] {
            self.find_crossers(self.ends[edge as usize]);
            if self.crossers.footprint() <= MAX_LISTED {
                self.crossers.set(edge, &self.found);
                self.is_listed[edge as usize] = true;
            }
        }
        self.is_listed[edge as usize]
    }

    fn find_crossers(&mut self, ends: Edge) {
        self.found.clear();
        self.work += self.index.crossers(&self.ends, ends, &mut self.found);
    }
}
