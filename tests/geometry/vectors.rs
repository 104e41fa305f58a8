//! Expected edges and statistics from an independent implementation.

use crate::inputs::assert_close;
use few_crossings::{Algorithm, Edge, Options, Point, build, inspect};
use serde::Deserialize;

#[derive(Deserialize)]
struct Vectors {
    points: Vec<Point>,
    cases: Vec<Case>,
}

#[derive(Deserialize)]
#[serde(rename_all = "camelCase")]
struct Case {
    algorithm: Algorithm,
    cones: Option<u32>,
    eps: Option<f64>,
    edges: Vec<Edge>,
    forced_edges: Option<Vec<Edge>>,
    stats: serde_json::Value,
}

#[test]
fn every_case_matches() {
    let mut checked = 0;
    for file in std::fs::read_dir(concat!(env!("CARGO_MANIFEST_DIR"), "/tests/vectors")).unwrap() {
        let path = file.unwrap().path();
        let Vectors { points, cases } =
            serde_json::from_slice(&std::fs::read(&path).unwrap()).unwrap();
        for case in cases {
            let mut options = Options::new(case.algorithm, case.eps.unwrap_or(0.25));
            options.cones = case.cones;
            let result = build(&points, &options).unwrap();
            assert_eq!(result.edges, case.edges, "{path:?} {options:?}");
            let stats = serde_json::to_value(result.stats).unwrap();
            for (key, expected) in case.stats.as_object().unwrap() {
                match expected.as_f64() {
                    Some(number) => assert_close(stats[key].as_f64().unwrap(), number),
                    None => assert!(stats[key].is_null()),
                }
            }
            if let Some(forced) = case.forced_edges {
                assert_eq!(inspect::forced_edges(&points, options.eps).unwrap(), forced);
            }
            checked += 1;
        }
    }
    assert_eq!(checked, 46);
}
