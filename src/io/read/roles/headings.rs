//! Which columns or keys hold x, y and the name, as far as the options and the headers tell.

use super::sample::Sample;
use crate::io::read::context::Context;
use crate::io::read::error::{Result, ambiguous, invalid, list, plural, quote};
use crate::io::read::options::ReadOptions;
use crate::io::read::syntax::headers::{
    self, EAST, LAT, LENGTH, LON, NORTH, Vocabulary, WIDTH, X, Y,
};

#[derive(Clone, Copy, Default)]
pub struct Roles {
    pub axes: [Option<usize>; 2],
    pub name: Option<usize>,
}

/// The columns that could be x, and those that could be y.
struct Candidate {
    columns: [Vec<usize>; 2],
    is_in_degrees: bool,
}

/// The columns among `count` for which `matches(column, vocabulary)`, if each axis has its own.
fn candidate(
    count: usize,
    matches: &dyn Fn(usize, Vocabulary) -> bool,
    axes: [Vocabulary; 2],
) -> Option<Candidate> {
    let [xs, ys]: [Vec<usize>; 2] =
        axes.map(|axis| (0..count).filter(|&i| matches(i, axis)).collect());
    let is_in_degrees = [LON, LENGTH].contains(&axes[0]);
    (!xs.is_empty() && !ys.is_empty() && xs != ys)
        .then_some(Candidate { columns: [xs, ys], is_in_degrees })
}

/// The headers that name the axes outright: exact ones, then short phrases.
fn named_candidates(headers: &[&str], options: &ReadOptions) -> Vec<Candidate> {
    let mut kinds = [[X, Y], [LON, LAT]];
    if options.says_degrees() {
        kinds.reverse();
    }
    // Every row above a table's first point comes here, so each header is split only once.
    let words: Vec<_> = headers.iter().map(|header| headers::words(header)).collect();
    let all = [headers::are_one_of, headers::mention].map(|matches| {
        kinds
            .map(|axes| candidate(words.len(), &|column, axis| matches(&words[column], axis), axes))
    });
    all.into_iter().flatten().flatten().collect()
}

/// The best columns of numbers whose headers only suggest the axes.
fn suggested(sample: &Sample<'_, '_>) -> Option<[usize; 2]> {
    let headers = sample.headers;
    let varies = |[x, y]: [usize; 2]| !sample.is_constant(x) && !sample.is_constant(y);
    let by_words = |matches: fn(&str, Vocabulary) -> bool, axes: [Vocabulary; 2]| {
        let Candidate { columns, is_in_degrees } =
            candidate(headers.len(), &|column, axis| matches(headers[column], axis), axes)?;
        let limits = if is_in_degrees { [360.0, 90.0] } else { [f64::INFINITY; 2] };
        let first = |axis: usize| {
            let fits = |&it: &usize| sample.is_within(it, limits[axis]) && !sample.is_constant(it);
            columns[axis].iter().copied().find(fits)
        };
        Some([first(0)?, first(1)?]).filter(|[x, y]| x != y)
    };
    let by_letter = || {
        let near = |x: usize| (x.saturating_sub(4)..headers.len().min(x + 5)).map(move |y| [x, y]);
        (0..headers.len()).flat_map(near).find(|&[x, y]| {
            (headers::differ_by_axis(headers[x], headers[y])
                || headers::differ_by_degrees(headers[x], headers[y]))
                && sample.greatest(x).and(sample.greatest(y)).is_some()
                && varies([x, y])
        })
    };
    by_words(headers::contains, [LON, LAT])
        .or_else(|| by_words(headers::is_one_of, [EAST, NORTH]))
        .or_else(by_letter)
        .or_else(|| by_words(headers::contains, [LENGTH, WIDTH]))
        .or_else(|| by_words(headers::contains, ["easting rechtswert", "northing hochwert"]))
}

/// Whether these cells name both coordinates, and so are surely a header.
pub fn name_both_axes(options: &ReadOptions, cells: &[&str]) -> bool {
    let is_named = |option: &Option<String>| {
        let wanted = option.as_deref().filter(|wanted| wanted.parse::<usize>().is_err());
        wanted.is_some_and(|wanted| position(cells, wanted).is_some())
    };
    (is_named(&options.x) && is_named(&options.y)) || !named_candidates(cells, options).is_empty()
}

pub fn position(headers: &[&str], wanted: &str) -> Option<usize> {
    let exact = headers.iter().position(|header| *header == wanted);
    exact.or_else(|| headers.iter().position(|header| header.eq_ignore_ascii_case(wanted.trim())))
}

/// The column that an option names, by header or else by number.
pub fn column(headers: &[&str], width: usize, wanted: &str) -> Option<usize> {
    let number = || wanted.parse::<usize>().ok().filter(|number| (1..=width).contains(number));
    position(headers, wanted).or_else(|| Some(number()? - 1))
}

