//! A `tikzpicture` to `\input`, 12 cm on its longer side.

use super::frame::{EDGE_COLOUR, Frame, Rounded, Spot};
use super::{Graph, tex};
use std::fmt::{self, Write};

/// In millimetres.
const SIDE: f64 = 120.0;

pub(super) fn write(out: &mut String, graph: &Graph<'_>) -> fmt::Result {
    let frame = Frame::new(graph, Some(SIDE));
    let [red, green, blue] = EDGE_COLOUR;
    write!(
        out,
        r"% {title}
% Needs \usepackage{{tikz}}. Change x and y together to resize.
\begin{{tikzpicture}}[x=1mm, y=1mm,
  spanner edge/.style={{draw=spanneredge, line width={line}mm}},
  spanner point/.style={{fill=black, radius={dot}mm}},
  spanner name/.style={{font=\scriptsize, inner sep={dot}mm}}]
\definecolor{{spanneredge}}{{RGB}}{{{red},{green},{blue}}}
\begin{{scope}}[spanner edge]
",
        title = graph.title(),
        line = Rounded(frame.line),
        dot = Rounded(frame.dot),
    )?;
    for &edge in &graph.spanner.edges {
        let [a, b] = frame.ends(edge);
        writeln!(out, r"\draw ({},{}) -- ({},{});", a.x, a.y, b.x, b.y)?;
    }
    out.push_str("\\end{scope}\n\\begin{scope}[spanner point]\n");
    let indices = 0..graph.spanner.points.len();
    for Spot { x, y } in indices.clone().map(|index| frame.spot(index)) {
        writeln!(out, r"\fill ({x},{y}) circle;")?;
    }
    out.push_str("\\end{scope}\n");
    let hidden = if frame.shows_names { "" } else { "% " };
    for (index, name) in indices.filter_map(|index| Some((index, graph.annotations.name(index)?))) {
        let side = if frame.labels_left(index) { "left" } else { "right" };
        let (Spot { x, y }, text) = (frame.spot(index), tex::text(name));
        writeln!(out, r"{hidden}\node[spanner name, above {side}] at ({x},{y}) {{{text}}};")?;
    }
    out.write_str("\\end{tikzpicture}\n")
}
