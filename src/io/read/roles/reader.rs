//! From records to points, once their columns are chosen.

use super::columns::Columns;
use super::sample::Sample;
use crate::io::read::context::Context;
use crate::io::read::error::{Result, quote};
use crate::io::read::ledger::{EMPTY, SHAPE};
use crate::io::read::points::Points;
use crate::io::read::record::{Cell, Kind, Position, Record, Source};
use crate::io::read::syntax::geometry::{self, Geometry};
use crate::io::read::syntax::{pair, wkb};
use crate::io::read::system::{Declared, Evidence};

pub struct Reader<'s, 'a> {
    pub columns: &'s Columns,
    pub sample: &'s Sample<'s, 'a>,
    pub points: Points<'s>,
}

/// Why a record has no position.
enum Lack {
    /// It is sound, and no point, for this reason.
    NoPoint(&'static str),
    Fault(String),
}

impl<'s, 'a> Reader<'s, 'a> {
    /// What the `columns` declare comes before the `evidence` of the whole file.
    pub fn new(
        context: &mut Context<'_>,
        sample: &'s Sample<'s, 'a>,
        columns: &'s Columns,
        evidence: Evidence,
    ) -> Result<Self> {
        let declared = columns.declared.clone().or(evidence.declared);
        let evidence = Evidence { declared, order: columns.order, ..evidence };
        let owned = move |row: Record<'a>| {
            let cells = cells(columns, sample, &row).ok()?.map(Cell::into_owned);
            Some(Position { cells, at: row.at })
        };
        let points = Points::new(context, evidence, move || (sample.all_rows)().filter_map(owned))?;
        Ok(Self { columns, sample, points })
    }

    /// Adds the point of one record, with its name, or accounts for the record.
    pub fn push(&mut self, context: &mut Context<'_>, record: &Record<'_>) -> Result<()> {
        let (first, at) = (context.file.points.len(), record.at);
        match self.check_system(record).and_then(|()| cells(self.columns, self.sample, record)) {
            Ok(cells) => self.points.push(context, Position { cells, at })?,
            Err(Lack::NoPoint(reason)) => context.leave_out(reason, at),
            Err(Lack::Fault(cause)) => context.bad_row(at, cause)?,
        }
        let name = self.columns.name.and_then(|column| self.sample.cell(record, column));
        context.name_from(first, &name.unwrap_or_default().text)
    }

    /// Faults a geometry that names another reference system than its column's first.
    fn check_system(&self, record: &Record<'_>) -> Result<(), Lack> {
        let Declared::Reference(first) = &self.columns.declared else { return Ok(()) };
        let (column, _) = self.sample.source(self.columns.starts()[0]);
        match pair::srid(&record.cell(column).text).filter(|own| own != first) {
            Some(own) => Err(Lack::Fault(format!(
                "the point's reference system is {}, but the first point's is {}",
                quote(&own),
                quote(first)
            ))),
            None => Ok(()),
        }
    }
}

/// Adds a point for each of the `records`, whose columns have these keys.
pub fn read(
    context: &mut Context<'_>,
    declared: Declared,
    keys: &[&str],
    records: Source<'_, Record<'_>>,
    at: &str,
) -> Result<()> {
    let records = || records() as _;
    let sample = Sample::new(keys, None, &records, at);
    let columns = Columns::choose(context, &sample)?;
    let mut reader = Reader::new(context, &sample, &columns, declared.into())?;
    (sample.all_rows)().try_for_each(|record| reader.push(context, &record))
}

/// The cells of x and y, each with its minutes, seconds and hemisphere.
fn cells<'r>(
    columns: &Columns,
    sample: &Sample<'_, '_>,
    record: &'r Record<'_>,
) -> Result<[Cell<'r>; 2], Lack> {
    let [x, y] = columns.axes.each_ref().map(|axis| {
        let column = axis.numbers.start;
        let cell = sample.cell(record, column);
        let cell = cell.ok_or_else(|| no_pair(&record.cell(sample.source(column).0).text))?;
        let has_value = !cell.text.is_empty() && matches!(cell.kind, Kind::Text | Kind::Number(_));
        if axis.is_plain() || !has_value {
            return Ok(cell);
        }
        axis.join(record).map(Cell::text).map_err(Lack::Fault)
    });
    Ok([x?, y?])
}

/// What is wrong with a cell whose `text` should hold both coordinates, and does not.
fn no_pair(text: &str) -> Lack {
    match geometry::keyword(geometry::srid(text).1) {
        Some((Geometry::Shape, _)) => Lack::NoPoint(SHAPE),
        Some((_, rest)) if geometry::after_empty(rest).is_some() => Lack::NoPoint(EMPTY),
        _ if wkb::parse(text).is_some_and(|it| it.is_shape) => Lack::NoPoint(SHAPE),
        _ if text.is_empty() => Lack::Fault("the coordinates are missing".into()),
        _ if wkb::digits(text).is_some() => {
            Lack::Fault(format!("the WKB {} is not one point", quote(text)))
        }
        _ => Lack::Fault(format!("{} is not one point", quote(text))),
    }
}
