//! What `lean` guarantees, and how it compares with greedy.

use crate::brute::assert_spanner;
use crate::inputs::*;
use few_crossings::Algorithm::{H2, Lean};
use few_crossings::{Options, build, promise};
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
