//! An SVG picture. Each name is its dot's tooltip, and a label too if there are few.

use super::frame::{EDGE_COLOUR, Frame, Rounded, label};
use super::{Graph, escape};
use std::fmt::{self, Write};

const SIDE: f64 = 800.0;
const MARGIN: f64 = 24.0;
const FONT_SIZE: f64 = 12.0;
/// XML parsers limit an attribute's length, so the edges are spread over several paths.
const EDGES_A_PATH: usize = 1000;

pub(super) fn write(out: &mut String, graph: &Graph<'_>) -> fmt::Result {
    let frame = Frame::new(graph, Some(SIDE));
    let count = graph.spanner.points.len();
    let place = |index: usize| {
        let point = frame.place(index);
        (Rounded(point.x), Rounded(frame.size.y - point.y))
    };
    let labels: Vec<_> = (0..count)
        .filter(|_| frame.shows_names)
        .filter_map(|index| Some((index, label(graph.annotations.name(index)?))))
        .collect();
    // A letter is taken to be 0.7 of the font size wide, and one outside ASCII all of it.
    let reach =
        labels.iter().filter(|(index, _)| !frame.labels_left(*index)).map(|(index, text)| {
            let letters: f64 = text.chars().map(|c| if c.is_ascii() { 0.7 } else { 1.0 }).sum();
            frame.place(*index).x + letters * FONT_SIZE
        });
    let width = (reach.fold(frame.size.x, f64::max) + 2.0 * MARGIN).ceil();
    let height = (frame.size.y + 2.0 * MARGIN).ceil();
    let size = format!(r#"width="{width}" height="{height}""#);
    writeln!(
        out,
        r#"<svg xmlns="http://www.w3.org/2000/svg" {size} viewBox="-{MARGIN} -{MARGIN} {width} {height}">"#
    )?;
    writeln!(out, "<title>{}</title>", graph.title())?;
    writeln!(out, r#"<rect x="-{MARGIN}" y="-{MARGIN}" {size} fill="white"/>"#)?;

    let ([red, green, blue], line) = (EDGE_COLOUR, Rounded(frame.line));
    writeln!(
        out,
        r#"<g class="edges" fill="none" stroke="rgb({red},{green},{blue})" stroke-width="{line}">"#
    )?;
    for edges in graph.spanner.edges.chunks(EDGES_A_PATH) {
        out.push_str("<path d=\"");
        for edge in edges {
            let [(x1, y1), (x2, y2)] = edge.map(|end| place(end as usize));
            write!(out, "M{x1} {y1}L{x2} {y2}")?;
        }
        out.push_str("\"/>\n");
    }
    out.push_str("</g>\n<g class=\"points\">\n");
    for index in 0..count {
        let (x, y) = place(index);
        write!(out, r#"<circle cx="{x}" cy="{y}" r="{}""#, Rounded(frame.dot))?;
        match graph.annotations.name(index) {
            Some(name) => writeln!(out, "><title>{}</title></circle>", escape::xml(name))?,
            None => out.push_str("/>\n"),
        }
    }
    writeln!(
        out,
        "</g>\n<g class=\"names\" font-family=\"sans-serif\" font-size=\"{FONT_SIZE}\">"
    )?;
    for (index, text) in &labels {
        let (side, anchor) = if frame.labels_left(*index) { (-1.0, "end") } else { (1.0, "start") };
        let (Rounded(x), Rounded(y)) = place(*index);
        let (x, y) = (Rounded(x + side * 1.2 * frame.dot), Rounded(y - 1.2 * frame.dot));
        writeln!(
            out,
            r#"<text x="{x}" y="{y}" text-anchor="{anchor}">{}</text>"#,
            escape::xml(text)
        )?;
    }
    out.write_str("</g>\n</svg>\n")
}
