//! Large files, and files that hold no text.

use crate::support::*;
use few_crossings::io::{MAX_COLUMNS, MAX_FILE_BYTES, MAX_NESTING};
use few_crossings::limits::MAX_POINTS;

#[test]
fn a_million_points_are_read() {
    let rows: String = (0..1_000_000).map(|i| format!("{i}.5,{}\n", i % 997)).collect();
    let points = read(rows).points;
    assert_eq!((points.len(), points[999_999].into()), (1_000_000, [999_999.5, 8.0]));
}

#[test]
fn skipped_rows_do_not_count_as_points() {
    let table = format!("x,y\n{}1,2\n", "?,?\n".repeat(MAX_POINTS));
    let list = format!("[{}[1,2]]", "[],".repeat(MAX_POINTS));
    for text in [table, list] {
        assert_eq!(pairs(&read_with(text, r#"{"skipBadRows": true}"#)), [[1.0, 2.0]]);
    }
}

#[test]
fn each_limit_is_named() {
    let deep = MAX_NESTING + 1;
    for (content, line, phrase) in [
        (vec![0; MAX_FILE_BYTES + 1], 0, "512 MiB"),
        ("1 2\n".repeat(MAX_POINTS + 1).into(), MAX_POINTS + 1, "more points"),
        (format!("[{}[1,2]]", "[1,2],".repeat(MAX_POINTS)).into(), 1, "more points"),
        ("1,".repeat(MAX_COLUMNS + 1).into(), 1, "more cells"),
        ("[".repeat(1_000_000).into(), 1, "nested deeper"),
        (
            format!("{{\"a\":\n{}{}}}", "[".repeat(deep), "]".repeat(deep)).into(),
            2,
            "nested deeper",
        ),
        (format!("{}(1, 2){}", "(".repeat(deep), ")".repeat(deep)).into(), 1, "nested deeper"),
        (format!("<ipe><page>{}", "<group>".repeat(deep)).into(), 1, "nested deeper"),
        (format!("<kml>{}", "<Folder>".repeat(deep)).into(), 1, "nested deeper"),
        ("GEOMETRYCOLLECTION (".repeat(deep).into(), 1, "nested deeper"),
        (format!("MULTIPOINT ({}1 2)", "1 2,".repeat(MAX_POINTS)).into(), 1, "more points"),
        (format!("{} 2 0 0\n1 0 0\n", MAX_POINTS + 1).into(), 1, "more points"),
        (
            format!("p aux sp co 1\n{}", "v 1 2 3\n".repeat(MAX_POINTS + 1)).into(),
            MAX_POINTS + 2,
            "more points",
        ),
        (
            format!(
                "<graphml><graph><node id='a'>{}</node></graph></graphml>",
                "<data key='k'/>".repeat(MAX_COLUMNS + 1)
            )
            .into(),
            1,
            "more members",
        ),
    ] {
        assert_eq!(refused(content, line, phrase), "file-too-large");
    }
}

#[test]
fn other_files_are_named_for_what_they_are() {
    refused(" \n", 0, "empty");
    refused(b"PK\x03\x04\x14\0", 0, "save it as CSV");
    refused("%PDF-1.5\n1 0 obj", 0, "ipetoipe");
    refused(b"1,2\n\0\0\x01", 0, "not text");
    refused(b"\xFF\xFE1\0\n\0\0\xD8", 2, "UTF-16");
    refused(b"\xEF\xBB\xBF1,2\n\xFC", 2, "UTF-8");
}

#[test]
fn messages_are_short_and_hold_no_control_characters() {
    let text = format!("1,2\n3,\x1B[2J{}\n", "a".repeat(10_000));
    refused(text, 2, &format!("\"\u{FFFD}[2J{}…\"", "a".repeat(36)));
}
