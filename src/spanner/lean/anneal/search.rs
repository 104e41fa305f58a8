//! Ruin and recreate: takes out a few chords, and puts in others until all pairs of the net are
//! served again. Simulated annealing decides whether the result stays.

use super::net::Net;
use super::table::{Chord, Table};
use crate::Edge;
use crate::geometry::{Point, crosses_quickly};
use crate::random::Random;
use crate::sort;
use crate::spanner::lean::round::CROSSING_PRICE;

/// The most chords that one move takes out. More can leave a deeper rut, and are seldom accepted.
const MAX_RUIN: usize = 5;

/// A chord is rated on this many unserved pairs. More make a better choice, and fewer moves.
const SAMPLE: usize = 24;

/// A move rates a chord by its pairs served over √(1 + crossings) to a random power up to this.
/// With one fixed power, a move tends to put back what it took out.
const MAX_POWER: usize = 4;

/// The first temperature, as a part of the mean cost of a chord. A colder search stays in its first rut.
const FIRST_HEAT: f64 = 0.35;

/// The last temperature. At 0 the end of the search would stand still.
const LAST_HEAT: f64 = 0.04;

/// A pair's route must stay under its limit by this part of the radii of its two cells, to leave
/// room for the other pairs of those cells. Less leaves more to mend, and more costs chords.
const SLACK: f32 = 0.48;

/// The relative margin for rounding in the tables.
const ROUNDING: f32 = 1e-5;

/// The bytes in which lists of crossers are kept, which saves finding them again.
const MAX_CACHED: usize = 1 << 25;

/// So many table entries are updated in the time that one link is examined.
const ENTRIES_PER_WORK: usize = 80;

/// The time, in table entries, of the steps that are not vectorised: a bound on a candidate's route,
/// a test of one pair or one crossing, and sorting one chord.
const ENTRIES_PER_BOUND: usize = 5;
const ENTRIES_PER_TEST: usize = 20;
const ENTRIES_PER_SORT: usize = 4 * ENTRIES_PER_WORK;

/// An edge of H2 that the search may choose.
#[derive(Clone, Copy)]
pub(super) struct Candidate {
    pub edge: Edge,
    pub ends: [Point; 2],
    pub chord: Chord,
    /// Its crossings with the edges that stay.
    pub crossings: u32,
}

/// Invariant: `counts` and `crossings` are those of `chosen`.
pub(super) struct Annealer<'a> {
    net: &'a Net,
    candidates: &'a [Candidate],
    /// For each point of the net, the candidates that start in its cell: each with the point at its
    /// other end, and a lower bound on the way between the two.
    starting: Vec<Vec<(u32, u32, f32)>>,
    chosen: Vec<u32>,
    crossings: u64,
    /// The crossings that each candidate has, or would have.
    counts: Vec<u32>,
    /// For some candidates, 1 at each other that crosses it, and the bytes of all those.
    crossers: Vec<Vec<u8>>,
    cached: usize,
    /// During a move: the routes, the longest allowed, and the pairs whose route is longer.
    routes: Table,
    limits: Table,
    unserved: Vec<[u32; 2]>,
    scratch: [Vec<f32>; 2],
    random: Random,
    /// The table entries' worth of work that is not yet charged.
    entries: usize,
}

