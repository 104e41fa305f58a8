//! Columns whose cells hold both coordinates.

use super::guess;
use super::headings::{self, Roles, cite};
use super::sample::Sample;
use crate::io::read::context::Context;
use crate::io::read::options::Coordinates;
use crate::io::read::syntax::headers::{self, Order};
use crate::io::read::syntax::pair::{self, Form};
use crate::io::read::syntax::{angle, number};
use crate::io::read::system::{Declared, MAX_DEGREES};

/// Places after an address of one line have at least so many decimals, which fix them to about 100 m.
const ADDRESS_DECIMALS: usize = 3;

/// What a column says of its pairs.
pub struct Layout {
    /// Which part is x and which is y, if that is known.
    pub parts: Option<[usize; 2]>,
    pub declared: Declared,
}

/// What the `header` of some pairs and the `first` of them say.
pub fn layout(header: &str, first: &str) -> Layout {
    let (pair, is_geometry) = (pair::split(first), pair::form(first) == Some(Form::Geometry));
    let gps = Order { is_x_first: false, is_in_degrees: true };
    let by_header = headers::order(header)
        .or_else(|| (!is_geometry && headers::contains(header, headers::GPS)).then_some(gps));
    let by_cell = pair.and_then(|pair| pair.order);
    let declared = match pair::srid(first) {
        Some(code) => Declared::Reference(code),
        None if by_cell.iter().chain(&by_header).any(|it| it.is_in_degrees) => Declared::Degrees,
        None => Declared::Nothing,
    };
    // Hemispheres put each angle on its axis later.
    let has_side = |cell: &&str| angle::parse(cell).is_some_and(|angle| angle.axis.is_some());
    let is_fixed = is_geometry || pair.is_some_and(|pair| pair.cells.iter().all(has_side));
    let is_x_first = is_fixed.then_some(true).or(by_cell.or(by_header).map(|it| it.is_x_first));
    Layout { parts: is_x_first.map(|it| if it { [0, 1] } else { [1, 0] }), declared }
}

/// The layout of a real column of the sample.
pub(super) fn layout_of(sample: &Sample<'_, '_>, column: usize) -> Layout {
    layout(sample.header(column), first_pair(sample, column))
}

fn first_pair<'s>(sample: &'s Sample<'_, '_>, column: usize) -> &'s str {
    sample.cells(column).find(|cell| pair::form(cell).is_some()).unwrap_or_default()
}

/// The headers of the parts of each column of pairs, such as `latlon.1` and `latlon.2`.
pub(super) fn part_headers(sample: &Sample<'_, '_>) -> Vec<String> {
    let name = |column, part| {
        sample.headers.get(column).map_or(String::new(), |it| format!("{it}.{part}"))
    };
    sample.pairs.iter().flat_map(|&(column, _)| [name(column, 1), name(column, 2)]).collect()
}

/// Which of the sample's columns of pairs holds the points, if one is likelier than plain numbers.
pub(super) fn likeliest(sample: &Sample<'_, '_>, roles: Roles) -> Option<usize> {
    let is_needed = guess::free_columns(sample, roles).len() < 2;
    let merit = |index: usize| {
        let (column, form) = sample.pairs[index];
        let is_named = headers::names_pair(sample.header(column));
        // A remark may end in a pair too, but not in most rows.
        let pairs = || sample.cells(column).filter_map(pair::form).count();
        let has_fractions = match form {
            Form::Labelled => 2 * pairs() > sample.rows.len(),
            _ => sample.cells(column).any(|cell| number::count_fractions(cell) == 2),
        };
        let is_evident = form == Form::Geometry || (form == Form::Labelled && has_fractions);
        let is_likely = is_named || is_evident || sample.is_table && (is_needed || has_fractions);
        is_likely.then(|| (sample.rows[0].cell(column).part(0).is_some(), is_named, form))
    };
    (0..sample.pairs.len()).rev().filter(|&it| merit(it).is_some()).max_by_key(|&it| merit(it))
}

/// The columns of x and y among the two parts of the sample's pair `index`, and what they are.
pub(super) fn split(
    context: &mut Context<'_>,
    headers: &[&str],
    sample: &Sample<'_, '_>,
    index: usize,
) -> ([usize; 2], Declared) {
    let column = sample.pairs[index].0;
    let axes = |parts: [usize; 2]| parts.map(|part| sample.width + 2 * index + part);
    let Layout { parts, declared } = layout_of(sample, column);
    let cited = cite(headers, column);
    if let Some(parts) = parts {
        let turned = if parts[0] == 0 { "" } else { ", with y or latitude first" };
        context.file.note(format!("Took both coordinates from column {cited}{turned}."));
        return (axes(parts), declared);
    } else if context.options.coordinates == Coordinates::Auto && are_addresses(sample, column) {
        let note = format!(
            "Took the pairs that end the cells of column {cited} as latitude and longitude, as \
             after an address; if they are x and y, set the coordinates option to plane."
        );
        context.file.offer(note, context.options.or_plane());
        return (axes([1, 0]), Declared::Degrees);
    }
    let first = pair::split(first_pair(sample, column));
    let is_turned = first.is_some_and(|pair| guess::is_latitude_first(pair.cells));
    let axes = axes(if is_turned { [1, 0] } else { [0, 1] });
    headings::note_guess(context, headers, axes);
    (axes, declared)
}

/// Whether the pairs follow text, and fit the latitude and longitude that custom puts there.
fn are_addresses(sample: &Sample<'_, '_>, column: usize) -> bool {
    let pairs = || sample.cells(column).filter_map(pair::split);
    let fits =
        |cell: &str, limit: f64| angle::parse(cell).is_some_and(|it| it.degrees.abs() <= limit);
    let is_precise =
        |cell: &str| cell.split_once('.').is_some_and(|it| it.1.len() >= ADDRESS_DECIMALS);
    pairs().any(|pair| pair.form == Form::Labelled)
        && (sample.cells(column).any(|cell| cell.contains('\n'))
            || pairs().any(|pair| pair.cells.into_iter().all(is_precise)))
        && pairs().all(|it| fits(it.cells[0], MAX_DEGREES[1]) && fits(it.cells[1], MAX_DEGREES[0]))
}
