//! The paper's three lower-bound sets.

use super::shapes::grid;
use crate::Point;

/// The points in a row of length under 1 with this spacing. The margin keeps 1/0.05 at 20.
fn row_size(spacing: f64) -> usize {
    libm::ceil(1.0 / spacing - 1e-9) as usize
}

/// Blocks of two rows, a unit apart, in which every pair across the rows is forced.
///
/// The paper's spacing of 4·eps leaves some near-diagonal pairs unforced; 5·eps forces them all.
/// Blocks are 6 apart, because at under 5 the facing rows of two blocks would force edges too.
pub(super) fn total(n: usize, eps: f64) -> Vec<Point> {
    let spacing = 5.0 * eps;
    let size = row_size(spacing);
    let block = move |cell: Point| {
        (0..2 * size)
            .map(move |i| cell * 7.0 + Point::new((i % size) as f64 * spacing, (i / size) as f64))
    };
    grid((n / (2 * size)).max(1)).flat_map(block).collect()
}

/// p, q and two rows just outside their ellipse. The paper leaves out p and q, and lets the rows touch it.
pub(super) fn edge(eps: f64) -> Vec<Point> {
    let spacing = 4.0 * eps * eps.sqrt();
    let size = row_size(spacing);
    let first = (1.0 - (size - 1) as f64 * spacing) / 2.0;
    let height = 1.001 * (eps * (2.0 + eps)).sqrt() / 2.0;
    let row = |y: f64| (0..size).map(move |i| Point::new(first + i as f64 * spacing, y));
    [Point::new(0.0, 0.0), Point::new(1.0, 0.0)]
        .into_iter()
        .chain(row(height))
        .chain(row(-height))
        .collect()
}

/// p, q, a and b: pq and ab are both forced, and they cross.
pub(super) fn ratio(eps: f64) -> Vec<Point> {
    let x = 4.0 * eps * eps.sqrt();
    [[0.0, 0.0], [1.0, 0.0], [x, 2.0 * eps], [x, -2.0 * eps]].map(Point::from).to_vec()
}
