//! Bad input gets an error that names the value and what is allowed.

use crate::inputs::*;
use few_crossings::Algorithm::{Delaunay, Greedy, H2, Lean, Theta};
use few_crossings::presets::{Preset, PresetOptions, generate};
use few_crossings::{
    Algorithm, Error, Flow, MeasureOptions, Options, Point, build, build_with, inspect, limits,
    measure, trace,
};

#[track_caller]
fn assert_refused<T>(result: Result<T, Error>, code: &str, words: &[&str]) {
    let error = result.err().expect("it should be refused");
    assert_eq!(error.code(), code, "{error}");
    assert!(words.iter().all(|word| error.to_string().contains(word)), "{error}");
}

#[test]
fn coordinates() {
    for (value, shown) in
        [(f64::NAN, "NaN"), (f64::NEG_INFINITY, "-inf"), (2e120, "2e120"), (-1e-200, "-1e-200")]
    {
        let result = build(&points(&[[0.0, 0.0], [1.0, value]]), &Options::default());
        assert_refused(result, "coordinate", &["point 1", "y = ", shown, "1e-120", "1e120"]);
    }
    let crowd = vec![Point::default(); limits::MAX_POINTS + 1];
    assert_refused(build(&crowd, &Options::default()), "too-many-points", &["2000001", "2000000"]);
    let wide = points(&[[1e-100, 0.0], [1e100, 1.0], [1.0, 5.0]]);
    assert_refused(
        build(&wide, &Options::new(Delaunay, 0.25)),
        "out-of-range",
        &["1e100", "delaunay"],
    );
}

#[test]
fn options() {
    for (eps, shown) in [(0.0, "0.0"), (-1.0, "-1.0"), (f64::NAN, "NaN"), (1e9, "1000000000")] {
        assert_refused(build(&[], &Options::new(H2, eps)), "eps", &[shown, "0.000001 to 100"]);
    }
    for (algorithm, k, nearest) in [
        (H2, 15, 14),
        (H2, 17, 18),
        (H2, 2, 6),
        (Lean, 10, 14),
        (Theta, 3, 4),
        (H2, u32::MAX, 200_002),
    ] {
        let words = [format!("cones is {k}"), format!("nearest valid value is {nearest}")];
        assert_refused(build(&[], &with_cones(algorithm, k)), "cones", &[&words[0], &words[1]]);
    }
    let mut options = Options::default();
    options.effort = -1.0;
    assert_refused(build(&[], &options), "effort", &["-1.0", "0 to 100"]);
    assert_refused("h3".parse::<Algorithm>(), "unknown-name", &["h3", "lean, h2"]);
    let mut too_wide = PresetOptions::default();
    too_wide.eps = Some(0.25);
    assert_refused(generate(Preset::LowerEdge, &too_wide), "out-of-range", &["0.25", "0.0625"]);
}

#[test]
fn edges_and_indices() {
    let set = points(&[[0.0, 0.0], [1.0, 0.0], [0.0, 0.0]]);
    let options = MeasureOptions::default();
    assert_refused(
        measure(&set, &[[0, 1], [1, 3]], &options),
        "edge",
        &["edge 1", "[1, 3]", "3 points"],
    );
    assert_refused(measure(&set, &[[0, 2]], &options), "edge", &["same location"]);
    assert_eq!(measure(&set, &[[2, 1], [1, 0]], &options).unwrap().edges, [[0, 1]]);
    assert_refused(inspect::route(&set, &[], 0, 3, 0.25), "out-of-range", &["to is 3"]);
    assert_refused(inspect::crossers(&set, &[], 0), "out-of-range", &["edge is 0"]);
    assert_refused(trace::arc(&set, 14, 0, 42), "out-of-range", &["cone is 42"]);
}

#[test]
fn too_much_work() {
    let many = preset(Preset::Uniform, 150_000, 1);
    assert_refused(build(&many, &Options::new(H2, 0.1)), "too-much-work", &["arcs", "400000000"]);
    assert_refused(build(&many, &with_cones(Lean, 402)), "too-much-work", &["edges", "40000000"]);
    assert_refused(build(&many, &Options::new(Greedy, 1e-6)), "too-much-work", &["larger eps"]);
    assert_refused(build(&[], &Options::new(H2, 1e-6)), "too-much-work", &["cones", "200002"]);
    let ring = preset(Preset::Circle, 2000, 0);
    let complete: Vec<_> = crate::brute::pairs(2000).collect();
    assert_refused(
        measure(&ring, &complete, &MeasureOptions::default()),
        "too-much-work",
        &["stats to none"],
    );
}

#[test]
fn a_long_zigzag_is_refused_from_an_estimate() {
    let n = 300_000;
    let zigzag: Vec<_> = (0..n).map(|i| Point::new(i.into(), 0.75 * f64::from(i % 2))).collect();
    let path: Vec<_> = (1..n).map(|i| [i - 1, i]).collect();
    for (result, advice) in [
        (build(&zigzag, &Options::new(Lean, 0.25)), "larger eps"),
        (build(&zigzag, &Options::new(Greedy, 0.25)), "larger eps"),
        (measure(&zigzag, &path, &MeasureOptions::default()), "stats to none"),
    ] {
        // The count itself would stop just past the limit.
        assert!(
            matches!(result, Err(Error::TooMuchWork { needed, limit, .. }) if needed > 2 * limit)
        );
        assert_refused(result, "too-much-work", &["steps", "30000000000", advice]);
    }
}

#[test]
fn a_fit_that_cannot_end_is_refused_before_its_200th_count() {
    // The limit allows 625 counts, and every cone of a count is one report.
    let (set, mut options) = (preset(Preset::Uniform, 2000, 1), Options::new(Theta, 1e-6).fitted());
    options.threads = 1;
    let mut reports = 0;
    let result = build_with(&set, &options, &mut |_| {
        reports += 1;
        assert!(reports < 200 * 200 / 2, "the job should have been refused by now");
        Flow::Continue
    });
    assert_refused(result, "too-much-work", &["arcs", "400000000", "larger eps"]);
}

#[test]
fn too_many_crossings_are_refused_before_the_graph_is_built() {
    let set = preset(Preset::Uniform, 20_000, 1);
    let mut options = Options::new(H2, 0.25);
    options.threads = 1;
    let result = build_with(&set, &options, &mut |progress| {
        assert_eq!(progress.stage, few_crossings::Stage::Edges);
        Flow::Continue
    });
    assert_refused(result, "too-much-work", &["only the statistics", "stats to none"]);
}

#[test]
fn cancelling_stops_every_algorithm() {
    let set = preset(Preset::Uniform, 3000, 1);
    for &algorithm in Algorithm::ALL {
        let result = build_with(&set, &with_cones(algorithm, 14), &mut |_| Flow::Cancel);
        assert_eq!(result.err(), Some(Error::Cancelled));
    }
}
