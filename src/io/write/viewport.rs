//! Where the points go in a picture, and how heavily they are drawn.

use super::Graph;
use super::clip::clip;
use crate::io::backdrop::bounds;
use crate::io::{Backdrop, Polyline};
use crate::{Edge, Point};
use std::fmt;

/// With more names than this, a picture keeps them but does not show them.
const MAX_SHOWN_NAMES: usize = 100;

/// The most characters of a name that are typeset. TeX refuses a line wider than about 5 m.
const MAX_LABEL: usize = 80;

/// The colour of edges, as red, green and blue.
pub(super) const EDGE_COLOUR: [u8; 3] = [0, 114, 178];

/// The greys of the backdrop's lines and of the inside of its polygons, from 0 for black to 255.
pub(super) const OUTLINE_GREY: u8 = 170;
pub(super) const LAND_GREY: u8 = 240;

/// How far the frame may reach past the points for a backdrop's sake, as a share of their size.
const BACKDROP_REACH: f64 = 0.5;

/// A point of a picture, which prints without an exponent, since TeX and Ipe's paths know none.
#[derive(Clone, Copy)]
pub(super) struct RoundedPoint {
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
pub(super) struct Viewport<'a> {
    points: &'a [Point],
    /// The lower left corner of the frame, before and after.
    pub from: Point,
    pub to: Point,
    scale: f64,
    /// The frame's width and height in the picture.
    pub size: Point,
    /// The radius of a dot and the width of a line, thinner the more points there are.
    pub dot: f64,
    pub line: f64,
    pub shows_names: bool,
    /// The part of the backdrop that is in the frame, in the plane of the points.
    backdrop: Backdrop,
}

impl<'a> Viewport<'a> {
    /// Fits the frame, with its corner at the origin, in a square of this side.
    /// With `None` the scale stays 1.
    pub fn new(graph: &Graph<'a>, side: Option<f64>) -> Self {
        let points = &graph.spanner.points;
        let backdrop = graph.annotations.backdrop.as_ref();
        let [low, high] = bounds(points.iter().copied());
        let reach = Point::new(1.0, 1.0) * (BACKDROP_REACH * low.distance(high));
        let backdrop = backdrop.map(|it| clip(it, [low - reach, high + reach])).unwrap_or_default();
        let [from, far] = bounds(points.iter().copied().chain(backdrop.vertices()));
        let extent = far - from;
        let longest = extent.x.max(extent.y);
        let side = side.unwrap_or(longest);
        let scale = Some(side / longest).filter(|scale| scale.is_finite()).unwrap_or(1.0);
        let dot = side * (0.06 / (points.len() as f64).sqrt()).min(0.006);
        let names = (0..points.len()).filter_map(|index| graph.annotations.name(index)).count();
        let shows_names = (1..=MAX_SHOWN_NAMES).contains(&names);
        let (to, size) = (Point::default(), extent * scale);
        Self { points, from, to, scale, size, dot, line: dot / 3.0, shows_names, backdrop }
    }

    pub fn place(&self, index: usize) -> Point {
        self.transform(self.points[index])
    }

    fn transform(&self, point: Point) -> Point {
        (point - self.from) * self.scale + self.to
    }

    /// The backdrop in the picture, polygons first.
    pub fn shapes(&self) -> Vec<Shape> {
        let Backdrop { lines, polygons } =
            self.backdrop.map(|line| line.iter().map(|&vertex| self.transform(vertex)).collect());
        let polygons = polygons.into_iter().map(|parts| Shape { parts, is_polygon: true });
        let lines = lines.into_iter().map(|line| Shape { parts: vec![line], is_polygon: false });
        polygons.chain(lines).collect()
    }

    pub fn rounded(&self, index: usize) -> RoundedPoint {
        let Point { x, y } = self.place(index);
        RoundedPoint { x: Rounded(x), y: Rounded(y) }
    }

    pub fn ends(&self, edge: Edge) -> [RoundedPoint; 2] {
        edge.map(|end| self.rounded(end as usize))
    }

    /// A label for each named point. It goes toward the middle of the picture from the right-hand
    /// quarter, and below its point if the edges leave more room there.
    pub fn labels(&self, graph: &Graph<'_>) -> Vec<Label> {
        let is_left = |index| self.place(index).x - self.to.x > 0.75 * self.size.x.max(self.size.y);
        // For above and below each point, how nearly an edge runs along the label.
        let mut crowding = vec![[-1.0_f64; 2]; self.points.len()];
        for edge in graph.spanner.edges.iter().filter(|_| graph.annotations.names.is_some()) {
            for [from, to] in [*edge, [edge[1], edge[0]]].map(|ends| ends.map(|end| end as usize)) {
                let (start, end) = (self.points[from], self.points[to]);
                let step = (end - start) * start.distance(end).recip();
                let along = if is_left(from) { -step.x } else { step.x };
                for (worst, rise) in crowding[from].iter_mut().zip([0.4, -0.4]) {
                    *worst = worst.max(along + rise * step.y);
                }
            }
        }
        let label = |(index, [above, below]): (usize, [f64; 2])| {
            let text = one_line(graph.annotations.name(index)?);
            let (left, below) = (is_left(index), below < above);
            let [x, y] = [left, below].map(|back| if back { -self.dot } else { self.dot });
            Some(Label { corner: self.place(index) + Point::new(x, y), left, below, text })
        };
        crowding.into_iter().enumerate().filter_map(label).collect()
    }
}

/// One path of the backdrop: a line, or the rings of a polygon.
pub(super) struct Shape {
    parts: Vec<Polyline>,
    pub is_polygon: bool,
}

impl Shape {
    /// The path in a format's own words: `step` gives those for a vertex, knowing whether it starts
    /// a part, and `close` ends a ring.
    pub fn path(&self, step: impl Fn(Point, bool) -> String, close: &str) -> String {
        let mut path = String::new();
        for Polyline(part) in &self.parts {
            path.extend(part.iter().enumerate().map(|(index, &vertex)| step(vertex, index == 0)));
            path.push_str(if self.is_polygon { close } else { "" });
        }
        path
    }
}

/// A name beside its point.
pub(super) struct Label {
    /// The corner of the text that is nearest to the point.
    pub corner: Point,
    pub left: bool,
    pub below: bool,
    pub text: String,
}

/// A name on one line, cut short if it is too long to typeset.
fn one_line(name: &str) -> String {
    let mut chars = name.chars().map(|c| if c.is_whitespace() { ' ' } else { c });
    let start: String = chars.by_ref().take(MAX_LABEL).collect();
    if chars.next().is_some() { start + "..." } else { start }
}