impl Roles {
    /// What the options say of `width` columns.
    /// `headers` may be empty; `at` is their place in the file.
    pub fn from_options(
        context: &Context<'_>,
        headers: &[&str],
        width: usize,
        at: &str,
    ) -> Result<Self> {
        let named = |option: &str, wanted: &Option<String>| {
            let Some(wanted) = wanted else { return Ok(None) };
            column(headers, width, wanted).map(Some).ok_or_else(|| {
                let choices = match headers {
                    [] => format!("there are {} and no header", plural(width, "column")),
                    _ => format!("the columns are {}", list(headers)),
                };
                invalid(format!("the {option} option is {}, but {choices}", quote(wanted))).at(at)
            })
        };
        let options = context.options;
        let axes = [named("x", &options.x)?, named("y", &options.y)?];
        let name = named("name", &options.name)?;
        Ok(Self { axes, name })
    }

    /// Fills in the axes that the options left open and the headers name.
    pub fn read_headers(
        &mut self,
        context: &mut Context<'_>,
        sample: &Sample<'_, '_>,
    ) -> Result<()> {
        let headers = sample.headers;
        if !self.axes.contains(&None) {
            return Ok(());
        }
        let mut found = named_candidates(headers, context.options);
        for columns in found.iter_mut().flat_map(|candidate| &mut candidate.columns) {
            narrow(columns, |column| sample.is_shown(column));
            // `lat_dir` and `lat_min` are parts of the latitude, and no rivals to `lat_deg`.
            narrow(columns, |column| sample.greatest(column).is_some());
            narrow(columns, |column| sexagesimal_place(headers[column]).is_none());
            narrow(columns, |column| !sample.is_constant(column));
        }
        let is_filled = |candidate: &&Candidate| {
            let [x, y] = [0, 1].map(|axis| candidate.columns[axis][0]);
            sample.greatest(x).and(sample.greatest(y)).is_some()
                && !(sample.is_constant(x) && sample.is_constant(y))
        };
        let Some(best) = found.iter().find(is_filled).or(found.first()) else {
            self.read_hints(context, sample);
            return Ok(());
        };
        for (axis, columns) in
            self.axes.iter_mut().zip(&best.columns).filter(|(axis, _)| axis.is_none())
        {
            if columns.len() > 1 {
                let rivals: Vec<_> = columns.iter().map(|&column| headers[column]).collect();
                let cause = format!(
                    "the columns {} could be the same coordinate; choose with the x and y options",
                    list(&rivals)
                );
                return Err(ambiguous(cause).at(sample.at));
            }
            *axis = Some(columns[0]);
        }
        let [x, y] = self.axes.map(|axis| axis.map_or("", |column| sample.header(column)));
        let is_exact = headers::is_one_of(x, if best.is_in_degrees { LON } else { X });
        if !is_exact || found.iter().any(|other| other.is_in_degrees != best.is_in_degrees) {
            context.file.note(choice_note(&quote(x), &quote(y)));
        }
        Ok(())
    }

    fn read_hints(&mut self, context: &mut Context<'_>, sample: &Sample<'_, '_>) {
        let headers = sample.headers;
        if let Some(axes) = suggested(sample).filter(|_| self.axes == [None; 2]) {
            self.axes = axes.map(Some);
            return note_guess(context, headers, axes);
        }
        // One header alone, as in `y,other`, still fixes its own column.
        for (axis, words) in [(0, X), (1, Y), (0, LON), (1, LAT)] {
            let lone = headers.iter().position(|header| headers::is_one_of(header, words));
            let is_free = |&column: &usize| {
                self.axes[1 - axis] != Some(column) && sample.pairs.iter().all(|it| it.0 != column)
            };
            self.axes[axis] = self.axes[axis].or(lone.filter(is_free));
        }
    }
}

/// Keeps the columns that pass the test, if there is a choice and any does.
fn narrow(columns: &mut Vec<usize>, passes: impl Fn(usize) -> bool) {
    if columns.len() > 1 && columns.iter().any(|&column| passes(column)) {
        columns.retain(|&column| passes(column));
    }
}

/// 1 for a header of minutes, such as `lat_min`, and 2 for one of seconds.
pub fn sexagesimal_place(header: &str) -> Option<usize> {
    let words = headers::words(header);
    let is_angle =
        words.len() == 1 || headers::contains(header, LON) || headers::contains(header, LAT);
    let last = words.last().filter(|_| is_angle)?;
    let places = ["m min mins minute minutes", "s sec secs second seconds"];
    Some(1 + places.iter().position(|place| headers::has(place, last))?)
}

/// A column by its header, or else by its number.
pub fn cite(headers: &[&str], column: usize) -> String {
    let header = headers.get(column).filter(|header| !header.is_empty());
    header.map_or((column + 1).to_string(), |header| quote(header))
}

/// Tells the user that these columns are a guess.
pub fn note_guess(context: &mut Context<'_>, headers: &[&str], [x, y]: [usize; 2]) {
    context.file.note(choice_note(&cite(headers, x), &cite(headers, y)));
    context.file.columns_guessed = true;
}

fn choice_note(x: &str, y: &str) -> String {
    format!("Took x from column {x} and y from column {y}; the x and y options choose others.")
}
