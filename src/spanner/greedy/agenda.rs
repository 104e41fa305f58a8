//! The graph so far, and for each site the pairs that it still has to look at, nearest first.

use crate::Edge;
use crate::geometry::{NONE, Sites};
use crate::graph::{Cover, Graph, Highways, Lists, Search, allowance};
use crate::measure::forced::is_forced;

const SIZE: usize = 7;

/// A site's next partners. It ends early with [`NONE`] when there are no more.
#[derive(Clone, Copy)]
struct Agenda {
    partners: [u32; SIZE],
    place: u8,
    /// Whether the present pair is known to be a forced edge, which no search can route.
    is_forced: bool,
}

/// The methods that move a site along return the squared length of its pair, if it has one left.
pub(super) struct Agendas<'a> {
    sites: &'a Sites,
    eps: f64,
    t: f64,
    agendas: Vec<Agenda>,
    graph: Graph,
    /// For each site, the ends and lengths of known paths that are not single edges.
    bridges: Lists<(u32, f64)>,
    highways: Highways,
    cover: Cover,
    search: Search,
}

impl<'a> Agendas<'a> {
    pub fn new(sites: &'a Sites, eps: f64) -> Self {
        let n = sites.len();
        Self {
            sites,
            eps,
            t: allowance(eps),
            agendas: vec![Agenda { partners: [NONE; SIZE], place: 0, is_forced: false }; n],
            graph: Graph::new(n, 8),
            bridges: Lists::new(n, 4),
            highways: Highways::new(sites),
            cover: Cover::default(),
            search: Search::new(n),
        }
    }

    /// The source and its present partner.
    #[inline]
    pub fn pair(&self, source: u32) -> Edge {
        let agenda = &self.agendas[source as usize];
        [source, agenda.partners[agenda.place as usize]]
    }

    #[inline]
    fn gap(&self, source: u32) -> Option<f64> {
        let [_, partner] = self.pair(source);
        (partner != NONE).then(|| (self.sites.at(partner) - self.sites.at(source)).norm_squared())
    }

    pub fn start(&mut self, source: u32) -> Option<f64> {
        self.plan(source, NONE)
    }

    #[inline]
    pub fn advance(&mut self, source: u32) -> Option<f64> {
        let agenda = &mut self.agendas[source as usize];
        if agenda.place as usize == SIZE - 1 {
            let last = agenda.partners[SIZE - 1];
            return self.plan(source, last);
        }
        (agenda.place, agenda.is_forced) = (agenda.place + 1, false);
        self.gap(source)
    }

    /// Plans anew for an agenda that is about to run out, while the site's surroundings are in the cache.
    #[inline]
    pub fn refresh(&mut self, source: u32) -> Option<f64> {
        let Agenda { partners, place, .. } = self.agendas[source as usize];
        if place as usize == SIZE - 1 {
            self.plan(source, partners[SIZE - 2])
        } else {
            self.gap(source)
        }
    }

    /// Whether a quick look shows that the source's present pair has a good route, given that all
    /// shorter pairs will.
    pub fn is_clear(&mut self, source: u32) -> bool {
        let pair = self.pair(source);
        if self.is_covered(pair) {
            return true;
        }
        let is_forced = is_forced(self.sites, pair, self.eps);
        self.agendas[source as usize].is_forced = is_forced;
        !is_forced && self.search_for(pair, Search::LONG)
    }

    /// Whether the source's present pair has a good route, given that all shorter pairs have.
    pub fn has_route(&mut self, source: u32) -> bool {
        let pair = self.pair(source);
        if self.agendas[source as usize].is_forced {
            return self.graph.find(pair).is_some();
        }
        self.search_for(pair, Search::LONG)
            || (self.search.was_long()
                && (self.is_covered(pair) || self.search_for(pair, u64::MAX)))
    }

    /// Looks for a good route, settling at most `most` sites, and keeps it as a bridge.
    fn search_for(&mut self, pair: Edge, most: u64) -> bool {
        let limit = self.t * self.sites.distance(pair[0], pair[1]);
        let found = self.search.distance_within(self.sites, &self.graph, pair, limit, most);
        if let Some(length) = found {
            self.bridges.push(pair[0], (pair[1], length));
            if self.search.was_long() {
                self.highways.add(self.sites, pair, length, self.t);
            }
        }
        found.is_some()
    }

    /// Adds edges that give a pair a route of this length.
    pub fn connect(&mut self, pair: Edge, length: f64, edges: &[Edge]) {
        for &[a, b] in edges {
            self.graph.link([a, b], NONE, self.sites.distance(a, b));
        }
        if edges != [pair] {
            self.bridges.push(pair[0], (pair[1], length));
        }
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
        let mut is_covered =
            self.graph.of(from).iter().fold(false, |any, link| any | covers(link.to, link.length))
                || self.bridges.of(from).iter().any(|&(end, length)| covers(end, length));
        if !is_covered {
            self.highways
                .serve(self.sites, from, self.t, |end, length| is_covered |= covers(end, length));
        }
        is_covered
    }

    /// Lists the source's first uncovered pairs, after the one with `last` unless that is [`NONE`].
    fn plan(&mut self, source: u32, last: u32) -> Option<f64> {
        let sites = self.sites;
        self.cover.reset(sites, source, self.t);
        self.cover.add_edges(sites, &self.graph);
        self.cover.add_highways(sites, &self.highways);
        for &(end, length) in self.bridges.of(source) {
            self.cover.add(sites.at(end), length);
        }
        let is_before = |(gap, site): (f64, u32), (other_gap, other): (f64, u32)| {
            gap < other_gap || (gap == other_gap && sites.at(site).is_before(sites.at(other)))
        };
        let done =
            if last == NONE { 0.0 } else { (sites.at(last) - sites.at(source)).norm_squared() };
        let mut best = [(f64::INFINITY, NONE); SIZE];
        self.cover.scan(sites, |_, site, gap| {
            if is_before((done, last), (gap, site)) && is_before((gap, site), best[SIZE - 1]) {
                let mut place = SIZE - 1;
                while place > 0 && is_before((gap, site), best[place - 1]) {
                    best[place] = best[place - 1];
                    place -= 1;
                }
                best[place] = (gap, site);
            }
            best[SIZE - 1].0
        });
        self.agendas[source as usize] =
            Agenda { partners: best.map(|entry| entry.1), place: 0, is_forced: false };
        self.gap(source)
    }
}
