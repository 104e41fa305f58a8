//! What the headers of a table, or the keys of its records, declare of the coordinates.

use super::sample::Sample;
use crate::io::read::syntax::headers::{
    self, DEGREE_UNITS, LAT, LENGTH, LENGTH_UNITS, LON, RADIAN_UNITS, REFERENCE, WIDTH,
};
use crate::io::read::system::{Declared, MAX_DEGREES};
use std::f64::consts::TAU;

/// What the headers and units of the columns `x` and `y` say. A unit beats a word.
pub fn by_headers(sample: &Sample<'_, '_>, [x, y]: [usize; 2]) -> Declared {
    let say = |words: [_; 2]| {
        headers::contains(sample.header(x), words[0])
            && headers::contains(sample.header(y), words[1])
    };
    let labels =
        [x, y].map(|it| format!("{} {}", sample.header(it), sample.units.get(it).unwrap_or(&"")));
    let has_degrees =
        labels.iter().any(|it| it.contains('°') || headers::contains(it, DEGREE_UNITS));
    let has_length = !has_degrees && labels.iter().all(|label| names_length(label));
    let fit = sample.is_within(x, MAX_DEGREES[0]) && sample.is_within(y, MAX_DEGREES[1]);
    if say([LON, LAT]) || (fit && headers::differ_by_degrees(sample.header(x), sample.header(y))) {
        let are_radians = labels.iter().all(|label| headers::contains(label, RADIAN_UNITS))
            && [x, y].iter().all(|&column| sample.is_within(column, TAU));
        let is_too_large = !fit && sample.is_numeric(x) && sample.is_numeric(y);
        let power = [x, y].map(|column| power_of_ten(sample.header(column)));
        match power {
            _ if has_length && (is_too_large || labels.iter().all(|it| ends_in_length(it))) => {
                Declared::Length { is_disputed: true }
            }
            _ if are_radians => Declared::Radians,
            [Some(x), Some(y)] if x == y => Declared::ScaledDegrees(x),
            _ => Declared::Degrees,
        }
    } else if has_length {
        Declared::Length { is_disputed: false }
    } else if say([LENGTH, WIDTH]) {
        if has_degrees { Declared::Degrees } else { Declared::LengthAndWidth }
    } else {
        Declared::Nothing
    }
}

fn names_length(label: &str) -> bool {
    headers::contains(label, LENGTH_UNITS) || label.contains("(in)") || label.contains("[in]")
}

/// Whether the last word is surely a unit of length. In `lat_m` the letter may as well stand for a
/// mean, and in `lat (D M)` for minutes.
fn ends_in_length(label: &str) -> bool {
    let unit = headers::all_words(label).pop().unwrap_or_default();
    let is_set_apart = label
        .rsplit(['(', '[', ' '])
        .find(|it| !it.is_empty())
        .is_some_and(|last| headers::is_one_of(last, LENGTH_UNITS));
    headers::has(LENGTH_UNITS, &unit)
        && (is_set_apart || !headers::has("m mm mi nm", &unit))
        && !headers::contains(label, "d dm")
}

/// The 7 of `latitudeE7`, which counts in units of 10⁻⁷ degrees.
fn power_of_ten(header: &str) -> Option<u32> {
    let power = headers::words(header).pop()?.rsplit_once('e')?.1.parse().ok();
    power.filter(|power| (5..=9).contains(power))
}

/// The reference system that a column such as `srid` gives for every row.
pub fn by_column(sample: &Sample<'_, '_>) -> Declared {
    let names_one = |&column: &usize| {
        let first = sample.cells(column).next().filter(|first| !first.is_empty());
        first.filter(|first| {
            headers::is_one_of(sample.header(column), REFERENCE)
                && sample.cells(column).all(|cell| cell == *first)
        })
    };
    sample
        .used
        .iter()
        .find_map(names_one)
        .map_or(Declared::Nothing, |it| Declared::Reference(it.into()))
}
