//! The columns that neither the options nor the headers name, by the look of their values.

use super::headings::{self, Roles, cite};
use super::sample::{Sample, is_numbering};
use crate::io::read::context::Context;
use crate::io::read::error::{Result, ambiguous, list, unsupported};
use crate::io::read::judge;
use crate::io::read::syntax::{angle, headers, number, pair, wkb};

/// The columns of numbers that have no role yet and are not headed as ids.
pub fn free_columns(sample: &Sample<'_, '_>, roles: Roles) -> Vec<usize> {
    let is_free = |&column: &usize| {
        !roles.axes.contains(&Some(column))
            && roles.name != Some(column)
            && !sample.headers.get(column).is_some_and(|header| headers::is_id(header))
    };
    sample.numeric.iter().copied().filter(is_free).collect()
}

/// Fills the open axes with the first columns of numbers that nothing speaks against.
/// The keys of an object have no order, so only a table's columns are taken for their look alone.
pub fn first_numbers(
    context: &mut Context<'_>,
    sample: &Sample<'_, '_>,
    roles: Roles,
) -> Result<[usize; 2]> {
    let at = sample.at;
    if !sample.is_table {
        let found = format!("found no x and y among the keys [{}]", list(sample.headers));
        return Err(ambiguous(found + "; name them with the x and y options").at(at));
    } else if sample.headers.starts_with(&["source", "target"]) {
        return Err(unsupported("this is a list of edges, with no coordinates").at(at));
    }
    let all = free_columns(sample, roles);
    let wanted = roles.axes.iter().filter(|axis| axis.is_none()).count();
    if all.len() > wanted && sample.headers.is_empty() && sample.rows.len() == 1 {
        let cause = "the only row has more than two numbers; put each point on its own line, or \
                     set the x and y options";
        return Err(ambiguous(cause).at(at));
    }
    let is_angle = |column| sample.cells(column).filter_map(angle::parse).any(|it| it.is_evident);
    let objections: [(&str, &dyn Fn(usize) -> bool); 5] = [
        ("is hidden", &|column| !sample.is_shown(column)),
        ("holds no angles", &|column| !is_angle(column)),
        ("holds angles", &is_angle),
        ("has the same value in every row", &|column| sample.is_constant(column)),
        ("is headed as a measure", &|column| {
            headers::mentions(sample.header(column), headers::MEASURES)
        }),
    ];
    let (mut free, mut passed) = (all.clone(), Vec::new());
    for (reason, applies) in objections {
        let (against, others): (Vec<_>, Vec<_>) =
            free.iter().partition(|&&column| free.len() > wanted && applies(column));
        if others.len() >= wanted {
            passed.extend(against.first().map(|&column| (column, reason)));
            free = others;
        }
    }
    let are_fractions_beside = free.iter().skip(1).take(2).all(|&it| sample.has_fractions(it));
    if free.len() > wanted && is_numbering(sample.cells(free[0]), are_fractions_beside) {
        passed.push((free.remove(0), "looks like row numbers or ids"));
    }
    // Where only one column varies, it must be among the two.
    if let Some(place) = free.iter().position(|&it| free.len() > wanted && !sample.is_constant(it))
    {
        free.drain(..(place + 1).saturating_sub(wanted));
    }
    let mut free = free.into_iter();
    let [Some(x), Some(y)] = roles.axes.map(|axis| axis.or_else(|| free.next())) else {
        let cause = "found no two columns of coordinates, nor one of pairs, WKT or WKB; name them \
                     with the x and y options";
        return Err(ambiguous(cause).at(at));
    };
    let is_turned =
        wanted == 2 && is_latitude_first([x, y].map(|it| &*sample.rows[0].cell(it).text));
    let axes = if is_turned { [y, x] } else { [x, y] };
    if all.len() > wanted || is_turned || !sample.headers.is_empty() {
        headings::note_guess(context, sample.headers, axes);
    }
    if let Some((column, reason)) =
        passed.into_iter().min().filter(|it| wanted == 2 && it.0 <= all[1])
    {
        let note = format!(
            "Passed over column {}, which {reason}. It could be a coordinate: then set x to {} \
             and y to {}.",
            cite(sample.headers, column),
            all[0] + 1,
            all[1] + 1
        );
        context.file.offer(note, context.options.or_columns([all[0], all[1]]));
    }
    mention_geometry(context, sample);
    if wanted == 2 {
        judge::shape(context, sample.rows.len(), all.len());
    }
    Ok(axes)
}

/// Whether these are angles with minutes and no hemispheres. Custom puts the latitude first.
pub fn is_latitude_first(cells: [&str; 2]) -> bool {
    let angles = cells.map(angle::parse);
    angles.iter().flatten().any(|angle| angle.is_evident)
        && angles.iter().flatten().any(|angle| angle.axis.is_none())
}

/// Names a column that may hold the points' geometry, since plain numbers were taken in its place.
fn mention_geometry(context: &mut Context<'_>, sample: &Sample<'_, '_>) {
    let is_announced = |column: usize| {
        let header = sample.header(column);
        (headers::names_pair(header) || headers::contains(header, headers::ENCODED))
            && sample.cells(column).any(|cell| cell.contains(char::is_numeric))
    };
    // A link to a map, a database's own type or GML still shows its two numbers.
    let is_geometry = |cell: &str| {
        wkb::is_binary(cell) || pair::form(cell).is_some() || number::count_fractions(cell) >= 2
    };
    let mut texts = sample.used.iter().copied().filter(|&column| !sample.is_numeric(column));
    let Some(column) = texts.find(|&it| is_announced(it) || sample.cells(it).any(is_geometry))
    else {
        return;
    };
    let passed =
        format!("Passed over column {}, which may hold the points", cite(sample.headers, column));
    context.file.columns_guessed = true;
    if sample.pairs.iter().any(|pair| pair.0 == column) {
        let note = format!("{passed}; if so, set the x and y options to {}.", column + 1);
        let mut other = context.options.or_columns([column; 2]);
        other.label = format!("Take column {}", column + 1);
        context.file.offer(note, other);
    } else {
        context.file.note(format!(
            "{passed} in a form that is not read. If so, export it as two columns or as WKT, for \
             instance with ST_AsText in a database or st_write in R."
        ));
    }
}
