//! A first look at eight possible crossings at once, in single precision.
//!
//! The loop has no branches, so it compiles to SIMD. It answers yes or no only where rounding
//! cannot change the answer, and leaves the rest to the exact test.

use super::{Bounds, Point, Sites, greater};
use crate::Edge;

pub(super) const LANES: usize = 8;

/// Bounds the error of a signed distance, relative to the size of its terms. There are under
/// eight roundings to `f32` in one, each of at most 6e-8.
const ERROR: f64 = 1e-6;

/// Coordinates in which a box lies within the unit square.
#[derive(Clone, Copy)]
pub(super) struct Frame {
    origin: Point,
    scale: f64,
}

/// A segment in some frame: its ends, and its line as a unit normal and an offset.
#[derive(Clone, Copy, Default)]
pub(super) struct Probe {
    edge: Edge,
    ends: [[f32; 2]; 2],
    line: [f32; 3],
    error: f32,
}

#[derive(Default)]
pub(super) struct Block {
    edge: [[u32; LANES]; 2],
    ends: [[[f32; LANES]; 2]; 2],
    line: [[f32; LANES]; 3],
}

impl Frame {
    pub fn around(bounds: &Bounds) -> Self {
        Self { origin: bounds.min, scale: 1.0 / greater(bounds.size().x, bounds.size().y) }
    }

    #[inline]
    pub fn probe(&self, edge: Edge, ends: [Point; 2], normal: Point) -> Probe {
        let [a, b] = [(ends[0] - self.origin) * self.scale, (ends[1] - self.origin) * self.scale];
        let size = 4.0 + a.x.abs() + a.y.abs() + b.x.abs() + b.y.abs();
        Probe {
            edge,
            ends: [[a.x as f32, a.y as f32], [b.x as f32, b.y as f32]],
            line: [normal.x as f32, normal.y as f32, normal.dot(a) as f32],
            // Far outside the frame `f32` would overflow, so there nothing is sure.
            error: if size < 1e30 { (ERROR * size) as f32 } else { f32::INFINITY },
        }
    }
}

impl Block {
    pub fn new(sites: &Sites, frame: &Frame, edges: impl Iterator<Item = Edge>) -> Self {
        let mut block = Self::default();
        for (lane, edge) in edges.enumerate() {
            let [a, b] = sites.ends(edge);
            let probe = frame.probe(edge, [a, b], (b - a).left() * (1.0 / a.distance(b)));
            for (end, &site) in edge.iter().enumerate() {
                block.edge[end][lane] = site;
                [block.ends[end][0][lane], block.ends[end][1][lane]] = probe.ends[end];
            }
            [block.line[0][lane], block.line[1][lane], block.line[2][lane]] = probe.line;
        }
        block
    }

    #[inline]
    pub fn edge(&self, lane: usize) -> Edge {
        [self.edge[0][lane], self.edge[1][lane]]
    }

    /// Masks of the lanes that surely cross the probe, and of those that may.
    #[inline]
    pub fn test(&self, probe: &Probe) -> [u32; 2] {
        const BITS: [u32; LANES] = [1, 2, 4, 8, 16, 32, 64, 128];
        let lesser = |a: f32, b: f32| if b < a { b } else { a };
        let greater = |a: f32, b: f32| if a < b { b } else { a };
        // Positive for two points on opposite sides of a line: the distance of the nearer one.
        let apart = |[nx, ny, offset]: [f32; 3], [a, b]: [[f32; 2]; 2]| {
            let (u, v) = (nx * a[0] + ny * a[1], nx * b[0] + ny * b[1]);
            lesser(greater(u, v) - offset, offset - lesser(u, v))
        };
        let [from, to] = probe.edge;
        let mut verdicts = [0; LANES];
        for i in 0..LANES {
            let ends = [
                [self.ends[0][0][i], self.ends[0][1][i]],
                [self.ends[1][0][i], self.ends[1][1][i]],
            ];
            let line = [self.line[0][i], self.line[1][i], self.line[2][i]];
            let margin = lesser(apart(probe.line, ends), apart(line, probe.ends));
            let [c, d] = self.edge(i);
            let is_clear =
                (margin < -probe.error) | (c == from) | (c == to) | (d == from) | (d == to);
            let sure = if margin > probe.error { BITS[i] } else { 0 };
            verdicts[i] = sure | if is_clear { 0 } else { BITS[i] << LANES };
        }
        let both = verdicts.iter().fold(0, |all, verdict| all | verdict);
        [both & 0xff, (both >> LANES) & !both]
    }
}
