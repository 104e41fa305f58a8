//! Seeded damage to every sample, as a quick stand-in for the fuzzer.

use crate::invariants::check;
use crate::support::path;
use proptest::prelude::*;
use proptest::sample::{Index, select};
use proptest::strategy::ValueTree;
use proptest::test_runner::TestRunner;

const PIECES: [&str; 24] = [
    "", "\n", "\r", "\t", " ", ",", ";", "\"", "#", "(", ")", "[", "]", "{", "}", "<", ".", "-",
    "e999", "null", "x", "\0", "\u{A0}", "−",
];

#[test]
fn damaged_samples_are_read_or_refused_in_good_order() {
    let mut runner = TestRunner::deterministic();
    let edits = prop::collection::vec((any::<Index>(), 0..4_usize, select(&PIECES[..])), 1..4);
    let folders = ["inputs", "misread", "samples", "unread"]
        .map(|folder| std::fs::read_dir(path(folder)).unwrap());
    let mut files: Vec<_> =
        folders.into_iter().flatten().map(|entry| entry.unwrap().path()).collect();
    files.sort();
    let (mut accepted, mut refused) = (0, 0);
    for file in files {
        let original = std::fs::read(file).unwrap();
        for _ in 0..400 {
            let mut bytes = original.clone();
            for (place, cut, piece) in edits.new_tree(&mut runner).unwrap().current() {
                let start = place.index(bytes.len() + 1);
                bytes.splice(start..bytes.len().min(start + cut), piece.bytes());
            }
            *(if check(&bytes) { &mut accepted } else { &mut refused }) += 1;
        }
        (0..original.len()).for_each(|end| _ = check(&original[..end]));
    }
    assert!(accepted > 500 && refused > 500, "{accepted} accepted, {refused} refused");
}
