//! Exact orientation and crossing.

use super::{Point, greater, lesser};

/// Positive, zero or negative as `c` is left of, on or right of the line from `a` to `b`. Exact.
#[inline]
pub(crate) fn orientation(a: Point, b: Point, c: Point) -> f64 {
    let coord = |p: Point| robust::Coord { x: p.x, y: p.y };
    robust::orient2d(coord(a), coord(b), coord(c))
}

/// Whether the interiors of two segments meet in exactly one point. Exact.
#[inline]
pub(crate) fn crosses([a, b]: [Point; 2], [c, d]: [Point; 2]) -> bool {
    let opposite = |u: f64, v: f64| (u < 0.0 && v > 0.0) || (u > 0.0 && v < 0.0);
    opposite(orientation(a, b, c), orientation(a, b, d))
        && opposite(orientation(c, d, a), orientation(c, d, b))
}

/// [`crosses`] in floating point and without branches: a margin that is positive for a crossing,
/// and a bound on its rounding error.
#[inline]
pub(crate) fn crossing_margin([a, b]: [Point; 2], [c, d]: [Point; 2]) -> (f64, f64) {
    let (ab, ac, ad) = (b - a, c - a, d - a);
    let apart = |u: f64, v: f64| lesser(greater(u, v), -lesser(u, v));
    let margin =
        lesser(apart(ab.cross(ac), ab.cross(ad)), apart(ac.cross(ad), (c - b).cross(d - b)));
    (margin, 4e-15 * (ab.norm_squared() + ac.norm_squared() + ad.norm_squared()))
}
