//! Ordinary files that are easy to read wrongly, and the notes and alternatives that they get.

use crate::archive::{workbook, zip};
use crate::support::*;
use few_crossings::io::{self, PointFile};
use few_crossings::presets::{self, Preset};

const THREE: [[f64; 2]; 3] = [[1.5, 2.0], [4.25, 6.5], [7.0, 3.75]];
const SKIP: &str = r#"{"skipBadRows": true}"#;

#[test]
fn each_example_is_read_right_or_says_how_to_be() {
    let expected = std::fs::read(path("misread/expected.json")).unwrap();
    let expected: serde_json::Map<_, _> = serde_json::from_slice(&expected).unwrap();
    assert_eq!(expected.len(), 37);
    // These files do not hold their answers, or are of a kind that is not read.
    let refusals = [
        ("xlsx-date.xlsx", "a date"),
        ("xlsx-formula.xlsx", "a formula"),
        ("dot-pos.dot", "Graphviz"),
    ];
    for (name, answer) in expected {
        let content = std::fs::read(path("misread").join(&name)).unwrap();
        let is_right = |file: &PointFile| {
            let (found, key) = match &file.annotations.lon_lat {
                Some(places) => (places.clone(), "lonLat"),
                None => (pairs(file), "points"),
            };
            let wanted: Vec<[f64; 2]> =
                serde_json::from_value(answer[key].clone()).unwrap_or_default();
            let mut both = found.as_flattened().iter().zip(wanted.as_flattened());
            found.len() == wanted.len()
                && both.all(|(a, b)| (a - b).abs() < 1e-9)
                && (answer["edges"].is_null() || answer["edges"] == serde_json::json!(file.edges))
        };
        let offered =
            match (io::read(&content, &options("{}")), refusals.iter().find(|it| it.0 == name)) {
                (outcome, Some((_, cause))) => {
                    assert!(outcome.unwrap_err().to_string().contains(cause), "{name}");
                    continue;
                }
                (Ok(file), _) if is_right(&file) => continue,
                (Ok(file), _) => file.alternatives,
                (Err(error), _) => error.alternatives().into(),
            };
        let mut others = offered.iter().map(|other| io::read(&content, &other.options).unwrap());
        assert!(answer["orSays"].is_string() && others.any(|file| is_right(&file)), "{name}");
    }
}