impl<'a> Annealer<'a> {
    /// Starts with the first `count` candidates chosen.
    pub fn new(net: &'a Net, candidates: &'a [Candidate], count: usize, eps: f64) -> Self {
        let mut starting = vec![Vec::new(); net.radii.len()];
        for (index, Candidate { chord, .. }) in (0..).zip(candidates) {
            let [[(a, to_a), _], [(b, to_b), _]] = chord.ports;
            starting[a as usize].push((index, b, chord.length - to_a - to_b));
            starting[b as usize].push((index, a, chord.length - to_a - to_b));
        }
        let mut this = Self {
            net,
            candidates,
            starting,
            chosen: Vec::new(),
            crossings: 0,
            counts: candidates.iter().map(|candidate| candidate.crossings).collect(),
            crossers: vec![Vec::new(); candidates.len()],
            cached: 0,
            routes: net.routes.clone(),
            limits: net.routes.clone(),
            unserved: Vec::new(),
            scratch: Default::default(),
            random: Random::new(0),
            entries: 0,
        };
        (0..count as u32).for_each(|index| this.toggle(index));
        this.find_unserved();
        for (a, radius) in (0..).zip(&net.radii) {
            for (b, other) in (0..a).zip(&net.radii) {
                let (straight, route) = (net.straight.get([a, b]), this.routes.get([a, b]));
                let most = (1.0 + eps as f32) * straight * (1.0 - ROUNDING);
                let limit = if net.routes.get([a, b]) <= most {
                    f32::INFINITY
                } else if route > most {
                    // The net misses this pair's true route, so it can only ask for no worse.
                    route * (1.0 + ROUNDING)
                } else {
                    most - SLACK * (radius + other)
                };
                this.limits.set([a, b], limit);
            }
        }
        this
    }

    /// The crossings that the chords have, and their number.
    pub fn score(&self) -> [u64; 2] {
        [self.crossings, self.chosen.len() as u64]
    }

    fn cost(&self) -> u64 {
        u64::from(CROSSING_PRICE) * self.crossings + self.chosen.len() as u64
    }

    pub fn edges(&self) -> Vec<Edge> {
        self.chosen.iter().map(|&index| self.candidates[index as usize].edge).collect()
    }

    /// The work since the last call.
    pub fn take_work(&mut self) -> u64 {
        (std::mem::take(&mut self.entries) / ENTRIES_PER_WORK) as u64
    }

    /// Serves the pairs that the first chords leave too little slack. A pair that no chord serves
    /// keeps its route.
    pub fn repair(&mut self) {
        self.find_unserved();
        while let Err(pair) = self.recreate(u64::MAX) {
            self.limits.set(pair, self.routes.get(pair) * (1.0 + ROUNDING));
            self.unserved.retain(|&other| other != pair);
        }
    }

    /// Makes one move, when this part of the search is done. There must be a chord.
    pub fn step(&mut self, done: f64) {
        let (before, cost) = (self.chosen.clone(), self.cost());
        // A crossing belongs to two chords.
        let mean_cost = (2 * cost) as f64 / before.len() as f64;
        let heat = (FIRST_HEAT + done * (LAST_HEAT - FIRST_HEAT)) * mean_cost;
        // Drawing what would be accepted first lets a hopeless move end early.
        let ceiling = cost + (-heat * libm::log(1.0 - self.random.unit())) as u64;
        self.ruin();
        self.find_unserved();
        if self.recreate(ceiling).is_err() {
            for index in [self.chosen.clone(), before.clone()].concat() {
                if self.chosen.contains(&index) != before.contains(&index) {
                    self.toggle(index);
                }
            }
        }
    }

    fn pick(&mut self, count: usize) -> usize {
        (self.random.unit() * count as f64) as usize
    }

    /// Takes out a random chord, and a few whose ends are nearest to its own.
    fn ruin(&mut self) {
        let place = self.pick(self.chosen.len());
        let [a, b] = self.candidates[self.chosen[place] as usize].ends;
        let count = 1 + self.pick(MAX_RUIN);
        let mut order = self.chosen.clone();
        sort::sort_by_key(&mut order, |index| {
            let [c, d] = self.candidates[index as usize].ends;
            (a.distance(c) + b.distance(d)).min(a.distance(d) + b.distance(c))
        });
        self.entries += ENTRIES_PER_SORT * order.len();
        order.into_iter().take(count).for_each(|index| self.toggle(index));
    }

    /// Works out all routes afresh.
    fn find_unserved(&mut self) {
        self.routes.lengths.copy_from_slice(&self.net.routes.lengths);
        for &index in &self.chosen {
            self.entries +=
                self.routes.insert(&self.candidates[index as usize].chord, &mut self.scratch);
        }
        self.unserved.clear();
        for a in 0..self.routes.size as u32 {
            let row = self.routes.row(a)[..a as usize].iter().zip(self.limits.row(a));
            let verdicts = row.map(|(route, limit)| route > limit);
            if verdicts.clone().fold(false, |any, is_long| any | is_long) {
                self.unserved
                    .extend((0..).zip(verdicts).filter(|pair| pair.1).map(|(b, _)| [a, b]));
            }
        }
        self.entries += 2 * self.routes.lengths.len() + ENTRIES_PER_TEST * self.unserved.len();
    }

