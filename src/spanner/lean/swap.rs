//! One move of the untangling: take out an edge, mend what breaks, and keep the result if it is better.
//!
//! The edges put in may cross others or make them needless, so the move goes on to take those out
//! in turn. Between moves the graph is always a spanner.

use super::draft::{CROSSING_PRICE, Checkpoint, Draft, Route};
use super::ledger::Ledger;
use crate::Edge;

/// How far the price may rise in the middle of a move.
const OVERDRAFT: i64 = 2 * CROSSING_PRICE as i64 + 1;

/// How many further crossed edges a move may replace.
const CHAIN: u32 = 3;

/// A ceiling that allows no new edge.
pub(super) const NO_NEW_EDGES: i64 = i64::MIN;

/// The work charged for one look at a site's cover.
const AUDIT_WORK: u64 = 100;

pub(super) struct Swapper<'a> {
    pub draft: Draft<'a>,
    pub ledger: Ledger<'a>,
    /// The edges of H2, in rising order of their lesser end.
    h2: &'a [Edge],
    /// New routes for demands, to be recorded if the move is kept. The last one for a demand counts.
    rerouted: Vec<(u32, Route)>,
    /// For each demand, a place in `rerouted` that holds its latest route if it has one.
    latest: Vec<u32>,
    /// Pairs that fell out of a cover, with their routes.
    exposed: Vec<(Edge, Route)>,
    /// Demands whose assumed length was raised, with the old value.
    raised: Vec<(u32, f64)>,
    broken: Vec<u32>,
    audits: u64,
}

impl<'a> Swapper<'a> {
    pub fn new(draft: Draft<'a>, ledger: Ledger<'a>, h2: &'a [Edge]) -> Self {
        let (rerouted, latest, exposed, raised, broken) = Default::default();
        Self { draft, ledger, h2, rerouted, latest, exposed, raised, broken, audits: 0 }
    }

    pub fn work(&self) -> u64 {
        self.draft.work() + AUDIT_WORK * self.audits
    }

