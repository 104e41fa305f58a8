//! Formats that people bring and that are not read, each with a way to convert it.

use crate::io::read::error::{ReadError, Result, unsupported};
use crate::io::read::record::SAMPLE;
use crate::io::read::syntax::text::is_comment;

pub const GIS: &str = "convert it with `ogr2ogr points.geojson FILE`, or in QGIS";
const GRAPH: &str = "open it in Gephi, and export it as GraphML";
const CLOUD: &str = "open it in CloudCompare, and save its points as text";
const GPS: &str = "convert it to GPX with GPSBabel";
pub const CSV: &str = "open it in the program that made it, and save it as CSV";
const NODES: &str = "copy the lines with its nodes' coordinates, and paste those";
const PICTURE: &str = "it holds no coordinates";

/// How a file may start, what its top then holds in any case, its name, and the advice.
type Signature = (&'static [&'static [u8]], &'static str, &'static str, &'static str);

const SIGNATURES: &[Signature] = &[
    (&[b"\xD0\xCF\x11\xE0"], "", "an old or encrypted Office document (.xls)", CSV),
    (&[b"PK\x03\x04"], "vnd.oasis.opendocument", "an OpenDocument file (.ods)", CSV),
    (&[b"\x1F\x8B"], "", "compressed with gzip", "unpack it first"),
    (
        &[b"BZh9", b"\xFD7zXZ", b"7z\xBC\xAF", b"Rar!\x1A", b"\x28\xB5\x2F\xFD"],
        "",
        "compressed",
        "unpack it first",
    ),
    (&[b"%PDF-"], "", "a PDF", "if Ipe made it, convert it with `ipetoipe -xml`"),
    (&[b"\x89PNG", b"\xFF\xD8\xFF", b"GIF8", b"II*\0"], "", "a picture", PICTURE),
    (&[b"\0\0\x27\x0A"], "", "a shapefile", GIS),
    (&[b"SQLite format"], "", "a GeoPackage or another SQLite database", GIS),
    (&[b"PAR1\x15"], "", "Parquet", "convert it with pandas: `read_parquet(FILE).to_csv(OUT)`"),
    (
        &[b"ARROW1"],
        "\0",
        "Arrow or Feather",
        "convert it with pandas: `read_feather(FILE).to_csv(OUT)`",
    ),
    (&[b"\x80\x04\x95", b"\x80\x05\x95"], "", "a Python pickle", CSV),
    (&[b"\x80\x02", b"\x80\x03"], "\0", "a Python pickle", CSV),
    (&[b"Obj\x01"], "avro", "an Avro file", CSV),
    (&[b"\x03"], "\0\0\0\0", "a dBase table (.dbf)", "open it in LibreOffice, and save it as CSV"),
    (&[b"{\\rtf"], "", "rich text (.rtf)", "save it as plain text"),
    (
        &[b"%!PS"],
        "",
        "PostScript",
        "convert it with `ps2pdf` and `pdftoipe`, and put marks on the points",
    ),
    (
        &[b"GEOGCS[", b"PROJCS["],
        "",
        "a shapefile's reference system (.prj)",
        "take the .shp beside it",
    ),
    (&[b"!table"], "!version", "a MapInfo file (.tab)", GIS),
    (
        &[b"ncols", b"NCOLS"],
        "cellsize",
        "an Esri ASCII grid",
        "convert it with `gdal_translate -of XYZ FILE points.txt`",
    ),
    (&[b"\x0C", b"\x0E"], "\0.fit", "a Garmin activity (.fit)", GPS),
    (&[b"$FL2", b"<stata_dta>", b"RDX2\n", b"RDX3\n"], "", "a data file of SPSS, Stata or R", CSV),
    (&[b"fgb\x03"], "", "FlatGeobuf", GIS),
    (&[b"\0\0\0"], "osmheader", "OpenStreetMap data (.pbf)", GIS),
    (&[b"Version ", b"VERSION ", b"version "], "\ncoordsys ", "a MapInfo file (.mif)", GIS),
    (&[b"$GP", b"$GN"], "*", "a GPS receiver's NMEA log", GPS),
    (&[b"\x93NUMPY"], "", "a NumPy array (.npy)", "write it with `numpy.savetxt`"),
    (&[b"MATLAB "], "mat-file", "a MATLAB .mat file", "write the points with `writematrix`"),
    (&[b"\x89HDF", b"CDF\x01", b"CDF\x02"], "", "HDF5 or NetCDF", CSV),
    (&[b"LASF"], "\0", "a LAS point cloud", CLOUD),
    (&[b"ply"], "format binary", "a binary PLY file", CLOUD),
    (&[b"ply"], "element face", "a PLY mesh", CLOUD),
    (&[b"OFF\n", b"OFF\r", b"COFF\n", b"COFF\r"], "", "an OFF mesh", CLOUD),
    (&[b"VERSION ", b"FIELDS "], "\ndata ", "a PCD point cloud", CLOUD),
    (&[b"$MeshFormat", b"MeshVersionFormatted"], "", "a Gmsh or Medit mesh", NODES),
    (&[b"33D32945"], "", "a SteinLib graph (.stp)", NODES),
    (&[b"v ", b"o ", b"mtllib"], "\nf ", "a Wavefront OBJ mesh", CLOUD),
    (&[b"solid"], "facet normal", "an STL mesh", CLOUD),
    (&[b"# vtk"], "", "a VTK file", "open it in ParaView, and save it as CSV"),
    (&[b"0\n", b"0\r", b"999"], "\nsection\n", "a DXF drawing", GIS),
    (&[b"graph [", b"graph\n", b"graph\r", b"Creator "], "node", "a GML graph", GRAPH),
    (&[b"graph ", b"graph{", b"digraph", b"strict "], "{", "a Graphviz graph (DOT)", GRAPH),
    (&[b"nodedef>"], "\nedgedef>", "a GDF graph", GRAPH),
    (&[b"(tlp "], "", "a Tulip graph", GRAPH),
    (&[b"*"], "\n*edges", "a Pajek network", GRAPH),
    (&[b"*"], "\n*arcs", "a Pajek network", GRAPH),
    (&[b"%%MatrixMarket"], "", "a Matrix Market file", "write the matrix with `numpy.savetxt`"),
];

