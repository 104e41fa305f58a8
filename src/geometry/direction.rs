//! Fixed directions, and the one perturbation that settles every tie.
//!
//! Each fixed direction counts as turned clockwise by an infinitesimal angle. It then orders any
//! two distinct points strictly, and cone membership, the choice of p, the slide and the pruning
//! order are all read from such orders.

use super::Point;
use std::cmp::Ordering;
use std::f64::consts::{FRAC_1_SQRT_2, FRAC_PI_2};

/// A unit vector at a rational part of a full turn.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Direction(pub Point);

impl Direction {
    /// The direction at `step / steps` of a turn, where 4 divides `steps`.
    ///
    /// The axes and diagonals are exact, and so are quarter turns and mirror images of any result.
    pub fn new(step: u32, steps: u32) -> Self {
        let quarter = steps / 4;
        let rest = step % quarter;
        let at = |part: u32| Point::polar(1.0, FRAC_PI_2 * (f64::from(part) / f64::from(quarter)));
        let first = match (2 * rest).cmp(&quarter) {
            Ordering::Less => at(rest),
            Ordering::Equal => Point::new(FRAC_1_SQRT_2, FRAC_1_SQRT_2),
            Ordering::Greater => {
                let mirror = at(quarter - rest);
                Point::new(mirror.y, mirror.x)
            }
        };
        Self((0..step / quarter % 4).fold(first, |vector, _| vector.left()))
    }

    /// Whether `a` has a smaller projection on this direction than `b`. Exact, and for distinct
    /// points true one way round or the other.
    #[inline]
    pub fn precedes(self, a: Point, b: Point) -> bool {
        let (x, y) = (self.0.x * (b.x - a.x), self.0.y * (b.y - a.y));
        if (x + y).abs() > 4.0 * f64::EPSILON * (x.abs() + y.abs()) {
            x + y > 0.0
        } else {
            self.precedes_exactly(a, b)
        }
    }

    #[cold]
    fn precedes_exactly(self, a: Point, b: Point) -> bool {
        let gain = if self.0.x == 0.0 || self.0.y == 0.0 {
            self.0.dot(b - a)
        } else {
            // This determinant is direction · (b − a).
            let coord = |p: Point, z: f64| robust::Coord3D { x: p.x, y: p.y, z };
            let origin = coord(Point::default(), 0.0);
            robust::orient3d(coord(self.0.left(), 0.0), coord(a, 1.0), coord(b, 1.0), origin)
        };
        // Turning clockwise by δ takes δ times the leftward part off the projection.
        if gain == 0.0 { self.0.cross(b - a) < 0.0 } else { gain > 0.0 }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_exact_order_agrees_with_the_plain_one_away_from_ties() {
        let (a, b) = (Point::new(1.0, 2.0), Point::new(4.0, 0.3));
        for step in 0..168 {
            let direction = Direction::new(step, 168);
            assert_eq!(direction.precedes_exactly(a, b), direction.0.dot(b - a) > 0.0);
        }
    }

    #[test]
    fn ties_follow_a_clockwise_turn() {
        let (low, high) = (Point::new(1.0, 0.0), Point::new(0.0, 1.0));
        assert!(Direction::new(1, 8).precedes(high, low));
        assert!(!Direction::new(1, 8).precedes(low, high));
        assert!(Direction::new(0, 8).precedes(high, Point::default()));
    }
}