#[test]
fn brackets_and_wrappers_do_not_matter() {
    for text in [
        r"\left[\left(1.5,\ 2\right),\left(4.25,6.5\right),\left(7,3.75\right)\right]",
        "P_{1}=\\left(1.5,2\\right)\nP_{2}=\\left(4.25,6.5\\right)\nP_{3}=\\left(7,3.75\\right)",
        r"$\{(1.5, 2), (4.25, 6.5), (7, 3.75)\}$",
        "[[np.float32(1.5), np.int64(2)], [np.float32(4.25), 6.5], [7, Decimal('3.75')]]",
        "array([[1.5 , 2.  ],\n       [4.25, 6.5 ],\n       [7.  , 3.75]], dtype=float32)",
        "tensor([[1.5000, 2.0000],\n        [4.2500, 6.5000],\n        [7.0000, 3.7500]])",
        "[array([1.5, 2. ]), array([4.25, 6.5 ]), array([7.  , 3.75])]",
        "[Point(y=2, x=1.5), Point(y=6.5, x=4.25), Point(y=3.75, x=7)]",
        "[{'id': 9, 'x': 1.5, 'y': 2}, {'id': 8, 'x': 4.25, 'y': 6.5}, {'id': 7, 'x': 7, 'y': 3.75}]",
        "const points = [\n  {x: 1.5, y: 2},\n  {x: 4.25, y: 6.5},\n  {x: 7, y: 3.75},\n];",
        "{'A': (1.5, 2), 'B': (4.25, 6.5), 'C': (7, 3.75)}",
        "[('A', 1.5, 2), ('B', 4.25, 6.5), ('C', 7, 3.75)]",
        "P = [1.5, 2; 4.25, 6.5; 7, 3.75];",
        "[1.5,2;4.25,6.5;7,3.75]",
        "% corners\nP = [\n  1.5 2 % first\n  4.25 6.5\n  7 3.75\n];",
        "P = [1.5 2; ...\n  4.25 6.5; ...\n  7 3.75];",
        "[1.5 2\n 4.25 6.5\n 7 3.75]",
        "x = [1.5 4.25 7];\ny = [2 6.5 3.75];",
        "y <- c(2, 6.5, 3.75)\nx <- c(1.5, 4.25, 7)",
        "(1.5 2) (4.25 6.5) (7 3.75)",
        "1) (1.5, 2)\n2) (4.25, 6.5)\n3) (7, 3.75)",
        "Corners:\n(a) (1.5, 2)\n(b) (4.25, 6.5)\n(c) (7, 3.75)",
        "- A: (1.5, 2)\n- B: (4.25, 6.5)\n- C: (7, 3.75)",
        "1. 1.5, 2\n2. 4.25, 6.5\n3. 7, 3.75",
        "1. 1.5 2\n2. 4.25 6.5\n3. 7 3.75",
        "(1.5, 2), (4.25, 6.5), and (7, 3.75).",
        "1.(1.5, 2)\n2.(4.25, 6.5)\n3.(7, 3.75)",
        "Point 1: 1.5, 2\nPoint 2: 4.25, 6.5\nPoint 3: 7, 3.75",
        "y=2, x=1.5\ny=6.5, x=4.25\ny=3.75, x=7",
        "[<POINT (1.5 2)>, <POINT (4.25 6.5)>, <POINT (7 3.75)>]",
        "P =\n\n    1.5000    2.0000\n    4.2500    6.5000\n    7.0000    3.7500",
    ] {
        assert_eq!(pairs(&read(text)), THREE, "{text}");
    }
    assert_eq!(pairs(&read("[1,2;3,4]")), [[1.0, 2.0], [3.0, 4.0]]);
    assert_eq!(pairs(&read("[1,5; 2,5] [3,5; 4]")), [[1.5, 2.5], [3.5, 4.0]]);
    assert_eq!(pairs(&read("P=[1,2\n3,4];")), [[1.0, 2.0], [3.0, 4.0]]);
    assert_eq!(pairs(&read("X = (1, 2), Y = (3, 4)")), [[1.0, 2.0], [3.0, 4.0]]);
    refused("(1, 2), (np.log(2), 3)", 1, "np.log(2)");
    refused("array([[1, 2],\n ...,\n [3, 4]])", 2, "not a pair");
}

#[test]
fn headers_and_row_names_that_are_numbers_are_no_data() {
    for text in [
        "0\t1\n1.5\t2.0\n4.25\t6.5\n7.0\t3.75",
        "0,1,2\nA,1.5,2\nB,4.25,6.5\nC,7,3.75",
        "Unnamed: 0,0,1\n0,1.5,2\n1,4.25,6.5\n2,7,3.75",
        "0,1,2\n1.5,2.0,1\n4.25,6.5,0\n7.0,3.75,1",
        r#"{"columns": ["y", "x"], "data": [[2, 1.5], [6.5, 4.25], [3.75, 7]]}"#,
        r#"[["y", "x"], [2, 1.5], [6.5, 4.25], [3.75, 7]]"#,
        "Origin: 0, 0\nx y\n1.5 2\n4.25 6.5\n7 3.75",
        ",0,1\n5,1.5,2\n3,4.25,6.5\n9,7,3.75",
        "      0     1\n0  1.50  2.00\n1  4.25  6.50\n2  7.00  3.75",
        "x y kind\n1 1.5 2 oak\n2 4.25 6.5 ash\n3 7 3.75 oak",
        "x;y\n12;1,5;2\n3;4,25;6,5\n8;7;3,75",
        "Name    X     Y     Max depth\nMill 7  1.5   2     3\nMill 8  4.25  6.5   4\nMill 9  7     3.75  5",
        "Site name  X  Y\nPier 4  1.5  2\nOld Mill Lane  4.25  6.5\nFord  7  3.75",
        "@relation r\n@attribute 'site no' numeric\n@attribute y real\n@attribute x real\n@data\n1,2,1.5\n2,6.5,4.25\n3,3.75,7",
    ] {
        assert_eq!(pairs(&read(text)), THREE, "{text}");
    }
    let whole = "0,1\n2,7\n4,1\n";
    assert_eq!((read(whole).points.len(), other_reading(whole, "no point").points.len()), (3, 2));
    assert_eq!(other_reading("0,1\n2.5,7.5\n", "a point").points.len(), 2);
    assert!(read("0 1\n2 7\n4 1\n").notes.is_empty());
}

