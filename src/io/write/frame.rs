//! Where the points go in a picture, and how heavily they are drawn.

use super::Graph;
use crate::{Edge, Point};
use std::fmt;

/// With more names than this, a picture keeps them but does not show them.
const MAX_SHOWN_NAMES: usize = 100;

/// The most characters of a name that are typeset. TeX refuses a line wider than about 5 m.
const MAX_LABEL: usize = 80;

/// The colour of edges, as red, green and blue.
pub(super) const EDGE_COLOUR: [u8; 3] = [0, 114, 178];

/// A point of a picture, which prints without an exponent, since TeX and Ipe's paths know none.
#[derive(Clone, Copy)]
pub(super) struct Spot {
    pub x: Rounded,
    pub y: Rounded,
}

/// A length to a ten-thousandth of the picture's unit.
#[derive(Clone, Copy)]
pub(super) struct Rounded(pub f64);

impl fmt::Display for Rounded {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(out, "{}", (self.0 * 1e4).round() / 1e4 + 0.0)
    }
}

/// A move and a scale, the same on both axes, from the points to a picture with y upward.
pub(super) struct Frame<'a> {
    points: &'a [Point],
    /// The lower left corner of the points' box, before and after.
    pub from: Point,
    pub to: Point,
    scale: f64,
    /// The box's width and height in the picture.
    pub size: Point,
    /// The radius of a dot and the width of a line, thinner the more points there are.
    pub dot: f64,
    pub line: f64,
    pub shows_names: bool,
}

impl<'a> Frame<'a> {
    /// Fits the points' box, with its corner at the origin, in a square of this side.
    /// With `None` the scale stays 1.
    pub fn new(graph: &Graph<'a>, side: Option<f64>) -> Self {
        let points = &graph.spanner.points;
        let corner = |pick: fn(f64, f64) -> f64| {
            let corners =
                points.iter().copied().reduce(|a, b| Point::new(pick(a.x, b.x), pick(a.y, b.y)));
            corners.unwrap_or_default()
        };
        let from = corner(f64::min);
        let extent = corner(f64::max) - from;
        let longest = extent.x.max(extent.y);
        let side = side.unwrap_or(longest);
        let scale = Some(side / longest).filter(|scale| scale.is_finite()).unwrap_or(1.0);
        let dot = side * (0.06 / (points.len() as f64).sqrt()).min(0.006);
        let names = (0..points.len()).filter_map(|index| graph.annotations.name(index)).count();
        let shows_names = (1..=MAX_SHOWN_NAMES).contains(&names);
        let (to, size) = (Point::default(), extent * scale);
        Self { points, from, to, scale, size, dot, line: dot / 3.0, shows_names }
    }

    pub fn place(&self, index: usize) -> Point {
        (self.points[index] - self.from) * self.scale + self.to
    }

    pub fn spot(&self, index: usize) -> Spot {
        let Point { x, y } = self.place(index);
        Spot { x: Rounded(x), y: Rounded(y) }
    }

    pub fn ends(&self, edge: Edge) -> [Spot; 2] {
        edge.map(|end| self.spot(end as usize))
    }

    /// Whether a point's label goes to its left, which keeps labels over the picture.
    pub fn labels_left(&self, index: usize) -> bool {
        self.place(index).x - self.to.x > 0.75 * self.size.x.max(self.size.y)
    }
}

/// A name on one line, cut short if it is too long to typeset.
pub(super) fn label(name: &str) -> String {
    let mut chars = name.chars().map(|c| if c.is_whitespace() { ' ' } else { c });
    let start: String = chars.by_ref().take(MAX_LABEL).collect();
    if chars.next().is_some() { start + "..." } else { start }
}
