//! An Ipe drawing with a layer each for edges, points, names and any backdrop.
//!
//! Colours and sizes are absolute values. Named ones would be lost in pasting to another document.

use super::viewport::{
    EDGE_COLOUR, LAND_GREY, Label, OUTLINE_GREY, Rounded, RoundedPoint, Viewport,
};
use super::{Graph, escape, tex};
use crate::Point;
use std::fmt::{self, Write};

/// Ipe's default page, A4, in its unit of 1/72 inch.
const PAGE: Point = Point::new(595.0, 842.0);
const SIDE: f64 = 448.0;
const MARGIN: f64 = 64.0;
const FONT_SIZE: f64 = 7.0;

/// Points that already make a figure on the page stay where they are, so that a graph on marks
/// from Ipe can be pasted over them. Others are fitted to the top of the page.
fn viewport<'a>(graph: &Graph<'a>) -> Viewport<'a> {
    let mut viewport = Viewport::new(graph, None);
    let (low, high) = (viewport.from, viewport.from + viewport.size);
    let is_on_page = low.x >= 0.0 && low.y >= 0.0 && high.x <= PAGE.x && high.y <= PAGE.y;
    if is_on_page && viewport.size.x.max(viewport.size.y) >= MARGIN {
        viewport.to = low;
    } else {
        viewport = Viewport::new(graph, Some(SIDE));
        viewport.to = Point::new(MARGIN, PAGE.y - MARGIN - viewport.size.y);
    }
    viewport
}

pub(super) fn write(out: &mut String, graph: &Graph<'_>) -> fmt::Result {
    let viewport = viewport(graph);
    let [red, green, blue] = EDGE_COLOUR.map(|part| Rounded(f64::from(part) / 255.0));
    // Ipe keeps three decimals of a size.
    let [dot, line] = [viewport.dot, viewport.line].map(|size| Rounded((size * 1e3).ceil() / 1e3));
    let shown = if viewport.shows_names { " names" } else { "" };
    let shapes = viewport.shapes();
    let (backdrop_layer, backdrop) =
        if shapes.is_empty() { ("", "") } else { ("<layer name=\"backdrop\"/>\n", "backdrop ") };
    // The mark is a disk of radius 0.6, like the one of Ipe's basic style that it may replace.
    let size = Rounded((dot.0 / 0.6 * 1e3).round() / 1e3);
    write!(
        out,
        r#"<?xml version="1.0"?>
<!DOCTYPE ipe SYSTEM "ipe.dtd">
<ipe version="70218" creator="few-crossings">
<info title="{title}"/>
<ipestyle name="few-crossings">
<symbol name="mark/disk(sx)" transformations="translations">
<path fill="sym-stroke">0.6 0 0 0.6 0 0 e</path>
</symbol>
</ipestyle>
<page>
{backdrop_layer}<layer name="edges"/>
<layer name="points"/>
<layer name="names"/>
<view layers="{backdrop}edges points{shown}" active="edges"/>
"#,
        title = graph.title()
    )?;
    let [land, outline] = [LAND_GREY, OUTLINE_GREY].map(|grey| Rounded(f64::from(grey) / 255.0));
    for shape in shapes {
        let step = |Point { x, y }, starts| {
            format!("{} {} {}\n", Rounded(x), Rounded(y), if starts { 'm' } else { 'l' })
        };
        let fill = if shape.is_polygon { format!(r#" fill="{land}""#) } else { String::new() };
        let path = shape.path(step, "h\n");
        writeln!(
            out,
            r#"<path layer="backdrop" stroke="{outline}"{fill} fillrule="eofill">{path}</path>"#
        )?;
    }
    for &edge in &graph.spanner.edges {
        let [a, b] = viewport.ends(edge);
        let path = format!("{} {} m {} {} l", a.x, a.y, b.x, b.y);
        writeln!(
            out,
            r#"<path layer="edges" stroke="{red} {green} {blue}" pen="{line}">{path}</path>"#
        )?;
    }
    for RoundedPoint { x, y } in
        (0..graph.spanner.points.len()).map(|index| viewport.rounded(index))
    {
        writeln!(
            out,
            r#"<use layer="points" name="mark/disk(sx)" pos="{x} {y}" size="{size}" stroke="black"/>"#
        )?;
    }
    for Label { corner: Point { x, y }, left, below, text } in viewport.labels(graph) {
        let halign = if left { "right" } else { "left" };
        let valign = if below { "top" } else { "bottom" };
        writeln!(
            out,
            r#"<text layer="names" type="label" transformations="translations" pos="{} {}" stroke="black" size="{FONT_SIZE}" halign="{halign}" valign="{valign}">{}</text>"#,
            Rounded(x),
            Rounded(y),
            escape::xml(&tex::text(&text))
        )?;
    }
    out.write_str("</page>\n</ipe>\n")
}
