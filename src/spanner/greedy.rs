//! The exact path-greedy spanner, without listing all pairs.
//!
//! Greedy goes through the pairs by length, and joins a pair whose route is too long. When a pair's
//! turn comes all shorter pairs have good routes, which is the induction that [`Cover`] needs. So
//! each site queues only its nearest pair that no bridge covers.

use crate::geometry::{NONE, Sites};
use crate::graph::{Cover, Graph, Highways, Lists, Queue, Search, allowance};
use crate::job::Job;
use crate::{Edge, Error, Stage, sort};

/// Decides what to add for a pair whose route is too long.
pub(crate) trait Joiner {
    /// Pushes new edges that give the pair a route within `limit`, and returns that route's length.
    /// `None` gives up the whole run.
    fn join(&mut self, pair: Edge, limit: f64, added: &mut Vec<Edge>) -> Option<f64>;
}

/// Plain greedy: the edge between the two.
struct Direct<'a>(&'a Sites);

impl Joiner for Direct<'_> {
    fn join(&mut self, pair: Edge, _: f64, added: &mut Vec<Edge>) -> Option<f64> {
        added.push(pair);
        Some(self.0.distance(pair[0], pair[1]))
    }
}

/// The edges in the order they were added, each with the pair that it was added for.
#[derive(Default)]
pub(crate) struct Run {
    pub edges: Vec<Edge>,
    pub pairs: Vec<Edge>,
}

const AGENDA_SIZE: usize = 7;

/// A site's next partners, nearest first. It ends early with [`NONE`] when there are no more.
#[derive(Clone, Copy)]
struct Agenda {
    partners: [u32; AGENDA_SIZE],
    place: u8,
}

impl Agenda {
    /// Used up, so that the first advance makes a plan.
    const NEW: Self = Self { partners: [NONE; AGENDA_SIZE], place: AGENDA_SIZE as u8 };

    fn current(&self) -> u32 {
        self.partners[usize::from(self.place)]
    }
}

struct Greedy<'a> {
    sites: &'a Sites,
    t: f64,
    graph: Graph,
    /// For each site, the ends and lengths of known paths that are not single edges.
    bridges: Lists<(u32, f64)>,
    highways: Highways,
    cover: Cover,
    search: Search,
}

/// The edges of the greedy spanner, in the order they are added.
pub(crate) fn plain(
    sites: &Sites,
    eps: f64,
    stage: Stage,
    job: &mut Job,
) -> Result<Vec<Edge>, Error> {
    Ok(run(sites, eps, &mut Direct(sites), stage, job)?.unwrap_or_default().edges)
}

/// Runs greedy. Equal lengths go in the order of their ends' coordinates.
pub(crate) fn run(
    sites: &Sites,
    eps: f64,
    joiner: &mut dyn Joiner,
    stage: Stage,
    job: &mut Job,
) -> Result<Option<Run>, Error> {
    let n = sites.len();
    Error::check_edge_count(expected_edges(n, eps))?;
    let mut greedy = Greedy {
        sites,
        t: allowance(eps),
        graph: Graph::new(n, 6),
        bridges: Lists::new(n, 4),
        highways: Highways::new(sites),
        cover: Cover::default(),
        search: Search::new(n),
    };
    let mut by_place: Vec<u32> = sites.all().collect();
    sort::sort_by(&mut by_place, &|a, b| sites.at(a).is_before(sites.at(b)));
    let mut places = vec![0; n];
    for (place, &site) in (0..).zip(&by_place) {
        places[site as usize] = place;
    }
    let mut agendas = vec![Agenda::NEW; n];
    let mut queue = Queue::default();
    for source in sites.all() {
        if source.is_multiple_of(1024) {
            job.report(stage, 0.0)?;
        }
        if let Some(gap) = greedy.advance(source, &mut agendas[source as usize]) {
            queue.push(gap, places[source as usize]);
        }
    }
    let mut run = Run::default();
    let (mut turns, mut finished) = (0u64, 0);
    while let Some((gap, place)) = queue.pop() {
        if turns % 1024 == 0 {
            let begun = turns as f64 / (turns + 4 * n as u64) as f64;
            job.report(stage, begun.max(f64::from(finished) / n as f64))?;
            Error::check_edge_count(run.edges.len() as u64)?;
        }
        turns += 1;
        let source = by_place[place as usize];
        let agenda = &mut agendas[source as usize];
        let partner = agenda.current();
        if greedy.serve([source, partner], gap.sqrt(), joiner, &mut run).is_none() {
            return Ok(None);
        }
        match greedy.advance(source, agenda) {
            Some(gap) => queue.push(gap, place),
            None => finished += 1,
        }
    }
    Ok(Some(run))
}

/// About how many edges greedy has on uniform points.
fn expected_edges(n: usize, eps: f64) -> u64 {
    let n = n as f64;
    (n * (1.0 / eps.sqrt()).min(n / 2.0)) as u64
}

impl Greedy<'_> {
    /// Makes sure that the pair has a good route.
    fn serve(
        &mut self,
        pair: Edge,
        distance: f64,
        joiner: &mut dyn Joiner,
        run: &mut Run,
    ) -> Option<()> {
        let [source, partner] = pair;
        let limit = self.t * distance;
        if self.is_covered(source, partner, distance) || self.is_covered(partner, source, distance)
        {
            return Some(());
        }
        if let Some(length) = self.search.distance(self.sites, &self.graph, pair, limit) {
            self.bridges.push(source, (partner, length));
            if self.search.was_long() {
                self.highways.add(self.sites, pair, length, self.t);
            }
            return Some(());
        }
        let known = run.edges.len();
        let length = joiner.join(pair, limit, &mut run.edges)?;
        for (edge, &[a, b]) in (known as u32..).zip(&run.edges[known..]) {
            self.graph.link([a, b], edge, self.sites.distance(a, b));
        }
        run.pairs.resize(run.edges.len(), pair);
        if run.edges[known..] != [pair] {
            self.bridges.push(source, (partner, length));
        }
        Some(())
    }

    /// Whether a path known at `from` covers `to`, which is this far away.
    fn is_covered(&self, from: u32, to: u32, distance: f64) -> bool {
        let limit = self.t * distance * (1.0 - 8.0 * f64::EPSILON);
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

    /// Moves on to the source's next uncovered pair, and returns its squared length.
    fn advance(&mut self, source: u32, agenda: &mut Agenda) -> Option<f64> {
        loop {
            agenda.place += 1;
            if usize::from(agenda.place) >= AGENDA_SIZE {
                *agenda = self.plan(source, agenda.partners[AGENDA_SIZE - 1]);
            }
            let partner = Some(agenda.current()).filter(|&partner| partner != NONE)?;
            let gap = (self.sites.at(partner) - self.sites.at(source)).norm_squared();
            if agenda.place == 0 || !self.is_covered(source, partner, gap.sqrt()) {
                return Some(gap);
            }
        }
    }

    /// The source's first uncovered pairs, after the one with `last` unless that is [`NONE`].
    fn plan(&mut self, source: u32, last: u32) -> Agenda {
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
        let mut best = [(f64::INFINITY, NONE); AGENDA_SIZE];
        self.cover.scan(sites, |_, site, gap| {
            if is_before((done, last), (gap, site)) {
                let mut entry = (gap, site);
                for slot in &mut best {
                    if is_before(entry, *slot) {
                        entry = std::mem::replace(slot, entry);
                    }
                    if entry.1 == NONE {
                        break;
                    }
                }
            }
            best[AGENDA_SIZE - 1].0
        });
        Agenda { partners: best.map(|entry| entry.1), place: 0 }
    }
}
