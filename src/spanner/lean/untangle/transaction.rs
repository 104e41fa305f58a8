//! The graph and its certificate, changed together under one undo log.

use super::candidates::{Candidates, State};
use super::certificate::{Certificate, Demand};
use crate::graph::Link;
use crate::spanner::lean::constrained_path::{ConstrainedSearch, Request};
use crate::spanner::lean::round::CROSSING_PRICE;
use crate::{Edge, sort};

/// A ceiling on the price that allows no new edge.
pub(super) const NO_NEW_EDGES: i64 = i64::MIN;

/// An entry of the undo log.
#[derive(Clone, Copy)]
pub(super) enum Step {
    Toggled(u32),
    /// The demand's old route had this length, and its edges start here in [`Transaction::hops`].
    Rerouted(u32, f64, usize),
    /// A pair fell out of its source's cover, and became the newest demand.
    Uncovered,
}

/// While the log is empty, the invariants of the candidates and of the certificate hold.
pub(super) struct Transaction<'a> {
    pub candidates: Candidates<'a>,
    pub certificate: Certificate<'a>,
    pub log: Vec<Step>,
    /// Searches fail once the work has reached this.
    pub deadline: u64,
    search: ConstrainedSearch,
    hops: Vec<u32>,
    /// Scratch space for lists of demands or sites.
    scratch: Vec<u32>,
}

impl<'a> Transaction<'a> {
    pub fn new(candidates: Candidates<'a>, certificate: Certificate<'a>) -> Self {
        let search = ConstrainedSearch::new(certificate.sites.len());
        let (log, deadline, hops, scratch) = Default::default();
        Self { candidates, certificate, log, deadline, search, hops, scratch }
    }

    /// All work so far, in links examined.
    pub fn work(&self) -> u64 {
        self.candidates.work + self.search.work
    }

    /// The graph's edges and crossings, as one price.
    pub fn price(&self) -> i64 {
        i64::from(CROSSING_PRICE) * self.candidates.score.crossings + self.candidates.score.edges
    }

    /// The length of the cheapest good route, if its new edges cost at most `budget`.
    fn cheapest(&mut self, pair: Edge, budget: u32) -> Option<f64> {
        let deadline = self.search.work + self.deadline.checked_sub(self.work())?;
        let request =
            Request { budget, deadline, ..Request::new(pair, self.certificate.limit(pair)) };
        let (sites, Candidates { all, chosen, states, counts, .. }) =
            (self.certificate.sites, &self.candidates);
        let price = |&Link { edge, .. }: &Link| match states[edge as usize] {
            State::Barred => u32::MAX,
            State::Unused => 1 + CROSSING_PRICE * counts[edge as usize],
            State::Chosen | State::Fixed => 0,
        };
        self.search.cheapest(sites, if budget == 0 { chosen } else { all }, request, price)
    }

    /// Finds the cheapest good route and puts in the edges that it lacks, unless that would raise the
    /// graph's price above `ceiling`. A route with no new edges always qualifies.
    fn route(&mut self, pair: Edge, ceiling: i64) -> Option<f64> {
        let budget = (ceiling.max(self.price()) - self.price()) as u32;
        let mut length = self.cheapest(pair, 0);
        if length.is_none() && budget > 0 {
            length = Some(self.cheapest(pair, budget)?);
            for &edge in &self.search.path {
                if !self.candidates.is_chosen(edge) {
                    self.candidates.toggle(edge);
                    self.log.push(Step::Toggled(edge));
                }
            }
        }
        length
    }

    /// Takes out an edge and reroutes the demands that used it, or changes nothing. It gives up
    /// when the price would pass `ceiling`, or at the deadline.
    pub fn remove(&mut self, edge: u32, ceiling: i64) -> bool {
        let (savepoint, mut broken) = (self.log.len(), std::mem::take(&mut self.scratch));
        self.certificate.users(edge).clone_into(&mut broken);
        // Short pairs have the fewest options, and their new edges tend to serve the long ones.
        sort::sort_by_key(&mut broken, |demand| self.certificate.demands[demand as usize].limit);
        self.candidates.work += broken.len() as u64;
        self.candidates.toggle(edge);
        self.candidates.states[edge as usize] = State::Barred;
        self.log.push(Step::Toggled(edge));
        let is_rerouted = broken.iter().all(|&demand| {
            let Demand { pair, length: old, .. } = self.certificate.demands[demand as usize];
            let Some(length) = self.route(pair, ceiling) else { return false };
            self.log.push(Step::Rerouted(demand, old, self.hops.len()));
            self.hops.extend(self.certificate.routes.of(demand));
            self.certificate.reroute(demand, length, &self.search.path);
            true
        });
        if !is_rerouted {
            self.roll_back(savepoint);
        }
        self.scratch = broken;
        is_rerouted
    }

    /// Completes the covers that longer routes have weakened, which must be the last change before
    /// a commit. It fails with a pair that has no route under the ceiling.
    pub fn restore_covers(&mut self, ceiling: i64) -> Result<(), Edge> {
        self.scratch.clear();
        for place in 0..self.log.len() {
            let Step::Rerouted(demand, old, _) = self.log[place] else { continue };
            let Demand { pair: [source, _], length, .. } =
                self.certificate.demands[demand as usize];
            if length > old && !self.scratch.contains(&source) {
                self.scratch.push(source);
                while let Err(pair) = self.certificate.complete_cover(source, &mut |_, _| None) {
                    self.add_demand(pair, ceiling).ok_or(pair)?;
                    self.log.push(Step::Uncovered);
                }
            }
        }
        Ok(())
    }

    /// Makes a pair a demand, if it has a route under the ceiling.
    pub fn add_demand(&mut self, pair: Edge, ceiling: i64) -> Option<()> {
        let length = self.route(pair, ceiling)?;
        self.certificate.push(pair, length, &self.search.path);
        self.candidates.offer(pair);
        Some(())
    }

    /// Keeps all changes, and appends the edges put in or taken out to `toggled`, in order.
    pub fn commit(&mut self, toggled: &mut Vec<u32>) {
        self.hops.clear();
        for step in self.log.drain(..) {
            let Step::Toggled(edge) = step else { continue };
            toggled.push(edge);
            if !self.candidates.is_chosen(edge) {
                self.candidates.states[edge as usize] = State::Unused;
            }
        }
    }

    /// Takes back every change since the log had this length.
    pub fn roll_back(&mut self, savepoint: usize) {
        for step in self.log.drain(savepoint..).rev() {
            match step {
                Step::Toggled(edge) => self.candidates.toggle(edge),
                Step::Rerouted(demand, length, start) => {
                    self.certificate.reroute(demand, length, &self.hops[start..]);
                    self.hops.truncate(start);
                }
                Step::Uncovered => self.certificate.pop(),
            }
        }
    }
}
