//! A quick look at every arc of a cone, to find the few that may move or prune another.
//!
//! It only ever errs toward "may". The loop has no branches, and tests a site's halo in SIMD.

use super::Paper;
use crate::geometry::{Cone, HALO_PAD, NONE};

/// Some site may stop a polygon before the arc's own end does.
pub(crate) const MAY_MOVE: u8 = 1;

/// Some site may lie in the arc's exclusion rectangle.
pub(super) const MAY_PRUNE: u8 = 2;

impl Paper<'_> {
    /// Fills `flags` with those of each site's arc.
    pub fn screen(&self, cone: &Cone, targets: &[u32], flags: &mut Vec<u8>) {
        let (sites, axis) = (self.sites, cone.bisector.0);
        // All of these are for an arc of length 1. D_s starts at (start, 0) and moves back, at most
        // α/2 off the axis, until it is level with s.
        let unit = self.polygon.place(crate::Point::new(1.0, 0.0), 1.0);
        let (radius, start) = (unit.radius, unit.centres[0].x);
        let half_width = (radius / self.polygon.tick(3).x) as f32;
        let (front, back) = ((start + radius) as f32, (1.5 * radius) as f32);
        let exclusion = self.exclusion(cone, 1.0);
        let (depth, side) = (-exclusion.along[0] as f32, exclusion.across[1] as f32);
        let reach = start + 2.0 * radius;
        flags.clear();
        flags.extend(sites.all().zip(targets).map(|(source, &target)| {
            let has_arc = target != NONE;
            let target = if has_arc { target } else { source };
            let arc = sites.at(target) - sites.at(source);
            let length = arc.norm();
            let (centres, clamp) = self.polygon.centres(arc.into_frame(axis), length);
            let slope = (centres[1].y / (centres[1].x - centres[0].x)) as f32;
            let halo = self.halos.of(source);
            let size = (length * halo.scale) as f32;
            let found = halo.fold(axis, |x, y| {
                let off_track = (y - slope * (x - start as f32 * size)).abs();
                let is_swept = (off_track <= half_width * size + HALO_PAD)
                    & (x <= front * size + HALO_PAD)
                    & (x >= -back * size - HALO_PAD);
                let is_excluded = (x <= HALO_PAD)
                    & (x >= -depth * size - HALO_PAD)
                    & (y.abs() <= side * size + HALO_PAD);
                (u32::from(is_swept) * u32::from(MAY_MOVE))
                    | (u32::from(is_excluded) * u32::from(MAY_PRUNE))
            });
            let outgrows_halo = reach * length * halo.scale >= 1.0;
            // What D_p sweeps is within three radii of p.
            let is_target_crowded =
                (clamp != 0) & (self.halos.nearest(target) <= 3.0 * radius * length);
            let flags = found as u8
                | (u8::from(outgrows_halo) * (MAY_MOVE | MAY_PRUNE))
                | (u8::from(is_target_crowded) * MAY_MOVE);
            flags * u8::from(has_arc)
        }));
    }
}
