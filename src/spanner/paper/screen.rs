//! A quick look at every arc of a cone, to find the few sites that may stop a polygon or be pruned.
//!
//! It only ever errs toward "may". Its loops have no branches, so they compile to SIMD.

use super::Paper;
use crate::Point;
use crate::geometry::{Cone, HALO_PAD, NONE, Suspects};

/// The arcs screened together.
const RUN: usize = 64;

/// What may be in the way of one arc.
#[derive(Clone, Copy, Default)]
pub(crate) struct Hazards {
    /// Around s: what may stop D_s sooner, and what may lie in the exclusion rectangle.
    pub swept: Suspects,
    pub excluded: Suspects,
    /// Whether anything may stop D_p sooner.
    pub is_target_crowded: bool,
}

impl Hazards {
    #[inline]
    pub fn may_move(self) -> bool {
        (self.swept != Suspects::NONE) | self.is_target_crowded
    }
}

impl Paper<'_> {
    /// Fills `hazards` with those of each site's arc.
    #[inline(never)]
    pub fn screen(&self, cone: &Cone, targets: &[u32], hazards: &mut Vec<Hazards>) {
        let (sites, axis) = (self.sites, cone.bisector.0);
        // All of these are for an arc of length 1. D_s starts at (start, 0) and moves back, at most
        // α/2 off the axis, until it is level with s.
        let unit = self.polygon.place(Point::new(1.0, 0.0), 1.0);
        let (radius, start) = (unit.radius as f32, unit.centres[0].x as f32);
        let half_width = radius / self.polygon.tick(3).x as f32;
        let exclusion = self.exclusion(cone, 1.0);
        let (depth, side) = (-exclusion.along[0] as f32, exclusion.across[1] as f32);
        hazards.clear();
        for (run, targets) in (0..).zip(targets.chunks(RUN)) {
            let first = run * RUN as u32;
            // Each step is a loop of its own, to keep the chains of dependent instructions short.
            let [mut xs, mut ys, mut scales, mut rooms] = [[1.0; RUN]; 4];
            for (i, (source, &target)) in (first..).zip(targets).enumerate() {
                let target = if target == NONE { source } else { target };
                Point { x: xs[i], y: ys[i] } = sites.at(target) - sites.at(source);
                (scales[i], rooms[i]) = (self.halos.of(source).scale, self.halos.nearest(target));
            }
            let [mut sizes, mut slopes, mut crowded] = [[0.0; RUN]; 3];
            for i in 0..RUN {
                let arc = Point::new(xs[i], ys[i]);
                let (local, length) = (arc.into_frame(axis), arc.norm());
                let ([near, far], _) = self.polygon.centres(local, length);
                sizes[i] = (length * scales[i]) as f32;
                slopes[i] = (far.y / (far.x - near.x)) as f32;
                // D_p moves only if it is clamped, and what it sweeps is within three radii of p.
                crowded[i] =
                    f32::from((far.y != local.y) & (rooms[i] <= 3.0 * unit.radius * length));
            }
            hazards.extend(targets.iter().enumerate().map(|(i, &target)| {
                let size = sizes[i];
                let [swept, excluded] = self.halos.of(first + i as u32).masks(axis, |x, y| {
                    let off_track = (y - slopes[i] * (x - start * size)).abs();
                    [
                        (off_track <= half_width * size + HALO_PAD)
                            & (x <= (start + radius) * size + HALO_PAD)
                            & (x >= -1.5 * radius * size - HALO_PAD),
                        (x <= HALO_PAD)
                            & (x >= -depth * size - HALO_PAD)
                            & (y.abs() <= side * size + HALO_PAD),
                    ]
                });
                let found = Hazards {
                    swept: Suspects::new(swept, (start + 2.0 * radius) * size >= 0.999),
                    excluded: Suspects::new(excluded, (depth + side) * size >= 0.999),
                    is_target_crowded: crowded[i] > 0.0,
                };
                if target == NONE { Hazards::default() } else { found }
            }));
        }
    }
}
