//! Which of a workbook's styles show their numbers as dates or as times.

use crate::io::read::error::Result;
use crate::io::read::formats::xml::parser::Parser;
use std::collections::HashMap;

#[derive(Clone, Copy)]
pub(super) enum Style {
    Number,
    Date,
    Time { shows_hours: bool },
}

/// The styles that cells refer to, in their order.
pub(super) fn read(mut xml: Parser<'_>) -> Result<Vec<Style>> {
    let (mut own, mut styles) = (HashMap::new(), Vec::new());
    while let Some(element) = xml.next()? {
        let id =
            || Ok(element.attribute("numFmtId")?.and_then(|id| id.parse().ok()).unwrap_or(0_u32));
        match (element.parent, element.name) {
            ("numFmts", "numFmt") => {
                _ = own.insert(id()?, of_code(&element.required("formatCode")?))
            }
            // The built-in formats are listed in ECMA-376, part 1, 18.8.30.
            ("cellXfs", "xf") => styles.push(own.get(&id()?).copied().unwrap_or(match id()? {
                // 34, 35, 55 and 56 are times in Chinese, but dates in Japanese and Korean.
                18..=21 | 32 | 33 | 46 | 75 | 76 | 79 => Style::Time { shows_hours: true },
                45 | 47 | 78 | 80 => Style::Time { shows_hours: false },
                14..=17 | 22 | 27..=31 | 34..=36 | 50..=58 | 71..=74 | 77 | 81 => Style::Date,
                _ => Style::Number,
            })),
            _ => {}
        }
    }
    Ok(styles)
}

/// The style of a format such as `0.0 "m"`, `dd.mmm` or `[h]:mm:ss`.
fn of_code(code: &str) -> Style {
    let code = code.to_ascii_lowercase().replace("[h]", "h").replace("[hh]", "h");
    let (mut rest, mut letters) = (code.chars(), String::new());
    while let Some(c) = rest.next() {
        match c {
            '"' => _ = rest.find(|&end| end == '"'),
            '[' => _ = rest.find(|&end| end == ']'),
            '\\' | '_' | '*' => _ = rest.next(),
            _ => letters.push(c),
        }
    }
    match letters {
        _ if letters.contains(['#', '?', '0']) && !letters.contains("s.0") => Style::Number,
        _ if letters.contains(['h', 's']) && !letters.contains(['y', 'd']) => {
            Style::Time { shows_hours: letters.contains('h') }
        }
        _ if letters.contains(['y', 'd', 'm']) => Style::Date,
        _ => Style::Number,
    }
}
