//! The graph so far, and for each site the pairs that it still has to look at, nearest first.

use super::calendar::band;
use crate::geometry::{NONE, Sites, lesser};
use crate::graph::{Cover, Graph, Highways, Lists, Search, allowance};
use crate::measure::forced::is_forced;
use crate::{Edge, sort};

const SIZE: usize = 7;

/// A plan looks this far beyond its first pair, in squared length. That pair's route will cover
/// most of what lies farther out.
const LOOKAHEAD: f64 = 2.0;

/// What a quick look found out about a pair that it could not clear.
#[derive(Clone, Copy, PartialEq)]
enum Doubt {
    /// No third site is in its ellipse, so only its own edge can serve it.
    Forced,
    /// It is short, and a search costs less than asking the bridges.
    Short,
    Long,
}

/// A site's next partners.
#[derive(Clone, Copy)]
struct Agenda {
    partners: [u32; SIZE],
    count: u8,
    place: u8,
    doubt: Doubt,
    /// No uncovered pair that is not listed has a smaller squared length. Infinite if there is none.
    resume: f64,
}

impl Agenda {
    const NEW: Self =
        Self { partners: [NONE; SIZE], count: 0, place: 0, doubt: Doubt::Long, resume: 0.0 };
}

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
            agendas: vec![Agenda::NEW; n],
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

    /// The squared length of the source's present pair, or `None` if it has no more. For a pair
    /// after the band `today` it may give a lower bound, which is also after that band.
    #[inline]
    pub fn gap(&mut self, source: u32, today: usize) -> Option<f64> {
        let Agenda { count, place, resume, .. } = self.agendas[source as usize];
        if place < count {
            let [a, b] = self.sites.ends(self.pair(source));
            Some((b - a).norm_squared())
        } else if band(resume) <= today {
            self.plan(source)
        } else {
            Some(resume).filter(|gap| gap.is_finite())
        }
    }

    /// Moves on to the source's next pair, and gives its [`Self::gap`].
    #[inline]
    pub fn advance(&mut self, source: u32, today: usize) -> Option<f64> {
        let agenda = &mut self.agendas[source as usize];
        (agenda.place, agenda.doubt) = (agenda.place + 1, Doubt::Long);
        self.gap(source, today)
    }

    /// Whether a quick look shows that the source's present pair has a good route, given that all
    /// shorter pairs will.
    pub fn is_clear(&mut self, source: u32) -> bool {
        let pair = self.pair(source);
        if self.is_covered(pair) {
            return true;
        }
        let longest = self.graph.longest(self.sites, source);
        let doubt = if is_forced(self.sites, pair, self.eps) {
            Doubt::Forced
        } else if self.sites.distance(pair[0], pair[1]) < 3.0 * longest {
            Doubt::Short
        } else {
            Doubt::Long
        };
        self.agendas[source as usize].doubt = doubt;
        doubt == Doubt::Short && self.search_for(pair, Search::LONG)
    }

    /// Whether the source's present pair has a good route, given that all shorter pairs have.
    pub fn has_route(&mut self, source: u32) -> bool {
        let pair = self.pair(source);
        match self.agendas[source as usize].doubt {
            Doubt::Forced => self.graph.find(pair).is_some(),
            Doubt::Short => self.search_for(pair, u64::MAX),
            Doubt::Long => self.is_covered(pair) || self.search_for(pair, u64::MAX),
        }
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
        for &edge in edges {
            self.graph.link(edge, NONE);
        }
        if self.agendas[pair[0] as usize].doubt == Doubt::Long {
            self.highways.add(self.sites, pair, length, self.t);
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
        let mut is_covered = self
            .graph
            .of(from)
            .iter()
            .fold(false, |any, link| any | covers(link.to, self.sites.distance(from, link.to)))
            || self.bridges.of(from).iter().any(|&(end, length)| covers(end, length));
        if !is_covered {
            self.highways
                .serve(self.sites, from, self.t, |end, length| is_covered |= covers(end, length));
        }
        is_covered
    }

    /// Lists the source's first uncovered pairs after those listed before, and gives the first one's gap.
    fn plan(&mut self, source: u32) -> Option<f64> {
        let Agenda { partners, count, .. } = self.agendas[source as usize];
        let last = partners[..usize::from(count)].last().copied();
        let sites = self.sites;
        self.cover.reset(sites, source, self.t);
        self.cover.add_edges(sites, &self.graph);
        self.cover.add_highways(sites, &self.highways);
        for &(end, length) in self.bridges.of(source) {
            self.cover.add(sites.at(end), length);
        }
        self.cover.close_gaps(sites, &self.graph);
        let is_before = |(gap, site): (f64, u32), (other_gap, other): (f64, u32)| {
            gap < other_gap || (gap == other_gap && sites.at(site).is_before(sites.at(other)))
        };
        let last = last.map(|site| ((sites.at(site) - sites.at(source)).norm_squared(), site));
        let lookahead = if last.is_some() { LOOKAHEAD } else { f64::INFINITY };
        let mut best = [(f64::INFINITY, NONE); SIZE];
        self.cover.scan(sites, |_, site, gap| {
            if last.is_none_or(|last| is_before(last, (gap, site)))
                && is_before((gap, site), best[SIZE - 1])
            {
                sort::insert(&mut best, (gap, site), is_before);
            }
            lesser(best[SIZE - 1].0, lookahead * best[0].0)
        });
        let resume = lesser(best[SIZE - 1].0, lookahead * best[0].0);
        let count = best.iter().filter(|entry| entry.1 != NONE && entry.0 <= resume).count() as u8;
        self.agendas[source as usize] =
            Agenda { partners: best.map(|entry| entry.1), count, resume, ..Agenda::NEW };
        (count > 0).then_some(best[0].0)
    }
}
