//! Fitted cones, against trying every count and measuring by brute force.

use crate::brute;
use crate::inputs::*;
use crate::support::hard_sets;
use few_crossings::Algorithm::*;
use few_crossings::io::{self, Annotations, Format, ReadOptions};
use few_crossings::presets::Preset;
use few_crossings::{Algorithm, Flow, Options, Point, Stage};
use few_crossings::{build, build_with, inspect, promise, split};
use proptest::prelude::*;

const CONE_GRAPHS: [Algorithm; 8] = [H2, H1, H0, Theta, Yao, OrderedTheta, GapGreedy, ApproxGreedy];

fn assert_least(points: &[Point], algorithm: Algorithm, eps: f64) {
    let options = Options::new(algorithm, eps).without_stats();
    let rule = algorithm.info().cones.unwrap();
    let expected = (rule.least..)
        .step_by(rule.step as usize)
        .map(|k| (Some(k), edges(points, &options.clone().with_cones(k))))
        .find(|(_, edges)| brute::passes(brute::stretch(points, edges), 1.0, eps));
    let fitted = build(points, &options.fitted()).unwrap();
    assert_eq!(Some((fitted.cones, fitted.edges)), expected, "{algorithm} at eps {eps}");
}

proptest! {
    #![proptest_config(seeded(40))]

    #[test]
    fn it_is_the_least_count(points in any_points(22), eps in prop::sample::select(vec![0.05, 0.1, 0.25, 1.0])) {
        CONE_GRAPHS.iter().for_each(|&algorithm| assert_least(&points, algorithm, eps));
    }
}

#[test]
fn it_is_the_least_count_on_awkward_points() {
    for points in awkward_sets().into_iter().chain(hard_sets(30)).map(distinct) {
        CONE_GRAPHS.iter().for_each(|&algorithm| assert_least(&points, algorithm, 0.25));
    }
}

#[test]
fn it_finds_a_count_whose_successor_fails() {
    let is_followed_by_a_miss = |seed: u64| {
        let points = preset(Preset::Uniform, 40, seed);
        let k = build(&points, &Options::new(Theta, 0.1).fitted()).unwrap().cones.unwrap();
        stats(&points, &with_cones(Theta, k + 1)).stretch.unwrap() > 1.1
    };
    assert!((0..20).any(is_followed_by_a_miss));
}

#[test]
fn a_long_search_goes_on_where_the_stretch_drops_all_at_once() {
    // Only the complete graph will do, and until then the detour stays far above eps.
    let result =
        build(&preset(Preset::Circle, 180, 0), &Options::new(Theta, 1e-6).fitted().without_stats());
    assert_eq!(result.unwrap().edges.len(), 180 * 179 / 2);
}

#[test]
fn only_cone_graphs_take_it_and_record_it() {
    let points = preset(Preset::Uniform, 8, 1);
    for &algorithm in Algorithm::ALL {
        let options = brief(algorithm, 0.25);
        let [plain, fitted] =
            [options.clone(), options.fitted()].map(|it| build(&points, &it).unwrap());
        assert_eq!(plain.parameters.fit, None);
        if CONE_GRAPHS.contains(&algorithm) {
            assert_eq!(serde_json::to_value(&fitted).unwrap()["fit"], true);
        } else {
            assert_eq!(fitted, plain);
        }
    }
}

#[test]
fn under_two_points_take_the_first_count() {
    for n in [0, 1] {
        let result = build(&preset(Preset::Grid, n, 0), &Options::new(H2, 0.1).fitted());
        assert_eq!(result.unwrap().cones, Some(6));
    }
}

#[test]
fn a_saved_result_keeps_it() {
    let result = build(&preset(Preset::Uniform, 20, 1), &Options::new(Yao, 0.25).fitted()).unwrap();
    for format in [Format::Json, Format::GraphMl] {
        let text = io::write(&result, &Annotations::default(), format).unwrap();
        let file = io::read(text.as_bytes(), &ReadOptions::default()).unwrap();
        assert_eq!((file.parameters.fit, file.cones), (Some(true), result.cones), "{format}");
    }
}

#[test]
fn it_promises_the_stretch_but_no_count() {
    let promised = promise(&Options::new(H2, 0.25).fitted()).unwrap();
    assert_eq!((promised.stretch, promised.cones), (Some(1.25), None));
    assert_eq!(promised.proof_cones, Some(406));
    assert_eq!(few_crossings::guarantee(&Options::new(H2, 0.25).fitted()), Ok(promised));
    // The proof's count for this eps is past the limit, but three points need few cones.
    let corner = points(&[[0.0, 0.0], [1.0, 0.0], [0.0, 1.0]]);
    assert_eq!(edges(&corner, &Options::new(H2, 1e-6).fitted()).len(), 3);
}

#[test]
fn it_is_refused_with_cones_and_in_a_split_build() {
    let options = Options::new(H2, 0.25).fitted();
    assert_eq!(
        promise(&options.clone().with_cones(14)).unwrap_err().to_string(),
        "cones is 14; it must be left out with fit, which chooses the cone count"
    );
    assert!(!split::is_splittable(&options));
}

#[test]
fn its_regions_are_those_of_the_fitted_count() {
    let points = preset(Preset::Uniform, 30, 2);
    for algorithm in [H2, Theta, Yao, OrderedTheta] {
        let options = Options::new(algorithm, 0.25).fitted();
        let result = build(&points, &options).unwrap();
        let region = |options| inspect::empty_region(&points, &options, result.edges[3]).unwrap();
        let expected = region(with_cones(algorithm, result.cones.unwrap()));
        assert!(expected.is_some());
        assert_eq!(region(options), expected);
    }
}

#[test]
fn it_reports_rising_progress_and_can_be_cancelled() {
    let points = preset(Preset::Uniform, 300, 1);
    let options = Options::new(Theta, 0.1).fitted().without_stats();
    let mut reports = Vec::new();
    let record = &mut |at| {
        reports.push(at);
        Flow::Continue
    };
    build_with(&points, &options, record).unwrap();
    assert!(reports.iter().all(|at| at.stage == Stage::Fit));
    assert!(reports.is_sorted_by_key(|at| at.fraction));
    assert!(reports.last().unwrap().fraction > 0.5);
    let stop = |fraction: f64| if fraction > 0.3 { Flow::Cancel } else { Flow::Continue };
    let error = build_with(&points, &options, &mut |at| stop(at.fraction)).unwrap_err();
    assert_eq!(error.code(), "cancelled");
}
