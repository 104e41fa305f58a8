//! Names as LaTeX that prints them and does nothing else, with no package and under any engine.

use super::frame::label;

/// Letters beyond ASCII that LaTeX builds in its default fonts.
const DEFAULT_FONTS: &str = "ÀÁÂÃÄÅÆÇÈÉÊËÌÍÎÏÑÒÓÔÕÖØÙÚÛÜÝßàáâãäåæçèéêëìíîïñòóôõöøùúûüýÿ\
    ĀāĂăĆćĈĉĊċČčĎďĒēĔĕĖėĚěĜĝĞğĠġĢģĤĥĨĩĪīĬĭİıĴĵĶķĹĺĻļĽľŁłŃńŅņŇňŌōŎŏŐőŒœŔŕŖŗŘřŚśŜŝŞşŠšŢţŤťŨũŪūŬŭŮůŰű\
    ŴŵŶŷŸŹźŻżŽžȘșȚț¡¿‘’“”–—…";

/// Letters that only the T1 fonts have.
const T1_FONTS: &str = "ÐÞðþĄąĐđĘęĮįŊŋŲų«»„‚";

/// The label for `name`.
pub(super) fn text(name: &str) -> String {
    let mut out = String::new();
    let mut last = ' ';
    for c in label(name).chars() {
        // Such pairs would merge into a dash or another mark.
        if matches!((last, c), ('-', '-') | ('\'', '\'') | (',', ',')) {
            out.push_str("{}");
        }
        last = c;
        let code = u32::from(c);
        out.push_str(&match c {
            '#' | '%' | '&' => format!(r"\{c}"),
            // The typewriter font alone has all of ASCII in its usual places.
            '\\' | '{' | '}' | '$' | '^' | '_' | '~' | '"' | '`' | '<' | '>' | '|' => {
                format!(r"\texttt{{\char{code}}}")
            }
            ' '..='~' => c.to_string(),
            _ if DEFAULT_FONTS.contains(c) => c.to_string(),
            _ if T1_FONTS.contains(c) => {
                format!(
                    r"\ifdefined\Umathchar {c}\else{{\fontencoding{{T1}}\selectfont {c}}}\fi{{}}"
                )
            }
            _ if c.is_control() || matches!(c, '\u{FFFD}'..='\u{FFFF}') => {
                format!("{{[U+{code:04X}]}}")
            }
            // XeTeX and LuaTeX take any character. pdfTeX would stop at it, so it gets the number.
            _ => format!(r"\ifdefined\Umathchar {c}\else[U+{code:04X}]\fi{{}}"),
        });
    }
    out
}
