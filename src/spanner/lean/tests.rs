//! Checks of the parts that the public functions do not show.

use super::constrained_path::{ConstrainedSearch, Request};
use super::round::Round;
use super::thin::{cone_range, thin};
use crate::geometry::Sites;
use crate::graph::Graph;
use crate::job::Job;
use crate::limits::{MAX_EDGES, MAX_POINTS};
use crate::random::Random;
use crate::{Options, Point};

#[test]
fn a_search_settles_a_site_once_where_rounding_ties_all_estimates() {
    let mut random = Random::new(1);
    let mut points: Vec<Point> = (0..300).map(|_| random.point()).collect();
    points.push(Point::new(1e40, 0.0));
    let sites = &Sites::new(&points).unwrap();
    let edges = thin(sites, 0.2, [30, 502], &mut Job::quiet()).unwrap().run.edges;
    let graph = Graph::from_edges(sites, &edges);
    for source in 0..300 {
        let request = Request::new([source, sites.site_of[300]], f64::INFINITY);
        let mut search = ConstrainedSearch::new(301);
        assert_eq!(search.cheapest(sites, &graph, request, |_| 0), Some(1e40));
        assert!(search.work <= 2 * edges.len() as u64);
    }
}

#[test]
fn the_default_k_fits_the_most_points() {
    let first = |n| cone_range(n, &Options::default(), 1.0)[0];
    assert_eq!([first(1000), first(1_600_000), first(MAX_POINTS)], [26, 22, 18]);
    assert!(MAX_POINTS as u64 * 18 <= MAX_EDGES);
}

#[test]
fn effort_above_one_adds_cones_for_few_points_only() {
    let first = |n, effort| cone_range(n, &Options::default(), effort)[0];
    assert_eq!([0.0, 1.0, 10.0].map(|effort| first(100, effort)), [26, 26, 50]);
    assert_eq!([first(25_000, 100.0), first(MAX_POINTS, 100.0)], [26, 18]);
}

#[test]
fn the_rounds_double_up_to_the_effort_and_fill_the_progress_bar() {
    let efforts = |effort| Round::all(effort).map(|round| round.effort).collect::<Vec<_>>();
    assert_eq!(
        [0.0, 0.3, 1.9, 2.0, 10.0].map(efforts),
        [&[][..], &[0.3], &[1.0], &[1.0, 2.0], &[1.0, 2.0, 4.0, 8.0]]
    );
    let spans: Vec<_> = Round::all(3.0).map(|round| round.progress).collect();
    assert_eq!(spans, [[0.0, 1.0 / 3.0], [1.0 / 3.0, 1.0]]);
}
