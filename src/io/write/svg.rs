//! A picture in plain SVG 1.1. Each name is its dot's tooltip, and a label too if there are few.

use super::viewport::{EDGE_COLOUR, LAND_GREY, Label, OUTLINE_GREY, Rounded, Viewport};
use super::{Graph, escape};
use crate::Point;
use std::fmt::{self, Write};

const SIDE: f64 = 800.0;
const MARGIN: f64 = 24.0;
const FONT_SIZE: f64 = 14.0;
/// XML parsers limit an attribute's length, so the edges are spread over several paths.
const EDGES_A_PATH: usize = 1000;

pub(super) fn write(out: &mut String, graph: &Graph<'_>) -> fmt::Result {
    let viewport = Viewport::new(graph, Some(SIDE));
    let flip = |point: Point| (Rounded(point.x), Rounded(viewport.size.y - point.y));
    let labels = if viewport.shows_names { viewport.labels(graph) } else { Vec::new() };
    let left = (labels.iter().map(far_end).fold(0.0, f64::min) - MARGIN).floor();
    let width = (labels.iter().map(far_end).fold(viewport.size.x, f64::max) + MARGIN - left).ceil();
    let height = (viewport.size.y + 2.0 * MARGIN).ceil();
    let size = format!(r#"width="{width}" height="{height}""#);
    let view = format!("{left} -{MARGIN} {width} {height}");
    writeln!(
        out,
        r#"<svg xmlns="http://www.w3.org/2000/svg" version="1.1" {size} viewBox="{view}">"#
    )?;
    writeln!(out, "<title>{}</title>", graph.title())?;
    writeln!(out, r#"<rect x="{left}" y="-{MARGIN}" {size} fill="white"/>"#)?;

    for shape in viewport.shapes() {
        let step = |vertex, starts| {
            let (x, y) = flip(vertex);
            format!("{}{x} {y}", if starts { 'M' } else { 'L' })
        };
        let grey = |level| format!("rgb({level},{level},{level})");
        writeln!(
            out,
            r#"<path class="backdrop" fill="{}" fill-rule="evenodd" stroke="{}" stroke-linejoin="round" d="{}"/>"#,
            if shape.is_polygon { grey(LAND_GREY) } else { "none".into() },
            grey(OUTLINE_GREY),
            shape.path(step, "Z")
        )?;
    }
    let [red, green, blue] = EDGE_COLOUR;
    let pen =
        format!(r#"stroke="rgb({red},{green},{blue})" stroke-width="{}""#, Rounded(viewport.line));
    writeln!(out, r#"<g class="edges" fill="none" {pen}>"#)?;
    for edges in graph.spanner.edges.chunks(EDGES_A_PATH) {
        out.push_str("<path d=\"");
        for edge in edges {
            let [(x1, y1), (x2, y2)] = edge.map(|end| flip(viewport.place(end as usize)));
            write!(out, "M{x1} {y1}L{x2} {y2}")?;
        }
        out.push_str("\"/>\n");
    }
    out.push_str("</g>\n<g class=\"points\">\n");
    for index in 0..graph.spanner.points.len() {
        let (x, y) = flip(viewport.place(index));
        write!(out, r#"<circle cx="{x}" cy="{y}" r="{}""#, Rounded(viewport.dot))?;
        match graph.annotations.name(index) {
            Some(name) => writeln!(out, "><title>{}</title></circle>", escape::xml(name))?,
            None => out.push_str("/>\n"),
        }
    }
    out.push_str("</g>\n");
    writeln!(out, r#"<g class="names" font-family="sans-serif" font-size="{FONT_SIZE}">"#)?;
    for label in &labels {
        let baseline = FONT_SIZE * if label.below { -0.8 } else { 0.1 };
        let (x, y) = flip(label.corner + Point::new(0.0, baseline));
        let (anchor, text) = (if label.left { "end" } else { "start" }, escape::xml(&label.text));
        writeln!(out, r#"<text x="{x}" y="{y}" text-anchor="{anchor}">{text}</text>"#)?;
    }
    out.write_str("</g>\n</svg>\n")
}

/// The x at which a label ends, if a letter is 0.7 of the font size wide, or all of it beyond ASCII.
fn far_end(label: &Label) -> f64 {
    let letters: f64 = label.text.chars().map(|c| if c.is_ascii() { 0.7 } else { 1.0 }).sum();
    label.corner.x + letters * if label.left { -FONT_SIZE } else { FONT_SIZE }
}
