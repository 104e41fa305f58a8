//! Names as LaTeX that prints them and does nothing else, with no package and under any engine.

/// Letters beyond ASCII that LaTeX builds in its default fonts.
const DEFAULT_FONTS: &str = "ÀÁÂÃÄÅÆÇÈÉÊËÌÍÎÏÑÒÓÔÕÖØÙÚÛÜÝßàáâãäåæçèéêëìíîïñòóôõöøùúûüýÿ\
    ĀāĂăĆćĈĉĊċČčĎďĒēĔĕĖėĚěĜĝĞğĠġĢģĤĥĨĩĪīĬĭİıĴĵĶķĹĺĻļĽľŁłŃńŅņŇňŌōŎŏŐőŒœŔŕŖŗŘřŚśŜŝŞşŠšŢţŤťŨũŪūŬŭŮůŰű\
    ŴŵŶŷŸŹźŻżŽžȘșȚț¡¿‘’“”–—…";

/// Letters that only the T1 fonts have.
const T1_FONTS: &str = "ÐÞðþĄąĐđĘęĮįŊŋŲų«»„‚";

/// The math symbols for α to ω, which often name points.
const GREEK: [&str; 25] = [
    r"\alpha",
    r"\beta",
    r"\gamma",
    r"\delta",
    r"\varepsilon",
    r"\zeta",
    r"\eta",
    r"\theta",
    r"\iota",
    r"\kappa",
    r"\lambda",
    r"\mu",
    r"\nu",
    r"\xi",
    "o",
    r"\pi",
    r"\rho",
    r"\varsigma",
    r"\sigma",
    r"\tau",
    r"\upsilon",
    r"\varphi",
    r"\chi",
    r"\psi",
    r"\omega",
];

/// The LaTeX for a label of one line.
pub(super) fn text(label: &str) -> String {
    let mut out = String::new();
    let mut last = ' ';
    for c in label.chars() {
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
            'α'..='ω' => format!("${}$", GREEK[(code - u32::from('α')) as usize]),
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
