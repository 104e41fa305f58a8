//! The graph so far, and for each site the pairs that it still has to look at, nearest first.

use super::bucket_queue::bucket;
use crate::geometry::{NONE, Sites, lesser};
use crate::graph::{
    Cover, FarPairs, Graph, Lists, Search, SharedPaths, allowance, search_budget, search_rate,
};
use crate::measure::forced::is_forced;
use crate::{Edge, sort};

const SIZE: usize = 7;

/// A refill looks this far beyond its first pair, in squared length. That pair's route will cover
/// most of what lies farther out.
const LOOKAHEAD: f64 = 2.0;

/// What it costs to list a far pair and look at its witness paths, in sites settled.
const PAIR_WORK: u64 = 8;

/// The sources from which the work to come is estimated.
const SAMPLE: usize = 64;

/// What a quick look found out about a pair that it could not clear.
#[derive(Clone, Copy, PartialEq)]
enum PairKind {
    /// No third site is in its ellipse, so only its own edge can serve it.
    Forced,
    /// It is short, and a search costs less than asking the witness paths.
    Short,
    Long,
}

/// A site's next partners.
#[derive(Clone, Copy)]
struct Partners {
    sites: [u32; SIZE],
    count: u8,
    place: u8,
    kind: PairKind,
    /// No uncovered pair that is not listed has a smaller squared length. Infinite if there is none.
    resume: f64,
}

impl Partners {
    const NEW: Self =
        Self { sites: [NONE; SIZE], count: 0, place: 0, kind: PairKind::Long, resume: 0.0 };
}

pub(super) struct OpenPairs<'a> {
    sites: &'a Sites,
    eps: f64,
    t: f64,
    partners: Vec<Partners>,
    graph: Graph,
    /// For each site, the ends and lengths of known paths that are not single edges.
    witnesses: Lists<(u32, f64)>,
    shared: SharedPaths,
    cover: Cover,
    search: Search,
    /// The sites that searches for far pairs may still settle.
    budget: u64,
    far: FarPairs<'a>,
}

impl<'a> OpenPairs<'a> {
    pub fn new(sites: &'a Sites, eps: f64, given: &[Edge]) -> Self {
        let n = sites.len();
        let mut graph = Graph::new(n, 8);
        given.iter().for_each(|&edge| graph.link(edge, NONE));
        Self {
            sites,
            eps,
            t: allowance(eps),
            partners: vec![Partners::NEW; n],
            graph,
            witnesses: Lists::new(n, 4),
            shared: SharedPaths::new(sites),
            cover: Cover::default(),
            search: Search::new(n),
            budget: 2 * search_budget(1.0 + eps) * n as u64,
            far: FarPairs::new(sites),
        }
    }

    /// The work so far, as [`Work`](crate::job::Work) counts it.
    pub fn steps(&self) -> u64 {
        self.search.steps + self.cover.steps + self.far.steps()
    }

    /// A low estimate of the steps to come: each source that is not done must scan for partners once
    /// more. Where nearly every route is at its limit, as on the zigzag, that scan meets every site.
    pub fn steps_ahead(&mut self, is_open: &dyn Fn(u32) -> bool) -> u64 {
        let stride = (self.sites.len() / SAMPLE) | 1;
        let (mut sum, mut greatest) = (0, 0);
        for source in self.sites.all().step_by(stride).filter(|&source| is_open(source)) {
            let (partners, before) = (self.partners[source as usize], self.cover.steps);
            if partners.resume.is_finite() && !self.far.is_deferred(source) {
                self.refill(source);
                self.partners[source as usize] = partners;
            }
            let steps = self.cover.steps - before;
            (sum, greatest) = (sum + steps, greatest.max(steps));
        }
        // One odd source is not typical of all those that it stands for.
        (sum - greatest) * stride as u64
    }

    /// The source and its present partner.
    #[inline]
    pub fn pair(&self, source: u32) -> Edge {
        let partners = &self.partners[source as usize];
        [source, partners.sites[partners.place as usize]]
    }

    /// The squared length of the source's present pair, or `None` if it has no more. For a pair
    /// after the bucket `current` it may give a lower bound, which is also after that bucket.
    #[inline]
    pub fn key(&mut self, source: u32, current: usize) -> Option<f64> {
        let Partners { count, place, resume, .. } = self.partners[source as usize];
        if place < count {
            let [a, b] = self.sites.ends(self.pair(source));
            Some((b - a).norm_squared())
        } else if bucket(resume) <= current {
            self.refill(source)
        } else {
            Some(resume).filter(|squared| squared.is_finite())
        }
    }

    /// Moves on to the source's next pair, and gives its [`Self::key`].
    #[inline]
    pub fn advance(&mut self, source: u32, current: usize) -> Option<f64> {
        let partners = &mut self.partners[source as usize];
        (partners.place, partners.kind) = (partners.place + 1, PairKind::Long);
        self.key(source, current)
    }

    /// Whether a quick look shows that the source's present pair has a good route, given that all
    /// shorter pairs will.
    pub fn passes_quickly(&mut self, source: u32) -> bool {
        let pair = self.pair(source);
        if self.is_covered(pair) {
            return true;
        }
        let longest = self.graph.longest(self.sites, source);
        let kind = if is_forced(self.sites, pair, self.eps) {
            PairKind::Forced
        } else if self.sites.distance(pair[0], pair[1]) < 3.0 * longest {
            PairKind::Short
        } else {
            PairKind::Long
        };
        self.partners[source as usize].kind = kind;
        kind == PairKind::Short && self.search_for(pair, Search::LONG)
    }

