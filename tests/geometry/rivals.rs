//! The other constructions.

use crate::brute::{self, assert_spanner};
use crate::brute_cones::cone_graph;
use crate::inputs::*;
use few_crossings::Algorithm::{Delaunay, Greedy, Theta, Wspd, Yao};
use few_crossings::Options;
use few_crossings::presets::Preset;
use proptest::prelude::*;

proptest! {
    #![proptest_config(seeded(200))]

    #[test]
    fn theta_and_yao_match_brute_force(points in any_points(70), k in 4..34u32) {
        for algorithm in [Theta, Yao] {
            prop_assert_eq!(edges(&points, &with_cones(algorithm, k)), cone_graph(&points, algorithm, k), "{}", algorithm);
        }
    }

    #[test]
    fn greedy_matches_brute_force(points in any_points(140), eps in any_eps()) {
        prop_assert_eq!(edges(&points, &Options::new(Greedy, eps)), brute::greedy(&points, eps));
    }

    #[test]
    fn parameters_from_eps_give_the_stretch(points in any_points(50), eps in any_eps()) {
        for algorithm in [Theta, Yao, Wspd] {
            assert_spanner(&points, &edges(&points, &Options::new(algorithm, eps)), eps);
        }
    }

    #[test]
    fn delaunay_is_a_plane_spanner(points in any_points(80)) {
        let edges = edges(&points, &Options::new(Delaunay, 0.25));
        assert_spanner(&points, &edges, 0.998);
        prop_assert!(brute::crossings(&points, &edges).is_empty());
    }
}

#[test]
fn greedy_matches_brute_force_where_searches_are_long() {
    let mut far_apart = preset(Preset::Uniform, 400, 3);
    far_apart.iter_mut().step_by(2).for_each(|point| point.x += 4000.0);
    for points in [preset(Preset::Circle, 401, 0), preset(Preset::Clusters, 400, 2), far_apart] {
        for eps in [0.1, 0.5] {
            assert_eq!(edges(&points, &Options::new(Greedy, eps)), brute::greedy(&points, eps));
        }
    }
}

#[test]
fn a_route_of_exactly_the_limit_passes() {
    let corner = points(&[[0.0, 0.0], [3.0, 0.0], [3.0, 4.0]]);
    assert_eq!(edges(&corner, &Options::new(Greedy, 0.4)), [[0, 1], [1, 2]]);
    assert_eq!(edges(&corner, &Options::new(Greedy, 0.4 - 1e-12)).len(), 3);
}

#[test]
fn theta_matches_brute_force_past_one_word_of_ranks() {
    let points = preset(Preset::Clusters, 4500, 5);
    assert_eq!(edges(&points[..], &with_cones(Theta, 4)), cone_graph(&points, Theta, 4));
}
