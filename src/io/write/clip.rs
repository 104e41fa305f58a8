//! Cuts a backdrop to a picture's frame. Not every program clips, and TeX refuses far coordinates.

use crate::Point;
use crate::io::{Backdrop, Polyline};

/// The part of the backdrop between the corners `low` and `high`, by Sutherland and Hodgman's
/// method: each side of the frame cuts in turn.
pub(super) fn clip(backdrop: &Backdrop, [low, high]: [Point; 2]) -> Backdrop {
    let depths: [&dyn Fn(Point) -> f64; 4] =
        [&|it| it.x - low.x, &|it| high.x - it.x, &|it| it.y - low.y, &|it| high.y - it.y];
    let mut clipped = backdrop.clone();
    for depth in depths {
        let lines = clipped.lines.iter().flat_map(|line| runs(&line.0, depth));
        clipped.lines = lines.map(Polyline).collect();
        for Polyline(ring) in clipped.polygons.iter_mut().flatten() {
            ring.extend(ring.first().copied());
            *ring = runs(ring, depth).concat();
            ring.dedup();
        }
    }
    clipped
}

/// The stretches of a line whose `depth` inside one side of the frame is not negative.
fn runs(line: &[Point], depth: &dyn Fn(Point) -> f64) -> Vec<Vec<Point>> {
    let is_inside = |point: Point| depth(point) >= 0.0;
    let (mut runs, mut run) = (Vec::new(), Vec::new());
    for (index, &point) in line.iter().enumerate() {
        let last = line[index.saturating_sub(1)];
        if is_inside(last) != is_inside(point) {
            run.push(last + (point - last) * (depth(last) / (depth(last) - depth(point))));
        }
        if is_inside(point) {
            run.push(point);
        } else if !run.is_empty() {
            runs.push(std::mem::take(&mut run));
        }
    }
    runs.extend((!run.is_empty()).then_some(run));
    runs
}