    /// Whether the source's present pair has a good route, given that all shorter pairs have.
    pub fn has_route(&mut self, source: u32) -> bool {
        let pair = self.pair(source);
        match self.partners[source as usize].kind {
            PairKind::Forced => self.graph.find(pair).is_some(),
            PairKind::Short => self.search_for(pair, u64::MAX),
            PairKind::Long => self.is_covered(pair) || self.search_for(pair, u64::MAX),
        }
    }

    /// Looks for a good route, settling at most `most` sites, and keeps it as a witness path.
    fn search_for(&mut self, pair: Edge, most: u64) -> bool {
        let limit = self.t * self.sites.distance(pair[0], pair[1]);
        let found = self.search.distance_within(self.sites, &self.graph, pair, limit, most);
        let squared = (self.sites.at(pair[1]) - self.sites.at(pair[0])).norm_squared();
        if self.search.was_long() {
            let cost =
                search_rate(self.sites, &self.graph, pair[0], squared) * self.search.settled();
            self.budget = self.budget.saturating_sub(cost);
        }
        if let Some(length) = found {
            self.witnesses.push(pair[0], (pair[1], length));
            if self.search.was_long() {
                self.shared.add(self.sites, pair, length, self.t);
            }
        }
        found.is_some()
    }

    /// Adds edges that give a pair a route of this length.
    pub fn connect(&mut self, pair: Edge, length: f64, edges: &[Edge]) {
        for &edge in edges {
            self.graph.link(edge, NONE);
        }
        if self.partners[pair[0] as usize].kind == PairKind::Long {
            self.shared.add(self.sites, pair, length, self.t);
        }
        if edges != [pair] {
            self.witnesses.push(pair[0], (pair[1], length));
        }
    }

    /// Whether searches for far pairs have cost so much that such pairs are now deferred.
    pub fn is_deferring(&self) -> bool {
        self.budget == 0
    }

    /// Defers the source's present pair, of this squared length, and all its later ones, if that
    /// pays. If not, a far pair is charged to the budget.
    pub fn try_to_defer(&mut self, source: u32, squared: f64) -> bool {
        let rate = search_rate(self.sites, &self.graph, source, squared);
        if rate == 0 {
            return false;
        }
        self.budget = self.budget.saturating_sub(rate * PAIR_WORK);
        if self.is_deferring() {
            self.far.defer(source, squared);
        }
        self.is_deferring()
    }

    /// The deferred pairs.
    pub fn far(&self) -> &FarPairs<'a> {
        &self.far
    }

    /// Whether a deferred pair has a good route. If so, a new hub on it may vouch for its neighbours.
    pub fn has_far_route(&mut self, pair: Edge) -> bool {
        let limit = self.t * self.sites.distance(pair[0], pair[1]);
        let is_found = self.search.distance(self.sites, &self.graph, pair, limit).is_some();
        if is_found {
            self.far.offer_hub(&self.graph, &mut self.search, pair[1], self.t);
        }
        is_found
    }

    /// Whether a path known at either end covers the pair.
    fn is_covered(&self, [a, b]: Edge) -> bool {
        let limit = self.t * self.sites.distance(a, b) * (1.0 - 8.0 * f64::EPSILON);
        self.is_covered_from(a, b, limit) || self.is_covered_from(b, a, limit)
    }

    #[inline]
    fn is_covered_from(&self, from: u32, to: u32, limit: f64) -> bool {
        let covers =
            |end: u32, length: f64| length + self.t * self.sites.distance(end, to) <= limit;
        let mut is_covered = self
            .graph
            .of(from)
            .iter()
            .fold(false, |any, link| any | covers(link.to, self.sites.distance(from, link.to)))
            || self.witnesses.of(from).iter().any(|&(end, length)| covers(end, length));
        if !is_covered {
            self.shared.for_site(self.sites, from, self.t, |end, length| {
                is_covered |= covers(end, length)
            });
        }
        is_covered
    }

    /// Lists the source's first uncovered pairs after those listed before, and gives the first one's
    /// squared length.
    fn refill(&mut self, source: u32) -> Option<f64> {
        let Partners { sites: listed, count, .. } = self.partners[source as usize];
        let last = listed[..usize::from(count)].last().copied();
        let sites = self.sites;
        self.cover.reset(sites, source, self.t);
        self.cover.add_edges(sites, &self.graph);
        self.cover.add_shared(sites, &self.shared);
        for &(end, length) in self.witnesses.of(source) {
            self.cover.add(sites.at(end), length);
        }
        self.cover.add_two_hop_paths(sites, &self.graph);
        let is_before = |(squared, site): (f64, u32), (other_squared, other): (f64, u32)| {
            squared < other_squared
                || (squared == other_squared && sites.at(site).is_before(sites.at(other)))
        };
        let last = last.map(|site| ((sites.at(site) - sites.at(source)).norm_squared(), site));
        let lookahead = if last.is_some() { LOOKAHEAD } else { f64::INFINITY };
        let mut best = [(f64::INFINITY, NONE); SIZE];
        self.cover.scan(sites, |_, site, squared| {
            if last.is_none_or(|last| is_before(last, (squared, site)))
                && is_before((squared, site), best[SIZE - 1])
            {
                sort::insert(&mut best, (squared, site), is_before);
            }
            lesser(best[SIZE - 1].0, lookahead * best[0].0)
        });
        let resume = lesser(best[SIZE - 1].0, lookahead * best[0].0);
        let count = best.iter().filter(|entry| entry.1 != NONE && entry.0 <= resume).count() as u8;
        self.partners[source as usize] =
            Partners { sites: best.map(|entry| entry.1), count, resume, ..Partners::NEW };
        (count > 0).then_some(best[0].0)
    }
}
