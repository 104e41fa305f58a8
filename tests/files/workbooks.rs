//! Excel's workbooks.

use crate::archive::{workbook, workbook_of};
use crate::support::*;
use few_crossings::io::{MAX_FILE_BYTES, MAX_NESTING};

/// Written by XlsxWriter: a sheet of text, a hidden one, and then "Sites" and "More".
const SAMPLE: &[u8] = include_bytes!("samples/sites.xlsx");

#[test]
fn the_first_visible_sheet_with_points_is_read() {
    let file = read(SAMPLE);
    assert_eq!((file.kind.name(), pairs(&file)), ("xlsx", FOUR.into()));
    assert_eq!(names(&file), ["Tür", "a \"b\" & c", "two lines", "rich text"]);
    assert_eq!(file.sheets, ["About", "Old", "Sites", "More"]);
    assert_notes(&file, "Took the sheet \"Sites\"");
    for sheet in ["more", "4"] {
        assert_eq!(
            places(&read_with(SAMPLE, &format!(r#"{{"sheet": "{sheet}"}}"#))),
            [[16.5, 48.125]]
        );
    }
    refused_with(SAMPLE, r#"{"sheet": "Old"}"#, 3, "skip bad rows (sheet \"Old\")");
    refused_with(SAMPLE, r#"{"sheet": "New"}"#, 0, "the sheets are \"About\"");
    refused_with("1 2", r#"{"sheet": "1"}"#, 0, "no workbook");
}

#[test]
fn a_sheet_of_times_dates_or_formulas_is_found_by_its_header() {
    let text = |it: &str| format!(r#"<c t="str"><v>{it}</v></c>"#);
    let about = format!("<row>{}</row>", text("Read me"));
    let header = format!("<row>{}{}</row>", text("lon"), text("lat"));
    let table = |cell: &str| format!("{header}<row>{cell}{cell}</row>");
    let behind =
        |rows: &str| workbook_of(&[("About", &about), ("Form", &header), ("Data", rows)], "");
    let times = table(r#"<c s="2"><v>0.4375</v></c>"#);
    assert_eq!(places(&read(behind(&times))), [[10.5, 10.5]]);
    refused(behind(&table(r#"<c s="1"><v>45413</v></c>"#)), 2, "is a date");
    refused(behind(&table("<c><f>1+1</f></c>")), 2, "is a formula");
    // A sheet with numbers still comes first.
    let both = workbook_of(&[("Times", &times), ("Data", &table("<c><v>7</v></c>"))], "");
    assert_eq!(places(&read(both)), [[7.0, 7.0]]);
}

#[test]
fn cells_may_be_inline_and_without_references() {
    let rows = r#"<row><c t="s"><v>0</v></c><c><f>1+1</f><v>1.234</v></c><c t="str"><v>5</v></c></row>
        <row><c t="inlineStr"><is><t>B</t></is></c><c><v>1E-3</v></c><c><v>6</v></c><c s="1"/></row>"#;
    let file = read(workbook(rows, "<t>東</t><rPh><t>ひがし</t></rPh>"));
    assert_eq!((pairs(&file), names(&file)), (vec![[1.234, 5.0], [0.001, 6.0]], vec!["東", "B"]));
    assert_eq!(pairs(&read(workbook(&rows.replace(">5<", ">5,5<"), "<t>A</t>")))[0], [1.234, 5.5]);
    refused(workbook(&rows.replace(">0<", ">1<"), ""), 0, "string is missing");
    refused(workbook(r#"<row r="2"/><row r="1"/>"#, ""), 0, "out of order");
    refused(workbook("", ""), 0, "empty");
}

#[test]
fn a_gap_takes_no_room_and_keeps_the_numbers_of_rows_and_columns() {
    // Written out, these gaps would be far past the limit.
    let row = |number: u32, x: &str| {
        format!(r#"<row r="{number}"><c r="C1"><v>{x}</v></c><c r="XFD1"><v>2</v></c></row>"#)
    };
    let mut rows: String = (1..=40_000).map(|number| row(number, &number.to_string())).collect();
    rows += &row(4_000_000_000, "7");
    let file = read_with(workbook(&rows, ""), r#"{"x": "16384", "y": "3"}"#);
    assert_eq!((file.points.len(), pairs(&file)[40_000]), (40_001, [2.0, 7.0]));
    refused(workbook(&(row(5, "1") + &row(900_000, "oops")), ""), 900_000, "oops");
}

#[test]
fn the_built_in_formats_of_time_are_told_from_those_of_dates() {
    let book = |format: u32| {
        let header = r#"<row><c t="str"><v>lon</v></c><c t="str"><v>lat</v></c></row>"#;
        let row = format!(r#"<row><c s="{}"><v>0.4375</v></c><c><v>5</v></c></row>"#, 5 + format);
        workbook(&format!("{header}{row}"), "")
    };
    for format in [18, 21, 32, 33, 45, 46, 47, 75, 76, 78, 79, 80] {
        let file = read(book(format));
        assert_eq!(places(&file), [[10.5, 5.0]], "{format}");
        let is_doubted = file.notes.iter().any(|note| note.contains("does not show"));
        assert_eq!(is_doubted, [45, 47, 78, 80].contains(&format));
    }
    for format in [14, 22, 31, 34, 55, 74, 77, 81] {
        refused(book(format), 2, "is a date");
    }
}

#[test]
fn a_workbook_keeps_the_limits_unpacked() {
    // The size that the last entry of the central directory claims for its file.
    let with_size = |size: u32| {
        let mut bytes = workbook("<row><c><v>1</v></c><c><v>2</v></c></row>", "");
        let entry = bytes.windows(4).rposition(|four| four == b"PK\x01\x02").unwrap();
        bytes[entry + 24..entry + 28].copy_from_slice(&size.to_le_bytes());
        bytes
    };
    refused(with_size(1), 0, "damaged");
    refused(&SAMPLE[..SAMPLE.len() / 2], 0, "cut short");
    let repeats = format!("<row>{}</row>", r#"<c t="s"><v>0</v></c>"#.repeat(513));
    for (bytes, phrase) in [
        (with_size(MAX_FILE_BYTES as u32), "unpacked"),
        (workbook(&repeats, &format!("<t>{}</t>", "a".repeat(1 << 20))), "unpacked"),
        (workbook(r#"<row><c r="XFE1"><v>1</v></c></row>"#, ""), "row 1 has more cells"),
        (workbook(&"<a>".repeat(MAX_NESTING), ""), "nested deeper"),
    ] {
        assert_eq!(refused(bytes, 0, phrase), "file-too-large");
    }
}
