//! From longitude and latitude to kilometres in a plane, and back.
//!
//! The projection is the spherical azimuthal equidistant one. It is finite on the whole globe, has
//! no seam at ±180° or at a pole, and at angle c from its centre it lengthens a short step by a
//! factor between 1 and c / sin c. `libm` makes it the same to the bit on every platform.

use crate::limits::{MAX_COORDINATE, MIN_COORDINATE};
use crate::{Error, Point};
use libm::{atan2, hypot, round, sin, sincos};

/// The Earth's mean radius in kilometres.
const RADIUS: f64 = 6371.0088;

/// Degrees that come from the map are rounded to millionths, about 11 cm, as RFC 7946 suggests.
const STEPS_A_DEGREE: f64 = 1e6;

/// Places on a flat map.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Projected {
    /// In kilometres east and north of the centre.
    pub points: Vec<Point>,
    /// The `[longitude, latitude]` at the map's origin.
    pub centre: [f64; 2],
}

/// Projects places, given as `[longitude, latitude]`, about a `centre`. Without one it takes their
/// mean direction, as [`read()`](super::read()) does.
///
/// # Errors
///
/// If a place or the centre is not on the globe.
pub fn project(lon_lat: &[[f64; 2]], centre: Option<[f64; 2]>) -> Result<Projected, Error> {
    check_places("an entry of lonLat", lon_lat)?;
    check_places("centre", centre.as_slice())?;
    let centre = centre.unwrap_or_else(|| mean_direction(lon_lat));
    Ok(Projected { points: to_map(lon_lat, centre), centre })
}

/// The `[longitude, latitude]` of points on the map about `centre`, to six decimals.
///
/// # Errors
///
/// If a coordinate is not finite, or the centre is not on the globe.
pub fn unproject(points: &[Point], centre: [f64; 2]) -> Result<Vec<[f64; 2]>, Error> {
    check_points(points)?;
    check_places("centre", &[centre])?;
    Ok(to_globe(points, centre))
}

/// Longitudes may run from 0 to 360, or from −360 to 0.
pub(super) fn is_place([lon, lat]: [f64; 2]) -> bool {
    lon.abs() <= 360.0 && lat.abs() <= 90.0
}

pub(super) fn check_places(name: &'static str, places: &[[f64; 2]]) -> Result<(), Error> {
    let Some(place) = places.iter().find(|&&place| !is_place(place)) else { return Ok(()) };
    let allowed = "a longitude within ±360 and a latitude within ±90".into();
    Err(Error::OutOfRange { name, value: format!("{place:?}"), allowed })
}

pub(super) fn check_points(points: &[Point]) -> Result<(), Error> {
    for (index, point) in points.iter().enumerate() {
        for (axis, value) in [('x', point.x), ('y', point.y)] {
            if value.is_nan() || value.abs() > MAX_COORDINATE {
                return Err(Error::Coordinate { index, axis, value });
            }
        }
    }
    Ok(())
}

pub(super) fn to_map(lon_lat: &[[f64; 2]], [lon0, lat0]: [f64; 2]) -> Vec<Point> {
    let (sin0, cos0) = sincos(lat0.to_radians());
    let project_one = |&[lon, lat]: &[f64; 2]| {
        let [out, east, z] = direction(wrap(lon) - lon0, lat);
        let (north, up) = (cos0 * z - sin0 * out, sin0 * z + cos0 * out);
        let aside = hypot(east, north);
        let angle = atan2(aside, up);
        if aside == 0.0 {
            // The centre, or its antipode, where every bearing is as good as east.
            return Point::new(RADIUS * angle, 0.0);
        }
        let scaled = |part: f64| RADIUS * angle * (part / aside);
        [east, north].map(scaled).map(|km| if km.abs() < MIN_COORDINATE { 0.0 } else { km }).into()
    };
    lon_lat.iter().map(project_one).collect()
}

