//! Exact orientation and crossing.

use super::Point;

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

/// [`crosses`] for a loop over many segments. It branches only where rounding leaves doubt.
#[inline]
pub(crate) fn crosses_quickly([a, b]: [Point; 2], [c, d]: [Point; 2]) -> bool {
    let (ab, ac, ad) = (b - a, c - a, d - a);
    let error = 4e-15 * (ab.norm_squared() + ac.norm_squared() + ad.norm_squared());
    let sign = |value: f64| i32::from(value > error) - i32::from(value < -error);
    // Each is −1 for ends on opposite sides of the other segment, and 0 in doubt.
    let first = sign(ab.cross(ac)) * sign(ab.cross(ad));
    let second = sign(ac.cross(ad)) * sign((c - b).cross(d - b));
    if (first + second < 0) & (first * second == 0) | (first | second == 0) {
        return d != a && d != b && crosses([a, b], [c, d]);
    }
    first + second == -2
}
