//! The one decision of what a file's numbers are.

use crate::support::*;
use few_crossings::io;

#[test]
fn what_is_declared_beats_the_words_and_the_look() {
    for text in [
        "Länge (mm);Breite (mm)\n1,5;2\n",
        "Länge;Breite\nm;m\n1,5;2\n",
        "Länge [in];Breite [in]\n1,5;2\n",
        "lon [km],lat [km]\n1.5,2\n",
        r#"[{"lengte_cm": 1.5, "breedte_cm": 2}]"#,
        r#"{"crs": "EPSG:3857", "points": [[1.5, 2]]}"#,
    ] {
        assert_eq!(pairs(&read(text)), [[1.5, 2.0]], "{text}");
    }
    for text in [
        "Länge [°];Breite [°]\n1;2\n",
        "lon (D M),lat (D M)\n1 0,2 0\n",
        "M_LON,M_LAT\n1,2\n",
        "x,y,srid\n1,2,4326\n",
        "x,y,srid\n1,2,4326.0\n",
        "lon,lat,epsg\n1,2,3857\n",
        r#"{"crs": "EPSG:4326", "points": [[1, 2]]}"#,
        r#"[{"x": 1, "y": 2, "spatialReference": {"wkid": 4326}}]"#,
    ] {
        assert_places(text, &[[1.0, 2.0]]);
    }
}

#[test]
fn the_order_of_the_rows_does_not_change_how_they_are_read() {
    for (header, mut rows) in [
        ("", vec!["48°30'N,16°15'E", "47.5,15.25", "46.5,14.25"]),
        ("lat,lon\n", vec!["48:30,16:15", "47.5,15.25", "46.5,14.25"]),
        ("lon,lat\n", vec!["48.5N,16.25E", "47.5N,15.25E", "46.5,14.25"]),
    ] {
        for _ in 0..rows.len() {
            rows.rotate_left(1);
            let mut found = places(&read(format!("{header}{}", rows.join("\n"))));
            found.sort_by(|a, b| a[0].total_cmp(&b[0]));
            assert_eq!(found, [[14.25, 46.5], [15.25, 47.5], [16.25, 48.5]], "{rows:?}");
        }
    }
    refused("x,y\n4.5E,1\n2,3\n5,6\n", 2, "x is \"4.5E\"");
    refused("x,y\n2,3\n5,6\n4.5E,1\n", 4, "x is \"4.5E\"");
}

#[test]
fn degrees_out_of_range_offer_the_plane() {
    for text in [
        "lon,lat\n500000,4649776\n",
        r#"{"type": "Point", "coordinates": [500000, 4649776]}"#,
        "SRID=4326;POINT(500000 4649776)",
    ] {
        let error = io::read(text.as_bytes(), &options("{}")).unwrap_err();
        assert!(error.alternatives().len() == 1 && !error.to_string().contains("skip"), "{error}");
        assert_eq!(pairs(&other_reading(text, "plane")), [[500_000.0, 4_649_776.0]]);
    }
    assert_eq!(read_with("lon,lat\n1,2\n3,95\n", r#"{"skipBadRows": true}"#).points.len(), 1);
}

#[test]
fn longitudes_are_wrapped_if_most_are_on_another_copy_of_the_world() {
    for [a, b] in [[376.1, 359.5], [-343.9, -360.5], [736.1, 719.5]] {
        let file = read(format!("lat,lng\n48,{a}\n51,{b}\n"));
        assert_eq!(places(&file), [[16.1, 48.0], [-0.5, 51.0]]);
        assert_notes(&file, "copy of the world");
    }
    assert_eq!(places(&read("lat,lng\n48,350\n51,340\n"))[0], [350.0, 48.0]);
    refused("lat,lng\n48,16\n49,17\n50,376\n", 4, "wrap it");
}
