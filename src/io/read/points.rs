//! From the cells of two coordinates to a point. Every format's points pass through [`Points`].

use super::context::Context;
use super::decimal;
use super::error::{Result, invalid, quote};
use super::limit;
use super::options::Decimal;
use super::record::{Cell, Kind, Position, SAMPLE};
use super::syntax::angle::{self, Angle};
use super::syntax::number;
use super::system::{self, Evidence, MAX_DEGREES, MAX_WRAPPED, System, Unit};
use crate::io::projection::on_the_usual_map;
use crate::limits::{MAX_COORDINATE, MIN_COORDINATE, is_coordinate};

const DEGREES: [&str; 2] = ["longitude", "latitude"];

type Positions<'s> = Box<dyn Iterator<Item = Position<'s>> + 's>;

/// Adds a file's points to it, all in one system and under one decimal mark.
pub(super) struct Points<'s> {
    /// Gives all the file's positions again.
    all: Box<dyn Fn() -> Positions<'s> + 's>,
    /// Finding it may take a pass over the file, so it is `Auto` until a cell needs it.
    mark: Decimal,
    /// The mark that the file hints at: by typed fractions, or by semicolons between cells.
    hint: Decimal,
    /// The number that stands for no value.
    missing: Option<f64>,
}

impl<'s> Points<'s> {
    /// Decides the file's system. `all` gives the positions that will be pushed.
    pub fn new<I: Iterator<Item = Position<'s>> + 's>(
        context: &mut Context<'_>,
        evidence: Evidence,
        all: impl Fn() -> I + 's,
    ) -> Result<Self> {
        let options = context.options;
        let missing = options.missing.as_deref().map(|text| {
            let wrong = || invalid(format!("the missing option is {}, and no number", quote(text)));
            number::lenient(text).ok_or_else(wrong)
        });
        let sample: Vec<_> = all().take(SAMPLE).collect();
        context.system = system::decide(options, &evidence, &sample, &mut context.file);
        let is_fraction = |it: &Cell<'_>| matches!(it.kind, Kind::Number(it) if it.fract() != 0.0);
        let hint = match sample.iter().flat_map(|position| &position.cells).any(is_fraction) {
            true => Decimal::Point,
            false if evidence.has_semicolons => Decimal::Comma,
            false => Decimal::Auto,
        };
        let all = Box::new(move || Box::new(all()) as Positions<'s>);
        Ok(Self { all, mark: options.decimal, hint, missing: missing.transpose()? })
    }

    /// The same for a format that fixes how numbers are written, so that their look tells nothing.
    pub fn of_plain_numbers(context: &mut Context<'_>, evidence: Evidence) -> Result<Self> {
        Self::new(context, evidence, std::iter::empty)
    }

    /// Adds the point, or accounts for its record as left out or as a bad row.
    pub fn push(&mut self, context: &mut Context<'_>, position: Position<'_>) -> Result<()> {
        let (Position { mut cells, at }, system) = (position, context.system);
        limit::RECORDS.check(context.ledger.kept.len() + 1, at)?;
        if self.mark == Decimal::Auto && cells.iter().any(decimal::has_mark) {
            self.mark = decimal::choose(context, self.hint, (self.all)())?;
        }
        if system.is_y_first {
            cells.reverse();
        }
        let mut pair = match self.values(context, &cells, at) {
            Ok(pair) => pair,
            Err(cause) => return context.bad_row(at, cause),
        };
        if self.missing.is_some_and(|it| pair == [it; 2] || (it != 0.0 && pair.contains(&it))) {
            context.leave_out("Left out a row with the value for missing data", at);
            return Ok(());
        }
        pair = pair.map(|value| value / f64::from(10_u32.pow(system.power)));
        if system.is_in_radians {
            pair = pair.map(f64::to_degrees);
        }
        if system.wraps && pair[0].abs() <= MAX_WRAPPED {
            pair = on_the_usual_map(pair);
        }
        if let Some(axis) =
            (0..2).find(|&it| system.is_projected && pair[it].abs() > MAX_DEGREES[it])
        {
            return off_the_globe(context, axis, pair[axis], at);
        } else if let Some(axis) = (0..2).find(|&it| !is_coordinate(pair[it])) {
            let cause = format!(
                "{} is out of range: a coordinate must be 0 or between {MIN_COORDINATE:?} and \
                 {MAX_COORDINATE:?} in magnitude",
                quote(&cells[axis].text)
            );
            return context.bad_row(at, cause);
        }
        limit::POINTS.check(context.file.points.len() + 1, at)?;
        context.ledger.kept.push(true);
        context.file.points.push(pair.into());
        Ok(())
    }

    /// x and y, or why the cells are none.
    fn values(
        &self,
        context: &mut Context<'_>,
        cells: &[Cell<'_>; 2],
        at: &str,
    ) -> Result<[f64; 2], String> {
        let [x, y] = [0, 1].map(|axis| self.value(context, axis, &cells[axis], at));
        match (x, y) {
            // A cell that is not even an angle is the likelier cause.
            (Err(_), Err(cause)) if cells[0].value().is_some() && cells[1].value().is_none() => {
                Err(cause)
            }
            (x, y) => Ok([x?, y?]),
        }
    }

    fn value(
        &self,
        context: &mut Context<'_>,
        axis: usize,
        cell: &Cell<'_>,
        at: &str,
    ) -> Result<f64, String> {
        let system = context.system;
        let value = match cell.kind {
            Kind::Number(value) => Some(value),
            Kind::Text => match decimal::parse(context, self.mark, &cell.text, at)? {
                Some(value) => Some(value),
                None => degrees(system, axis, &cell.text)?,
            },
            Kind::Time { hours, shows_hours } if system.unit == Unit::Degrees => {
                context.tally("Read a cell with a time as degrees, minutes and seconds", at);
                if !shows_hours {
                    let doubt = "Took the degrees from hours that the cell does not show; if its \
                                 minutes are the degrees, retype it as text";
                    context.tally(doubt, at);
                }
                Some(hours)
            }
            _ => None,
        };
        value.ok_or_else(|| not_a_number(system, axis, cell))
    }
}

/// Adds a point for each record of two texts. One without them is not `what` it should be.
pub(super) fn read_texts(
    context: &mut Context<'_>,
    evidence: Evidence,
    records: &[(&str, Option<[&str; 2]>)],
    what: &str,
) -> Result<()> {
    fn position<'a>(&(at, pair): &(&'a str, Option<[&'a str; 2]>)) -> Option<Position<'a>> {
        Some(Position { cells: pair?.map(Cell::text), at })
    }
    let mut points = Points::new(context, evidence, || records.iter().filter_map(position))?;
    records.iter().try_for_each(|record| match position(record) {
        Some(position) => points.push(context, position),
        None => context.mismatch(record.0, what),
    })
}

/// The angle that `text` spells, if the system allows it. It is a fault if it is of the other axis.
fn degrees(system: System, axis: usize, text: &str) -> Result<Option<f64>, String> {
    let is_allowed = |angle: &Angle| {
        system.has_angles
            || (system.unit == Unit::Degrees && (angle.is_evident || angle.axis.is_some()))
    };
    match angle::parse(text).filter(is_allowed) {
        Some(Angle { axis: Some(other), .. }) if other != axis => {
            let (is, wanted) = (DEGREES[other], DEGREES[axis]);
            Err(format!("{} is a {is}, where a {wanted} should be", quote(text)))
        }
        angle => Ok(angle.map(|angle| angle.degrees)),
    }
}

/// Such a value is more often a sign of the wrong system than of one bad row, so the error offers
/// the plane.
fn off_the_globe(context: &mut Context<'_>, axis: usize, value: f64, at: &str) -> Result<()> {
    let cause = format!("{} {value:?} is outside ±{}°", DEGREES[axis], MAX_DEGREES[axis]);
    if context.options.skip_bad_rows {
        return context.bad_row(at, cause);
    }
    let cure = match axis == 0 && value.abs() <= MAX_WRAPPED {
        true => "if it is on a web map's other copy of the world, wrap it by 360°",
        false => "correct it",
    };
    let advice = "if these are not degrees, set the coordinates option to plane";
    Err(invalid(format!("{cause}; {cure}, or {advice}")).at(at).or(context.options.or_plane()))
}

fn not_a_number(system: System, axis: usize, cell: &Cell<'_>) -> String {
    let name = if system.is_projected { DEGREES } else { ["x", "y"] }[axis];
    let text = quote(&cell.text);
    match cell.kind {
        Kind::Date | Kind::Time { .. } => format!(
            "{name} is a date or a time, which a spreadsheet makes of entries such as 1.5 and 1:30"
        ),
        Kind::Formula => format!(
            "{name} is a formula without a value, which it gets when a spreadsheet program \
             calculates and saves the workbook"
        ),
        Kind::Repeated => format!("the key of {name} stands twice"),
        _ if cell.text.is_empty() => format!("{name} is missing"),
        _ if system.unit == Unit::Degrees => {
            format!("{name} is {text}, which is not a finite number or an angle")
        }
        _ => format!("{name} is {text}, which is not a finite number"),
    }
}
