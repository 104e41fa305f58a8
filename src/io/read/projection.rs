//! From longitude and latitude to kilometres in a plane.
//!
//! The projection is the spherical azimuthal equidistant one. It is finite on the whole globe, has
//! no seam at ±180° or at a pole, and at angle c from its centre it lengthens a short step by a
//! factor between 1 and c / sin c. `libm` makes it the same to the bit on every platform.

use crate::Point;
use crate::limits::MIN_COORDINATE;
use libm::{atan2, hypot, round, sin, sincos};

/// The Earth's mean radius in kilometres.
const RADIUS: f64 = 6371.0088;

/// The projected points, and a note that says how they were made.
pub(super) fn project(lon_lat: &[[f64; 2]]) -> (Vec<Point>, String) {
    let [lon0, lat0] = centre(lon_lat);
    let (sin0, cos0) = sincos(lat0.to_radians());
    let mut widest = 0.0_f64;
    let project_one = |&[lon, lat]: &[f64; 2]| {
        let [out, east, z] = direction(wrap(lon) - lon0, lat);
        let (north, up) = (cos0 * z - sin0 * out, sin0 * z + cos0 * out);
        let aside = hypot(east, north);
        let angle = atan2(aside, up);
        widest = widest.max(angle);
        if aside == 0.0 {
            // The centre, or its antipode, where every bearing is as good as east.
            return Point::new(RADIUS * angle, 0.0);
        }
        let scaled = |part: f64| RADIUS * angle * (part / aside);
        [east, north].map(scaled).map(|km| if km.abs() < MIN_COORDINATE { 0.0 } else { km }).into()
    };
    let points = lon_lat.iter().map(project_one).collect();
    let excess = if widest > 0.0 { 100.0 * (widest / sin(widest) - 1.0) } else { 0.0 };
    let distortion = if excess > 100.0 {
        "The points span much of the globe, so far from that centre lengths more than double".into()
    } else {
        format!(
            "It adds at most {}% to lengths on the sphere",
            (excess * 10.0).ceil().max(1.0) / 10.0
        )
    };
    let note = format!(
        "Projected longitude and latitude to kilometres (azimuthal equidistant, about longitude \
         {lon0}, latitude {lat0}). {distortion}. Set the coordinates option to plane to take the \
         numbers as they are."
    );
    (points, note)
}

/// The mean direction, to a hundredth of a degree so that the note gives it in full.
fn centre(lon_lat: &[[f64; 2]]) -> [f64; 2] {
    // Integer sums do not depend on the order of the points.
    let mut sum = [0_i64; 3];
    for &[lon, lat] in lon_lat {
        for (total, part) in sum.iter_mut().zip(direction(wrap(lon), lat)) {
            *total += (part * 1e12) as i64;
        }
    }
    let [x, y, z] = sum.map(|total| total as f64);
    [atan2(y, x), atan2(z, hypot(x, y))]
        .map(|angle| round(angle.to_degrees() * 100.0) / 100.0 + 0.0)
}

/// The same meridian in [−180°, 180°).
fn wrap(lon: f64) -> f64 {
    match lon {
        180.0.. => lon - 360.0,
        ..-180.0 => lon + 360.0,
        _ => lon,
    }
}

/// The unit vector to a place. A pole is one point whatever its longitude.
fn direction(lon: f64, lat: f64) -> [f64; 3] {
    if lat.abs() == 90.0 {
        return [0.0, 0.0, lat.signum()];
    }
    let ((sin_lon, cos_lon), (sin_lat, cos_lat)) =
        (sincos(lon.to_radians()), sincos(lat.to_radians()));
    [cos_lat * cos_lon, cos_lat * sin_lon, sin_lat]
}
