//! The exact path-greedy spanner, without listing all pairs.
//!
//! Greedy goes through the pairs by length, and joins a pair whose route is too long. When a pair's
//! turn comes all shorter pairs have good routes, which is the induction that [`Cover`] needs. So
//! each site queues only its nearest pair that no bridge covers.

use crate::geometry::{NONE, Sites};
use crate::graph::{Cover, Graph, Lists, Queue, Search, allowance};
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

struct Greedy<'a> {
    sites: &'a Sites,
    t: f64,
    graph: Graph,
    /// For each site, the ends and lengths of known paths that are not single edges.
    bridges: Lists<(u32, f64)>,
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
        cover: Cover::default(),
        search: Search::new(n),
    };
    let mut by_place: Vec<u32> = sites.all().collect();
    sort::sort_by(&mut by_place, &|a, b| sites.at(a).is_before(sites.at(b)));
    let mut places = vec![0; n];
    for (place, &site) in (0..).zip(&by_place) {
        places[site as usize] = place;
    }
    let mut partners = vec![NONE; n];
    let mut queue = Queue::default();
    for source in sites.all() {
        if let Some((gap, partner)) = greedy.next_partner(source, 0.0, source) {
            partners[source as usize] = partner;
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
        let partner = partners[source as usize];
        if greedy.serve([source, partner], gap.sqrt(), joiner, &mut run).is_none() {
            return Ok(None);
        }
        match greedy.next_partner(source, gap, partner) {
            Some((gap, partner)) => {
                partners[source as usize] = partner;
                queue.push(gap, place);
            }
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
        if self.is_covered_by_a_bridge(pair, distance) {
            return Some(());
        }
        if let Some(length) = self.search.distance(self.sites, &self.graph, pair, limit) {
            self.bridges.push(source, (partner, length));
            self.search.share(&self.graph, source, limit - length, self.t, |site, detour| {
                self.bridges.push(site, (partner, detour + length));
            });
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

    /// Whether a bridge or an edge found since the pair was queued covers it, from either end.
    fn is_covered_by_a_bridge(&self, [a, b]: Edge, distance: f64) -> bool {
        let limit = self.t * distance * (1.0 - 8.0 * f64::EPSILON);
        [[a, b], [b, a]].into_iter().any(|[from, to]| {
            let covers =
                |end: u32, length: f64| length + self.t * self.sites.distance(end, to) <= limit;
            self.graph.of(from).iter().any(|link| covers(link.to, link.length))
                || self.bridges.of(from).iter().any(|&(end, length)| covers(end, length))
        })
    }

    /// The source's first uncovered pair after the one with `last`, at squared distance `last_gap`.
    fn next_partner(&mut self, source: u32, last_gap: f64, last: u32) -> Option<(f64, u32)> {
        let sites = self.sites;
        self.cover.reset(sites, source, self.t);
        self.cover.add_known(sites, &self.graph, self.bridges.of(source));
        let is_before = |(gap, site): (f64, u32), (other_gap, other): (f64, u32)| {
            gap < other_gap || (gap == other_gap && sites.at(site).is_before(sites.at(other)))
        };
        let mut best = (f64::INFINITY, NONE);
        self.cover.scan(sites, |_, site, gap| {
            if is_before((last_gap, last), (gap, site)) && is_before((gap, site), best) {
                best = (gap, site);
            }
            best.0
        });
        (best.1 != NONE).then_some(best)
    }
}
