//! The coordinate system of a file. [`decide`] settles it before any point is read, from the options,
//! the format's [`Evidence`] and the first positions together.

mod codes;
mod crs;
mod evidence;

pub use evidence::{Declared, Evidence, Order};

use super::error::quote;
use super::options::{Coordinates, ReadOptions};
use super::point_file::PointFile;
use super::record::{Cell, Kind, Position};
use super::syntax::angle::{self, Angle};
use super::syntax::number;

/// The greatest magnitudes of a longitude and of a latitude.
pub const MAX_DEGREES: [f64; 2] = [360.0, 90.0];

/// A web map repeats the world. This longitude is the far side of the second copy.
pub const MAX_WRAPPED: f64 = 900.0;

/// What the numbers measure.
#[derive(Clone, Copy, Default, PartialEq)]
pub enum Unit {
    #[default]
    Unknown,
    /// Steps in a drawing or a computed point set, where no value is missing.
    Abstract,
    Length,
    Degrees,
}

#[derive(Clone, Copy, Default)]
pub struct System {
    pub unit: Unit,
    /// Whether the points go from the globe to a map. The user may take degrees as they are.
    pub is_projected: bool,
    pub is_y_first: bool,
    /// Whether the file writes angles, so that `12:30` or `4e` is one and no slip.
    pub has_angles: bool,
    /// The file's numbers are the coordinates times ten to this power.
    pub power: u32,
    pub is_in_radians: bool,
    /// Whether the longitudes are on another copy of the world.
    pub wraps: bool,
}

