//! The exact path-greedy spanner, without listing all pairs.
//!
//! Greedy goes through the pairs by length, and joins a pair whose route is too long. When a pair's
//! turn comes all shorter pairs have good routes, which is the induction that
//! [`Cover`](crate::graph::Cover) needs. So each site waits only for its nearest uncovered pair.
//!
//! Lengths are taken in narrow buckets. A pair that already has a good route keeps it, so such pairs
//! are cleared site by site, which is kind to the cache. Only the rest go in order of length.
//!
//! Where searches grow long, as along curves, sites defer their [far pairs](crate::graph::FarPairs).
//! Those come back through a second queue, merged with the first.

mod bucket_queue;
pub(crate) mod entry;
mod far_queue;
mod meter;
mod pairs;
#[cfg(test)]
mod tests;

use crate::geometry::Sites;
use crate::graph::{Queue, allowance};
use crate::job::Job;
use crate::limits::MAX_GREEDY_STEPS;
use crate::{Edge, Error, Stage, sort};
use bucket_queue::{BucketQueue, bucket, bucket_start};
use far_queue::FarQueue;
use meter::Meter;
use pairs::OpenPairs;

/// Decides what to add for a pair whose route is too long.
pub(crate) trait Joiner {
    /// Pushes new edges that give the pair a route within `limit`, and returns that route's length.
    /// `None` gives up the whole run.
    fn join(&mut self, pair: Edge, limit: f64, added: &mut Vec<Edge>) -> Option<f64>;

    /// The work of its own searches so far, as [`Work`](crate::job::Work) counts it.
    fn steps(&self) -> u64 {
        0
    }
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

/// The edges of the greedy spanner, in the order they are added.
pub(crate) fn plain(
    sites: &Sites,
    eps: f64,
    stage: Stage,
    job: &mut Job,
) -> Result<Vec<Edge>, Error> {
    Ok(run(sites, eps, &[], &|_| true, &mut Direct(sites), stage, job)?.unwrap_or_default().edges)
}

/// About how many edges greedy has for each of `n` uniform points.
pub(crate) fn expected_density(n: usize, eps: f64) -> f64 {
    (1.4 / eps.sqrt()).min(n as f64 / 2.0)
}

/// Refuses a run that would take hours. Each edge costs about as many steps as a site has edges.
pub(crate) fn check_work(n: usize, eps: f64) -> Result<(), Error> {
    let density = expected_density(n, eps);
    let needed = (n as f64 * density * density) as u64;
    if needed > MAX_GREEDY_STEPS {
        let advice = "use fewer points or a larger eps";
        return Err(Error::TooMuchWork { needed, unit: "steps", limit: MAX_GREEDY_STEPS, advice });
    }
    Ok(())
}

/// Runs greedy on top of the `given` edges. Equal lengths go in the order of their ends' coordinates.
///
/// A pair belongs to its earlier end by x, then y. Only the pairs of open sites are looked at, so the
/// given edges must [cover](crate::graph::Cover) all others.
pub(crate) fn run(
    sites: &Sites,
    eps: f64,
    given: &[Edge],
    is_open: &dyn Fn(u32) -> bool,
    joiner: &mut dyn Joiner,
    stage: Stage,
    job: &mut Job,
) -> Result<Option<Run>, Error> {
    let (n, t) = (sites.len(), allowance(eps));
    check_work(n, eps)?;
    let mut by_place: Vec<u32> = sites.all().collect();
    sort::sort_by(&mut by_place, &|a, b| sites.at(a).is_before(sites.at(b)));
    let mut places = vec![0; n];
    for (place, &site) in (0..).zip(&by_place) {
        places[site as usize] = place;
    }
    let mut meter = Meter::new(job, stage, n as f64 * expected_density(n, eps), is_open);
    let mut pairs = OpenPairs::new(sites, eps, given);
    let (mut buckets, mut queue, mut run) = (BucketQueue::new(n), Queue::default(), Run::default());
    for source in sites.all().filter(|&site| is_open(site)) {
        meter.tick(run.edges.len(), &mut pairs, joiner.steps())?;
        if let Some(squared) = pairs.key(source, 0) {
            buckets.push(source, squared);
        }
    }
    let (mut due, mut far_queue, mut far_bucket) = (Vec::new(), FarQueue::new(&places, t), None);
    while let Some(current) = buckets.pop_bucket(far_bucket, &mut due) {
        let was_deferring = pairs.is_deferring();
        let mut schedule = |queue: &mut Queue, source: u32, squared: Option<f64>| match squared {
            Some(squared) if bucket(squared) <= current => {
                queue.push(squared, places[source as usize])
            }
            Some(squared) => buckets.push(source, squared),
            None => {}
        };
        for &source in &due {
            meter.tick(run.edges.len(), &mut pairs, joiner.steps())?;
            let mut next = pairs.key(source, current);
            while let Some(squared) = next.filter(|&squared| bucket(squared) <= current) {
                if pairs.try_to_defer(source, squared) {
                    next = None;
                } else if pairs.passes_quickly(source) {
                    next = pairs.advance(source, current);
                } else {
                    break;
                }
            }
            schedule(&mut queue, source, next);
        }
        if was_deferring {
            far_queue.start([current, current + 1].map(bucket_start));
        }
        while pairs.is_deferring() == was_deferring {
            meter.tick(run.edges.len(), &mut pairs, joiner.steps())?;
            let near = queue.peek().map(|(squared, place)| (squared.to_bits(), [place, 0]));
            let far = far_queue.pop(pairs.far(), near.unwrap_or((u64::MAX, [0, 0])));
            let (pair, has_route) = if let Some(pair) = far {
                (pair, pairs.has_far_route(pair))
            } else if let Some((_, place)) = queue.pop() {
                let source = by_place[place as usize];
                (pairs.pair(source), pairs.has_route(source))
            } else {
                break;
            };
            if !has_route {
                let (known, limit) = (run.edges.len(), t * sites.distance(pair[0], pair[1]));
                let Some(length) = joiner.join(pair, limit, &mut run.edges) else {
                    return Ok(None);
                };
                run.pairs.resize(run.edges.len(), pair);
                pairs.connect(pair, length, &run.edges[known..]);
            }
            if far.is_none() {
                schedule(&mut queue, pair[0], pairs.advance(pair[0], current));
            }
        }
        // The bucket in which deferring starts is taken again, with the sites that are left in it.
        far_bucket = if pairs.is_deferring() == was_deferring {
            far_queue.beyond().map(bucket)
        } else {
            Some(current)
        };
        while let Some((squared, place)) = queue.pop() {
            buckets.push(by_place[place as usize], squared);
        }
    }
    Ok(Some(run))
}
