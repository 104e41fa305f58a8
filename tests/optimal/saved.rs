//! A proof does not outlive its graph: reading a saved result checks what it claims.

use crate::inputs::preset;
use crate::support::options;
use few_crossings::io::{self, Annotations, Format, PointFile, ReadOptions};
use few_crossings::presets::Preset;
use few_crossings::{Algorithm, Objective, Parameters, Spanner, build};

fn solved(objective: Objective) -> Spanner {
    build(&preset(Preset::Uniform, 40, 2), &options(objective, 0.15, 1.0)).unwrap()
}

fn reread(result: &Spanner) -> [PointFile; 2] {
    [Format::Json, Format::GraphMl].map(|format| {
        let text = io::write(result, &Annotations::default(), format).unwrap();
        io::read(text.as_bytes(), &ReadOptions::default()).unwrap()
    })
}

#[track_caller]
fn assert_dropped(objective: Objective, cause: &str, edit: impl Fn(&mut Spanner)) {
    let mut result = solved(objective);
    edit(&mut result);
    for file in reread(&result) {
        assert_eq!((file.optimum, file.algorithm), (None, None));
        assert_eq!(file.parameters, Parameters::default());
        assert_eq!((&file.points, file.edges.as_ref()), (&result.points, Some(&result.edges)));
        let is_told = |note: &String| note.contains("optimum") && note.contains(cause);
        assert!(file.notes.iter().any(is_told), "{:?}", file.notes);
    }
}

#[test]
fn a_true_claim_stays_whether_proved_or_not_and_however_the_edges_are_listed() {
    for &objective in Objective::ALL {
        let hasty = build(&preset(Preset::Circle, 12, 0), &options(objective, 0.25, 0.0)).unwrap();
        assert!(!hasty.optimum.unwrap().proved);
        for mut result in [solved(objective), hasty] {
            let reversed: Vec<_> = result.edges.iter().map(|&[a, b]| [b, a]).collect();
            result.edges.extend(reversed);
            for file in reread(&result) {
                assert_eq!(file.optimum, result.optimum);
                assert_eq!(file.algorithm, Some(Algorithm::Optimal));
            }
        }
    }
}

#[test]
fn it_goes_with_an_edge_that_the_stretch_needs() {
    for &objective in Objective::ALL {
        assert_dropped(objective, "stretch is", |result| {
            let counts = &result.witnesses.as_ref().unwrap().edge_crossings;
            let length = |&i: &usize| {
                let [a, b] = result.edges[i].map(|end| result.points[end as usize]);
                a.distance(b).to_bits()
            };
            let uncrossed = (0..counts.len()).filter(|&i| counts[i] == 0);
            result.edges.remove(uncrossed.min_by_key(length).unwrap());
        });
        assert_dropped(objective, "not connected", |result| result.points.push([9.0, 9.0].into()));
    }
}

#[test]
fn it_goes_with_other_crossings_or_a_smaller_eps() {
    for &objective in Objective::ALL {
        assert_dropped(objective, "crossings", |result| {
            result.edges.extend((1..40).map(|end| [0, end]));
        });
    }
    assert_dropped(Objective::Total, "above 1 + 0.1", |result| result.eps = Some(0.1));
    assert_dropped(Objective::Total, "no eps", |result| result.eps = None);
}

#[test]
fn it_goes_if_it_contradicts_itself() {
    for (cause, change, proved) in [
        ("above its upper bound", 1.0, true),
        ("above its upper bound", 1.0, false),
        ("proved is true", -1.0, true),
        ("proved is false", 0.0, false),
        ("no graph has", -0.5, false),
        ("no graph has", -1e6, false),
    ] {
        assert_dropped(Objective::Total, cause, |result| {
            let optimum = result.optimum.as_mut().unwrap();
            (optimum.lower, optimum.proved) = (optimum.upper + change, proved);
        });
    }
    assert_dropped(Objective::Total, "another objective", |result| {
        result.parameters.objective = Some(Objective::Plane);
    });
}

#[test]
fn it_goes_with_a_larger_eps_a_moved_point_or_a_raised_bound() {
    for objective in [Objective::Total, Objective::PerEdge] {
        assert_dropped(objective, "have changed", |result| result.eps = Some(0.150001));
        assert_dropped(objective, "have changed", |result| result.points[0].x += 1e-9);
        assert_dropped(objective, "have changed", |result| {
            *result =
                build(&preset(Preset::Circle, 12, 0), &options(objective, 0.25, 0.0)).unwrap();
            let optimum = result.optimum.as_mut().unwrap();
            (optimum.lower, optimum.proved) = (optimum.upper, true);
        });
        // An older result has no fingerprint.
        assert_dropped(objective, "greedy spanner at eps 1 reaches", |result| {
            (result.eps, result.fingerprint) = (Some(1.0), None);
        });
    }
}

#[test]
fn a_lower_bound_is_the_files_word_unless_the_forced_edges_show_it() {
    let result = solved(Objective::Total);
    let forced = result.stats.as_ref().unwrap().forced_crossings.unwrap();
    assert!((forced as f64) < result.optimum.unwrap().lower);
    for file in reread(&result) {
        assert!(file.lower_from_file && file.notes[0].contains("not proved here"));
        assert_eq!(file.fingerprint, result.fingerprint);
    }
    let square = [[0.0, 0.0], [1.0, 0.0], [1.0, 1.0], [0.0, 1.0]].map(Into::into);
    let result = build(&square, &options(Objective::Total, 0.25, 1.0)).unwrap();
    // Saved results hold this number, so it must never change.
    assert_eq!(result.fingerprint, Some(3_517_802_205));
    assert!(reread(&result).iter().all(|file| !file.lower_from_file && file.notes.is_empty()));
}
