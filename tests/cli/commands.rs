//! `build`, `generate` and `measure`.

use crate::Shell;
use few_crossings::presets::{self, Preset, PresetOptions};
use few_crossings::{Algorithm, Options, Spanner};

fn parse(json: &str) -> Spanner {
    serde_json::from_str(json).unwrap()
}

#[test]
fn the_default_is_lean_as_json_with_statistics_and_nothing_else() {
    let outcome = Shell::new().run("few-crossings build square.csv");
    let spanner = parse(&outcome.stdout);
    assert_eq!((spanner.algorithm, spanner.eps), (Some(Algorithm::Lean), Some(0.25)));
    assert_eq!((spanner.edges.len(), spanner.stats.unwrap().crossings), (6, 1));
    assert_eq!((outcome.status, &*outcome.stderr), (0, ""));
}

#[test]
fn flags_give_what_the_library_gives() {
    let mut preset = PresetOptions::default();
    (preset.n, preset.seed) = (Some(80), Some(7));
    let points = presets::generate(Preset::Uniform, &preset).unwrap();
    let mut quick = Options::new(Algorithm::Lean, 0.1);
    quick.effort = 0.0;
    for (flags, options) in [
        (
            "--algorithm h2 --cones 14 --stats none",
            Options::new(Algorithm::H2, 0.25).with_cones(14).without_stats(),
        ),
        ("--algorithm greedy --eps 0.5 --threads 2", Options::new(Algorithm::Greedy, 0.5)),
        ("--eps=0.1 --effort 0", quick),
    ] {
        let line = format!(
            "few-crossings generate uniform --n 80 --seed 7 | few-crossings build - {flags}"
        );
        let mut expected = few_crossings::build(&points, &options).unwrap();
        expected.witnesses = None;
        assert_eq!(parse(&Shell::new().ok(&line)), expected, "{flags}");
    }
}

#[test]
fn measuring_a_result_gives_it_back_byte_for_byte() {
    let shell = Shell::new();
    for algorithm in Algorithm::ALL {
        let built = shell.ok(&format!(
            "few-crossings build \"$SAMPLES/pacific.csv\" --algorithm {algorithm} | tee a.json"
        ));
        assert!(built.contains("\"names\"") && built.contains("\"lonLat\""));
        assert_eq!(shell.ok("few-crossings measure a.json"), built);
    }
    let old = "\"$SAMPLES/result-v1.json\"";
    assert_eq!(shell.ok(&format!("few-crossings measure {old}")), shell.ok(&format!("cat {old}")));
    let other = parse(&shell.ok("few-crossings measure a.json --eps 3"));
    assert_eq!((other.algorithm, other.eps), (None, Some(3.0)));
}

#[test]
fn reader_flags_reach_the_reader_and_its_notes_go_to_standard_error() {
    let line = "printf 'Title\\na\\tb\\tc\\n7\\t1,250\\t2\\n' | few-crossings build - --algorithm greedy --x c --y 2 --name a --decimal comma --coordinates lonlat";
    let outcome = Shell::new().run(line);
    assert!(
        outcome
            .stdout
            .ends_with("\"names\":[\"7\"],\"lonLat\":[[2.0,1.25]],\"centre\":[2.0,1.25]}\n"),
        "{}",
        outcome.stderr
    );
    assert!(
        outcome.stderr.starts_with("note: Skipped text above the table (line 1).\nnote: Projected")
    );
    assert_eq!(Shell::new().run(&format!("{line} --quiet")).stderr, "");
}

#[test]
fn bad_input_gives_one_message() {
    let shell = Shell::new();
    for (arguments, status, phrase) in [
        ("build square.csv --eps -1", 1, "eps is -1.0; it must be"),
        ("build square.csv --eps -1e-3", 1, "eps is -0.001"),
        ("build absent.csv --eps NaN", 1, "eps is NaN"),
        ("build square.csv --effort -.5", 1, "effort is -0.5"),
        ("build square.csv --algorithm h2 --cones 15", 1, "nearest valid value is 14"),
        ("build square.csv --cones -6", 2, "a whole number, 0 or more"),
        ("build square.csv --cones 4294967296", 2, "at most 4294967295"),
        ("build square.csv --eps 0,5", 2, "a number such as 0.25"),
        ("build square.csv --algorithm gredy", 2, "greedy"),
        ("build absent.csv", 1, "cannot read absent.csv"),
        ("build .", 1, "cannot read ."),
        ("build - < /dev/null", 1, "standard input: the file is empty"),
        ("build square.csv --x size", 1, "square.csv: line 1: the x option"),
        ("measure square.csv", 1, "no edges"),
        ("generate uniform --n -5", 2, "a whole number"),
        ("generate uniform --n 99999999999", 1, "99999999999"),
        ("generate lower-edge --eps -1", 1, "eps is -1"),
    ] {
        shell.fails(&format!("few-crossings {arguments}"), status, phrase);
    }
    shell.fails(
        "echo '{\"version\": 2, \"duplicates\": []}' | few-crossings measure -",
        1,
        "update few-crossings",
    );
    shell.fails("few-crossings build - < /dev/zero", 1, "limit of 512 MiB");
}

#[test]
fn a_map_that_distorts_the_stretch_says_so_on_standard_error() {
    let notes = |rows: &str| {
        let line = format!("printf 'lon,lat\\n{rows}' | few-crossings build - 2>&1 > /dev/null");
        Shell::new().run(&line).stdout
    };
    assert!(notes("-90,0\\n0,0\\n90,0").contains("flat map, which lengthens distances"));
    assert!(!notes("10,50\\n11,50\\n10,51").contains("flat map"));
}
