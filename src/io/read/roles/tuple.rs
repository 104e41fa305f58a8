//! Records without headers whose format puts x and y first: `[1, 2]`, `(1, 2, 3)` or `["A", 1, 2]`.

use super::guess;
use super::headings::Roles;
use crate::io::read::context::Context;
use crate::io::read::error::{Result, ambiguous, invalid, quote};
use crate::io::read::ledger::THIRD;
use crate::io::read::options::Coordinates;
use crate::io::read::points::Points;
use crate::io::read::record::{Cell, Kind, Position, Record, Source};
use crate::io::read::syntax::number;
use crate::io::read::system::{Declared, Evidence, Order};
use crate::io::read::{judge, limit};

/// More cells than a record can have even if each is to be a point.
pub const MAX_CELLS: usize = limit::MAX_RECORDS + 1;

/// Adds a point for each record. `names` has their names, if the file puts those beside them.
pub fn read<'s, 'a: 's>(
    context: &mut Context<'_>,
    evidence: Evidence,
    records: Source<'s, Record<'a>>,
    names: &[&str],
    is_transposed: bool,
) -> Result<()> {
    if !(is_transposed || context.options.transpose) {
        return read_rows(context, evidence, records, names);
    }
    let mut rows = Vec::new();
    for record in records() {
        limit::check_transposed(rows.len() + 1)?;
        rows.push(record);
    }
    let width = rows.iter().map(|row| row.cells.len()).max().unwrap_or(0);
    let turned = |column| Record::new(rows[0].at, rows.iter().map(|row| row.cell(column).clone()));
    read_rows(context, evidence, &|| Box::new((0..width).map(turned)), &[])
}

fn read_rows(
    context: &mut Context<'_>,
    mut evidence: Evidence,
    records: Source<'_, Record<'_>>,
    names: &[&str],
) -> Result<()> {
    let Some(first) = records().next() else { return Ok(()) };
    let mut told = Roles::default();
    if context.options.x.is_some() || context.options.y.is_some() {
        told = Roles::from_options(context, &[], first.cells.len(), first.at)?;
        evidence.order = Order::XFirst;
        if told.axes.contains(&None) || told.axes[0] == told.axes[1] {
            return Err(invalid("set the x and y options to two positions from 1").at(first.at));
        }
    } else {
        look_at_shape(context, &first, records)?;
    }
    let is_open = evidence.order == Order::Unstated
        && evidence.declared == Declared::Nothing
        && context.options.coordinates != Coordinates::LonLat;
    let has_minutes = |it: Slots| guess::is_latitude_first(it.axes.map(|it| &*first.cell(it).text));
    if is_open && Slots::of(&first, told).is_some_and(has_minutes) {
        evidence.order = Order::YFirst;
        let note = "Took the latitude first, as is the custom with minutes; if it is the longitude, \
                    set the coordinates option to lonlat.";
        let other = context.options.or_coordinates("longitude, latitude", Coordinates::LonLat);
        context.file.offer(note, other);
    }
    let position = move |record: Record<'_>| {
        let cells = Slots::of(&record, told)?.axes.map(|it| record.cell(it).clone());
        Some(cells.map(Cell::into_owned))
    };
    let all = || records().filter_map(move |it| Some(Position { at: it.at, cells: position(it)? }));
    let mut points = Points::new(context, evidence, all)?;
    for (index, record) in records().enumerate() {
        let first = context.file.points.len();
        push(context, &mut points, &record, told)?;
        context.name_from(first, names.get(index).unwrap_or(&""))?;
    }
    Ok(())
}

/// Refuses or notes a few long records, which may be all the x and all the y.
fn look_at_shape(
    context: &mut Context<'_>,
    first: &Record<'_>,
    records: Source<'_, Record<'_>>,
) -> Result<()> {
    let rows = records().take(judge::FEW_ROWS + 1).count();
    if first.cells.len() > 3 && rows <= judge::FEW_ROWS && !context.options.transpose {
        let cause = format!(
            "{} is not a point; if x and y are rows, set the transpose option",
            quote(first.at)
        );
        return Err(ambiguous(cause).at(first.at).or(context.options.or_transposed()));
    }
    judge::shape(context, rows, first.cells.iter().filter(|(_, it)| it.is_coordinate()).count());
    Ok(())
}

/// Adds the point of one record, with its name, or accounts for the record.
pub fn push(
    context: &mut Context<'_>,
    points: &mut Points<'_>,
    record: &Record<'_>,
    told: Roles,
) -> Result<()> {
    let Some(Slots { axes, name, has_third }) = Slots::of(record, told) else {
        return context.mismatch(record.at, "a point");
    };
    if has_third {
        context.tally(THIRD, record.at);
    }
    let (first, cells) = (context.file.points.len(), axes.map(|it| record.cell(it).clone()));
    points.push(context, Position { cells, at: record.at })?;
    context.name_from(first, name.map_or("", |column| &record.cell(column).text))
}

/// Which cells of one record are what.
struct Slots {
    axes: [usize; 2],
    name: Option<usize>,
    has_third: bool,
}

impl Slots {
    fn of(record: &Record<'_>, told: Roles) -> Option<Self> {
        let is_text = |column: usize| record.cell(column).kind == Kind::Text;
        let is_word = |column: usize| {
            is_text(column)
                && !record.cell(column).is_coordinate()
                && !number::is_missing_value(&record.cell(column).text)
        };
        let is_named =
            || !record.cell(0).text.is_empty() && (is_word(0) || (is_text(0) && !is_text(1)));
        let plain = Self { axes: [0, 1], name: None, has_third: false };
        match (told.axes, record.cells.len()) {
            ([Some(x), Some(y)], _) => Some(Self { axes: [x, y], name: told.name, ..plain }),
            (_, 2) => Some(plain),
            (_, 3) if is_named() => Some(Self { axes: [1, 2], name: Some(0), ..plain }),
            (_, 3) if is_word(2) => Some(Self { name: Some(2), ..plain }),
            (_, 3) => Some(Self { has_third: true, ..plain }),
            _ => None,
        }
    }
}
