//! The count of work, with limits that are small enough to reach.

use super::plain;
use crate::geometry::Sites;
use crate::graph::Graph;
use crate::job::{Job, Work};
use crate::measure::stretch;
use crate::random::Random;
use crate::{Error, Flow, Point, Stage};

const EPS: f64 = 0.25;

/// A cloud, clusters, a circle, a grid, and a zigzag on which every route is at its limit.
fn sets() -> [Sites; 5] {
    let mut random = Random::new(1);
    let mut set = |place: fn(f64, Point) -> Point| {
        let points: Vec<_> = (0..3000).map(|i| place(i.into(), random.point())).collect();
        Sites::new(&points).unwrap()
    };
    [
        set(|_, at| at),
        set(|i, at| at + Point::polar(10.0, i % 5.0)),
        set(|i, _| Point::polar(1.0, i * std::f64::consts::TAU / 3000.0)),
        set(|i, _| Point::new(i % 50.0, (i / 50.0).floor())),
        set(|i, _| Point::new(i, 0.75 * (i % 2.0))),
    ]
}

/// Whether a routine ends within a limit, and the steps that it took.
fn within<T>(
    limit: u64,
    threads: usize,
    routine: &dyn Fn(&mut Job) -> Result<T, Error>,
) -> (bool, u64) {
    let monitor = &mut |_| Flow::Continue;
    let job = &mut Job::new(monitor, threads);
    job.work = Work::new(limit, "").into();
    let error = routine(job).err();
    assert!(matches!(error, None | Some(Error::TooMuchWork { .. })), "{error:?}");
    (error.is_none(), job.work.spent())
}

#[test]
fn a_run_ends_at_the_limit_and_no_estimate_refuses_one_that_is_well_within_it() {
    for sites in &sets() {
        let run = |job: &mut Job| plain(sites, EPS, Stage::Edges, job);
        let (_, steps) = within(u64::MAX, 1, &run);
        assert!(within(steps * 3 / 2, 1, &run).0);
        let (has_ended, spent) = within(steps / 2, 1, &run);
        assert!(!has_ended && spent < steps * 2 / 3, "{spent} of {steps}");
    }
}

#[test]
fn the_stretch_is_held_to_the_limit_on_any_number_of_threads() {
    let [cloud, clusters, circle, _, zigzag] = sets();
    for sites in &[cloud, clusters, circle, zigzag] {
        let edges = plain(sites, EPS, Stage::Edges, &mut Job::quiet()).unwrap();
        let graph = &Graph::from_edges(sites, &edges);
        let measure = |job: &mut Job| stretch::worst_pair(sites, graph, job);
        let (_, steps) = within(u64::MAX, 1, &measure);
        assert_eq!(within(steps * 3 / 2, 3, &measure), (true, steps));
        assert!(!within(steps - 1, 1, &measure).0 && !within(steps - 1, 3, &measure).0);
    }
}

#[test]
fn a_quadratic_run_is_refused_long_before_the_limit() {
    let [.., zigzag] = &sets();
    let run = |job: &mut Job| plain(zigzag, EPS, Stage::Edges, job);
    let (_, steps) = within(u64::MAX, 1, &run);
    let (has_ended, spent) = within(steps / 3, 1, &run);
    assert!(!has_ended && spent < steps / 10, "{spent} of {steps}");
}
