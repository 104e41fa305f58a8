//! Points along curves and around holes, where searches are long and far pairs are taken in blocks.

use crate::brute;
use crate::inputs::*;
use crate::shapes::{SHAPES, best_known};
use few_crossings::Algorithm::{Delaunay, Greedy, H2, Lean, Theta};
use few_crossings::presets::Preset;
use few_crossings::{Edge, MeasureOptions, Options, Point, build, measure};

#[track_caller]
fn assert_stretch_is_exact(points: &[Point], edges: &[Edge]) {
    let stats = measure(points, edges, &MeasureOptions::default()).unwrap().stats.unwrap();
    let (routes, pair) = (brute::Routes::new(points, edges), stats.stretch_pair.unwrap());
    let stretch = |pair| routes.get(pair) / brute::length(points, pair);
    assert_close(
        stats.stretch.unwrap(),
        brute::pairs(points.len()).map(stretch).fold(1.0, f64::max),
    );
    assert_close(stats.stretch.unwrap(), stretch(pair));
}

#[test]
fn greedy_matches_brute_force() {
    for (seed, (name, shape)) in (1..).zip(SHAPES) {
        let points = distinct(shape(420, seed));
        for eps in [0.25, 0.7] {
            let edges = edges(&points, &Options::new(Greedy, eps));
            assert!(edges == brute::greedy(&points, eps), "{name} at eps {eps}");
        }
    }
}

#[test]
fn the_stretch_matches_brute_force() {
    for (seed, (_, shape)) in (1..).zip(SHAPES) {
        let points = distinct(shape(360, seed));
        let path: Vec<Edge> = (1..points.len() as u32).map(|i| [i - 1, i]).collect();
        assert_stretch_is_exact(&points, &path);
        for options in
            [Options::new(Greedy, 0.2), Options::new(Delaunay, 1.0), with_cones(Theta, 9)]
        {
            assert_stretch_is_exact(&points, &edges(&points, &options));
        }
    }
}

#[test]
fn the_zigzag_keeps_its_one_long_edge() {
    let points = preset(Preset::Zigzag, 600, 0);
    let edges = edges(&points, &Options::new(Greedy, 0.5));
    assert_eq!(edges, brute::greedy(&points, 0.5));
    assert_stretch_is_exact(&points, &edges);
}

/// Checks lean's promises without the cover argument, and gives its crossings over greedy's.
#[track_caller]
fn checked_lean(name: &str, points: &[Point], eps: f64) -> f64 {
    let lean = build(points, &Options::new(Lean, eps)).unwrap();
    let h2 = edges(points, &with_cones(H2, lean.cones.unwrap()));
    assert!(is_subset(&lean.edges, &h2), "{name} at eps {eps}");
    let (stretch, own) = (brute::stretch_by_dijkstra(points, &lean.edges), lean.stats.unwrap());
    assert!(stretch <= 1.0 + eps + 1e-12, "{name} at eps {eps}: {stretch}");
    assert_close(own.stretch.unwrap(), stretch);
    let greedy = stats(points, &Options::new(Greedy, eps));
    own.crossings as f64 / greedy.crossings.max(1) as f64
}

#[test]
fn lean_on_thousands_of_points_passes_dijkstra_and_beats_greedy() {
    for (name, shape) in SHAPES {
        let ratio = checked_lean(name, &distinct(shape(2500, 7)), 0.25);
        let most = match name {
            // All its crossings are forced.
            "grid" => 1.0,
            "spiral" | "convex" | "rings" => 0.7,
            _ => 0.55,
        };
        assert!(ratio <= most, "{name}: {ratio}");
    }
}

#[test]
fn lean_has_work_for_every_block_of_a_street_grid() {
    let (_, streets) = SHAPES.into_iter().find(|shape| shape.0 == "streets").unwrap();
    let crossings = stats(&streets(2000, 0), &Options::new(Lean, 0.25)).crossings;
    assert!(crossings <= 2000, "{crossings}");
}

#[test]
fn lean_keeps_its_promises_around_holes_at_other_eps() {
    for (seed, (name, shape)) in (1..).zip(SHAPES) {
        for eps in [0.5, 0.1] {
            checked_lean(name, &distinct(shape(300, seed)), eps);
        }
    }
}

#[test]
fn lean_comes_within_half_of_each_best_known_count_and_a_quarter_in_the_mean() {
    let (sets, mut product) = (best_known(), 1.0);
    for set in &sets {
        let known = measure(&set.points, &set.edges, &MeasureOptions::default()).unwrap();
        let known = known.stats.unwrap();
        assert_eq!(known.crossings, set.crossings, "{}", set.name);
        assert!(known.stretch.unwrap() <= 1.0 + set.eps + 1e-12, "{}", set.name);
        let own = stats(&set.points, &Options::new(Lean, set.eps));
        let ratio = own.crossings as f64 / set.crossings as f64;
        assert!(ratio <= 1.5, "{} at eps {}: {ratio}", set.name, set.eps);
        product *= ratio;
    }
    let mean = product.powf(1.0 / sets.len() as f64);
    assert!(mean <= 1.25, "{mean}");
}

#[test]
fn the_stretch_of_a_large_grid_is_that_of_its_best_fraction() {
    // With diagonals, the worst direction is the one nearest to 22.5°, and no fraction within 90 × 90
    // is nearer to its tangent than 29/70.
    let points: Vec<_> =
        (0..90 * 90).map(|i| Point::new((i / 90).into(), (i % 90).into())).collect();
    let stretch = stats(&points, &Options::new(Greedy, 0.25)).stretch.unwrap();
    let expected = (41.0 + 29.0 * std::f64::consts::SQRT_2) / f64::hypot(70.0, 29.0);
    assert!((stretch - expected).abs() < 1e-13, "{stretch}");
}

#[test]
fn lean_keeps_up_where_thinning_needs_many_more_cones() {
    let (name, shape) = SHAPES[2];
    assert!(checked_lean(name, &shape(700, 77), 0.03) <= 1.1);
}

#[test]
fn lean_gains_on_a_large_curve() {
    // The roads gain from untangling near their junctions. The outline has only long edges to gain from.
    for (name, n) in [("roads", 6000), ("outline", 20_000)] {
        let (_, shape) = SHAPES.into_iter().find(|shape| shape.0 == name).unwrap();
        let (points, mut options) = (shape(n, 1), Options::new(Lean, 0.25));
        let lean = build(&points, &options).unwrap();
        assert!(is_subset(&lean.edges, &edges(&points, &with_cones(H2, lean.cones.unwrap()))));
        options.effort = 0.0;
        let (lean, thinned) = (lean.stats.unwrap(), stats(&points, &options));
        assert!(
            lean.stretch.unwrap() <= 1.25 + 1e-12
                && 4 * lean.crossings < 3 * thinned.crossings
                && 10 * lean.edges <= 11 * thinned.edges,
            "{name}: {lean:?} against {thinned:?}"
        );
    }
}

#[test]
fn a_large_zigzag_trades_no_heap_of_edges_for_its_last_crossings() {
    let lean = stats(&preset(Preset::Zigzag, 5200, 0), &Options::new(Lean, 0.5));
    assert!(lean.edges <= 5720 && lean.max_crossings_per_edge <= 3, "{lean:?}");
}
