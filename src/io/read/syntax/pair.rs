//! Both coordinates in one cell: `48.2, 16.4`, `[48.2, 16.4]`, `{'x': 1, 'y': 2}`, `POINT (16.4 48.2)`,
//! well-known binary, or an address with a pair after it.

use super::angle::{self, is_coordinate};
use super::headers::{self, LAT, LON, Order, X, Y};
use super::{brackets, geometry, number, wkb};

/// More bytes than any pair takes, with its address.
pub const MAX_LENGTH: usize = 512;

/// Words before a bracket that only say that it holds a pair, as in `array([1, 2])`.
const CONSTRUCTORS: &str = "c array tensor tuple list point vec vector coordinate";

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Form {
    /// Two numbers, which may as well be a range or a date.
    Bare,
    /// Two fractions in brackets, after other text such as an address.
    Labelled,
    /// In brackets, or two angles.
    Marked,
    /// WKT, WKB or GeoJSON, which always have x first.
    Geometry,
}

#[derive(Clone, Copy)]
pub struct Pair<'a> {
    pub cells: [&'a str; 2],
    pub form: Form,
    /// What the cell itself says of them, as `LatLng(48.2, 16.4)` does.
    pub order: Option<Order>,
}

/// The two coordinates in the text of `cell`. A third is left out.
pub fn split(cell: &str) -> Option<Pair<'_>> {
    if cell.len() > MAX_LENGTH || !cell.contains([' ', ',', ';', '/', '°', 'N', 'S']) {
        return None;
    }
    let position = geometry::single_point(cell.trim_matches(['<', '>']));
    if let Some(pair) = position.and_then(|position| two_values(position, Form::Geometry)) {
        Some(pair)
    } else if cell.starts_with('{') && cell.contains("Point") && cell.contains('[') {
        let pair = two_values(cell.rsplit_once('[')?.1.split_once(']')?.0, Form::Geometry)?;
        Some(Pair { order: Some(Order { is_x_first: true, is_in_degrees: true }), ..pair })
    } else if let Some((label, inside)) = brackets::last(cell) {
        in_brackets(label, inside).or_else(|| two_values(cell, Form::Bare))
    } else if let Some(place) = cell.strip_prefix("geo:") {
        let order = Some(Order { is_x_first: false, is_in_degrees: true });
        Some(Pair { order, ..two_values(place, Form::Bare)? })
    } else {
        two_values(cell, Form::Bare)
    }
}

fn in_brackets<'a>(label: &str, inside: &'a str) -> Option<Pair<'a>> {
    let inside = brackets::last(inside).filter(|it| it.0.is_empty()).map_or(inside, |it| it.1);
    let pair = by_keys(inside).or_else(|| two_values(inside, Form::Marked))?;
    let is_one_word = !label.contains([' ', '\n', '\t', ',', ';']);
    let order = pair.order.or_else(|| headers::order(label).filter(|_| is_one_word));
    if label.is_empty()
        || (is_one_word && (order.is_some() || headers::contains(label, CONSTRUCTORS)))
    {
        return Some(Pair { order, ..pair });
    }
    let is_wkt = label.split_whitespace().next_back() == Some("POINT") && !inside.contains(',');
    let is_address = label.contains('\n');
    let order =
        pair.order.or(is_wkt.then_some(Order { is_x_first: true, is_in_degrees: is_address }));
    // `Paris (7 5)` is only a name.
    pair.cells.iter().all(|cell| cell.contains('.')).then_some(Pair {
        form: Form::Labelled,
        order,
        ..pair
    })
}

/// The values under keys that name the axes, with x first.
fn by_keys(inside: &str) -> Option<Pair<'_>> {
    let value = |axis| {
        let (_, value) = brackets::cells(inside)
            .find(|(key, _)| !key.is_empty() && headers::is_one_of(key, axis))?;
        is_coordinate(value).then_some(value)
    };
    [([X, Y], false), ([LON, LAT], true)].into_iter().find_map(|([x, y], is_in_degrees)| {
        let order = Some(Order { is_x_first: true, is_in_degrees });
        Some(Pair { cells: [value(x)?, value(y)?], form: Form::Marked, order })
    })
}

fn two_values(inside: &str, form: Form) -> Option<Pair<'_>> {
    if let Some(cells) = at_hemisphere(inside.trim()) {
        return Some(Pair { cells, form: form.max(Form::Marked), order: None });
    }
    let at = |separator: &str| {
        let parts = inside.split(separator).map(str::trim);
        let parts: Vec<_> = parts.filter(|part| separator != " " || !part.is_empty()).collect();
        let most = if form == Form::Bare { 2 } else { 4 };
        let fits = (2..=most).contains(&parts.len()) && parts.iter().all(|p| is_coordinate(p));
        fits.then(|| [parts[0], parts[1]])
    };
    let cells = [";", ", ", ",", " ", "/"]
        .into_iter()
        .filter(|&mark| mark != "/" || inside.contains(['.', '°']))
        .find_map(at)?;
    let has_angle = cells.iter().any(|cell| !number::is_number(cell));
    Some(Pair { cells, form: if has_angle { form.max(Form::Marked) } else { form }, order: None })
}

/// The form of a cell that holds a pair or any geometry, and is not one number such as `1,5`.
pub fn form(cell: &str) -> Option<Form> {
    if geometry::is_geometry(cell) || wkb::parse(cell).is_some() {
        return Some(Form::Geometry);
    }
    split(cell).filter(|_| !is_coordinate(cell)).map(|pair| pair.form)
}

/// The code of the reference system that a geometry names.
pub fn srid(cell: &str) -> Option<String> {
    let binary = || Some(wkb::parse(cell)?.srid?.to_string());
    geometry::srid(cell).0.map(str::to_owned).or_else(binary)
}

/// Splits `48 12 N 16 22 E` after the first letter, and `N 48 12 E 16 22` before the second.
fn at_hemisphere(text: &str) -> Option<[&str; 2]> {
    let mut letters = text.match_indices(['N', 'S', 'E', 'W']).map(|(index, _)| index);
    let (first, second) = (letters.next()?, letters.next()?);
    let (one, other) = text.split_at(if first == 0 { second } else { first + 1 });
    let cells = [one, other].map(|cell| cell.trim_matches([' ', ',', ';', '/']));
    (angle::parse(cells[0])?.axis? != angle::parse(cells[1])?.axis?).then_some(cells)
}