#[test]
fn a_table_on_its_side_can_be_turned() {
    for text in [
        "1.5,4.25,7\n2,6.5,3.75",
        "name;A;B;C\ny;2;6,5;3,75\nx;1,5;4,25;7",
        "[[1.5, 4.25, 7], [2, 6.5, 3.75]]",
        "P = [1.5 4.25 7; 2 6.5 3.75]';",
    ] {
        assert_eq!(pairs(&other_reading(text, "each column")), THREE, "{text}");
    }
    refused_with("name,lat,lon\nA,1,2\nB,,\n", r#"{"transpose": true}"#, 1, "found no points");
    assert_eq!(other_reading("[[1, 2, 3, 4, 5], [6, 7, 8, 9, 0]]", "each column").points.len(), 5);
}

#[test]
fn a_workbook_keeps_the_types_of_its_cells() {
    let book = |rows: &[&str]| {
        let header = r#"<row><c t="s"><v>0</v></c><c t="str"><v>y</v></c></row>"#;
        let rows = rows.iter().map(|cell| format!("<row>{cell}<c><v>2</v></c></row>"));
        workbook(&[header.into()].into_iter().chain(rows).collect::<String>(), "<t>x</t>")
    };
    let number = r#"<c s="3"><v>1.234</v></c>"#;
    assert_eq!(pairs(&read_with(book(&[number]), r#"{"decimal": "comma"}"#)), [[1.234, 2.0]]);
    let grouped = book(&[number, r#"<c t="str"><v>1,000</v></c>"#]);
    assert_eq!(pairs(&read(&grouped)), [[1.234, 2.0], [1000.0, 2.0]]);
    assert_eq!(pairs(&other_reading(&grouped, "comma")), [[1.234, 2.0], [1.0, 2.0]]);
    for (cell, cause) in [
        (r#"<c s="1"><v>45413</v></c>"#, "a date"),
        (r#"<c s="4"><v>45413</v></c>"#, "a date"),
        (r#"<c t="d"><v>2024-05-01</v></c>"#, "a date"),
        (r#"<c s="2"><v>0.5</v></c>"#, "a time"),
        ("<c><f>1+1</f></c>", "a formula without"),
        ("<c><f>1+1</f><v>0</v></c>", "a formula without"),
        (r#"<c t="e"><f>1/0</f><v>#DIV/0!</v></c>"#, "#DIV/0!"),
    ] {
        refused(book(&[cell, number]), 2, cause);
        let skipped = other_reading(book(&[cell, number]), "Skip");
        assert_eq!(pairs(&skipped), [[1.234, 2.0]]);
        assert_notes(&skipped, cause);
    }
    let row = |flag: &str, x| {
        format!("<row {flag}><c><v>{x}</v></c><c><v>5</v></c><c><v>{x}</v></c></row>")
    };
    let rows = [row("", 8), row("hidden='true'", 9), row("", 4)].concat();
    assert_eq!(pairs(&read(workbook(&rows, ""))), [[8.0, 5.0], [4.0, 5.0]]);
    assert_eq!(other_reading(workbook(&rows, ""), "hidden").points.len(), 3);
    let column = format!("<cols><col min='1' max='1' hidden='1'/></cols>{rows}");
    assert_eq!(pairs(&read(workbook(&column, ""))), [[5.0, 8.0], [5.0, 4.0]]);
}

#[test]
fn bad_rows_are_skipped_only_on_request_and_all_are_accounted_for() {
    for text in [
        "name,x,y\nA,1,2\nB,,\nC,3,4",
        "1,x\n1,2\n3,4",
        "x,y\n1,2\n5,6,7\n3,4",
        "(1, 2), (5), (3, 4)",
        "[[1, 2], [5, null], [3, 4]]",
        r#"[{"x": 1, "y": 2}, null, {"x": 3, "y": 4}]"#,
        r#"{"x": [1, "?", 3], "y": [2, 0, 4]}"#,
        "MULTIPOINT (1 2, 5, 3 4)",
        "DIMENSION: 3\nNODE_COORD_SECTION\n1 1 2\n2 5\n3 3 4",
    ] {
        let error = io::read(text.as_bytes(), &options("{}")).unwrap_err();
        assert!(error.to_string().contains("skip bad rows"), "{error}");
        let file = other_reading(text, "Skip");
        assert_eq!(pairs(&file), [[1.0, 2.0], [3.0, 4.0]], "{text}");
        assert_notes(&file, "Skipped a bad row");
    }
    let many: String = (0..1000).map(|i| format!("{i},{i}\n{i},bad{i}\n")).collect();
    let file = read_with(format!("x,y\n{many}"), SKIP);
    assert_eq!((file.points.len(), file.notes.len()), (1000, 6));
    assert_notes(&file, "another kind (line 13 and 994 more)");
    refused_with("x,y\n1,\n", SKIP, 0, "not one point is left");
    let graph = r#"{"points": [[0, 0], [null, 1], [3, 0]], "edges": [[0, 1], [0, 2]], "names": ["a", "b", "c"]}"#;
    let file = read_with(graph, SKIP);
    assert_eq!((names(&file), &file.edges), (vec!["a", "c"], &Some(vec![[0, 1]])));
    assert_notes(&file, "an edge to a node that is no point");
}

#[test]
fn degrees_and_marks_for_missing_data_are_noticed() {
    let towns = "59.91,10.75\n60.39,5.32\n63.43,10.39\n69.65,18.96\n";
    assert_eq!(places(&other_reading(towns, "latitude, longitude"))[0], [10.75, 59.91]);
    for text in [
        "x,y\n-122.419,37.775\n-74.006,40.713\n-87.629,41.878",
        "[[-33.868, 151.209], [51.507, -0.128], [40.713, -74.006]]",
        "(48.2082, 16.3738), (48.1486, 17.1077), (47.4979, 19.0402)",
    ] {
        assert_notes(&read(text), "look like degrees");
    }
    for (text, label) in [
        ("lat,lon\n52.2,0.1\n0,0\n52.4,0.3\n52.3,0.4", "0, 0"),
        ("x,y\n334512,6251840\n0,0\n335208,6252310\n333950,6252975", "0, 0"),
        ("x,y\n1,2\n30,-9999\n5,60\n7,8", "-9999"),
        ("x,y\n1,2\n-3.4e38,-3.4e38\n5,60\n7,8", "-3.4e38"),
    ] {
        assert_eq!((read(text).points.len(), other_reading(text, label).points.len()), (4, 3));
    }
}

#[test]
fn ordinary_plane_data_gets_no_note() {
    for &preset in Preset::ALL {
        let points = presets::generate(preset, &Default::default()).unwrap();
        assert_eq!(read(io::write_points(&points)).notes, [""; 0], "{preset}");
    }
    let uniform = presets::generate(Preset::Uniform, &Default::default()).unwrap();
    let most = uniform.iter().map(|point| point.x.max(point.y)).fold(0.0, f64::max);
    for (side, start) in [(1.0, 0.0), (50.0, 0.0), (80.0, -40.0), (100.0, 0.0), (2000.0, -1000.0)] {
        let row = |x: f64, y: f64| {
            format!("{:.4},{:.4}\n", start + side * x / most, start + side * y / most)
        };
        let text: String = uniform.iter().map(|point| row(point.x, point.y)).collect();
        assert_eq!(read(text + "0,0").notes, [""; 0], "{side}");
    }
    for text in [
        "x (m),y (m)\n60.123,10.752\n60.391,10.322",
        "NODE_COORD_SECTION\n1 60.123 10.752\n2 60.391 10.322",
    ] {
        assert_eq!(read(text).notes, [""; 0], "{text}");
    }
}

#[test]
fn the_distortion_is_told_where_it_matters() {
    let told = |places: &[[f64; 2]]| io::distortion(places);
    assert_eq!(told(&[[10.75, 59.91], [18.96, 69.65]]).note, None);
    // Both are a quarter of a great circle from the centre, where the factor is π/2.
    let wide = told(&[[-90.0, 0.0], [0.0, 0.0], [90.0, 0.0]]);
    assert!((wide.factor - std::f64::consts::FRAC_PI_2).abs() < 1e-12);
    assert!(wide.note.unwrap().contains("up to 57.1%"));
}

#[test]
fn the_ends_of_all_edges_are_read_in_one_way() {
    let graph = |edges: &str| {
        let nodes =
            r#"{"id": 1, "x": 0, "y": 0}, {"id": 2, "x": 3, "y": 0}, {"id": 3, "x": 3, "y": 4}"#;
        format!(r#"{{"nodes": [{nodes}], "edges": {edges}}}"#)
    };
    for edges in ["[[1, 2], [2, 3]]", "[[0, 1], [1, 2]]"] {
        assert_eq!(read(graph(edges)).edges, Some(vec![[0, 1], [1, 2]]));
    }
    assert_eq!(other_reading(graph("[[1, 2]]"), "positions").edges, Some(vec![[1, 2]]));
    refused(graph("[[0, 1], [2, 3]]"), 1, "no node has");
    for key in ["points", "nodes"] {
        let named = format!(r#"{{"{key}": {{"a": [0, 0], "b": [1, 0]}}, "edges": [["b", "a"]]}}"#);
        assert_eq!(read(named).edges, Some(vec![[1, 0]]));
    }
    let elements = r#"[{"data": {"id": "box"}, "position": {"x": 1, "y": 0}},
        {"data": {"id": "a", "parent": "box"}, "position": {"x": 0, "y": 0}},
        {"data": {"source": "b", "target": "a"}}, {"data": {"id": "b"}, "position": {"x": 3, "y": 4}}]"#;
    let file = read(elements);
    assert_eq!((names(&file), &file.edges), (vec!["a", "b"], &Some(vec![[1, 0]])));
}

#[test]
fn links_are_followed_inside_a_kmz_and_named_outside() {
    let kml = |lon: u8, link: &str| {
        let link = format!("<NetworkLink><Link><href>{link}</href></Link></NetworkLink>");
        format!(
            "<kml><Placemark><Point><coordinates>{lon},5</coordinates></Point></Placemark>{link}</kml>"
        )
    };
    let [main, one, two] = [kml(1, "sub/One.kml"), kml(2, "./two.kml"), kml(3, "../doc.kml")];
    let files = [("sub/two.kml", &two), ("doc.kml", &main), ("sub/one.kml", &one)];
    let archive = zip(&files.map(|(path, text)| (path, text.as_bytes())));
    assert_eq!(places(&read(archive)), [[1.0, 5.0], [2.0, 5.0], [3.0, 5.0]]);
    assert_notes(&read(main), "a link to places in another file");
}

#[test]
fn a_format_that_is_not_read_is_named_with_a_way_to_convert_it() {
    for (content, line, phrase) in [
        (&b"// made by hand\nstrict digraph {\n a [pos=\"1,2\"]\n}"[..], 0, "Graphviz"),
        (b"graph [\n  node [ id 1 x 1 y 2 ]\n]", 0, "GML graph; open it in Gephi"),
        (b"*Vertices 2\n1 a 0 1\n2 b 1 0\n*Edges\n1 2", 0, "Pajek"),
        (b"# cube\nv 0 0 0\nv 1 0 0\nv 0 1 0\nf 1 2 3", 0, "OBJ"),
        (b"  0\r\nSECTION\r\n  2\r\nENTITIES", 0, "DXF drawing; convert it with `ogr2ogr"),
        (b"\x93NUMPY\x01\0", 0, "savetxt"),
        (b"<gexf/>", 1, "GEXF"),
        (br#"{"type": "Topology", "objects": {}}"#, 0, "TopoJSON"),
    ] {
        assert_eq!(refused(content, line, phrase), "file-unsupported");
    }
    for text in ["0 1\n2 3\n# section 2", "graph no,x,y\n7,0,1\n8,2,3"] {
        assert_eq!(pairs(&read(text)), [[0.0, 1.0], [2.0, 3.0]], "{text}");
    }
}
