//! Each preset shows what it is meant to show.

use crate::brute;
use crate::inputs::*;
use few_crossings::presets::{Preset, PresetOptions, describe, generate};
use few_crossings::{Algorithm, MeasureOptions, Options, Point, Spanner, inspect, measure};

/// The forced edges alone, measured.
fn forced(points: &[Point], eps: f64) -> Spanner {
    measure(points, &inspect::forced_edges(points, eps).unwrap(), &MeasureOptions::default())
        .unwrap()
}

/// The exponent of 1/eps in a figure, between two values of eps.
fn growth([large, small]: [f64; 2], figure: impl Fn(f64) -> f64) -> f64 {
    (figure(small) / figure(large)).ln() / (large / small).ln()
}

#[test]
fn defaults_match_their_description() {
    for &preset in Preset::ALL {
        let points = generate(preset, &PresetOptions::default()).unwrap();
        assert_eq!(distinct(points).len(), describe(preset).n, "{preset}");
    }
}

#[test]
fn the_ends_of_every_range_are_valid_input() {
    for &preset in Preset::ALL {
        let info = describe(preset);
        for (n, eps) in [(info.min_n, info.max_eps), (info.max_n.min(20_000), info.min_eps)] {
            let points = preset_for(preset, Some(n), eps);
            let mut options = MeasureOptions::default();
            options.stats = few_crossings::StatsMode::None;
            assert!(measure(&points, &[], &options).unwrap().duplicates.is_empty(), "{preset}");
        }
    }
}

/// Share links name a preset and a seed, so these points must never change.
#[test]
fn the_points_are_frozen() {
    let fingerprint = |&preset: &Preset| {
        let points = generate(preset, &PresetOptions::default()).unwrap();
        let words = points.iter().flat_map(|p| [p.x.to_bits(), p.y.to_bits()]);
        (words.fold(0u64, |sum, word| (sum.rotate_left(5) ^ word).wrapping_mul(0x0100_0000_01b3))
            >> 32) as u32
    };
    assert_eq!(
        Preset::ALL.iter().map(fingerprint).collect::<Vec<_>>(),
        [
            2777485553, 1297803513, 2419667226, 293347280, 1624263248, 2836614353, 672800085,
            180907833, 3196324871, 1726474770, 1761878467, 4216334518
        ]
    );
}

#[test]
fn greedy_crosses_the_whole_zigzag() {
    for (n, eps) in [(4, 0.5), (50, 0.5), (400, 0.5), (4000, 0.5), (300, 0.01), (300, 0.6)] {
        let most =
            stats(&preset_for(Preset::Zigzag, Some(n), eps), &Options::new(Algorithm::Greedy, eps))
                .max_crossings_per_edge;
        assert_eq!(most as usize, n - 3, "n {n}, eps {eps}");
    }
}

fn most_on_traps(n: usize, options: &Options) -> usize {
    stats(&preset_for(Preset::Traps, Some(n), options.eps), options).max_crossings_per_edge as usize
}

#[test]
fn greedy_crosses_the_whole_zigzag_of_the_traps() {
    let sizes = (10..40).chain([120, 401]);
    for (n, eps) in
        sizes.flat_map(|n| [0.01, 0.1, 0.25, 0.5].map(|eps| (n, eps))).chain([(6000, 0.25)])
    {
        let most = most_on_traps(n, &Options::new(Algorithm::Greedy, eps));
        assert!(most >= n / 2 - 3, "n {n}, eps {eps}: {most}");
    }
}

#[test]
fn on_the_traps_only_h2_levels_off() {
    let most = |algorithm, n| most_on_traps(n, &with_cones(algorithm, 14));
    for rival in [Algorithm::Theta, Algorithm::Yao, Algorithm::H0, Algorithm::H1] {
        let [few, many] = [200, 800].map(|n| most(rival, n));
        assert!(many > 3 * few && many > 5 * most(Algorithm::H2, 800), "{rival}");
    }
    assert!([800, 3200, 12_800].iter().all(|&n| most(Algorithm::H2, n) < 130));
}

fn corridor(n: usize, k: u32) -> Vec<Point> {
    let mut options = PresetOptions::default();
    (options.n, options.cones) = (Some(n), Some(k));
    generate(Preset::Corridor, &options).unwrap()
}

#[test]
fn the_corridor_has_any_number_of_points() {
    for (n, k) in (6..12).flat_map(|n| [4, 6, 10_000].map(|k| (n, k))) {
        assert_eq!(distinct(corridor(n, k)).len(), n);
    }
}

#[test]
fn on_the_corridor_h2_starts_behind_theta_and_then_levels_off() {
    let most = |algorithm, k| {
        [50, 200, 800, 3200]
            .map(|n| stats(&corridor(n, k), &with_cones(algorithm, k)).max_crossings_per_edge)
    };
    assert_eq!(most(Algorithm::Theta, 6), [24, 98, 394, 1582]);
    assert_eq!(most(Algorithm::H2, 6), [68, 174, 214, 236]);
    assert_eq!(most(Algorithm::Theta, 14), [147, 630, 2545, 10_237]);
    assert_eq!(most(Algorithm::H2, 14), [273, 1315, 3004, 4211]);
}

#[test]
fn lower_total_forces_cubic_crossings_per_point() {
    let per_point = |n: Option<usize>, eps: f64| {
        let points = preset_for(Preset::LowerTotal, n, eps);
        forced(&points, eps).stats.unwrap().crossings as f64 / points.len() as f64
    };
    // Two rows of 20, completely joined, have C(20, 2)² crossings.
    assert_eq!(per_point(None, 0.01), 190.0 * 190.0 / 40.0);
    // Five blocks have five times as many, and one crossing in each of four links between them.
    assert_eq!(per_point(Some(200), 0.01), (5.0 * 190.0 * 190.0 + 4.0) / 200.0);
    assert!((3.0..3.15).contains(&growth([0.01, 0.004], |eps| per_point(None, eps))));
}

#[test]
fn lower_edge_forces_crossings_on_pq() {
    let on_pq = |eps: f64| {
        let points = preset_for(Preset::LowerEdge, None, eps);
        let edges = inspect::forced_edges(&points, eps).unwrap();
        assert_eq!(edges[0], [0, 1]);
        inspect::crossers(&points, &edges, 0).unwrap().len() as f64
    };
    assert!(on_pq(0.0625) > 50.0);
    let exponent = growth([0.02, 0.008], on_pq);
    assert!((2.4..2.7).contains(&exponent), "{exponent}");
}

#[test]
fn lower_ratio_forces_a_long_edge_across_a_short_one() {
    for eps in [0.0625, 0.01, 1e-4, 1e-6] {
        let points = preset_for(Preset::LowerRatio, None, eps);
        assert!(is_subset(&[[0, 1], [2, 3]], &brute::forced(&points, eps)));
        assert_close(forced(&points, eps).stats.unwrap().max_crossing_ratio.unwrap(), 0.25 / eps);
    }
}
