//! Lines and polygons to draw behind the points.

use crate::limits::MAX_COORDINATE;
use crate::{Error, Point};
use serde::{Deserialize, Serialize};

/// The most vertices in a [`Backdrop`]. [`read()`](super::read()) simplifies one that has more.
pub const MAX_BACKDROP_VERTICES: usize = 20_000;

/// Lines and polygons in the plane of the points, such as a coast. No graph takes notice of them.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
#[non_exhaustive]
pub struct Backdrop {
    /// Open lines.
    pub lines: Vec<Polyline>,
    /// Each is a list of rings, filled by the even-odd rule. A ring need not repeat its first vertex.
    pub polygons: Vec<Vec<Polyline>>,
}

/// The vertices of a line or a ring. In JSON it is one flat list: x, y, x, y and so on.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(try_from = "Vec<f64>", into = "Vec<f64>")]
pub struct Polyline(pub Vec<Point>);

impl TryFrom<Vec<f64>> for Polyline {
    type Error = &'static str;

    fn try_from(flat: Vec<f64>) -> Result<Self, Self::Error> {
        match flat.as_chunks() {
            (pairs, []) => Ok(Self(pairs.iter().map(|&pair| pair.into()).collect())),
            _ => Err("a line or a ring has an odd count of numbers"),
        }
    }
}

impl From<Polyline> for Vec<f64> {
    fn from(line: Polyline) -> Self {
        line.0.iter().flat_map(|point| [point.x, point.y]).collect()
    }
}

impl Backdrop {
    /// The vertices of all lines and rings.
    pub(super) fn vertices(&self) -> impl Iterator<Item = Point> {
        let all = self.lines.iter().chain(self.polygons.iter().flatten());
        all.flat_map(|line| line.0.iter().copied())
    }

    /// The backdrop with each line and ring changed, and without those that have become too short.
    pub(super) fn map(&self, change: impl Fn(&[Point]) -> Vec<Point>) -> Self {
        let changed = |all: &[Polyline], least: usize| -> Vec<Polyline> {
            let all = all.iter().map(|line| Polyline(change(&line.0)));
            all.filter(|line| line.0.len() >= least).collect()
        };
        let polygons = self.polygons.iter().map(|rings| changed(rings, 3));
        Self {
            lines: changed(&self.lines, 2),
            polygons: polygons.filter(|rings| !rings.is_empty()).collect(),
        }
    }

    /// The backdrop within the limit, by radial distance: a vertex goes if it is too near the last
    /// one kept. The distance grows until the rest fit, so the smallest shapes vanish first.
    pub(super) fn simplified(&self) -> Self {
        /// The first distance, as a share of the backdrop's size, is far too small to see.
        const FINEST: f64 = 1e-6;
        let [low, high] = bounds(self.vertices());
        let mut distance = (FINEST * low.distance(high)).max(f64::MIN_POSITIVE);
        loop {
            let simpler = self.map(|line| {
                let mut kept = line.to_vec();
                kept.dedup_by(|next, last| next.distance(*last) < distance);
                kept
            });
            if simpler.vertices().count() <= MAX_BACKDROP_VERTICES {
                return simpler;
            }
            distance *= 1.5;
        }
    }

    /// Refuses a backdrop that cannot be written.
    pub(super) fn check(&self) -> Result<(), Error> {
        let count = self.vertices().count();
        if count > MAX_BACKDROP_VERTICES {
            let (value, allowed) = (count.to_string(), format!("at most {MAX_BACKDROP_VERTICES}"));
            return Err(Error::OutOfRange { name: "the backdrop's vertex count", value, allowed });
        }
        let Some(Point { x, y }) = self.vertices().find(|&vertex| !is_vertex(vertex)) else {
            return Ok(());
        };
        Err(Error::OutOfRange {
            name: "a vertex of the backdrop",
            value: format!("{:?}", [x, y]),
            allowed: format!("within ±{MAX_COORDINATE:?}"),
        })
    }
}

pub(super) fn is_vertex(Point { x, y }: Point) -> bool {
    x.abs() <= MAX_COORDINATE && y.abs() <= MAX_COORDINATE
}

/// The lower left and the upper right corner of the points' box. Without points both are the origin.
pub(super) fn bounds(points: impl Iterator<Item = Point>) -> [Point; 2] {
    let boxes = points.map(|point| [point; 2]);
    let both = boxes.reduce(|[low, high], [point, _]| {
        [
            Point::new(low.x.min(point.x), low.y.min(point.y)),
            Point::new(high.x.max(point.x), high.y.max(point.y)),
        ]
    });
    both.unwrap_or_default()
}
