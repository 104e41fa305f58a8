//! TSPLIB instances (G. Reinelt, 1991), and the vehicle routing files that follow them.

use super::numbered;
use crate::io::read::context::Context;
use crate::io::read::error::{Result, invalid, quote, unsupported};
use crate::io::read::ledger::{COMMENT, THIRD};
use crate::io::read::limit;
use crate::io::read::options::Coordinates;
use crate::io::read::points::{self, Points};
use crate::io::read::record::{Cell, Position};
use crate::io::read::syntax::number;
use crate::io::read::syntax::text::is_comment;
use crate::io::read::system::{Declared, Order};

const NODES: &str = "NODE_COORD_SECTION";
const DISPLAY: &str = "DISPLAY_DATA_SECTION";

/// The keyword of a line in capitals, and its value.
fn keyword(line: &str) -> Option<(String, &str)> {
    let line = line.trim();
    let end = line.find(|c: char| !c.is_ascii_alphabetic() && c != '_').unwrap_or(line.len());
    let (word, value) = line.split_at(end);
    let value = value.trim_start();
    let is_keyword =
        value.is_empty() || value.starts_with(':') || word.contains('_') || word == "DIMENSION";
    (is_keyword && !word.is_empty())
        .then(|| (word.to_ascii_uppercase(), value.trim_start_matches(':').trim()))
}

pub(super) fn recognises(text: &str) -> bool {
    let mut keywords = text.lines().take(500).filter_map(keyword);
    keywords.any(|(word, _)| [NODES, DISPLAY, "EDGE_WEIGHT_TYPE", "TOUR_SECTION"].contains(&&*word))
}

pub(super) fn read(context: &mut Context<'_>) -> Result<()> {
    context.refuse_columns("a TSPLIB file")?;
    let text = context.text;
    let (mut nodes, mut display, mut dimension, mut weights) = (None, None, None, "");
    let mut is_spatial = false;
    for line in text.lines() {
        let Some((word, value)) = keyword(line) else { continue };
        let below = &text[context.offset(line) + line.len()..];
        match word.as_str() {
            NODES if nodes.is_some() => {
                return Err(invalid(format!("a second {NODES}")).at(line));
            }
            NODES => nodes = Some(below),
            DISPLAY => display = Some(below),
            "DIMENSION" => dimension = Some(value),
            "EDGE_WEIGHT_TYPE" => weights = value,
            _ => {}
        }
        let value = value.to_ascii_uppercase();
        is_spatial |=
            word.ends_with("_TYPE") && (value.ends_with("3D") || value == "THREED_COORDS");
    }
    let Some(section) = nodes.or(display) else {
        let cause = format!(
            "this TSPLIB file has no coordinates: it has neither a {NODES} nor a {DISPLAY}"
        );
        return Err(unsupported(cause));
    };
    let (ids, nodes_read) = read_section(context, section, is_spatial)?;
    let weights = weights.to_ascii_uppercase();
    let is_geographic = nodes.is_some() && weights.starts_with("GEO");
    if is_geographic && context.options.coordinates != Coordinates::Plane {
        push_geographic(context, &nodes_read, weights == "GEO")?;
    } else {
        if nodes.is_none() {
            context
                .file
                .note("The file has display coordinates only; its own distances are not used.");
        } else if !["", "EUC_2D", "CEIL_2D"].contains(&weights.as_str()) {
            context
                .file
                .note(format!("The file's distances are {}; ours are Euclidean.", quote(&weights)));
        }
        points::read_texts(context, Declared::Plane.into(), &nodes_read, NODE)?;
    }
    numbered::finish(context, ids, "DIMENSION", dimension)
}

const NODE: &str = "a node's number and its two coordinates";

/// A line, with its two coordinates if it has them.
type Node<'a> = (&'a str, Option<[&'a str; 2]>);

/// The nodes' numbers and the nodes, up to the next section.
fn read_section<'a>(
    context: &mut Context<'a>,
    section: &'a str,
    is_spatial: bool,
) -> Result<(Vec<&'a str>, Vec<Node<'a>>)> {
    let (mut ids, mut nodes, mut ended) = (Vec::new(), Vec::new(), None);
    for line in section.lines().filter(|line| !line.trim().is_empty()) {
        let words: Vec<_> = line.split_whitespace().take(5).collect();
        match (keyword(line), &ended) {
            (Some((word, _)), _) if word.ends_with("_SECTION") => break,
            (Some((word, _)), _) if word == "EOF" || line.contains(':') => ended = Some(word),
            _ if is_comment(line) => context.tally(COMMENT, line),
            (_, Some(word)) => {
                let cause =
                    format!("{} stands after {}, outside any section", quote(line), quote(word));
                return Err(invalid(cause).at(line));
            }
            _ => {
                limit::RECORDS.check(nodes.len() + 1, line)?;
                let has_third = is_spatial && words.len() == 4;
                if has_third {
                    context.tally(THIRD, line);
                }
                ids.push(words[0]);
                nodes.push((line, (words.len() == 3 || has_third).then(|| [words[1], words[2]])));
            }
        }
    }
    Ok((ids, nodes))
}

/// Latitude comes first. `GEO` has degrees.minutes, and `GEOM` decimal degrees.
fn push_geographic(context: &mut Context<'_>, nodes: &[Node<'_>], has_minutes: bool) -> Result<()> {
    let mut points =
        Points::of_plain_numbers(context, Declared::Degrees.with_order(Order::YFirst))?;
    if has_minutes {
        context.file.note("Read the GEO coordinates as latitude and longitude in degrees.minutes.");
    }
    let degrees =
        |it: f64| if has_minutes && it.is_finite() { it.trunc() + it.fract() / 0.6 } else { it };
    nodes.iter().try_for_each(|&(line, pair)| {
        let cell = |text| match number::lenient(text) {
            Some(value) => Cell::number(degrees(value), text),
            None => Cell::text(text),
        };
        match pair {
            Some(pair) => points.push(context, Position { cells: pair.map(cell), at: line }),
            None => context.mismatch(line, NODE),
        }
    })
}
