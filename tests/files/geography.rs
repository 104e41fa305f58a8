//! Longitude and latitude: GeoJSON, headers, and the projection.

use crate::invariants::graph;
use crate::support::*;
use few_crossings::Point;
use few_crossings::io::{self, Format};

/// The great-circle distance in kilometres, by the haversine formula.
fn on_sphere(a: [f64; 2], b: [f64; 2]) -> f64 {
    let [lon_a, lat_a, lon_b, lat_b] = [a[0], a[1], b[0], b[1]].map(f64::to_radians);
    let haversine = |angle: f64| (angle / 2.0).sin().powi(2);
    let h = haversine(lat_b - lat_a) + lat_a.cos() * lat_b.cos() * haversine(lon_b - lon_a);
    2.0 * 6371.0088 * h.sqrt().asin()
}

fn table(places: &[[f64; 2]]) -> String {
    places
        .iter()
        .fold("Latitude,Longitude\n".into(), |text, [lon, lat]| text + &format!("{lat},{lon}\n"))
}

#[test]
fn distances_stay_within_the_stated_distortion() {
    for places in [
        [[13.4, 52.5], [2.35, 48.86], [-3.7, 40.4], [18.07, 59.33]],
        [[178.4, -18.1], [-175.2, -21.1], [-171.8, -13.8], [180.0, -16.0]],
        [[0.0, 88.0], [90.0, 87.0], [200.0, 89.0], [-100.0, 90.0]],
        [[-74.0, 40.7], [-74.0001, 40.7], [-74.0, 40.7001], [-74.002, 40.703]],
    ] {
        let file = read(table(&places));
        assert_eq!(file.annotations.lon_lat.as_deref(), Some(&places[..]));
        let stated = file.notes[0].split("at most ").nth(1).unwrap().split('%').next().unwrap();
        let most = 1.0 + stated.parse::<f64>().unwrap() / 100.0;
        assert!(most < 1.02);
        for (i, j) in [(0, 1), (0, 2), (0, 3), (1, 2), (1, 3), (2, 3)] {
            let ratio = file.points[i].distance(file.points[j]) / on_sphere(places[i], places[j]);
            assert!((1.0 - 1e-7..most).contains(&ratio), "{places:?}: {ratio}");
        }
        let mut reversed = places;
        reversed.reverse();
        assert!(read(table(&reversed)).points.iter().rev().eq(&file.points));
    }
}

#[test]
fn east_is_right_and_north_is_up() {
    let points = read(table(&[[179.0, 10.0], [-179.0, 10.0], [179.0, 11.0]])).points;
    assert!(points[1].x > points[0].x + 200.0 && points[2].y > points[0].y + 100.0);
}

#[test]
fn one_place_is_one_point_and_the_whole_globe_fits() {
    let file = read(table(&[
        [180.0, 5.0],
        [-180.0, 5.0],
        [10.0, 90.0],
        [70.0, 90.0],
        [0.0, -5.0],
        [0.0, -90.0],
    ]));
    assert_eq!((file.points[0], file.points[2]), (file.points[1], file.points[3]));
    assert!(file.points.iter().all(|point| point.x.hypot(point.y) < 20_016.0));
    assert_notes(&file, "much of the globe");
}

