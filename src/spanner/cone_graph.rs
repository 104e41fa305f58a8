//! The graphs that are built one cone at a time.

use super::info::Arcs;
use super::paper::{Obstacles, Paper};
use super::theta::Sweep;
use super::yao;
use crate::geometry::{Cones, NONE, NearestNeighbours, Sites};
use crate::graph::{EdgeSet, Graph};
use crate::job::Job;
use crate::limits::{MAX_ARCS, MAX_CROSSING_TESTS};
use crate::measure::crossings;
use crate::{Edge, Error, Stage};

/// About how many pairs of edges a count of crossings tests for each crossing, in a dense cone graph.
const TESTS_PER_CROSSING: f64 = 2.4;

/// Part `index` of `count` equal parts of the cones.
#[derive(Clone, Copy)]
pub(crate) struct Share {
    pub index: usize,
    pub count: usize,
}

impl Share {
    pub const WHOLE: Self = Self { index: 0, count: 1 };
}

/// Refuses a job of more than [`MAX_ARCS`].
pub(crate) fn check_work(sites: &Sites, cones: u64) -> Result<(), Error> {
    let needed = sites.len() as u64 * cones;
    if needed > MAX_ARCS {
        let advice = "use fewer points, fewer cones or a larger eps";
        return Err(Error::TooMuchWork { needed, unit: "arcs", limit: MAX_ARCS, advice });
    }
    Ok(())
}

/// [`Arcs`], with the tables that all cones share.
enum Rule<'a> {
    Theta,
    Yao(NearestNeighbours),
    Slid { paper: Paper<'a>, pruned: bool },
}

struct Worker<'a> {
    sweep: Sweep<'a>,
    removers: Vec<u32>,
    obstacles: Vec<Obstacles>,
    edges: EdgeSet,
}

/// The edges that these arcs give with k cones.
pub(crate) fn build(
    sites: &Sites,
    arcs: Arcs,
    k: u32,
    share: Share,
    job: &mut Job,
) -> Result<Vec<Edge>, Error> {
    let families = checked_families(sites, arcs, k)?;
    let order = Cones { count: k }.sweep_order(families);
    let cut = |index: usize| (order.len() as u64 * index as u64 / share.count as u64) as usize;
    edges_of(sites, arcs, k, &order[cut(share.index)..cut(share.index + 1)], job)
}

/// The number of families of cones, unless the graph is past a limit.
fn checked_families(sites: &Sites, arcs: Arcs, k: u32) -> Result<u32, Error> {
    let families = match arcs {
        Arcs::Theta | Arcs::Yao => 1,
        Arcs::Slid { families, .. } => families,
    };
    check_work(sites, u64::from(families * k))?;
    // Each has a little under k edges for each of many uniform points.
    let n = sites.len() as u64;
    Error::check_edge_count(n * u64::from(k).min(n / 2))?;
    Ok(families)
}

/// Refuses, before it is built, a graph whose crossings would be too many to count.
///
/// It counts them among a sample of the edges: those that first appear in one of a few evenly
/// spread pairs of opposite cones.
pub(crate) fn check_statistics(
    sites: &Sites,
    arcs: Arcs,
    k: u32,
    job: &mut Job,
) -> Result<(), Error> {
    const DIRECTIONS: u32 = 5;
    let families = checked_families(sites, arcs, k)?;
    // Uniform points have under k³ tests each. With few cones, the graph itself is as quick to build.
    let (n, k) = (sites.len() as f64, k.next_multiple_of(2));
    let degree = f64::from(k).min(n / 2.0);
    if k < 100 || n * degree * degree * degree < MAX_CROSSING_TESTS as f64 / 4.0 {
        return Ok(());
    }
    let half = families * k / 2;
    let mut edges = |back: u32| {
        let first = (0..DIRECTIONS).map(|i| (2 * i + 1) * half / (2 * DIRECTIONS) - back);
        let cones: Vec<u32> = first.flat_map(|i| [i, i + half]).map(|i| i * 3 / families).collect();
        edges_of(sites, arcs, k, &cones, job)
    };
    let (mut sample, before) = (edges(0)?, Graph::from_edges(sites, &edges(1)?));
    sample.retain(|&edge| before.find(edge).is_none());
    let scale = f64::from(half) / f64::from(DIRECTIONS);
    let found = crossings::count(sites, &sample, Stage::Edges, job)?.total as f64;
    crossings::check_tests((found * scale * scale * TESTS_PER_CROSSING) as u64, MAX_CROSSING_TESTS)
}

/// The edges of these cones.
fn edges_of(
    sites: &Sites,
    arcs: Arcs,
    k: u32,
    order: &[u32],
    job: &mut Job,
) -> Result<Vec<Edge>, Error> {
    let cones = Cones { count: k };
    let rule = match arcs {
        Arcs::Theta => Rule::Theta,
        Arcs::Yao => Rule::Yao(NearestNeighbours::new(sites)),
        Arcs::Slid { pruned, .. } => Rule::Slid { paper: Paper::new(sites, cones), pruned },
    };
    let start = || Worker {
        sweep: Sweep::new(sites, cones),
        removers: vec![NONE; sites.len()],
        obstacles: Vec::new(),
        edges: EdgeSet::new(sites.len()),
    };
    let work = |worker: &mut Worker, task: usize| {
        let cone = cones.cone(order[task]);
        let targets = worker.sweep.targets(cone.index);
        if let Rule::Slid { paper, pruned } = &rule {
            paper.screen(&cone, targets, &mut worker.obstacles);
            if *pruned {
                paper.prune(&cone, targets, &worker.obstacles, &mut worker.removers);
            }
        }
        let arcs = sites.all().zip(targets).zip(&worker.removers).filter_map(
            |((source, &target), &remover)| {
                (target != NONE && remover == NONE).then_some([source, target])
            },
        );
        match &rule {
            Rule::Slid { paper, .. } => worker
                .edges
                .extend(arcs.map(|arc| paper.slide(&cone, arc, worker.obstacles[arc[0] as usize]))),
            Rule::Yao(neighbours) => worker
                .edges
                .extend(arcs.map(|[s, p]| [s, yao::nearest(sites, neighbours, &cone, s, p)])),
            Rule::Theta => worker.edges.extend(arcs),
        }
    };
    let grain = 1 + 20_000 / (sites.len() + 20);
    let workers = job.run(Stage::Edges, order.len(), grain, start, work)?;
    EdgeSet::union(workers.into_iter().map(|worker| worker.edges))
}
