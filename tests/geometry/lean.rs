//! What `lean` guarantees, and how it compares with greedy.

use crate::brute::assert_spanner;
use crate::inputs::*;
use few_crossings::Algorithm::{Greedy, H2, Lean, Optimal};
use few_crossings::presets::Preset;
use few_crossings::{
    Edge, Flow, Objective, Options, Progress, Stage, build, build_with, io, promise, trace,
};
use proptest::prelude::*;

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn it_is_a_spanner_inside_h2(points in any_points(130), eps in any_eps(), effort in 0.0..1.5, cones in prop::option::of(Just(14))) {
        let mut options = Options::new(Lean, eps).without_stats();
        (options.effort, options.cones) = (effort, cones);
        let result = build(&points, &options).unwrap();
        let k = result.cones.unwrap();
        prop_assert!((14..=promise(&options).unwrap().proof_cones.unwrap()).contains(&k));
        prop_assert!(is_subset(&result.edges, &edges(&points, &with_cones(H2, k))));
        assert_spanner(&points, &result.edges, eps);
    }
}

fn lean(eps: f64, effort: f64) -> Options {
    Options::new(Lean, eps).with_effort(effort)
}

proptest! {
    #![proptest_config(seeded(60))]

    #[test]
    fn untangling_never_adds_crossings(points in any_points(120), eps in 0.05..0.6) {
        let crossings = [0.0, 0.02, 1.0].map(|effort| stats(&points, &lean(eps, effort)).crossings);
        prop_assert!(crossings[1] <= crossings[0] && crossings[2] <= crossings[0]);
    }

    #[test]
    fn it_is_a_spanner_whenever_it_is_stopped(points in any_points(120), mut reports in 0..150i32) {
        let mut monitor = |progress: Progress| {
            reports -= i32::from(progress.stage == Stage::Untangle);
            if reports < 0 { Flow::Finish } else { Flow::Continue }
        };
        assert_spanner(&points, &build_with(&points, &lean(0.15, 3.0), &mut monitor).unwrap().edges, 0.15);
    }
}

#[test]
fn a_higher_effort_is_never_worse() {
    // A single search at effort 2 ended a quarter above effort 1 on these points.
    let unlucky = io::read(include_bytes!("worse-at-effort-2.csv"), &Default::default()).unwrap();
    for points in [unlucky.points, preset(Preset::Circle, 40, 0), preset(Preset::Clusters, 300, 1)]
    {
        let results =
            [0.0, 1.0, 2.0, 4.0].map(|effort| build(&points, &lean(0.25, effort)).unwrap());
        let crossings = results.each_ref().map(|result| result.stats.as_ref().unwrap().crossings);
        assert!(crossings.is_sorted_by(|a, b| a >= b), "{crossings:?}");
        for result in results {
            assert_spanner(&points, &result.edges, 0.25);
            assert!(is_subset(
                &result.edges,
                &edges(&points, &with_cones(H2, result.cones.unwrap()))
            ));
        }
    }
}

#[test]
fn later_rounds_go_on_with_the_progress_and_the_trace_shows_the_best_one() {
    let (points, options) = (preset(Preset::Circle, 30, 0), lean(0.25, 2.0).without_stats());
    let mut reports: Vec<Progress> = Vec::new();
    let mut record = |progress| {
        reports.push(progress);
        Flow::Continue
    };
    let result = build_with(&points, &options, &mut record).unwrap();
    let search = &reports[reports.iter().position(|at| at.stage == Stage::Untangle).unwrap()..];
    assert!(search.iter().all(|at| at.stage == Stage::Untangle));
    assert!(search.is_sorted_by_key(|at| at.fraction));
    let run = trace::run(&points, &options).unwrap();
    assert_eq!((replayed(&run.steps), run.cones), (result.edges, result.cones));
}

fn replayed(steps: &[trace::RunStep]) -> Vec<Edge> {
    let mut graph = Vec::new();
    for step in steps {
        graph.retain(|edge| !step.removed.contains(edge));
        graph.extend(&step.added);
    }
    graph.sort_unstable();
    graph
}

#[test]
fn it_beats_greedy_on_random_points() {
    for (eps, target, each) in [(0.5, 0.1, 0.2), (0.25, 0.30, 0.45), (0.1, 0.73, 0.82)] {
        let (mut crossings, mut edges) = ([0.0; 2], [0.0; 2]);
        for (kind, n, seed) in [Preset::Uniform, Preset::Clusters].into_iter().flat_map(|kind| {
            [300, 1000].into_iter().flat_map(move |n| (11..14).map(move |seed| (kind, n, seed)))
        }) {
            let both = [Lean, Greedy]
                .map(|algorithm| stats(&preset(kind, n, seed), &Options::new(algorithm, eps)));
            let [own, greedy] = both.each_ref().map(|stats| stats.crossings as f64);
            assert!(own <= each * greedy, "{kind} {n}, seed {seed}, eps {eps}: {own}, {greedy}");
            assert!(both[0].stretch.unwrap() <= 1.0 + eps + 1e-13);
            for i in 0..2 {
                crossings[i] += both[i].crossings as f64;
                edges[i] += both[i].edges as f64;
            }
        }
        assert!(crossings[0] <= target * crossings[1], "eps {eps}: {crossings:?}");
        assert!(edges[0] <= 1.05 * edges[1], "eps {eps}: {edges:?}");
    }
}

