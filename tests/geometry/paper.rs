//! The paper's construction and its claims.

use crate::brute::{assert_spanner, length};
use crate::brute_cones::cone_graph;
use crate::inputs::*;
use few_crossings::Algorithm::{H0, H1, H2, Theta};
use few_crossings::presets::Preset;
use few_crossings::trace::{self, ArcFilter};
use few_crossings::{Options, Point, promise};
use proptest::prelude::*;
use std::f64::consts::{PI, TAU};

fn any_cones() -> impl Strategy<Value = u32> {
    prop::sample::select(vec![6, 10, 14, 18, 30])
}

/// How far inside a convex counterclockwise outline a point is; negative outside.
fn depth(outline: &[Point], at: Point) -> f64 {
    let sides = outline.iter().zip(outline.iter().cycle().skip(1));
    let inward = |(&a, &b): (&Point, &Point)| {
        ((b - a).x * (at - a).y - (b - a).y * (at - a).x) / a.distance(b)
    };
    sides.map(inward).fold(f64::MAX, f64::min)
}

fn are_disjoint(a: &[Point; 4], b: &[Point; 4]) -> bool {
    let is_cut_off = |own: &[Point; 4], other: &[Point; 4]| {
        (0..4).any(|i| {
            let side = own[(i + 1) % 4] - own[i];
            other.iter().all(|&p| side.x * (p - own[i]).y < side.y * (p - own[i]).x)
        })
    };
    is_cut_off(a, b) || is_cut_off(b, a)
}

/// The paper's bound: the shorter edge is at least a third of a side of the longer one's polygon,
/// whose circumradius is α|sp|/10, and an edge is at most (1 + 2α/5)|sp| long.
fn ratio_bound(k: u32) -> f64 {
    let alpha = TAU / f64::from(k);
    3.0 * (1.0 + 0.4 * alpha) / (alpha / 10.0 * 2.0 * (PI / f64::from(3 * k)).sin())
}

proptest! {
    #![proptest_config(seeded(150))]

    #[test]
    fn matches_brute_force(points in any_points(45), k in any_cones()) {
        for algorithm in [H0, H1, H2] {
            prop_assert_eq!(edges(&points, &with_cones(algorithm, k)), cone_graph(&points, algorithm, k), "{}", algorithm);
        }
    }

    #[test]
    fn the_proofs_k_gives_the_stretch(points in any_points(40), eps in prop::sample::select(vec![0.25, 0.5, 1.0, 2.0])) {
        for algorithm in [H0, H1, H2] {
            assert_spanner(&points, &edges(&points, &Options::new(algorithm, eps)), eps);
        }
    }

    #[test]
    fn the_graphs_nest_and_are_sparse(points in any_points(200), k in any_cones()) {
        let [h0, h1, h2] = [H0, H1, H2].map(|algorithm| edges(&points, &with_cones(algorithm, k)));
        prop_assert!(is_subset(&h0, &h1) && is_subset(&h2, &h1));
        prop_assert!(h1.len() <= 3 * k as usize * points.len());
    }

    #[test]
    fn crossing_edges_have_like_lengths(points in any_points(80), k in prop::sample::select(vec![14, 18, 30])) {
        prop_assert!(stats(&points, &with_cones(H1, k)).max_crossing_ratio.unwrap_or(1.0) <= ratio_bound(k));
    }
}

