//! The lines and polygons of GeoJSON, from reading to drawing.

use crate::invariants::graph;
use crate::support::*;
use few_crossings::io::{self, Format, MAX_BACKDROP_VERTICES, PointFile};
use serde_json::{Value, json};

/// Two points, and these geometries.
fn map(is_planar: bool, shapes: &[(&str, Value)]) -> PointFile {
    let mut all = vec![json!({"type": "MultiPoint", "coordinates": [[10, 50], [16, 58]]})];
    all.extend(shapes.iter().map(|(kind, it)| json!({"type": kind, "coordinates": it})));
    read(json!({"type": "GeometryCollection", "planar": is_planar, "geometries": all}).to_string())
}

fn written(file: &PointFile, format: Format) -> String {
    io::write(&graph(&file.points, &[[0, 1]]), &file.annotations, format).unwrap()
}

#[test]
fn shapes_are_projected_with_the_points_and_come_back_from_json_and_geojson() {
    let ring = json!([[10, 50], [16, 50], [16, 58], [10, 50]]);
    let shapes =
        [("LineString", json!([[10, 50], [16, 58, 3]])), ("MultiPolygon", json!([[ring]]))];
    for is_planar in [false, true] {
        let file = map(is_planar, &shapes);
        assert_eq!(file.points, map(is_planar, &[]).points);
        assert_notes(&file, "the graph takes no notice");
        let backdrop = file.annotations.backdrop.as_ref().unwrap();
        assert_eq!(backdrop.lines[0].0, file.points);
        assert_eq!(backdrop.polygons[0][0].0[2], file.points[1]);
        for format in [Format::Json, Format::GeoJson] {
            let again = read(written(&file, format));
            assert_eq!((&again.annotations, again.edges), (&file.annotations, Some(vec![[0, 1]])));
        }
    }
}

#[test]
fn a_shape_that_cannot_be_drawn_is_left_out_with_a_note() {
    for (coordinates, phrase) in [
        (json!([[[0, 0], [1, "x"], [1, 1]]]), "broken"),
        (json!([[[0, 0], [1, 95], [1, 1]]]), "not on the globe"),
        (json!([[[-175, -60], [-160, -60], [-165, -45]]]), "far side"),
    ] {
        let file = map(false, &[("Polygon", coordinates)]);
        assert_notes(&file, phrase);
        assert_eq!((file.points.len(), file.annotations.backdrop), (2, None));
    }
}

#[test]
fn a_ring_at_the_antimeridian_is_written_as_it_was_read() {
    let ring = json!([[180, 10], [170, 10], [170, 20], [180, 20], [180, 10]]);
    let text = written(&map(false, &[("Polygon", json!([ring]))]), Format::GeoJson);
    assert!(text.contains(&ring.to_string()), "{text}");
}

#[test]
fn a_backdrop_past_the_limit_is_simplified_and_keeps_its_shape() {
    let circle = (0..50_000).map(|i| (f64::from(i) / 50_000.0 * std::f64::consts::TAU).sin_cos());
    let file = map(true, &[("Polygon", json!([circle.collect::<Vec<_>>()]))]);
    assert_notes(&file, "Simplified the backdrop from 50000 vertices");
    let ring = &file.annotations.backdrop.unwrap().polygons[0][0].0;
    assert!(ring.len() <= MAX_BACKDROP_VERTICES);
    assert!(ring.windows(2).all(|step| step[0].distance(step[1]) < 0.001));
    assert!(ring[0].distance(ring[ring.len() - 1]) < 0.001);
}

#[test]
fn pictures_cut_a_wide_backdrop_to_their_frame() {
    let square = json!([[[-1000, -1000], [1000, -1000], [1000, 1000], [-1000, 1000]]]);
    let file = map(true, &[("Polygon", square), ("LineString", json!([[-1000, 54], [1000, 54]]))]);
    // The points are 10 apart, so the frame is 16 wide and 18 high.
    let svg = written(&file, Format::Svg);
    assert!(svg.contains(r#"d="M0 400L711.1111 400""#), "{svg}");
    let tikz = written(&file, Format::Tikz);
    for corner in ["(0,0)", "(106.6667,0)", "(106.6667,120)", "(0,120)", "cycle"] {
        assert!(tikz.contains(corner), "{tikz}");
    }
    assert_eq!(written(&file, Format::Ipe).matches(r#"<path layer="backdrop""#).count(), 2);
}