#[test]
fn the_zigzag_has_at_most_four_crossings_on_an_edge() {
    for n in (4..40).chain([60, 101, 400, 1001, 4000]) {
        let stats = stats(&preset(Preset::Zigzag, n, 0), &lean(0.5, 1.0));
        assert!(
            stats.max_crossings_per_edge <= 4 && stats.stretch.unwrap() <= 1.5 + 1e-13,
            "n {n}: {stats:?}"
        );
    }
}

#[test]
fn long_routes_keep_the_stretch() {
    let mut far_apart = preset(Preset::Uniform, 700, 3);
    far_apart.iter_mut().step_by(2).for_each(|point| point.x += 4000.0);
    let ring = preset(Preset::Circle, 700, 0).into_iter().zip(preset(Preset::Uniform, 700, 1));
    for points in [far_apart, ring.map(|(at, noise)| at + noise * 0.02).collect()] {
        assert_spanner(&points, &edges(&points, &lean(0.2, 2.0)), 0.2);
    }
}

#[test]
fn it_can_be_stopped_at_any_point_of_its_search_around_a_hole() {
    let ring = preset(Preset::Circle, 400, 0).into_iter().zip(preset(Preset::Uniform, 400, 1));
    let points: Vec<_> = ring.map(|(at, noise)| at + noise * 0.02).collect();
    let options = lean(0.25, 0.2).without_stats();
    // These fall into the set-up, the swaps, the annealing and the mending.
    for fraction in [0.1, 0.4, 0.61, 0.7, 0.8] {
        let stopped = |answer| {
            build_with(&points, &options, &mut |progress: Progress| {
                let is_due =
                    progress.stage == Stage::Untangle && progress.fraction >= fraction - 0.01;
                if is_due { answer } else { Flow::Continue }
            })
        };
        assert_spanner(&points, &stopped(Flow::Finish).unwrap().edges, 0.25);
        assert_eq!(stopped(Flow::Cancel).unwrap_err().code(), "cancelled");
    }
}

#[test]
fn the_trace_of_a_circle_shows_the_annealing_and_the_mending() {
    let (points, options) = (preset(Preset::Circle, 600, 0), lean(0.25, 0.2));
    let steps = trace::run(&points, &options).unwrap().steps;
    for (before, step) in steps.iter().zip(&steps[1..]) {
        assert!(!step.annealed || step.crossings <= before.crossings);
    }
    assert_eq!(replayed(&steps), edges(&points, &options));
    assert!(steps.iter().filter(|step| step.annealed).count() > 3);
    assert!(steps.iter().any(|step| step.stage == Stage::Untangle && step.pair.is_some()));
}

#[test]
fn a_hole_that_needs_too_many_edges_is_refused_before_any_work() {
    let mut monitor = |_| Flow::Cancel;
    let mut outcome =
        |kind, n| build_with(&preset(kind, n, 1), &lean(0.001, 1.0), &mut monitor).unwrap_err();
    assert!(outcome(Preset::Circle, 3000).to_string().contains("edges across a hole"));
    assert_eq!(outcome(Preset::Circle, 20_000).code(), "too-much-work");
    for (kind, n) in [(Preset::Circle, 1000), (Preset::Uniform, 3000), (Preset::Clusters, 3000)] {
        assert_eq!(outcome(kind, n).code(), "cancelled");
    }
}

#[test]
fn a_result_says_whether_a_search_was_cut_short() {
    let points = preset(Preset::Uniform, 50, 1);
    let is_cut = |options: Options, stage: Stage| {
        let answer = |at: Progress| if at.stage == stage { Flow::Finish } else { Flow::Continue };
        build_with(&points, &options, &mut { answer }).unwrap().finished_early
    };
    assert!(is_cut(lean(0.25, 1.0), Stage::Edges) && is_cut(lean(0.25, 1.0), Stage::Untangle));
    assert!(is_cut(Options::new(Optimal, 0.25).with_objective(Objective::Plane), Stage::Search));
    // The search is over by then, or there is none.
    assert!(!is_cut(lean(0.25, 1.0), Stage::Crossings));
    assert!(!is_cut(lean(0.25, 0.0), Stage::Edges));
    assert!(!is_cut(Options::new(Greedy, 0.25), Stage::Edges));
}

#[test]
fn cones_is_the_least_k_to_try() {
    let points = preset(Preset::Uniform, 200, 1);
    let used = |eps, k| build(&points, &lean(eps, 0.0).with_cones(k)).unwrap().cones;
    assert_eq!([used(0.5, 14), used(0.5, 502)], [Some(14), Some(502)]);
    assert!(used(0.01, 14) > Some(14));
}
