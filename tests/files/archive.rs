//! Writing zip archives. The tests and the fuzzer share it.

/// A zip archive of these paths and contents, deflated.
pub fn zip(files: &[(&str, &[u8])]) -> Vec<u8> {
    let (mut archive, mut directory) = (Vec::new(), Vec::new());
    for &(path, content) in files {
        let packed = miniz_oxide::deflate::compress_to_vec(content, 1);
        let sizes =
            [rawzip::crc32(content), packed.len() as u32, content.len() as u32, path.len() as u32];
        // The version needed, no flags, the method deflate, and no date.
        let header =
            [&[20, 0, 0, 0, 8, 0, 0, 0, 0, 0], sizes.map(u32::to_le_bytes).as_flattened()].concat();
        let offset = (archive.len() as u32).to_le_bytes();
        directory.extend(
            [&b"PK\x01\x02\x14\0"[..], &header, &[0; 10], &offset, path.as_bytes()].concat(),
        );
        archive.extend([&b"PK\x03\x04"[..], &header, path.as_bytes(), &packed].concat());
    }
    let count = (files.len() as u16).to_le_bytes();
    let place = [directory.len(), archive.len()].map(|size| (size as u32).to_le_bytes());
    [&archive[..], &directory, b"PK\x05\x06\0\0\0\0", &count, &count, place.as_flattened(), &[0; 2]]
        .concat()
}

/// The number formats of a workbook's styles: general, a date, a duration, metres, and a date again.
/// From style 5 on, the built-in formats follow in their order.
const STYLES: &str = r#"<styleSheet><numFmts><numFmt numFmtId="164" formatCode="[h]:mm:ss"/>
    <numFmt numFmtId="165" formatCode="[Red]0.0 &quot;m&quot;"/><numFmt numFmtId="166" formatCode="d\.mmm"/>
    </numFmts><cellXfs><xf/><xf numFmtId="14"/><xf numFmtId="164"/><xf numFmtId="165"/>
    <xf numFmtId="166"/>"#;

/// A workbook of one sheet with these rows, and one shared string. Its formulas await calculation.
pub fn workbook(rows: &str, string: &str) -> Vec<u8> {
    workbook_of(&[("S", rows)], string)
}

/// The same with several sheets, each given by its name and its rows.
pub fn workbook_of(sheets: &[(&str, &str)], string: &str) -> Vec<u8> {
    let (mut listed, mut relations, mut parts) = (String::new(), String::new(), Vec::new());
    for (name, rows) in sheets {
        listed += &format!(r#"<sheet name="{name}" r:id="{name}"/>"#);
        relations +=
            &format!(r#"<Relationship Id="{name}" Type="x/worksheet" Target="/xl/{name}.xml"/>"#);
        let xml = format!("<x:worksheet><x:sheetData>{rows}</x:sheetData></x:worksheet>");
        // A path in the archive may differ in case from the one that points to it.
        parts.push((format!("xl/{}.xml", name.to_lowercase()), xml));
    }
    let book =
        format!(r#"<workbook><sheets>{listed}</sheets><calcPr fullCalcOnLoad="1"/></workbook>"#);
    let relations = format!(
        r#"<Relationships>{relations}<Relationship Id="b" Type="x/sharedStrings" Target="t.xml"/>
        <Relationship Id="c" Type="x/styles" Target="f.xml"/></Relationships>"#
    );
    let strings = format!("<sst><si>{string}</si></sst>");
    let built_in: String = (0..82).map(|id| format!(r#"<xf numFmtId="{id}"/>"#)).collect();
    let styles = format!("{STYLES}{built_in}</cellXfs></styleSheet>");
    let mut files = vec![
        ("xl/workbook.xml", book.as_bytes()),
        ("xl/_rels/workbook.xml.rels", relations.as_bytes()),
        ("xl/f.xml", styles.as_bytes()),
        ("xl/t.xml", strings.as_bytes()),
    ];
    files.extend(parts.iter().map(|(path, xml)| (path.as_str(), xml.as_bytes())));
    zip(&files)
}