    /// The edges of H2 whose lesser end is this site.
    pub fn h2_edges_from(&self, site: u32) -> &'a [Edge] {
        let rest = &self.h2[self.h2.partition_point(|edge| edge[0] < site)..];
        &rest[..rest.iter().take_while(|edge| edge[0] == site).count()]
    }

    /// Makes an edge a candidate if H2 has it.
    pub fn offer(&mut self, pair: Edge) {
        let [a, b] = [pair[0].min(pair[1]), pair[0].max(pair[1])];
        if self.draft.pool.all.find(pair).is_none() && self.h2_edges_from(a).contains(&[a, b]) {
            self.draft.pool.offer(pair);
        }
    }

    /// Tries to do without a chosen edge. If it returns true, `draft.toggled` holds the change.
    /// It gives up when [`Self::work`] passes `deadline`. `nearby` is scratch space.
    pub fn attempt(
        &mut self,
        edge: u32,
        accept_ties: bool,
        deadline: u64,
        nearby: &mut Vec<u32>,
    ) -> bool {
        self.draft.begin();
        self.rerouted.clear();
        self.latest.resize(self.ledger.demands.len(), 0);
        let (before, ceiling) = (self.draft.pool.score, self.draft.price() + OVERDRAFT);
        if !self.replace(edge, ceiling, deadline) {
            return false;
        }
        self.follow_up(deadline, nearby);
        let is_better = |this: &Self| {
            this.draft.pool.score < before || (accept_ties && this.draft.pool.score == before)
        };
        self.exposed.clear();
        self.raised.clear();
        let verdict = if is_better(self) { self.audit(ceiling) } else { Err(None) };
        if verdict.is_ok() && is_better(self) {
            self.keep();
            return true;
        }
        self.discard(verdict.err().flatten());
        false
    }

    fn is_current(&self, place: usize) -> bool {
        self.latest[self.rerouted[place].0 as usize] as usize == place
    }

    /// Takes out an edge and reroutes the demands that used it, or changes nothing.
    fn replace(&mut self, edge: u32, ceiling: i64, deadline: u64) -> bool {
        let (checkpoint, known) = (self.draft.checkpoint(), self.rerouted.len());
        let mut broken = std::mem::take(&mut self.broken);
        broken.clear();
        broken.extend(self.ledger.users(edge).iter().filter(|&&demand| {
            self.rerouted
                .get(self.latest[demand as usize] as usize)
                .is_none_or(|entry| entry.0 != demand)
        }));
        for (place, (demand, route)) in self.rerouted.iter().enumerate() {
            if self.is_current(place) && self.draft.hops(route).contains(&edge) {
                broken.push(*demand);
            }
        }
        // Short pairs have the fewest options, and their new edges tend to serve the long ones.
        crate::sort::sort_by_key(&mut broken, |demand| self.ledger.demands[demand as usize].limit);
        self.draft.take_out(edge);
        let is_mended = broken.iter().all(|&index| {
            let demand = self.ledger.demands[index as usize];
            let route = (self.work() < deadline)
                .then(|| self.draft.route(demand.pair, demand.limit, ceiling));
            route.flatten().map(|route| self.rerouted.push((index, route))).is_some()
        });
        if is_mended {
            for (place, &demand) in (known as u32..).zip(&broken) {
                self.latest[demand as usize] = place;
            }
        } else {
            self.draft.undo(checkpoint);
            self.rerouted.truncate(known);
        }
        self.broken = broken;
        is_mended
    }

    /// Replaces or drops the edges that cross a new edge or share an end with it, where that pays.
    fn follow_up(&mut self, deadline: u64, nearby: &mut Vec<u32>) {
        let (mut next, mut replacements) = (0, 0);
        while let Some(&new) = self.draft.toggled.get(next) {
            next += 1;
            nearby.clear();
            if self.draft.pool.candidates[new as usize].is_chosen {
                self.draft.pool.neighbours(new, nearby);
            }
            for &edge in nearby.iter().filter(|&&edge| edge != new) {
                let candidate = self.draft.pool.candidates[edge as usize];
                if candidate.is_chosen && !candidate.is_fixed {
                    let may_replace = candidate.crossings > 0 && replacements < CHAIN;
                    replacements += u32::from(may_replace);
                    self.replace(
                        edge,
                        if may_replace { self.draft.price() - 1 } else { NO_NEW_EDGES },
                        deadline,
                    );
                }
            }
        }
    }

    /// Restores the covers that longer routes have weakened. It fails with a pair that has no route.
    fn audit(&mut self, ceiling: i64) -> Result<(), Option<Edge>> {
        self.broken.clear();
        for place in 0..self.rerouted.len() {
            let (is_current, (index, route)) = (self.is_current(place), &self.rerouted[place]);
            let demand = &mut self.ledger.demands[*index as usize];
            if is_current && route.length > demand.assumed {
                self.raised.push((*index, std::mem::replace(&mut demand.assumed, route.length)));
                if !self.broken.contains(&demand.pair[0]) {
                    self.broken.push(demand.pair[0]);
                }
            }
        }
        for &source in &self.broken {
            self.audits += 1;
            self.ledger.audit(source, &mut |pair, limit| {
                let route = self.draft.route(pair, limit, ceiling)?;
                self.exposed.push((pair, route.clone()));
                Some(route.length)
            })?;
        }
        Ok(())
    }

    fn keep(&mut self) {
        for (place, (demand, route)) in self.rerouted.iter().enumerate() {
            if self.is_current(place) {
                self.ledger.reroute(*demand, self.draft.hops(route));
            }
        }
        while let Some((pair, route)) = self.exposed.pop() {
            self.record(pair, &route);
        }
    }

    /// Takes the move back. A pair that sank it becomes a demand, so that later moves see it early.
    fn discard(&mut self, obstacle: Option<Edge>) {
        self.draft.undo(Checkpoint::default());
        for &(demand, assumed) in &self.raised {
            self.ledger.demands[demand as usize].assumed = assumed;
        }
        if let Some(pair) = obstacle
            && let Some(route) = self.draft.route(pair, self.ledger.limit(pair), NO_NEW_EDGES)
        {
            self.record(pair, &route);
        }
    }

    pub fn record(&mut self, pair: Edge, route: &Route) {
        self.ledger.add(pair, route.length, self.draft.hops(route));
        self.offer(pair);
    }
}
