//! Angles that take several columns: degrees, minutes, seconds and a hemisphere.

use super::headings::{cite, sexagesimal_place};
use super::sample::Sample;
use crate::io::read::context::Context;
use crate::io::read::error::{Result, quote};
use crate::io::read::record::Record;
use crate::io::read::syntax::{angle, headers};
use std::ops::Range;

/// The columns of one coordinate.
#[derive(Clone)]
pub struct Axis {
    /// That of the number, and those of its minutes and seconds.
    pub numbers: Range<usize>,
    pub hemisphere: Option<usize>,
}

impl Axis {
    pub fn plain(column: usize) -> Self {
        Self { numbers: column..column + 1, hemisphere: None }
    }

    pub fn is_plain(&self) -> bool {
        self.numbers.len() == 1 && self.hemisphere.is_none()
    }

    /// The record's parts as one angle. An empty part is 0, and an empty hemisphere leaves the sign.
    pub fn join(&self, record: &Record<'_>) -> Result<String, String> {
        let side = self.hemisphere.map_or("", |column| record.cell(column).text.trim());
        if !side.is_empty() && angle::hemisphere(side).is_none() {
            return Err(format!("{} is not N, S, E or W", quote(side)));
        }
        let parts = self.numbers.clone().map(|column| &*record.cell(column).text);
        let parts = parts.map(|part| if part.is_empty() { "0" } else { part });
        Ok(parts.chain([side]).collect::<Vec<_>>().join(" ").trim_end().into())
    }
}

/// x and y in a row that only its letters explain, such as `48 12 N 16 22 E` or `N 48.2 E 16.4`.
pub fn by_letters(sample: &Sample<'_, '_>) -> Option<[Axis; 2]> {
    let cells: Vec<&str> = sample.rows.first()?.cells.iter().map(|(_, cell)| &*cell.text).collect();
    let axes = angle::find_lettered(&cells)?;
    let holds = |axis: usize| {
        is_hemisphere(sample, axes[axis].1, axis, true) && axes[axis].0.end <= sample.width
    };
    (holds(0) && holds(1))
        .then(|| axes.map(|(numbers, letter)| Axis { numbers, hemisphere: Some(letter) }))
}

/// Whether a column holds the hemispheres of `axis`. A few faulty cells pass if `is_expected`.
fn is_hemisphere(sample: &Sample<'_, '_>, column: usize, axis: usize, is_expected: bool) -> bool {
    let filled = sample.cells(column).filter(|cell| !cell.is_empty());
    // O is east in German and west in Spanish. It counts here, so that its row is refused.
    let axis_of =
        |cell| if cell == "O" { Some(0) } else { angle::hemisphere(cell).map(|side| side.axis) };
    let letters = filled.clone().filter(|&cell| axis_of(cell) == Some(axis)).count();
    let filled = filled.count();
    letters > 0 && (letters == filled || (is_expected && 2 * letters >= filled))
}

/// The columns `axes`, with those of their minutes, seconds and hemispheres.
pub fn complete(
    context: &mut Context<'_>,
    sample: &Sample<'_, '_>,
    axes: [usize; 2],
    are_degrees: bool,
) -> [Axis; 2] {
    // The hemisphere of a UTM zone is no sign.
    let is_large = |column| sample.greatest(column).is_some_and(|most| most > 1e5);
    if axes.iter().any(|&column| column >= sample.width || is_large(column)) {
        return axes.map(Axis::plain);
    }
    let is_named = |column: usize| headers::names_hemisphere(sample.header(column));
    let nearest = |axis: usize| {
        let columns = sample
            .used
            .iter()
            .copied()
            .filter(|&column| is_hemisphere(sample, column, axis, is_named(column)));
        columns.min_by_key(|&column| (!is_named(column), column.abs_diff(axes[axis])))
    };
    let mut letters = [nearest(0), nearest(1)];
    // One such column alone may be a size or a yes and no, unless its header says otherwise.
    if let [Some(column), None] | [None, Some(column)] = letters
        && !is_named(column)
    {
        letters = [None; 2];
        if are_degrees && axes.iter().any(|axis| axis + 1 == column) {
            let advice = "if they are hemispheres, head it \"hemisphere\"";
            context.file.note(format!("Ignored the letters in column {}; {advice}.", column + 1));
        }
    }
    let lettered =
        by_letters(sample).filter(|found| found.iter().map(|axis| axis.numbers.start).eq(axes));
    let place_of = |column: usize| sexagesimal_place(sample.header(column));
    // A lone `m` may be anything, so both axes must have their minutes.
    let has_minutes = axes.iter().all(|&column| place_of(column + 1) == Some(1));
    [0, 1].map(|axis| {
        let start = axes[axis];
        let is_part = |&place: &usize| {
            let is_headed = has_minutes && place_of(start + place) == Some(place);
            let is_whole = !sample.has_fractions(start + place - 1);
            // A header that was merged over several columns leaves the others without one.
            let is_unheaded = sample.header(start + place).is_empty()
                && lettered.as_ref().is_some_and(|found| found[axis].numbers.len() > place);
            (is_unheaded || (is_headed && is_whole && are_degrees))
                && start + place != axes[1 - axis]
        };
        let end = start + 1 + (1..3).take_while(is_part).count();
        Axis { numbers: start..end, hemisphere: letters[axis] }
    })
}

/// Tells the user which columns make up each angle.
pub fn note(context: &mut Context<'_>, sample: &Sample<'_, '_>, axes: &[Axis; 2]) {
    for (name, axis) in ["x", "y"].into_iter().zip(axes).filter(|(_, axis)| !axis.is_plain()) {
        let numbers = ["degrees", "minutes", "seconds"].into_iter().zip(axis.numbers.clone());
        let parts = numbers.chain(axis.hemisphere.map(|column| ("hemisphere", column)));
        let parts: Vec<_> = parts
            .map(|(part, column)| format!("{} ({part})", cite(sample.headers, column)))
            .collect();
        context.file.note(format!("Took {name} from the columns {}.", parts.join(", ")));
    }
}
