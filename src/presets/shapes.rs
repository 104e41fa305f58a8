//! Everyday point sets, and the two that trouble greedy and the Θ-graph.

use crate::Point;
use crate::geometry::Direction;
use crate::random::Random;
use std::f64::consts::TAU;

const SIDE: f64 = 1000.0;
const CLUSTER_SIZE: usize = 40;

pub(super) fn uniform(n: usize, seed: u64) -> Vec<Point> {
    let mut random = Random::new(seed);
    (0..n).map(|_| random.point() * SIDE).collect()
}

/// Each cluster has its own cell of a grid. Centres are at least 10 standard deviations apart.
pub(super) fn clusters(n: usize, seed: u64) -> Vec<Point> {
    let mut random = Random::new(seed);
    let count = ((n + CLUSTER_SIZE / 2) / CLUSTER_SIZE).max(1);
    let cell = SIDE / columns(count) as f64;
    let place = |corner: Point| (corner + Point::new(0.25, 0.25) + random.point() * 0.5) * cell;
    let centres: Vec<Point> = grid(count).map(place).collect();
    (0..n).map(|i| centres[i % count] + random.gaussian() * (0.05 * cell)).collect()
}

fn columns(n: usize) -> usize {
    n.saturating_sub(1).isqrt() + 1
}

pub(super) fn grid(n: usize) -> impl Iterator<Item = Point> {
    let columns = columns(n);
    (0..n).map(move |i| Point::new((i % columns) as f64, (i / columns) as f64))
}

pub(super) fn circle(n: usize) -> Vec<Point> {
    let corner = |i: u32| Direction::new(4 * i, 4 * n as u32).0 * (SIDE / 2.0) + Point::default();
    (0..n as u32).map(corner).collect()
}

/// Every pair is within stretch 1 + eps along the zigzag, except its two ends, which come last.
pub(super) fn zigzag(n: usize, eps: f64) -> Vec<Point> {
    let (t, teeth) = (1.0 + eps, (n - 2) as f64);
    let spare = (t * t - 1.0) / (32.0 * teeth);
    let step = t - spare / (4.0 * teeth);
    let (height, inset) = ((step * step - 1.0).sqrt() / 2.0, spare / (t - 1.0 / t));
    let tooth =
        |j: usize| Point::new(j as f64 + 0.5, if j.is_multiple_of(2) { height } else { -height });
    (0..n - 2).map(tooth).chain([Point::new(inset, 0.0), Point::new(teeth - inset, 0.0)]).collect()
}

/// Two rows close in on the origin, just outside the cone whose arc runs between them.
pub(super) fn funnel(n: usize, k: u32) -> Vec<Point> {
    let aperture = TAU / f64::from(k);
    let wall = |j: usize| {
        let side = if j.is_multiple_of(2) { 0.6 } else { -0.6 };
        Point::polar(0.5 * libm::pow(0.93, j as f64), aperture / 2.0 + side * aperture)
    };
    [Point::default(), Point::polar(1.0, aperture / 2.0)]
        .into_iter()
        .chain((0..n - 2).map(wall))
        .collect()
}