/// The system of a file that starts with the positions in `sample`. Each doubt becomes a note.
pub fn decide(
    options: &ReadOptions,
    evidence: &Evidence,
    sample: &[Position<'_>],
    file: &mut PointFile,
) -> System {
    let looks: Vec<Look> = sample.iter().map(Look::of).collect();
    let declared = match &evidence.declared {
        Declared::Reference(name) if crs::is_in_degrees(name) => &Declared::Degrees,
        other => other,
    };
    let says_degrees = options.says_degrees()
        || matches!(declared, Declared::Degrees | Declared::Radians | Declared::ScaledDegrees(_));
    let has_angles = looks.iter().any(|look| look.is_surely_angles(says_degrees))
        || most(&looks, |look| look.angles().any(|it| it.is_evident || says_degrees));
    let unit = if says_degrees || (has_angles && most(&looks, |it| it.is_within([360.0; 2]))) {
        Unit::Degrees
    } else {
        if has_angles {
            file.note("The coordinates are too large for degrees, so took them as planar.");
        }
        unit_without_angles(options, declared, &looks, file)
    };
    let is_y_first = match order_of_hemispheres(&looks, says_degrees).filter(|_| has_angles) {
        Some(order) => order == Order::YFirst,
        None if evidence.order == Order::Unstated => options.coordinates == Coordinates::LatLon,
        None => evidence.order == Order::YFirst,
    };
    let power = power(declared, unit, &looks, file);
    let is_projected = unit == Unit::Degrees && options.coordinates != Coordinates::Plane;
    let wraps = is_projected && power == 0 && is_on_a_copy(&looks, is_y_first);
    if wraps {
        file.offer(
            "The longitudes are on another copy of the world, as a web map repeats it, so wrapped \
             them to within ±180°.",
            options.or_plane(),
        );
    }
    let is_in_radians = is_projected && *declared == Declared::Radians;
    if is_in_radians {
        file.note("The headers say radians, so turned the coordinates into degrees.");
    }
    System { unit, is_projected, is_y_first, has_angles, power, is_in_radians, wraps }
}

/// The unit of a file that neither the options, a plain statement nor its angles put in degrees.
fn unit_without_angles(
    options: &ReadOptions,
    declared: &Declared,
    looks: &[Look],
    file: &mut PointFile,
) -> Unit {
    let mut doubt = |note: &str| {
        if options.coordinates == Coordinates::Auto {
            let note = format!("{note}, set the coordinates option to lonlat.");
            file.offer(note, options.or_coordinates("longitude and latitude", Coordinates::LonLat));
        }
    };
    match declared {
        Declared::Plane => Unit::Abstract,
        Declared::Length { is_disputed: false } => Unit::Length,
        Declared::Length { is_disputed: true } => {
            doubt(
                "The headers give a unit of length, so took the coordinates as planar; if they are degrees",
            );
            Unit::Length
        }
        Declared::Reference(name) => {
            doubt(&format!(
                "The file's reference system is {}, so took its coordinates as planar; if they are \
                 degrees",
                quote(name)
            ));
            Unit::Length
        }
        Declared::PerhapsMillionths if !all_within(looks, [360.0; 2]) => {
            doubt(
                "Took the coordinates as planar; if they are millionths of a degree, as in the \
                 DIMACS road maps",
            );
            Unit::Abstract
        }
        Declared::LengthAndWidth
            if options.coordinates == Coordinates::Auto && all_within(looks, MAX_DEGREES) =>
        {
            // Nobody gives places in whole degrees.
            if !looks.iter().any(|look| look.has_fraction) {
                doubt(
                    "Took the headers to mean length and width; if they mean longitude and latitude",
                );
                return Unit::Unknown;
            }
            file.offer(
                "Took the headers to mean longitude and latitude; if they mean length and width, \
                 set the coordinates option to plane.",
                options.or_coordinates("length and width", Coordinates::Plane),
            );
            Unit::Degrees
        }
        _ => Unit::Unknown,
    }
}

fn power(declared: &Declared, unit: Unit, looks: &[Look], file: &mut PointFile) -> u32 {
    match *declared {
        Declared::ScaledDegrees(power) if !all_within(looks, MAX_DEGREES) => {
            file.note(format!("Read the coordinates as degrees times 10^{power}."));
            power
        }
        Declared::PerhapsMillionths if unit == Unit::Degrees && !all_within(looks, [360.0; 2]) => {
            file.note("Read the coordinates as millionths of a degree.");
            6
        }
        _ => 0,
    }
}

/// The order that most positions with two hemispheres have, or in a tie the first. Where the file
/// `says_degrees` it has an order of its own, and they must be more than half of all to overturn it.
fn order_of_hemispheres(looks: &[Look], says_degrees: bool) -> Option<Order> {
    let orders: Vec<Order> = looks.iter().filter_map(Look::order).collect();
    let first = *orders.first().filter(|_| !says_degrees || 2 * orders.len() > looks.len())?;
    let other = orders.iter().copied().find(|&order| order != first);
    Some(other.filter(|&other| most(&orders, |&order| order == other)).unwrap_or(first))
}

/// Whether most longitudes are off the usual map, and not by the custom of counting from 0 to 360.
fn is_on_a_copy(looks: &[Look], is_y_first: bool) -> bool {
    let lon = usize::from(is_y_first);
    let mut limits = [MAX_DEGREES[1]; 2];
    limits[lon] = MAX_WRAPPED;
    let longitudes: Vec<f64> = looks.iter().filter_map(|look| look.values[lon]).collect();
    all_within(looks, limits)
        && most(&longitudes, |lon| lon.abs() > 180.0)
        && longitudes.iter().any(|lon| !(-180.0..=360.0).contains(lon))
}

fn most<T>(all: &[T], test: impl Fn(&T) -> bool) -> bool {
    2 * all.iter().filter(|item| test(item)).count() > all.len()
}

fn all_within(looks: &[Look], limits: [f64; 2]) -> bool {
    looks.iter().all(|look| look.is_within(limits))
}

/// What one position looks like under either decimal mark.
struct Look {
    values: [Option<f64>; 2],
    /// Those of its cells that are angles and no plain numbers, if the other has a value too.
    angles: [Option<Angle>; 2],
    has_degree_sign: bool,
    has_fraction: bool,
}

impl Look {
    fn of(Position { cells, .. }: &Position<'_>) -> Self {
        let values = cells.each_ref().map(Cell::value);
        let angle = |cell: &Cell<'_>| {
            let is_open = cell.kind == Kind::Text && !number::is_number(&cell.text);
            (is_open && !values.contains(&None)).then(|| angle::parse(&cell.text))?
        };
        Self {
            values,
            angles: cells.each_ref().map(angle),
            has_degree_sign: cells.iter().any(|cell| cell.text.contains('°')),
            has_fraction: cells.iter().any(|cell| cell.text.contains(['.', ','])),
        }
    }

    fn angles(&self) -> impl Iterator<Item = &Angle> {
        self.angles.iter().flatten()
    }

    /// Whether no slip of the hand can explain it. One such as `4.5E` beside a number may be a slip.
    fn is_surely_angles(&self, says_degrees: bool) -> bool {
        let (is_evident, are_both) =
            (self.angles().any(|it| it.is_evident), self.angles().count() == 2);
        self.order().is_some()
            || (are_both && (is_evident || says_degrees))
            || (is_evident && self.has_degree_sign)
    }

    /// The order that its two hemispheres give.
    fn order(&self) -> Option<Order> {
        match self.angles.map(|angle| angle?.axis) {
            [Some(0), Some(1)] => Some(Order::XFirst),
            [Some(1), Some(0)] => Some(Order::YFirst),
            _ => None,
        }
    }

    fn is_within(&self, limits: [f64; 2]) -> bool {
        self.values
            .iter()
            .zip(limits)
            .all(|(value, limit)| value.is_none_or(|it| it.abs() <= limit))
    }
}