#[test]
fn the_coordinates_option_overrides_the_file() {
    let file = read_with("lat,lng\n52,13\n95,400\n", r#"{"coordinates": "plane"}"#);
    assert_eq!((pairs(&file), file.annotations.lon_lat), (vec![[13.0, 52.0], [400.0, 95.0]], None));
    refused("lat,lng\n52,13\n95,40\n", 3, "latitude 95.0 is outside");
    let projected = read_with("13 52\n14 53\n", r#"{"coordinates": "lonlat"}"#);
    assert_eq!(projected.points, read("stop_lat,stop_lon\n52°,13°\n53°,14°\n").points);
    assert_eq!(projected.points, read(r#"[{"lat":52,"lon":13},{"lat":53,"lon":14}]"#).points);
}

#[test]
fn unprojecting_gives_back_the_degrees() {
    let places = [[13.404954, 52.520008], [-179.999999, -16.5], [0.0, 0.0], [100.25, 89.5]];
    for centre in [None, Some([0.0, 0.0]), Some([350.0, 90.0]), Some([-170.5, -33.0])] {
        let map = io::project(&places, centre).unwrap();
        assert_eq!(io::unproject(&map.points, map.centre).unwrap(), places);
    }
    let quarter = 6371.0088 * std::f64::consts::FRAC_PI_2;
    assert_eq!(io::unproject(&[Point::new(quarter, 0.0)], [100.0, 0.0]).unwrap(), [[-170.0, 0.0]]);
    assert_eq!(io::project(&places, None).unwrap().points, read(table(&places)).points);
    assert!(io::project(&[[0.0, 91.0]], None).is_err());
    assert!(io::unproject(&[Point::new(f64::NAN, 0.0)], [0.0, 0.0]).is_err());
}

#[test]
fn a_graph_reopens_on_its_own_map_after_a_point_is_deleted() {
    let mut file = read(table(&[[13.4, 52.5], [2.35, 48.86], [-3.7, 40.4], [30.0, 60.0]]));
    file.points.pop();
    file.annotations.lon_lat.as_mut().unwrap().pop();
    let spanner = graph(&file.points, &[[0, 1], [1, 2]]);
    for format in [Format::Json, Format::GraphMl, Format::GeoJson] {
        let again = read(io::write(&spanner, &file.annotations, format).unwrap());
        assert_eq!((&again.points, &again.annotations), (&file.points, &file.annotations));
        assert_eq!(again.edges.as_ref(), Some(&spanner.edges));
    }
    let old = read(r#"{"points": [[0, 0]], "lonLat": [[10, 50]]}"#);
    assert_eq!(old.annotations.centre(), Some([10.0, 50.0]));
}

const FEATURES: &str = include_str!("samples/features.geojson");

#[test]
fn geojson_keeps_its_points_and_reports_the_rest() {
    let file = read(FEATURES);
    let places = [[178.4, -18.1], [-175.2, -21.1], [-174.0, -18.6], [-171.8, -13.8]];
    assert_eq!(file.points, read(table(&places)).points);
    assert_eq!((file.kind.name(), names(&file)), ("geojson", vec!["Suva", "Tonga", "Tonga", ""]));
    for phrase in [
        "without a location (line 3)",
        "takes no notice of (line 6)",
        "third coordinate (line 2)",
        "Projected",
    ] {
        assert_notes(&file, phrase);
    }
    assert_eq!(names(&read_with(FEATURES, r#"{"name": "code"}"#)), ["SUV", "", "", ""]);
    assert_eq!(pairs(&read_with(FEATURES, r#"{"coordinates": "plane"}"#)), places);
    refused_with(FEATURES, r#"{"name": "size"}"#, 0, "no point has that property");
    refused(FEATURES.replace("[-174, -18.6]", "[-174]"), 4, "not [longitude, latitude]");
    refused(r#"{"type": "Polygon", "coordinates": []}"#, 0, "no Point");
}

#[test]
fn the_reference_system_says_whether_coordinates_are_degrees() {
    let is_in_degrees = |name: &str| {
        let crs = serde_json::json!({"type": "name", "properties": {"name": name}});
        let file = read(format!(r#"{{"type": "Point", "coordinates": [50, 60], "crs": {crs}}}"#));
        let is_projected = places(&file) == [[50.0, 60.0]];
        assert!(is_projected || pairs(&file) == [[50.0, 60.0]]);
        is_projected
    };
    for name in [
        "urn:ogc:def:crs:EPSG::4326",
        "urn:ogc:def:crs:EPSG:6.6:6668",
        "EPSG:7844",
        "epsg 6318",
        "EPSG:9518",
        "ESRI:104199",
        "WGS84",
        "WGS 84",
        "crs84",
        "CRS:84",
        "urn:ogc:def:crs:OGC:1.3:CRS84",
        "http://www.opengis.net/def/crs/OGC/0/CRS84h",
        "http://www.opengis.net/gml/srs/epsg.xml#4258",
        "EPSG:4326+5773",
        "WGS 84 + EGM96 height",
        "urn:ogc:def:crs,crs:EPSG::4269,crs:EPSG::5703",
        "http://www.opengis.net/def/crs-compound?1=http://www.opengis.net/def/crs/EPSG/0/4258&2=http://www.opengis.net/def/crs/EPSG/0/5709",
        "+proj=longlat +datum=WGS84",
        "+init=epsg:4326",
        r#"GEOGCS["WGS 84",UNIT["degree",0.017]]"#,
    ] {
        assert!(is_in_degrees(name), "{name}");
    }
    for name in [
        "EPSG:3857",
        "EPSG:4647",
        "EPSG:4547",
        "EPSG:4978",
        "EPSG:4807",
        "EPSG:7415",
        "EPSG:25832+4326",
        "WGS 84 / UTM zone 33N",
        "urn:ogc:def:crs,crs:EPSG::27700,crs:EPSG::5701",
        "+proj=utm +datum=WGS84",
        r#"PROJCS["a",GEOGCS["WGS 84",UNIT["degree",0.017]]]"#,
        "a grid of our own",
    ] {
        assert!(!is_in_degrees(name), "{name}");
    }
}
