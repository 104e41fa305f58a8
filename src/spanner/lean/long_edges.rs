//! Tells the edges that span a hole from those of a cloud.

use super::task::Input;
use crate::Edge;
use crate::geometry::greater;
use crate::sort;

/// At eps 1, an edge is long from this many times the spacing at its ends. Few edges of a cloud
/// reach it. A lower value anneals smaller holes, and makes clouds slower.
const LONG: f64 = 2.8;

/// For each edge, its length over the least that would be long. The spacing at a site is the length
/// of its second shortest edge.
pub(super) fn spans(Input { sites, eps, .. }: Input, edges: &[Edge]) -> Vec<f64> {
    let mut shortest = vec![[f64::INFINITY; 3]; sites.len()];
    for &[a, b] in edges {
        for end in [a, b] {
            sort::insert(&mut shortest[end as usize], sites.distance(a, b), |x, y| x < y);
        }
    }
    // An ellipse of routes has an area of about √eps times its length squared, and a cloud's edge
    // has few sites in it.
    let factor = LONG / eps.min(1.0).sqrt().sqrt();
    let spacing = |site: u32| shortest[site as usize][1];
    edges
        .iter()
        .map(|&[a, b]| sites.distance(a, b) / (factor * greater(spacing(a), spacing(b))))
        .collect()
}
