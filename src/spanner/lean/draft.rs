//! A change to the graph that can still be taken back.

use super::detour::{Detours, Request};
use super::pool::Pool;
use crate::Edge;
use crate::geometry::Sites;
use crate::graph::Link;
use std::ops::Range;

/// The price of one crossing, in edges. It only steers the search for routes.
pub(super) const CROSSING_PRICE: u32 = 4;

/// A route found in a draft.
#[derive(Clone)]
pub(super) struct Route {
    pub length: f64,
    hops: Range<usize>,
}

/// A state of a draft to go back to.
#[derive(Clone, Copy, Default)]
pub(super) struct Checkpoint {
    toggled: usize,
    banned: usize,
}

pub(super) struct Draft<'a> {
    sites: &'a Sites,
    pub pool: Pool<'a>,
    detours: Detours,
    /// The edges put in or taken out so far, in order.
    pub toggled: Vec<u32>,
    /// The edges taken out, which no route may bring back.
    banned: Vec<u32>,
    /// The edges of all routes found.
    hops: Vec<u32>,
}

impl<'a> Draft<'a> {
    pub fn new(sites: &'a Sites, pool: Pool<'a>) -> Self {
        let detours = Detours::new(sites.len());
        Self { sites, pool, detours, toggled: Vec::new(), banned: Vec::new(), hops: Vec::new() }
    }

    /// Keeps the graph as it is, and forgets how it got there.
    pub fn begin(&mut self) {
        self.toggled.clear();
        self.banned.clear();
        self.hops.clear();
    }

    pub fn checkpoint(&self) -> Checkpoint {
        Checkpoint { toggled: self.toggled.len(), banned: self.banned.len() }
    }

    pub fn undo(&mut self, checkpoint: Checkpoint) {
        self.banned.truncate(checkpoint.banned);
        for edge in self.toggled.drain(checkpoint.toggled..).rev() {
            self.pool.toggle(edge);
        }
    }

    /// The graph's edges and crossings, as one price.
    pub fn price(&self) -> i64 {
        i64::from(CROSSING_PRICE) * self.pool.score.crossings + self.pool.score.edges
    }

    pub fn work(&self) -> u64 {
        self.pool.work + self.detours.work
    }

    pub fn take_out(&mut self, edge: u32) {
        self.pool.toggle(edge);
        self.toggled.push(edge);
        self.banned.push(edge);
    }

    /// Finds the cheapest route within `limit` and puts in the edges that it lacks, unless that
    /// would raise the graph's price above `ceiling`. A route with no new edges always qualifies.
    pub fn route(&mut self, pair: Edge, limit: f64, ceiling: i64) -> Option<Route> {
        let (sites, pool) = (self.sites, &self.pool);
        let free = Request { pair, limit, budget: 0 };
        let mut length = self.detours.cheapest(sites, &pool.chosen, free, |_| 0);
        if length.is_none() && ceiling > self.price() {
            let request = Request { budget: (ceiling - self.price()) as u32, ..free };
            let price = |link: &Link| match &pool.candidates[link.edge as usize] {
                candidate if candidate.is_chosen => 0,
                _ if self.banned.contains(&link.edge) => u32::MAX,
                candidate => 1 + CROSSING_PRICE * candidate.crossings,
            };
            length = self.detours.cheapest(sites, &pool.all, request, price);
        }
        let (length, start) = (length?, self.hops.len());
        self.hops.extend(&self.detours.path);
        for &edge in &self.detours.path {
            if !self.pool.candidates[edge as usize].is_chosen {
                self.pool.toggle(edge);
                self.toggled.push(edge);
            }
        }
        Some(Route { length, hops: start..self.hops.len() })
    }

    /// Keeps a route's edges in the graph for good.
    pub fn fix(&mut self, route: &Route) {
        for &edge in &self.hops[route.hops.clone()] {
            self.pool.candidates[edge as usize].is_fixed = true;
        }
    }

    /// The edges of a route found since [`Self::begin`].
    pub fn hops(&self, route: &Route) -> &[u32] {
        &self.hops[route.hops.clone()]
    }
}
