//! What the tests of files share.

use few_crossings::io::{self, Alternative, PointFile, ReadOptions};
use std::path::PathBuf;

/// The points of most examples.
pub const FOUR: [[f64; 2]; 4] = [[1.5, 2.25], [-3.0, 4.0], [1000.0, 0.5], [7.0, -8.75]];

pub fn path(relative: &str) -> PathBuf {
    [env!("CARGO_MANIFEST_DIR"), "tests/files", relative].iter().collect()
}

/// Options from JSON such as `{"x": "east"}`.
pub fn options(json: &str) -> ReadOptions {
    serde_json::from_str(json).unwrap()
}

#[track_caller]
pub fn read_with(content: impl AsRef<[u8]>, json: &str) -> PointFile {
    let content = content.as_ref();
    match io::read(content, &options(json)) {
        Ok(file) => file,
        Err(error) => panic!("{error}\nin {:.300}", String::from_utf8_lossy(content)),
    }
}

#[track_caller]
pub fn read(content: impl AsRef<[u8]>) -> PointFile {
    read_with(content, "{}")
}

pub fn pairs(file: &PointFile) -> Vec<[f64; 2]> {
    file.points.iter().map(|&point| point.into()).collect()
}

/// The longitudes and latitudes, or nothing if the file was read as planar.
pub fn places(file: &PointFile) -> Vec<[f64; 2]> {
    file.annotations.lon_lat.clone().unwrap_or_default()
}

#[track_caller]
pub fn assert_places(content: impl AsRef<[u8]>, expected: &[[f64; 2]]) {
    let found = places(&read(&content));
    let mut both = found.as_flattened().iter().zip(expected.as_flattened());
    let is_near = found.len() == expected.len() && both.all(|(a, b)| (a - b).abs() < 1e-9);
    assert!(is_near, "{found:?}\nin {}", String::from_utf8_lossy(content.as_ref()));
}

pub fn names(file: &PointFile) -> Vec<&str> {
    file.annotations.names.iter().flatten().map(String::as_str).collect()
}

#[track_caller]
pub fn assert_notes(file: &PointFile, phrase: &str) {
    assert!(file.notes.iter().any(|note| note.contains(phrase)), "{phrase}: {:?}", file.notes);
}

/// Checks that the file is refused on `line` (0 for none) with `phrase` in the message.
/// Returns the error's code.
#[track_caller]
pub fn refused_with(
    content: impl AsRef<[u8]>,
    json: &str,
    line: usize,
    phrase: &str,
) -> &'static str {
    let content = content.as_ref();
    let shown = String::from_utf8_lossy(&content[..content.len().min(300)]);
    let error = match io::read(content, &options(json)) {
        Ok(file) => {
            panic!("read {:?} with {:?}\nfrom {shown}", pairs(&file).first_chunk::<2>(), file.notes)
        }
        Err(error) => error,
    };
    assert_eq!(error.line().unwrap_or(0), line, "{error}\nin {shown}");
    assert!(error.to_string().contains(phrase), "{error}\nin {shown}");
    error.code()
}

#[track_caller]
pub fn refused(content: impl AsRef<[u8]>, line: usize, phrase: &str) -> &'static str {
    refused_with(content, "{}", line, phrase)
}

/// The file as the alternative whose label has `phrase` reads it.
#[track_caller]
pub fn other_reading(content: impl AsRef<[u8]>, phrase: &str) -> PointFile {
    let offered: Vec<Alternative> = match io::read(content.as_ref(), &options("{}")) {
        Ok(file) => file.alternatives,
        Err(error) => error.alternatives().into(),
    };
    let found = offered.iter().find(|other| other.label.contains(phrase));
    io::read(content.as_ref(), &found.expect(phrase).options).unwrap()
}
