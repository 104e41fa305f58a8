//! The marks of an Ipe drawing, or of a selection copied from Ipe.

use super::parser::{Element, Parser};
use crate::io::read::context::Context;
use crate::io::read::error::{Result, invalid, plural, quote, unsupported};
use crate::io::read::points::Points;
use crate::io::read::record::{Cell, Position};
use crate::io::read::syntax::number;
use crate::io::read::system::Declared;

/// `[a, b, c, d, e, f]` takes (x, y) to (ax + cy + e, bx + dy + f).
type Matrix = [f64; 6];

pub(super) fn read<'a>(context: &mut Context<'a>, mut xml: Parser<'a>) -> Result<()> {
    context.refuse_columns("an Ipe file")?;
    // For the page and each open group: its depth, and the matrices that its objects go through,
    // the outermost first.
    let mut groups: Vec<(usize, Vec<Matrix>)> = Vec::new();
    let mut points = Points::of_plain_numbers(context, Declared::Plane.into())?;
    let mut pages = 0;
    while let Some(element) = xml.next()? {
        groups.retain(|&(depth, _)| depth < element.depth);
        let holder = groups.last().filter(|(depth, _)| depth + 1 == element.depth);
        let outer = match (element.parent, element.name, holder) {
            (.., Some((_, matrices))) => &matrices[..],
            ("ipeselection", ..) if element.depth == 1 => &[],
            ("ipe", "page", _) => {
                pages += 1;
                groups.push((element.depth, Vec::new()));
                continue;
            }
            // Parts of a style are not drawn.
            _ => continue,
        };
        let matrices =
            || Ok(outer.iter().copied().chain(numbers(element, "matrix")?).collect::<Vec<_>>());
        let is_mark =
            || Ok(element.attribute("name")?.is_some_and(|name| name.starts_with("mark/")));
        match element.name {
            "group" => {
                let allowed = element.attribute("transformations")?;
                groups.push((element.depth, restrict(matrices()?, allowed.as_deref())));
            }
            "use" if is_mark()? => {
                let position = numbers(element, "pos")?.unwrap_or([0.0; 2]);
                let position = matrices()?.into_iter().rev().fold(position, transform);
                let cells = position.map(|it| Cell::number(it, element.tag));
                points.push(context, Position { cells, at: element.tag })?;
            }
            "use" | "path" | "text" | "image" => {
                context.tally("Left out an object that is not a mark", element.tag)
            }
            _ => {}
        }
    }
    if context.file.points.is_empty() {
        return Err(unsupported("the Ipe drawing has no marks; only marks are read as points"));
    }
    if pages > 1 {
        context.file.note(format!("Took the marks of all {} together.", plural(pages, "page")));
    }
    Ok(())
}

/// What remains of `matrices` in a group that allows only `translations` or `rigid` motions.
/// Its origin goes where they all take it. A rigid group also turns with its x axis.
fn restrict(matrices: Vec<Matrix>, allowed: Option<&str>) -> Vec<Matrix> {
    let inside_out = || matrices.iter().rev().copied();
    let [cos, sin] = match allowed {
        Some("translations") => [1.0, 0.0],
        Some("rigid") => {
            let linear = |[a, b, c, d, ..]: Matrix| [a, b, c, d, 0.0, 0.0];
            let [x, y] = inside_out().map(linear).fold([1.0, 0.0], transform);
            let length = libm::hypot(x, y);
            if length == 0.0 { [1.0, 0.0] } else { [x / length, y / length] }
        }
        _ => return matrices,
    };
    let [x, y] = inside_out().fold([0.0; 2], transform);
    vec![[cos, sin, -sin, cos, x, y]]
}

fn transform([x, y]: [f64; 2], [a, b, c, d, e, f]: Matrix) -> [f64; 2] {
    [a * x + c * y + e, b * x + d * y + f]
}

/// The `N` numbers of an attribute, if the element has it.
fn numbers<const N: usize>(element: Element<'_>, key: &str) -> Result<Option<[f64; N]>> {
    let Some(value) = element.attribute(key)? else { return Ok(None) };
    let parsed: Option<Vec<f64>> =
        value.split_whitespace().take(N + 1).map(number::plain).collect();
    let wrong =
        || invalid(format!("{key} is {}; it must be {N} numbers", quote(&value))).at(element.tag);
    parsed.and_then(|numbers| numbers.try_into().ok()).map(Some).ok_or_else(wrong)
}
