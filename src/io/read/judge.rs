//! A look at what was read. It changes no point. Where the outcome suggests another reading, it
//! says so and offers that. Each threshold decides only whether a note appears.

use super::context::Context;
use super::options::Coordinates;
use super::system::Unit;
use crate::Point;

/// With at most so many rows, each longer than there are rows, a table may lie on its side.
pub(super) const FEW_ROWS: usize = 3;

/// The whole parts of the numbers that programs write for no value, with either sign.
const NO_DATA: [f64; 7] = [999.0, 9999.0, 99999.0, 999_999.0, 9_999_999.0, 32767.0, 32768.0];
/// Others write about the greatest 32-bit float, 3.4e38.
const HUGE_NO_DATA: f64 = 1e30;
/// A set that is spread wider than this has huge values of its own.
const WIDEST_SURVEY: f64 = 1e15;
/// Such a value is odd if it lies this many times the others' span away from them.
const MARKER_GAP: f64 = 2.0;
/// The same for 0, 0, which is far more often a true point.
const ORIGIN_GAP: f64 = 10.0;
/// A gap is measured against at least so many other points, and that of 0, 0 against one more.
const FEWEST_FOR_A_SPAN: usize = 2;
const FEWEST_FOR_A_CLUSTER: usize = 3;

/// Plane data mostly starts at its origin. A region on the globe is at least so many degrees from 0.
const REGION_DEGREES: f64 = 15.0;
/// It is also this many times its own span from 0.
const REGION_GAP: f64 = 1.5;
/// So many decimals speak for degrees too, and then a smaller gap is enough.
const PRECISE_DECIMALS: u32 = 3;
const PRECISE_REGION_GAP: f64 = 0.8;
/// Places all round the world reach past these longitudes, of the Americas and of East Asia.
const WORLD: Span = Span { least: -70.0, most: 100.0 };
/// Places in degrees have at least so many decimals.
const FEWEST_DECIMALS: u32 = 2;
/// Eighths have three decimals, and are round all the same.
const EIGHTHS: f64 = 8.0;
/// How near a whole number rounding may leave a product.
const ROUNDING: f64 = 1e-6;

/// The values on one axis.
#[derive(Clone, Copy)]
struct Span {
    least: f64,
    most: f64,
}

impl Span {
    fn of(points: &[[f64; 2]]) -> [Self; 2] {
        let grow = |span: Self, value: f64| Self {
            least: span.least.min(value),
            most: span.most.max(value),
        };
        let empty = Self { least: f64::MAX, most: f64::MIN };
        [0, 1].map(|axis| points.iter().map(|point| point[axis]).fold(empty, grow))
    }

    /// Whether `value` lies outside by more than `gap` times the span's length.
    fn is_far_from(self, value: f64, gap: f64) -> bool {
        (self.least - value).max(value - self.most) > gap * (self.most - self.least)
    }

    fn is_within(self, limit: f64) -> bool {
        -limit <= self.least && self.most <= limit
    }
}

/// Offers to turn `rows` of so many `numbers`, where only their order says which are x and y.
pub(super) fn shape(context: &mut Context<'_>, rows: usize, numbers: usize) {
    if (2..=FEW_ROWS).contains(&rows) && numbers > rows && !context.options.transpose {
        let note = format!(
            "There are only {rows} rows, of {numbers} numbers each. If x and y are rows, set the \
             transpose option."
        );
        context.file.offer(note, context.options.or_transposed());
    }
}

/// Looks for degrees that were taken as a plane, and for points that stand for missing data.
pub(super) fn points(context: &mut Context<'_>) {
    let (suspects, others): (Vec<[f64; 2]>, Vec<_>) = (context.file.points.iter())
        .map(|&Point { x, y }| [x, y])
        .partition(|point| *point == [0.0; 2] || point.iter().any(|&value| is_marker(value)));
    if others.len() < FEWEST_FOR_A_SPAN || context.system.unit == Unit::Abstract {
        return;
    }
    let spans = Span::of(&others);
    let is_open =
        context.system.unit == Unit::Unknown && context.options.coordinates == Coordinates::Auto;
    let seem_degrees = is_open && look_like_degrees(&others, spans);
    if seem_degrees {
        offer_degrees(context, spans);
    }
    if let Some(marker) = odd_marker(&suspects, spans) {
        offer_missing(context, marker);
    }
    // A grid of whole degrees may well hold 0, 0.
    let are_places =
        (seem_degrees || context.system.is_projected) && most(&others, |it| it.fract() != 0.0);
    let is_far = others.len() >= FEWEST_FOR_A_CLUSTER
        && spans.iter().all(|span| span.is_far_from(0.0, ORIGIN_GAP));
    if (are_places || is_far) && suspects.contains(&[0.0; 2]) {
        offer_missing(context, 0.0);
    }
}

