//! The choice of columns.

use super::angles::{self, Axis};
use super::headings::Roles;
use super::pairs::{self, part_headers};
use super::sample::Sample;
use super::{declared, guess, names};
use crate::io::read::context::Context;
use crate::io::read::error::{Result, invalid};
use crate::io::read::point_file::Preview;
use crate::io::read::syntax::headers;
use crate::io::read::system::{Declared, Order};

const PREVIEW_ROWS: usize = 5;
const PREVIEW_CHARACTERS: usize = 60;

pub struct Columns {
    pub(super) axes: [Axis; 2],
    pub name: Option<usize>,
    /// What the columns say of their numbers.
    pub(super) declared: Declared,
    pub(super) order: Order,
}

impl Columns {
    /// Chooses from the options, then the headers, then the look of the first records.
    pub fn choose(context: &mut Context<'_>, sample: &Sample<'_, '_>) -> Result<Self> {
        let parts = part_headers(sample);
        let mut headers = sample.headers.to_vec();
        headers.extend(parts.iter().map(String::as_str).filter(|_| !sample.headers.is_empty()));
        let told = Roles::from_options(context, &headers, sample.width + parts.len(), sample.at)?;
        let mut roles =
            Roles { name: told.name.or_else(|| headers::name_column(&headers)), ..told };
        let named_pair = sample.pairs.iter().position(|&(column, _)| {
            told.axes[0] == Some(column) && told.axes[1].is_none_or(|y| y == column)
        });
        if named_pair.is_none() {
            roles.read_headers(context, sample)?;
        }
        let is_open = roles.axes == [None; 2] || !sample.is_table && roles.axes.contains(&None);
        let pair = named_pair.or_else(|| pairs::likeliest(sample, roles).filter(|_| is_open));
        let (axes, mut declared) = match angles::by_letters(sample)
            .filter(|_| is_open && sample.is_table)
        {
            Some(axes) => (axes, Declared::Nothing),
            None => {
                let (starts, declared) = match (pair, roles.axes) {
                    (Some(index), _) => pairs::split(context, &headers, sample, index),
                    (_, [Some(x), Some(y)]) => {
                        (accept(sample, [x, y])?, declared_by(sample, [x, y]))
                    }
                    _ => (guess::first_numbers(context, sample, roles)?, Declared::Nothing),
                };
                let are_degrees = declared == Declared::Degrees || context.options.says_degrees();
                (angles::complete(context, sample, starts, are_degrees), declared)
            }
        };
        angles::note(context, sample, &axes);
        let [x, y] = axes.each_ref().map(|axis| axis.numbers.start);
        if !axes.iter().all(Axis::is_plain)
            && sample.is_within(x, 360.0)
            && sample.is_within(y, 360.0)
        {
            declared = Declared::Degrees;
        }
        // The option `latlon` turns the columns only if they were taken in the file's order.
        let is_told = named_pair.is_none() && !told.axes.contains(&None);
        let order = if x < y && !is_told { Order::Unstated } else { Order::XFirst };
        let name = told.name.or_else(|| names::choose(context, sample, &axes));
        Ok(Self { axes, name, declared: declared.or(declared::by_column(sample)), order })
    }

    /// The columns of x and y, or of their degrees if they take several.
    pub fn starts(&self) -> [usize; 2] {
        self.axes.each_ref().map(|axis| axis.numbers.start)
    }
}

/// Refuses one column for both axes.
fn accept(sample: &Sample<'_, '_>, [x, y]: [usize; 2]) -> Result<[usize; 2]> {
    if x == y {
        return Err(invalid(format!("x and y are both column {}", x + 1)).at(sample.at));
    }
    Ok([x, y])
}

/// What two columns that the options or the headers name declare. Parts are what their pair is.
fn declared_by(sample: &Sample<'_, '_>, axes: [usize; 2]) -> Declared {
    match sample.source(axes[0]) {
        (column, Some(_)) => pairs::layout_of(sample, column).declared,
        (_, None) => declared::by_headers(sample, axes),
    }
}

/// The first rows, with the `chosen` columns if there are any.
pub fn preview(sample: &Sample<'_, '_>, chosen: Option<&Columns>) -> Preview {
    let short = |text: &str| text.chars().take(PREVIEW_CHARACTERS).collect::<String>();
    let real = (0..sample.width).map(|column| short(sample.header(column)));
    let headers: Vec<_> = real.chain(part_headers(sample).iter().map(|part| short(part))).collect();
    let cell = |row, column| short(&sample.cell(row, column).unwrap_or_default().text);
    let rows = sample.rows.iter().take(PREVIEW_ROWS);
    let rows =
        rows.map(|row| (0..headers.len()).map(|column| cell(row, column)).collect()).collect();
    let [x, y] = [0, 1].map(|axis| Some(chosen?.starts()[axis] + 1));
    Preview { headers, rows, x, y, name: chosen.and_then(|columns| Some(columns.name? + 1)) }
}
