//! Names as plain text in XML and in spreadsheet cells.

/// `text` as the content of an XML element.
///
/// XML 1.0 cannot hold most control characters, even escaped. They become their Unicode pictures.
pub(super) fn xml(text: &str) -> String {
    let mut out = String::with_capacity(text.len());
    for c in text.chars() {
        match c {
            '&' => out.push_str("&amp;"),
            '<' => out.push_str("&lt;"),
            '>' => out.push_str("&gt;"),
            // A parser would turn a bare one into a line feed.
            '\r' => out.push_str("&#13;"),
            '\t' | '\n' => out.push(c),
            '\0'..' ' => out.extend(char::from_u32(0x2400 + u32::from(c))),
            '\u{FFFE}' | '\u{FFFF}' => out.push(char::REPLACEMENT_CHARACTER),
            _ => out.push(c),
        }
    }
    out
}

/// `text` as a quoted CSV cell that no spreadsheet runs as a formula.
///
/// An apostrophe goes before a sign that starts a formula. A spreadsheet set to semicolons or tabs
/// ignores our quotes and starts a cell after each of those, so they count as starts too.
pub(super) fn cell(text: &str) -> String {
    let mut out = String::from('"');
    let mut at_start = true;
    for c in text.chars() {
        if at_start && matches!(c, '=' | '+' | '-' | '@' | '＝' | '＋' | '－' | '＠') {
            out.push('\'');
        }
        let is_skipped = c.is_whitespace() || c.is_control() || c == '"';
        at_start = matches!(c, ';' | '\t' | '\n' | '\r') || (at_start && is_skipped);
        if c == '"' {
            out.push('"');
        }
        out.push(c);
    }
    out.push('"');
    out
}