fn is_marker(value: f64) -> bool {
    NO_DATA.contains(&value.abs().trunc()) || value.abs() >= HUGE_NO_DATA
}

/// The first value for no data among the `suspects` that does not fit the `spans` of the others.
fn odd_marker(suspects: &[[f64; 2]], spans: [Span; 2]) -> Option<f64> {
    if !spans.iter().all(|span| span.is_within(WIDEST_SURVEY)) {
        return None;
    }
    suspects.iter().find_map(|&[x, y]| {
        // A point such as −999, −999 is odd as soon as it is outside.
        let gap = if x == y && x < 0.0 { 0.0 } else { MARKER_GAP };
        let is_odd = |&(value, span): &(f64, Span)| {
            let is_lone_negative = value < 0.0 && span.least >= 0.0;
            is_marker(value) && (is_lone_negative || span.is_far_from(value, gap))
        };
        [x, y].into_iter().zip(spans).find(is_odd).map(|(value, _)| value)
    })
}

fn offer_missing(context: &mut Context<'_>, value: f64) {
    let number = format!("{value:?}").trim_end_matches(".0").to_owned();
    let shown = if value == 0.0 { "0, 0" } else { &number };
    let note = format!(
        "A point has {shown}, which often stands for missing data. To leave such points out, set \
         the missing option to {number}."
    );
    let label = format!("Leave out {shown}");
    context.file.offer(note, context.options.or(&label, |to| to.missing = Some(number.clone())));
}

/// Whether more than half of all coordinates pass the test.
fn most(points: &[[f64; 2]], test: impl Fn(f64) -> bool) -> bool {
    points.as_flattened().iter().filter(|&&value| test(value)).count() > points.len()
}

/// Whether the points fit the globe if their latitude is on the axis `lat`.
fn fit_the_globe(spans: [Span; 2], lat: usize) -> bool {
    spans[lat].is_within(90.0) && spans[1 - lat].is_within(180.0)
}

/// Whether the points fit the globe, have several decimals, and lie in a region well away from 0 or
/// else all round the world.
fn look_like_degrees(points: &[[f64; 2]], spans: [Span; 2]) -> bool {
    let is_whole = |value: f64| (value - value.round()).abs() < ROUNDING;
    let have_decimals = |decimals: u32| {
        let steps = f64::from(10_u32.pow(decimals - 1));
        most(points, |value| !is_whole(value * steps) && !is_whole(value * EIGHTHS))
    };
    let gap = if have_decimals(PRECISE_DECIMALS) { PRECISE_REGION_GAP } else { REGION_GAP };
    let is_region = |span: &Span| {
        span.is_far_from(0.0, gap) && span.least.abs().min(span.most.abs()) > REGION_DEGREES
    };
    let is_world = |span: &Span| span.least < WORLD.least && span.most > WORLD.most;
    have_decimals(FEWEST_DECIMALS)
        && (0..2).any(|lat| fit_the_globe(spans, lat))
        && spans.iter().any(|span| is_region(span) || is_world(span))
}

fn offer_degrees(context: &mut Context<'_>, spans: [Span; 2]) {
    let orders = [
        (1, Coordinates::LonLat, "longitude, latitude"),
        (0, Coordinates::LatLon, "latitude, longitude"),
    ];
    let mut ways = Vec::new();
    for (_, coordinates, order) in orders.into_iter().filter(|it| fit_the_globe(spans, it.0)) {
        context.file.alternatives.push(context.options.or_coordinates(order, coordinates));
        ways.push(format!("{coordinates} ({order})"));
    }
    context.file.note(format!(
        "The numbers look like degrees, but were taken as a plane, where lengths and the stretch \
         differ from those on the globe. If they are degrees, set the coordinates option to {}.",
        ways.join(" or ")
    ));
}
