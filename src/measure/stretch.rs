//! The greatest stretch over all pairs.
//!
//! With t the greatest stretch seen so far, a pair that [`Cover`] vouches for cannot raise it, and
//! every other pair gets a shortest-path search. What a smaller t vouches for, a larger one does too.
//! Where those searches grow long, the [`FarPairs`] are put off, and taken in blocks at the end.

use super::fixed_orientations;
use super::worst::Worst;
use crate::geometry::{Sites, greater};
use crate::graph::{
    Block, Cover, FarPairs, Graph, Search, Settled, SharedPaths, search_budget, search_rate,
};
use crate::job::Job;
use crate::{Error, Stage, sort};

/// Sources go in batches that each keep their own running maximum, so that the answer does not
/// depend on the number of threads.
const BATCH: usize = 1024;

/// Sources measured first, to give every batch a good start.
const SEED_SOURCES: usize = 24;

/// Sources measured against all sites, when the first ones ran out of budget.
const FULL_SOURCES: usize = 6;

/// Pairs within this factor of the maximum are not told apart from it. Without the room, rounding
/// would force a search for every pair along a straight line.
const ROUNDING: f64 = 1.0 + 1e-12;

/// `None` for under two sites.
pub(crate) fn worst_pair(
    sites: &Sites,
    graph: &Graph,
    job: &mut Job,
) -> Result<Option<Worst>, Error> {
    let n = sites.len();
    if n < 2 {
        return Ok(None);
    }
    if let Some(apart) = graph.components(|_| false).iter().position(|&label| label != 0) {
        return Ok(Some(Worst { stretch: f64::INFINITY, pair: [0, apart as u32] }));
    }
    if n > BATCH
        && let Some(worst) = fixed_orientations::worst_pair(sites, graph, job)?
    {
        return Ok(Some(worst));
    }
    let mut seed =
        Maximiser::new(sites, graph, Worst { stretch: 1.0, pair: [0, graph.of(0)[0].to] });
    // The steps that each of the first sources took to scan for its pairs.
    let mut scans = Vec::new();
    if n > BATCH {
        seed.start_batch(seed.worst, BATCH);
        for source in sites.all().step_by(n / SEED_SOURCES) {
            let before = seed.cover.steps;
            seed.measure(source);
            scans.push(u32::try_from(seed.cover.steps - before).unwrap_or(u32::MAX));
        }
        if !seed.deferred.is_empty() {
            sites.all().step_by(n / FULL_SOURCES + 1).for_each(|source| seed.measure_fully(source));
        }
    }
    let first = seed.worst;
    drop(seed);
    if n > BATCH && first.stretch <= ROUNDING && is_straight(sites, graph) {
        return Ok(Some(first));
    }
    sort::sort_by_key(&mut scans, f64::from);
    let count = &*job.work.clone();
    count.foresee(scans.get(scans.len() / 2).map_or(0, |&median| u64::from(median) * n as u64))?;
    // Progress is reported in small steps, and threads take whole batches.
    const STEP: usize = 32;
    let start = || (Maximiser::new(sites, graph, first), first);
    let work = |(maximiser, worst): &mut (Maximiser, Worst), step: usize| {
        if (step * STEP).is_multiple_of(BATCH) {
            maximiser.start_batch(first, n.min(BATCH));
        }
        let before = maximiser.steps();
        (step * STEP..n.min((step + 1) * STEP)).for_each(|source| maximiser.measure(source as u32));
        *worst = worst.or_worse(maximiser.worst);
        count.spend(maximiser.steps() - before)
    };
    let maximisers = job.run(Stage::Stretch, n.div_ceil(STEP), BATCH / STEP, start, work)?;
    let worst = maximisers.iter().fold(first, |all, (_, worst)| all.or_worse(*worst));
    let mut deferred = maximisers.into_iter().flat_map(|(done, _)| done.deferred).peekable();
    if deferred.peek().is_none() {
        return Ok(Some(worst));
    }
    let mut far = FarPairs::new(sites);
    deferred.for_each(|(source, squared)| far.defer(source, squared));
    worst_far_pair(sites, graph, far, worst, job).map(Some)
}

/// A quick lower bound on the stretch: the greatest among the pairs of the first and the last site.
pub(crate) fn lower_bound(sites: &Sites, graph: &Graph) -> f64 {
    let (mut search, mut most) = (Search::new(sites.len()), 1.0);
    for source in sites.all().take(1).chain(sites.all().last()) {
        search.spread(sites, graph, source, &mut |site, length| {
            if site != source {
                most = greater(most, length / sites.distance(source, site));
            }
            true
        });
    }
    most
}