pub(super) fn to_globe(points: &[Point], [lon0, lat0]: [f64; 2]) -> Vec<[f64; 2]> {
    let (sin0, cos0) = sincos(lat0.to_radians());
    let unproject_one = |point: &Point| {
        let distance = hypot(point.x, point.y);
        let (aside, up) = sincos(distance / RADIUS);
        let scale = if distance > 0.0 { aside / distance } else { 0.0 };
        let (east, north) = (scale * point.x, scale * point.y);
        let (out, z) = (cos0 * up - sin0 * north, sin0 * up + cos0 * north);
        let lon = wrap(lon0 + atan2(east, out).to_degrees());
        [lon, atan2(z, hypot(east, out)).to_degrees()].map(tidy)
    };
    points.iter().map(unproject_one).collect()
}

/// Rounds degrees that were computed.
pub(super) fn tidy(degrees: f64) -> f64 {
    round(degrees * STEPS_A_DEGREE) / STEPS_A_DEGREE + 0.0
}

/// The same place with a longitude from −180° to 180°.
pub(super) fn on_the_usual_map([lon, lat]: [f64; 2]) -> [f64; 2] {
    if lon.abs() <= 180.0 {
        return [lon, lat];
    }
    // The difference has fewer decimals than it shows: 190.1 − 360 would print as −169.90000000000001.
    let decimals = lon.to_string().split_once('.').map_or(0, |(_, digits)| digits.len());
    let wrapped = lon - 360.0 * round(lon / 360.0);
    [format!("{wrapped:.decimals$}").parse().unwrap_or(wrapped), lat]
}

/// The place opposite `centre`, which the map spreads over its whole rim.
pub(super) fn antipode([lon, lat]: [f64; 2]) -> [f64; 2] {
    [wrap(lon + 180.0), -lat]
}

/// A note that says how the `points` were made.
pub(super) fn describe(points: &[Point], [lon0, lat0]: [f64; 2]) -> String {
    let excess = percent_over(greatest_scale(points));
    let distortion = match excess {
        ..=100.0 => format!("It adds at most {excess}% to lengths on the sphere"),
        _ => "The points span much of the globe, so far from that centre lengths more than double"
            .into(),
    };
    format!(
        "Projected longitude and latitude to kilometres (azimuthal equidistant, about longitude \
         {lon0}, latitude {lat0}). {distortion}. Set the coordinates option to plane to take the \
         numbers as they are."
    )
}

/// How much the projection lengthens a short step at the farthest of its `points`. No distance
/// between two of them grows by more.
fn greatest_scale(points: &[Point]) -> f64 {
    let angle = points.iter().map(|point| hypot(point.x, point.y) / RADIUS).fold(0.0, f64::max);
    if angle > 0.0 { angle / sin(angle).abs() } else { 1.0 }
}

/// Rounded up to a tenth.
fn percent_over(factor: f64) -> f64 {
    (1000.0 * (factor - 1.0)).ceil().max(1.0) / 10.0
}

/// How far the map that places were projected to is from the globe.
#[derive(Clone, Debug, PartialEq, serde::Serialize)]
#[non_exhaustive]
pub struct Distortion {
    /// No distance between the places is shorter on the map, or longer by more than this factor.
    /// A graph's stretch on the globe is therefore within this factor of that on the map.
    pub factor: f64,
    /// A sentence to show beside the stretch, if the factor is 1.01 or more.
    pub note: Option<String>,
}

/// The distortion among places given as `[longitude, latitude]`, as [`read()`](super::read()) projects them.
pub fn distortion(lon_lat: &[[f64; 2]]) -> Distortion {
    distortion_about(lon_lat, mean_direction(lon_lat))
}

/// The same, on the map about `centre`.
pub fn distortion_about(lon_lat: &[[f64; 2]], centre: [f64; 2]) -> Distortion {
    let factor = greatest_scale(&to_map(lon_lat, centre));
    let amount = match factor {
        ..2.0 => format!("{}%", percent_over(factor)),
        _ => format!("a factor of {}", (10.0 * factor).ceil() / 10.0),
    };
    let note = format!(
        "The stretch is that of the flat map, which lengthens distances between these places by \
         up to {amount}. On the globe the stretch may differ by as much."
    );
    Distortion { factor, note: (factor >= 1.01).then_some(note) }
}

/// The mean direction, to a hundredth of a degree so that the note gives it in full.
pub(super) fn mean_direction(lon_lat: &[[f64; 2]]) -> [f64; 2] {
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