/// Refuses a file that has one of the signatures, above or below its first comments.
pub fn refuse(bytes: &[u8]) -> Result<()> {
    let top = &bytes[..bytes.len().min(1 << 16)];
    let mut lines = top.split_inclusive(|&byte| byte == b'\n').map(<[u8]>::trim_ascii_start);
    let first = lines.find(|line| !matches!(line, [] | [b'#' | b'/' | b'%', ..])).unwrap_or(top);
    let text = String::from_utf8_lossy(top).to_ascii_lowercase().replace('\r', "");
    let matches = |(starts, holds, ..): &&Signature| {
        starts.iter().any(|start| top.starts_with(start) || first.starts_with(start))
            && text.contains(holds)
    };
    match SIGNATURES.iter().find(matches) {
        Some((.., name, advice)) => Err(unsupported(format!("the file is {name}; {advice}"))),
        None => Ok(()),
    }
}

/// The refusal of a `text` that is no table, if its keys nest by indentation.
pub fn yaml(text: &str) -> Option<ReadError> {
    let is_keyed = |line: &str| {
        let word = line.trim_start_matches([' ', '-']).split(' ').next().unwrap_or_default();
        word.ends_with(':') && word.starts_with(char::is_alphabetic)
    };
    let top = || {
        text.lines()
            .filter(|line| !line.is_empty() && *line != "---" && !is_comment(line))
            .take(SAMPLE)
    };
    (top().all(is_keyed) && top().skip(1).any(|line| line.starts_with(' ')))
        .then(|| unsupported("the file is YAML; convert it with `yq -o json FILE`"))
}

/// The name of the XML with this root, and the advice.
pub fn xml(root: &str) -> (&'static str, &'static str) {
    match root {
        "gexf" => ("GEXF", GRAPH),
        "osm" => ("OpenStreetMap data", GIS),
        "rss" | "feed" => ("a news feed, perhaps GeoRSS", GIS),
        "FeatureCollection" => ("GML (Geography Markup Language)", GIS),
        "TrainingCenterDatabase" => ("a Garmin activity (.tcx)", GPS),
        "Workbook" => ("an Excel 2003 XML workbook", CSV),
        "svg" => ("an SVG picture", "convert it with `svgtoipe`, and put marks on the points"),
        "html" | "HTML" | "table" => ("a web page", "copy its table, and paste that"),
        _ => (
            "XML of another kind",
            "export it as CSV, or as the XML that is read: GPX, KML, GraphML or Ipe's",
        ),
    }
}