    /// Puts in chords until all pairs are served. It fails with a pair that no chord serves
    /// within the `ceiling` on the cost.
    fn recreate(&mut self, ceiling: u64) -> Result<(), [u32; 2]> {
        let power = 1 + self.pick(MAX_POWER);
        while !self.unserved.is_empty() {
            let sample = [0; SAMPLE].map(|_| {
                let place = self.pick(self.unserved.len());
                self.unserved[place]
            });
            let room = ceiling.saturating_sub(self.cost()).div_ceil(u64::from(CROSSING_PRICE));
            let index = self.best_chord(&sample, room, power)?;
            self.toggle(index);
            self.entries +=
                self.routes.insert(&self.candidates[index as usize].chord, &mut self.scratch);
            self.entries += ENTRIES_PER_TEST * self.unserved.len();
            self.unserved.retain(|&pair| self.routes.get(pair) > self.limits.get(pair));
        }
        Ok(())
    }

    /// Takes the sample's first pair, and the chords with under `room` crossings that serve it. Of
    /// those it gives the one with the most pairs served for √(1 + crossings) to this power.
    fn best_chord(
        &mut self,
        sample: &[[u32; 2]; SAMPLE],
        room: u64,
        power: usize,
    ) -> Result<u32, [u32; 2]> {
        let Self { routes, limits, counts, .. } = self;
        let pair = sample[0];
        let (limit, [from, to]) = (limits.get(pair), pair.map(|end| routes.row(end)));
        let mut best = (0.0, Err(pair));
        for ((starting, &way), &rest) in
            self.starting.iter().zip(from).zip(self.net.straight.row(pair[1]))
        {
            if way + rest > limit {
                continue;
            }
            self.entries += ENTRIES_PER_BOUND * starting.len();
            for &(index, end, least) in starting {
                let count = counts[index as usize];
                if way + least + to[end as usize] > limit || u64::from(count) >= room {
                    continue;
                }
                let chord = &self.candidates[index as usize].chord;
                let serves = |pair| routes.over(chord, pair) <= limits.get(pair);
                if serves(pair) && !self.chosen.contains(&index) {
                    let served = sample.iter().filter(|&&pair| serves(pair)).count() as f64;
                    let weight = f64::from(1 + count).sqrt();
                    let merit = (0..power).fold(served, |merit, _| merit / weight);
                    best = if merit > best.0 { (merit, Ok(index)) } else { best };
                    self.entries += ENTRIES_PER_TEST * SAMPLE;
                }
            }
        }
        best.1
    }

    /// Puts a candidate in, or takes it out.
    fn toggle(&mut self, index: u32) {
        let (candidates, own) = (self.candidates, u64::from(self.counts[index as usize]));
        if self.crossers[index as usize].is_empty() {
            if self.cached > MAX_CACHED {
                (self.crossers, self.cached) = (vec![Vec::new(); candidates.len()], 0);
            }
            let crosses =
                |other: &Candidate| crosses_quickly(candidates[index as usize].ends, other.ends);
            self.crossers[index as usize] =
                candidates.iter().map(|other| crosses(other).into()).collect();
            self.cached += candidates.len();
            self.entries += ENTRIES_PER_TEST * candidates.len();
        }
        let counts = self.counts.iter_mut().zip(&self.crossers[index as usize]);
        if let Some(place) = self.chosen.iter().position(|&other| other == index) {
            counts.for_each(|(count, &crosses)| *count -= u32::from(crosses));
            self.chosen.swap_remove(place);
            self.crossings -= own;
        } else {
            counts.for_each(|(count, &crosses)| *count += u32::from(crosses));
            self.chosen.push(index);
            self.crossings += own;
        }
        self.entries += candidates.len();
    }
}
