//! What becomes of a file's backdrop once its points are read. No fault in it refuses the file.

use super::point_file::PointFile;
use super::system::System;
use crate::Point;
use crate::io::backdrop::bounds;
use crate::io::projection::{antipode, is_place, to_map};
use crate::io::{Backdrop, MAX_BACKDROP_VERTICES, Polyline};

/// Puts a backdrop in degrees on the points' map.
pub(super) fn project(file: &mut PointFile, centre: [f64; 2], system: System) {
    let Some(mut backdrop) = file.annotations.backdrop.take() else { return };
    if system.is_y_first {
        backdrop = backdrop.map(|line| line.iter().map(|it| Point::new(it.y, it.x)).collect());
    }
    // The map would turn a shape around the antipode inside out, and lay it over everything.
    let [far_lon, far_lat] = antipode(centre);
    let fits = |line: &Polyline| {
        let [low, high] = bounds(line.0.iter().copied());
        let is_around = (low.y..=high.y).contains(&far_lat)
            && (far_lon - low.x).rem_euclid(360.0) <= high.x - low.x;
        let is_on_globe = |it: Point| is_place([if system.wraps { 0.0 } else { it.x }, it.y]);
        is_on_globe(low) && is_on_globe(high) && !is_around
    };
    let shapes = |backdrop: &Backdrop| backdrop.lines.len() + backdrop.polygons.len();
    let before = shapes(&backdrop);
    backdrop.lines.retain(fits);
    backdrop.polygons.retain(|rings| rings.iter().all(fits));
    if shapes(&backdrop) < before {
        file.notes.push(format!(
            "Left out {} of the backdrop's {before} shapes, which are not on the globe or reach \
             round its far side.",
            before - shapes(&backdrop)
        ));
    }
    file.annotations.backdrop = Some(backdrop.map(|line| {
        let places: Vec<[f64; 2]> = line.iter().map(|&vertex| vertex.into()).collect();
        to_map(&places, centre)
    }));
}

/// Brings the backdrop within the limit, and drops one that is empty.
pub(super) fn limit(file: &mut PointFile) {
    let Some(mut backdrop) = file.annotations.backdrop.take() else { return };
    let count = backdrop.vertices().count();
    if count > MAX_BACKDROP_VERTICES {
        backdrop = backdrop.simplified();
        file.notes.push(format!(
            "Simplified the backdrop from {count} vertices to {}, since the limit is \
             {MAX_BACKDROP_VERTICES}.",
            backdrop.vertices().count()
        ));
    }
    file.annotations.backdrop = Some(backdrop).filter(|it| it.vertices().next().is_some());
}
