//! The trap for H2: one long edge between two rows of points, which are joined across it. As the
//! rows fill up, that edge's crossings grow without end for Θ, and level off for H2.

use crate::Point;
use std::f64::consts::TAU;

/// Where the rows begin and end, along an edge of length 1.
const FIRST: f64 = 0.02;
const LAST: f64 = 0.98;

/// The rows lie this factor outside the long edge's empty triangle, so that Θ builds the edge.
const MARGIN: f64 = 1.02;

/// Their least distance from the long edge, in apertures of a cone. It keeps them just outside the
/// edge's polygons, so that H2 keeps the edge too.
const CLEARANCE: f64 = 0.105;

/// The ends of the long edge, which runs down the middle of one of k cones, and then the rows.
pub(super) fn corridor(n: usize, k: u32) -> Vec<Point> {
    let aperture = TAU / f64::from(k);
    let slope = MARGIN * libm::tan(aperture / 2.0);
    let columns = (n - 2).div_ceil(2);
    let column = |i: usize| {
        let x = FIRST + (LAST - FIRST) * i as f64 / (columns - 1) as f64;
        let y = (slope * x).max(CLEARANCE * aperture);
        [Point::new(x, y), Point::new(x, -y)]
    };
    let axis = Point::polar(1.0, aperture / 2.0);
    [Point::default(), Point::new(1.0, 0.0)]
        .into_iter()
        .chain((0..columns).flat_map(column))
        .take(n)
        .map(|point| point.out_of_frame(axis))
        .collect()
}
