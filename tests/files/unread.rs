//! What other programs print and export, each kind with a few variations.

use crate::support::*;

const THREE: [[f64; 2]; 3] = [[1.5, 2.0], [4.25, 6.5], [7.0, 3.75]];
const TOWNS: [[f64; 2]; 3] = [[18.9553, 69.6492], [23.2717, 69.9689], [21.125, 68.504]];

/// `top`, and a line for each point in which `#` is its number and `X` and `Y` its coordinates.
fn lines(top: &str, row: &str, points: [[f64; 2]; 3]) -> String {
    let line = |([x, y], id): ([f64; 2], u32)| {
        let row = row.replace('X', &format!("{x:?}")).replace('Y', &format!("{y:?}"));
        row.replace('#', &id.to_string()) + "\n"
    };
    format!("{top}\n{}", points.into_iter().zip(1..).map(line).collect::<String>())
}

#[test]
fn each_example_is_read_right() {
    let expected = std::fs::read(path("unread/expected.json")).unwrap();
    let expected: serde_json::Map<_, _> = serde_json::from_slice(&expected).unwrap();
    assert_eq!(expected.len(), 13);
    for (name, answer) in expected {
        let file = read(std::fs::read(path("unread").join(&name)).unwrap());
        let wanted = |key: &str| serde_json::from_value::<Vec<[f64; 2]>>(answer[key].clone()).ok();
        assert_eq!(file.annotations.lon_lat, wanted("lonLat"), "{name}");
        assert!(wanted("points").is_none_or(|points| points == pairs(&file)), "{name}");
        assert_eq!(serde_json::json!(file.edges), answer["edges"], "{name}");
        assert!(answer["names"].is_null() || answer["names"] == serde_json::json!(names(&file)));
    }
}

#[test]
fn a_cell_is_read_alike_in_a_table_in_brackets_and_in_json() {
    let everywhere = |[a, b]: [&str; 2]| {
        [
            format!("{a}\t{b}\n"),
            format!("[({a}, {b})]"),
            format!("name\twhere\nA\t({a}, {b})\n"),
            serde_json::json!([[a, b]]).to_string(),
            serde_json::json!([format!("({a}, {b})")]).to_string(),
        ]
    };
    for cell in ["np.float32(N)", "Decimal('N')", "tensor(N)", "Float64(N)", "'N'", "$N$"] {
        for text in everywhere([&cell.replace('N', "1.5"), &cell.replace('N', "-2")]) {
            assert_eq!(pairs(&read(&text)), [[1.5, -2.0]], "{text}");
        }
    }
    for cells in [["48°30'N", "16°15'E"], ["16.25E", "48.5N"], ["48°30′", "16°15′"]] {
        everywhere(cells).iter().for_each(|text| assert_places(text, &[[16.25, 48.5]]));
    }
    for text in everywhere(["1.5f0", "-0.2f1"]).iter().chain(&everywhere(["1.5f", "-2.0f"])) {
        assert_eq!(pairs(&read(text)), [[1.5, -2.0]], "{text}");
    }
    for cell in ["array([N])", "tensor(N, dtype=torch.float64)", "=\"N\""] {
        let text = format!("x\ty\n{}\t{}\n", cell.replace('N', "1.5"), cell.replace('N', "-2"));
        assert_eq!(pairs(&read(&text)), [[1.5, -2.0]], "{text}");
    }
    refused("x\ty\n1.5\t2.5\n3.5\tarray([1,500])\n", 3, "y is \"array");
    refused("x,y\n(1.5),(2.5)\n", 2, "x is \"(1.5)\"");
    assert_eq!(names(&read("Point(1),3,4\nJoint(2),5,6\n")), ["Point(1)", "Joint(2)"]);
}

