//! Whether a coordinate reference system (CRS) is in degrees, by its name.

use super::codes;
use crate::io::read::syntax::headers;

/// Systems in degrees that go by a name, without spaces or capitals.
const NAMES: &str = "crs84 crs84h crs83 crs27 wgs84 wgs1984 wgs72 nad83 nad27 etrs89 ed50 gda94 \
    gda2020 nzgd2000 jgd2000 jgd2011 cgcs2000 sirgas2000";

/// `name` is a code, a URN, a URL, a plain name, or a definition in WKT or for PROJ. It may stand in JSON.
pub fn is_in_degrees(name: &str) -> bool {
    let name = name.trim().to_ascii_lowercase();
    if let Some((kind, definition)) = name.split_once('[') {
        let is_geographic = name.contains("geogc") || kind.starts_with("geod");
        return is_geographic && !name.contains("projc") && definition.contains("\"degree");
    }
    if let Some((_, projection)) = name.split_once("proj=") {
        return projection.starts_with("lon") || projection.starts_with("lat");
    }
    // A compound system names its horizontal part first.
    name.split([',', '&', '+']).find_map(single).unwrap_or(false)
}

/// The answer for one system, or `None` if `name` is none that we know.
fn single(name: &str) -> Option<bool> {
    let name = name.trim_end_matches([' ', '/', ')']);
    let last = name.rsplit([':', '/', '#']).next().unwrap_or_default();
    let bare = |text: &str| text.replace(|c: char| !c.is_ascii_alphanumeric(), "");
    let is_named = headers::has(NAMES, &bare(last)) || headers::has(NAMES, &bare(name));
    if is_named || name.starts_with("gcs_") {
        return Some(true);
    }
    // A program that has only floats writes `4326.0`.
    let last = last.strip_suffix(".0").unwrap_or(last);
    let code: u32 = bare(last).trim_start_matches("epsg").parse().ok()?;
    // Esri's codes are often cited as EPSG's, and the two do not overlap.
    let mut runs = codes::EPSG.iter().chain(codes::ESRI);
    Some(runs.any(|&[first, last]| (first..=last).contains(&code)))
}