/// Branch and bound over the blocks of deferred pairs, the most doubtful part first.
fn worst_far_pair(
    sites: &Sites,
    graph: &Graph,
    mut far: FarPairs,
    mut worst: Worst,
    job: &mut Job,
) -> Result<Worst, Error> {
    let (mut search, mut open) = (Search::new(sites.len()), Vec::new());
    // Each block has a bound on its stretch, and the number of hubs when that was worked out.
    let (mut stack, mut hubs): (Vec<(f64, Block, u32)>, _) = (vec![(f64::INFINITY, [0, 0], 0)], 0);
    let (mut blocks, mut counted) = (0u32, 0);
    let mut report = |steps: u64| {
        job.work.spend(steps - std::mem::replace(&mut counted, steps))?;
        job.report(Stage::Stretch, 1.0)
    };
    while let Some((bound, block, known)) = stack.pop() {
        blocks = blocks.wrapping_add(1);
        if blocks.is_multiple_of(1024) {
            report(search.steps + far.steps())?;
        }
        let t = worst.stretch * ROUNDING;
        let bound_of = |block: Block| {
            let least = far.lengths(block)?[0].sqrt();
            Some(far.bound(block, t * least) / least).filter(|&bound| bound > t)
        };
        if bound <= t || (known < hubs && bound_of(block).is_none()) {
            continue;
        }
        let start = stack.len();
        let push = |part: Block| {
            if let Some(bound) = bound_of(part) {
                stack.push((bound, part, hubs));
                sort::insert(&mut stack[start..], (bound, part, hubs), |a, b| a.0 < b.0);
            }
        };
        if far.split(block, push) {
            continue;
        }
        far.open_pairs(block, t, &mut Settled::default(), &mut open);
        while !open.is_empty() {
            let ratio = |i: usize| open[i].bound / open[i].squared.sqrt();
            let top = (1..open.len()).fold(0, |top, i| if ratio(i) > ratio(top) { i } else { top });
            let top = open.swap_remove(top);
            report(search.steps + far.steps())?;
            let length = search.distance(sites, graph, top.pair, top.bound * ROUNDING);
            let length = length.unwrap_or(top.bound);
            worst = worst.or_worse(Worst { stretch: length / top.squared.sqrt(), pair: top.pair });
            if length * ROUNDING < top.bound
                && far.offer_hub(graph, &mut search, top.pair[1], worst.stretch)
            {
                hubs += 1;
                open.iter_mut().for_each(|other| other.bound = far.distance(other.pair));
            }
            open.retain(|other| other.bound > worst.stretch * ROUNDING * other.squared.sqrt());
        }
    }
    Ok(worst)
}

/// Whether the graph has a path through all sites that is straight to rounding, so that its stretch
/// is 1. Covers have no room on a slanted line, and would look at every pair.
fn is_straight(sites: &Sites, graph: &Graph) -> bool {
    let size = sites.tree.nodes[0].bounds.size();
    let mut order: Vec<u32> = sites.all().collect();
    sort::sort_by_key(&mut order, |site| {
        if size.x > size.y { sites.at(site).x } else { sites.at(site).y }
    });
    let whole = sites.at(order[order.len() - 1]) - sites.at(order[0]);
    let axis = whole * (1.0 / whole.norm());
    order.windows(2).all(|hop| {
        let step = sites.at(hop[1]) - sites.at(hop[0]);
        step.norm() <= ROUNDING * step.dot(axis) && graph.find([hop[0], hop[1]]).is_some()
    })
}

struct Maximiser<'a> {
    sites: &'a Sites,
    graph: &'a Graph,
    cover: Cover,
    search: Search,
    shared: SharedPaths,
    worst: Worst,
    /// The sites that searches for far pairs may still settle in this batch.
    budget: u64,
    /// Sources, each with the squared length from which its pairs are left out.
    deferred: Vec<(u32, f64)>,
}

impl<'a> Maximiser<'a> {
    fn new(sites: &'a Sites, graph: &'a Graph, worst: Worst) -> Self {
        let (search, shared) = (Search::new(sites.len()), SharedPaths::new(sites));
        let (cover, deferred) = Default::default();
        Self { sites, graph, cover, search, shared, worst, budget: 0, deferred }
    }

    fn steps(&self) -> u64 {
        self.cover.steps + self.search.steps
    }

    fn start_batch(&mut self, worst: Worst, sources: usize) {
        (self.worst, self.budget) = (worst, search_budget(worst.stretch) * sources as u64);
        self.shared.clear();
    }

    fn measure(&mut self, source: u32) {
        let Self { sites, graph, cover, search, shared, worst, budget, deferred } = self;
        cover.reset(sites, source, worst.stretch * ROUNDING);
        cover.add_edges(sites, graph);
        cover.add_shared(sites, shared);
        cover.add_two_hop_paths(sites, graph);
        cover.scan(sites, |cover, target, squared| {
            let (pair, distance) = ([source, target], squared.sqrt());
            let rate = search_rate(sites, graph, source, squared);
            let is_far = rate > 0;
            let limit = worst.stretch * ROUNDING * distance;
            // A lattice is about √n hops wide. Longer walks are along curves, and better deferred.
            if is_far
                && *budget > 0
                && let Some(length) = graph.forward(sites, pair, limit, 2 * sites.len().isqrt())
            {
                cover.add(sites.at(target), length);
                return f64::INFINITY;
            }
            let mut within = |limit: f64| {
                let most = if is_far { *budget } else { u64::MAX };
                let length = search.distance_within(sites, graph, pair, limit, most);
                *budget = budget.saturating_sub(rate * search.settled());
                length
            };
            // The graph is connected, so only the budget can stop the second search.
            let Some(length) = within(limit).or_else(|| within(f64::INFINITY)) else {
                deferred.push((source, squared));
                return squared;
            };
            *worst = worst.or_worse(Worst { stretch: length / distance, pair });
            cover.set_stretch(worst.stretch * ROUNDING);
            cover.add(sites.at(target), length);
            if search.was_long() {
                shared.add(sites, pair, length, worst.stretch);
            }
            f64::INFINITY
        });
    }

    fn measure_fully(&mut self, source: u32) {
        let Self { sites, graph, search, worst, .. } = self;
        search.spread(sites, graph, source, &mut |target, length| {
            if target != source {
                let stretch = length / sites.distance(source, target);
                *worst = worst.or_worse(Worst { stretch, pair: [source, target] });
            }
            true
        });
    }
}