#[test]
fn a_column_of_pairs_beats_numbers_that_only_look_right() {
    for cell in [
        "c(X, Y)",
        "(X,Y)",
        "\"array([X, Y])\"",
        "\"{'y': Y, 'x': X}\"",
        "Point(x=X, y=Y)",
        "<POINT (X Y)>",
        "\"(np.float64(X), np.float64(Y))\"",
        "\"Room # (X, Y)\"",
    ] {
        let text = lines("\"\",name,depth,geometry", &format!("#,A#,#.5,{cell}"), THREE);
        assert_eq!(pairs(&read(&text)), THREE, "{text}");
    }
    assert_eq!(pairs(&read(lines("  a  b  geometry", "#  7#  8#  POINT (X Y)", THREE))), THREE);
    for (header, row) in [
        ("staff,beds,Mapped Location", "#,1#,\"# Main St.\nTown, AK 9950#\n(Y, X)\""),
        ("name,Location", "A#,\"# Main St\nTown\n(Y, X)\""),
        ("staff,beds,site", "#,1#,\"# Main St\nTown\nPOINT (X Y)\""),
        ("staff;beds;site", "#;1#;# Main St (Y, X)"),
        ("staff,beds,site", "#,1#,LatLng(Y, X)"),
        ("staff,beds,site", r#"#,1#,"{""latitude"": ""Y"", ""longitude"": ""X""}""#),
    ] {
        assert_places(lines(header, row, TOWNS), &TOWNS);
    }
    assert_places(lines("", r#"{"beds": #, "site": "1 Main St\n(Y, X)"}"#, TOWNS), &TOWNS);
    assert_eq!(pairs(&read(lines("a,b,x", "#,1#,c(X, Y)", THREE))), THREE);
}

#[test]
fn well_known_binary_is_read_in_either_byte_order() {
    for cell in [
        "010100000000000000000024400000000000003440",
        "\\x000000000140240000000000004034000000000000",
        "01e9030000000000000000244000000000000034400000000000000840",
        "0x010400000001000000010100000000000000000024400000000000003440",
        "0101000020110F000000000000000024400000000000003440",
    ] {
        assert_eq!(pairs(&read(format!("a,b,g\n1,2,{cell}\n"))), [[10.0, 20.0]], "{cell}");
        assert_eq!(pairs(&read(serde_json::json!([cell]).to_string())), [[10.0, 20.0]], "{cell}");
    }
    let line = format!("010200000002000000{}", "0000000000002440".repeat(4));
    refused(format!("a,b,g\n1,2,{line}\n"), 0, "Left out a line or polygon");
}

#[test]
fn a_guess_mentions_what_it_passed_over() {
    for (header, row, phrase) in [
        ("a,b,shape", "X,Y,0xE6100000010C0B24287E8C6951406ADE718A8EF4324#", "column \"shape\""),
        ("a,b,geohash", "X,Y,u2edk#", "ST_AsText"),
        ("a,b,span", "X,Y,# 9", "column \"span\""),
        ("a,b,g", "X,Y,AQEAAAAAAAAAAPg/AAAAAAAAAEA#", "column \"g\""),
        ("a,b,link", "X,Y,https://example.org/map?at=48.#/16.#", "column \"link\""),
        ("a,b,site", "X,Y,\"(48.#, 16.#) Main St\"", "column \"site\""),
        ("a,b,geometry", "X,Y,list(c(0, 1, 1, 0, 0, 0, 1, #))", "more cells than line 1"),
        ("u v", "X Y 7.#", "more cells than line 1"),
    ] {
        let file = read(lines(header, row, THREE));
        assert_notes(&file, phrase);
        assert!(file.columns_guessed);
    }
    let spans = lines("a,b,span", "X,Y,# 9", THREE);
    assert_eq!(pairs(&other_reading(spans, "column 3"))[2], [3.0, 9.0]);
}

#[test]
fn what_a_program_prints_around_its_points_is_passed_over() {
    let polars =
        "shape: (3, 2)\n┌─────┬─────┐\n│ y   ┆ x   │\n│ --- ┆ --- │\n│ f64 ┆ f64 │\n╞═════╪═════╡";
    for (top, row, bottom) in [
        ("3-element Vector{NTuple{2, Float64}}:", " (X, Y)", ""),
        ("3-element Vector{SVector{2, Float64}}:", " [X, Y]", ""),
        ("3×2 SMatrix{3, 2, Float64, 6} with indices SOneTo(3)×SOneTo(2):", " X  Y", ""),
        ("# A tibble: 3 × 3\n  name      y     x\n  <chr> <dbl> <dbl>", "# A#    Y  X", ""),
        ("       y     x\n   <num> <num>", "#:  Y  X", ""),
        (" Row │ y        x\n     │ Float64  Float64\n─────┼─────────", "   # │   Y   X", ""),
        (polars, "│ Y ┆ X │", "└─────┴─────┘"),
        ("+---+---+\n| y | x |\n+---+---+", "| Y | X |", "+---+---+"),
    ] {
        let text = lines(top, row, THREE) + bottom;
        assert_eq!(pairs(&read(&text)), THREE, "{text}");
    }
}

#[test]
fn json_is_searched_for_the_list_and_the_object_with_coordinates() {
    let esri = |kind: &str, code: u32| {
        format!(
            r#"{{"geometryType": "esriGeometry{kind}", "spatialReference": {{"wkid": {code}}},
            "fields": [{{"name": "NAME"}}],
            "features": [{{"attributes": {{"NAME": "Mill"}}, "geometry": {{"x": 1, "y": 2}}}}]}}"#
        )
    };
    assert_places(esri("Point", 4326), &[[1.0, 2.0]]);
    let planar = read(esri("Point", 102_100));
    assert_eq!((pairs(&planar), names(&planar)), (vec![[1.0, 2.0]], vec!["Mill"]));
    refused(esri("Polygon", 4326), 0, "Esri's JSON");
    let (node, way) = (r#"{"lat": 2, "lon": 1}"#, r#"{"center": {"lat": 2, "lon": 1}}"#);
    for [first, second] in [[node, way], [way, node]] {
        assert_places(format!(r#"{{"elements": [{first}, {second}]}}"#), &[[1.0, 2.0]; 2]);
    }
}

#[test]
fn the_nodes_own_numbers_beat_their_positions() {
    let graph = |key: &str, [a, b, c]: [u8; 3]| {
        let node = |id, x| format!(r#"{{"name": "N{x}", "{key}": {id}, "x": {x}, "y": 0}}"#);
        let nodes = [node(a, 5), node(b, 6), node(c, 7)].join(", ");
        format!(r#"{{"nodes": [{nodes}], "links": [{{"source": {a}, "target": {b}}}]}}"#)
    };
    for (key, ids) in [("node_id", [2, 0, 1]), ("index", [2, 0, 1]), ("code", [30, 10, 20])] {
        assert_eq!(read(graph(key, ids)).edges, Some(vec![[0, 1]]), "{key}");
    }
    // These may fit by chance.
    let sizes = graph("size", [2, 0, 1]);
    assert_eq!(read(&sizes).edges, Some(vec![[2, 0]]));
    assert_eq!(other_reading(&sizes, "ids").edges, Some(vec![[0, 1]]));
    let columns =
        r#"{"nodes": {"id": [2, 0, 1], "x": [5, 6, 7], "y": [0, 0, 1]}, "edges": [[2, 0]]}"#;
    assert_eq!(read(columns).edges, Some(vec![[0, 1]]));
    let nodes = lines("", r#"{"properties": {"id": #}, "x": X, "y": Y}"#, THREE);
    let nodes = nodes.trim().replace('\n', ",");
    for [from, to] in [["Source", "Target"], ["src", "dst"], ["u", "v"]] {
        let graph = format!(r#"{{"nodes": [{nodes}], "edges": [{{"{from}": 1, "{to}": 2}}]}}"#);
        assert_eq!(read(graph).edges, Some(vec![[0, 1]]), "{from}");
    }
}

#[test]
fn names_tell_the_points_apart_if_any_column_does() {
    for (header, expected) in [
        ("region,town", ["A", "B", "C"]),
        ("city,station", ["A", "B", "C"]),
        ("name,code", ["Up", "Up", "Down"]),
    ] {
        let file = read(format!("{header},x,y\nUp,A,1,2\nUp,B,3,4\nDown,C,5,6\n"));
        assert_eq!(names(&file), expected, "{header}");
    }
}

#[test]
fn what_a_console_adds_is_passed_over() {
    for (top, row, bottom) in [
        (" y | x\n---+---", " Y | X", "(3 rows)\n\n"),
        ("  name   y   x", "#  A#  Y  X", "\n[3 rows x 3 columns]\n"),
        ("", "#    (X, Y)", "Name: place, dtype: object\n"),
        ("COPY sites (x, y) FROM stdin;", "X\tY", "\\.\n"),
        ("> sites\n     y    x", "# Y X", "> \n"),
        ("          y    x\nname", "A#      Y  X", ""),
        ("   y    x\n  ___  ___\n", "  Y  X", ""),
        ("julia> [f(2) for _ in 1:3]\n3-element Vector{Point{2, Float32}}:", " [X, Y]", ""),
        ("Tuple{Float64, Float64}[(1.5, 2.0), (4.25, 6.5), (7.0, 3.75)]", "", ""),
        ("tensor([[1.5, 2.0], [4.25, 6.5], [7.0, 3.75]], device='cuda:0')", "", ""),
        (
            "  name      a     b\n1 Ash    1.50  2.00\n2 Oak    4.25  6.50\n3 Birches 7.0 3.750",
            "",
            "",
        ),
    ] {
        let text = lines(top, row, THREE) + bottom;
        assert_eq!(pairs(&read(&text)), THREE, "{text}");
    }
    let tibble = lines("# A tibble: 3 × 2\n      y     x\n  <dbl> <dbl>", "# Y X", THREE);
    for mark in ["##", "#>"] {
        let text: String = tibble.lines().map(|line| format!("{mark} {line}\n")).collect();
        assert_eq!(pairs(&read(&text)), THREE, "{text}");
    }
    assert_notes(&read("x,y\n1,2\n(1 row)\n"), "under the points (line 3)");
    refused("x,y\n1,2\n(1 row)\n3,4\n", 3, "is not a point");
}

#[test]
fn a_printed_sf_table_is_in_the_system_that_it_names() {
    let top = |system: &str| {
        format!(
            "Simple feature collection with 3 features and 2 fields\nGeometry type: POINT\n\
             Bounding box:  xmin: 18.9 ymin: 68.5 xmax: 23.3 ymax: 70\n{system}\n"
        )
    };
    for (header, row) in [
        ("  depth beds     geometry", "#   7.#   1# POINT (X Y)"),
        (
            "# A tibble: 3 × 3\n  depth  beds    geometry\n* <dbl> <int> <POINT [°]>",
            "# 7.# 1# (X Y)",
        ),
    ] {
        let table = lines(header, row, TOWNS);
        assert_places(top("Geodetic CRS:  WGS 84") + &table, &TOWNS);
        for system in ["Projected CRS: WGS 84 / UTM zone 33N", "CRS:           NA"] {
            assert_eq!(pairs(&read(top(system) + &table)), TOWNS, "{system}");
        }
    }
}

#[test]
fn geometries_in_two_systems_are_not_mixed() {
    let text = "id,geom\n1,SRID=4326;POINT(1 2)\n2,SRID=3857;POINT(3 4)\n";
    refused(text, 3, "\"3857\", but the first point's is \"4326\"");
}

#[test]
fn of_several_objects_with_coordinates_the_location_is_taken() {
    let esri = r#"{"spatialReference": {"wkid": 28992}, "features": [
        {"attributes": {"LON": 5, "LAT": 52}, "geometry": {"x": 155000, "y": 463000}}]}"#;
    let file = read(esri);
    assert_eq!(pairs(&file), [[155_000.0, 463_000.0]]);
    assert_notes(&file, "from \"geometry\", and not from \"attributes\"");
    assert_eq!(places(&read_with(esri, r#"{"x": "LON", "y": "LAT"}"#)), [[5.0, 52.0]]);
    let geocoded = r#"[{"geometry": {"bounds": {"northeast": {"lat": 9, "lng": 9}},
        "location": {"lat": 2, "lng": 1}}}]"#;
    assert_places(geocoded, &[[1.0, 2.0]]);
}

#[test]
fn the_answer_of_a_web_service_is_searched_for_its_points() {
    assert_places(r#"{"ttl": 5, "data": {"stations": [{"lat": 2, "lon": 1}]}}"#, &[[1.0, 2.0]]);
    let by_name = r#"{"A": {"x": 1, "y": 2, "near": [{"x": 3, "y": 4}]}}"#;
    assert_eq!(pairs(&read(by_name)), [[1.0, 2.0]]);
    let ways = r#"{"type": "way", "nodes": [1, 2]}, "#.repeat(300);
    let file = read(format!(r#"{{"elements": [{ways}{{"type": "node", "lat": 2, "lon": 1}}]}}"#));
    assert_eq!(places(&file), [[1.0, 2.0]]);
    assert_notes(&file, "line or polygon (line 1 and 299 more)");
}

#[test]
fn a_unit_beats_the_words_longitude_and_latitude() {
    for header in [
        "longitude_km;latitude_km",
        "Longitud (metros);Latitud (metros)",
        "Länge (Millimeter);Breite (Millimeter)",
        "Долгота, м;Широта, м",
    ] {
        assert_eq!(pairs(&read(lines(header, "X;Y", THREE))), THREE, "{header}");
    }
    assert_places(lines("lon_m;lat_m", "X;Y", THREE), &THREE);
    let radians = "lat [rad],lon [rad]\n0.5,-2\n";
    assert_places(radians, &[[(-2.0_f64).to_degrees(), 0.5_f64.to_degrees()]]);
    assert_eq!(pairs(&read_with(radians, r#"{"coordinates": "plane"}"#)), [[-2.0, 0.5]]);
}

#[test]
fn a_format_whose_numbers_are_no_points_is_named() {
    let quantised = r#"{"geometryType": "esriGeometryPoint", "transform": {"scale": [2, 2]},
        "features": [{"geometry": {"x": 1, "y": 2}}]}"#;
    for (content, line, phrase) in [
        ("ncols 2\nnrows 2\ncellsize 5\n1 2\n3 4\n", 0, "Esri ASCII grid; convert it"),
        ("{\\rtf1\\ansi 1 2\\par 3 4\\par}", 0, "rich text (.rtf); save it"),
        ("%!PS-Adobe-3.0\n1 2 moveto\n3 4 lineto\n", 0, "PostScript; convert it"),
        ("$MeshFormat\n2.2 0 8\n$EndMeshFormat\n", 0, "Gmsh"),
        ("points:\n  - x: 1\n    y: 2\n", 0, "YAML; convert it"),
        ("p edge 3 2\ne 1 2\ne 2 3\n", 1, "DIMACS file has no coordinates"),
        (quantised, 0, "a grid of its own; convert it"),
        ("\x01\x02\0\0\0", 0, "save it as CSV"),
    ] {
        assert_eq!(refused(content, line, phrase), "file-unsupported");
    }
}
