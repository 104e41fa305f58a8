//! A `tikzpicture` to `\input`, 12 cm on its longer side.

use super::viewport::{
    EDGE_COLOUR, LAND_GREY, Label, OUTLINE_GREY, Rounded, RoundedPoint, Viewport,
};
use super::{Graph, tex};
use crate::Point;
use std::fmt::{self, Write};

/// In millimetres.
const SIDE: f64 = 120.0;

/// With more points than this, a dot is a line of length 0 with round ends. That looks the same as
/// a circle, in a sixth of TeX's memory.
const MAX_CIRCLES: usize = 1000;

/// The most lines and dots that safely fit pdfTeX's default memory of 5,000,000 words.
const MAX_STROKES: usize = 45_000;

pub(super) fn warning(Graph { spanner, annotations }: &Graph<'_>) -> Option<String> {
    let vertices = annotations.backdrop.as_ref().map_or(0, |it| it.vertices().count());
    let strokes = spanner.points.len() + spanner.edges.len() + vertices;
    (strokes > MAX_STROKES).then(|| {
        format!(
            "The picture has {strokes} edges and points, and past {MAX_STROKES} pdfTeX may run out \
             of memory. Use LuaLaTeX, or write Ipe or SVG and convert that to PDF."
        )
    })
}

pub(super) fn write(out: &mut String, graph: &Graph<'_>) -> fmt::Result {
    let viewport = Viewport::new(graph, Some(SIDE));
    let [red, green, blue] = EDGE_COLOUR;
    let has_circles = graph.spanner.points.len() <= MAX_CIRCLES;
    let dot = if has_circles {
        format!("fill=black, radius={}mm", Rounded(viewport.dot))
    } else {
        format!("draw=black, line cap=round, line width={}mm", Rounded(2.0 * viewport.dot))
    };
    if let Some(warning) = warning(graph) {
        writeln!(out, "% {warning}")?;
    }
    write!(
        out,
        r"% {title}
% Needs \usepackage{{tikz}}. Change x and y together to resize.
\begin{{tikzpicture}}[x=1mm, y=1mm,
  spanner edge/.style={{draw=spanneredge, line width={line}mm}},
  spanner point/.style={{{dot}}},
  spanner name/.style={{font=\scriptsize, inner sep=0pt}}]
\definecolor{{spanneredge}}{{RGB}}{{{red},{green},{blue}}}
",
        title = graph.title(),
        line = Rounded(viewport.line),
    )?;
    backdrop(out, &viewport)?;
    out.push_str("\\begin{scope}[spanner edge]\n");
    for &edge in &graph.spanner.edges {
        let [a, b] = viewport.ends(edge);
        writeln!(out, r"\draw ({},{}) -- ({},{});", a.x, a.y, b.x, b.y)?;
    }
    out.push_str("\\end{scope}\n\\begin{scope}[spanner point]\n");
    for RoundedPoint { x, y } in
        (0..graph.spanner.points.len()).map(|index| viewport.rounded(index))
    {
        if has_circles {
            writeln!(out, r"\fill ({x},{y}) circle;")?;
        } else {
            writeln!(out, r"\draw ({x},{y}) -- ({x},{y});")?;
        }
    }
    out.push_str("\\end{scope}\n");
    let hidden = if viewport.shows_names { "" } else { "% " };
    for Label { corner, left, below, text } in viewport.labels(graph) {
        let level = if below { "below" } else { "above" };
        let side = if left { "left" } else { "right" };
        let (x, y, text) = (Rounded(corner.x), Rounded(corner.y), tex::text(&text));
        writeln!(out, r"{hidden}\node[spanner name, {level} {side}] at ({x},{y}) {{{text}}};")?;
    }
    out.write_str("\\end{tikzpicture}\n")
}

fn backdrop(out: &mut String, viewport: &Viewport<'_>) -> fmt::Result {
    let [land, outline] = [LAND_GREY, OUTLINE_GREY].map(|grey| 100 - 100 * u32::from(grey) / 255);
    for shape in viewport.shapes() {
        // A line for each vertex, since TeX limits the length of a line.
        let step = |Point { x, y }, starts| {
            format!("\n{}({},{})", if starts { "" } else { "-- " }, Rounded(x), Rounded(y))
        };
        let fill = if shape.is_polygon {
            format!(", fill=black!{land}, even odd rule")
        } else {
            String::new()
        };
        let path = shape.path(step, " -- cycle");
        writeln!(out, r"\draw[draw=black!{outline}, line join=round{fill}]{path};")?;
    }
    Ok(())
}