proptest! {
    #![proptest_config(seeded(40))]

    #[test]
    fn regions_are_empty_and_touch_both_ends(points in any_points(25), k in any_cones()) {
        for arc in trace::arcs(&points, k, ArcFilter::All, None, usize::MAX).unwrap() {
            let trace = trace::arc(&points, k, arc.source, arc.cone).unwrap().unwrap();
            let rounding = 1e-6 * length(&points, arc.edge);
            prop_assert_eq!(trace.edge, arc.edge);
            for (i, &point) in (0..).zip(&points) {
                let inside = depth(&trace.empty_region, point);
                prop_assert!(inside <= rounding && depth(&trace.triangle, point) <= rounding);
                prop_assert!(!arc.edge.contains(&i) || inside >= -rounding);
            }
            for slide in [&trace.source_slide, &trace.target_slide] {
                prop_assert!(slide.start.iter().all(|&corner| depth(&trace.triangle, corner) >= -rounding));
                prop_assert!(depth(&slide.stop, points[slide.hit as usize]).abs() <= rounding);
            }
        }
    }

    #[test]
    fn the_cores_of_survivors_are_disjoint(points in any_points(40), k in prop::sample::select(vec![6, 14])) {
        for arc in trace::arcs(&points, k, ArcFilter::All, None, usize::MAX).unwrap() {
            let group = trace::group(&points, k, arc.source, arc.cone).unwrap().unwrap().arcs;
            let place = group.iter().position(|member| member.source == arc.source).unwrap();
            let own = &group[place];
            prop_assert_eq!(own.removed_by.map(|i| group[i as usize].source), arc.pruned_by);
            if let Some(remover) = own.removed_by.map(|i| i as usize) {
                prop_assert!(remover < place && group[remover].removed_by.is_none());
                prop_assert!(depth(&group[remover].rectangle, points[arc.source as usize]) > -1e-9);
            } else {
                let mut earlier = group[..place].iter().filter(|member| member.removed_by.is_none());
                prop_assert!(earlier.all(|member| are_disjoint(&member.core, &own.core)));
            }
        }
    }
}

#[test]
fn the_tie_case_keeps_its_length_ratio_as_delta_shrinks() {
    for k in [14, 30, 202] {
        let alpha = TAU / f64::from(k);
        for delta in (1..=30).map(|i| 0.1_f64.powi(i)) {
            let set = [
                Point::default(),
                Point::new(-delta, 0.0),
                polar(1.0, -1.1 * alpha / 3.0),
                polar(delta, -0.3 * alpha),
            ];
            for algorithm in [H1, H2] {
                let ratio = stats(&set, &with_cones(algorithm, k)).max_crossing_ratio;
                assert!(ratio.unwrap_or(1.0) <= ratio_bound(k), "k {k}, δ {delta}: {ratio:?}");
            }
        }
    }
}

#[test]
fn tiny_integer_clusters_keep_the_length_ratio() {
    for seed in 0..200 {
        let cells = preset(Preset::Uniform, 12, seed);
        let cell = |p: &Point| Point::new((p.x / 200.0).floor() - 2.0, (p.y / 200.0).floor() - 2.0);
        let scale = |i: usize| if i < 8 { 0.5_f64.powi(70) } else { 1.0 };
        let set = distinct(cells.iter().enumerate().map(|(i, p)| cell(p) * scale(i)).collect());
        let ratio = stats(&set, &with_cones(H1, 14)).max_crossing_ratio;
        assert!(ratio.unwrap_or(1.0) <= ratio_bound(14), "seed {seed}: {ratio:?}");
    }
}

#[test]
fn on_the_funnel_h2_stays_level_while_theta_grows() {
    let most = |algorithm| {
        [100, 200, 400].map(|n| {
            stats(&preset(Preset::Funnel, n, 0), &with_cones(algorithm, 14)).max_crossings_per_edge
        })
    };
    assert_eq!(most(Theta), [372, 772, 1572]);
    assert_eq!(most(H0), [53, 53, 53]);
    assert_eq!(most(H2), [102, 102, 102]);
}

#[test]
fn eps_implies_the_cone_count() {
    let cones = |algorithm, eps| promise(&Options::new(algorithm, eps)).unwrap().cones.unwrap();
    assert_eq!([0.5, 0.25, 0.1, 1.0, 7.0].map(|eps| cones(H2, eps)), [202, 406, 1006, 102, 102]);
    assert_eq!([0.25, 100.0].map(|eps| cones(Theta, eps)), [32, 7]);
    assert_eq!(promise(&with_cones(H2, 14)).unwrap().stretch, None);
}
