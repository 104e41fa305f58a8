//! From bytes to text whose lines end in `\n`.

use super::encoding;
use super::foreign::CSV;
use crate::io::read::error::{Result, invalid, unsupported};
use crate::io::read::syntax::text::line_after;
use encoding_rs::{DecoderResult, Encoding, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1252};
use std::borrow::Cow;

pub struct Decoded<'a> {
    pub text: Cow<'a, str>,
    pub encoding: &'static Encoding,
    /// Says which encoding was used, unless that is Unicode's or the user's.
    pub note: Option<String>,
}

/// The text of a file. Only a byte-order mark overrules the encoding that the user has `named`.
pub fn decode<'a>(bytes: &'a [u8], named: Option<&str>) -> Result<Decoded<'a>> {
    let named = named.filter(|&label| label != "auto").map(encoding::named).transpose()?;
    let known = match bytes {
        [0xFF, 0xFE, 0, 0, ..] | [0, 0, 0xFE, 0xFF, ..] => {
            return Err(unsupported("the file is UTF-32; save it as UTF-8"));
        }
        [1..=255, 0, _, 0, ..] if named.is_none() => Some(UTF_16LE),
        [0, 1..=255, 0, _, ..] if named.is_none() => Some(UTF_16BE),
        _ => Encoding::for_bom(bytes).map(|(encoding, _)| encoding).or(named),
    };
    if !known.is_some_and(|encoding| [UTF_16LE, UTF_16BE].contains(&encoding)) {
        check_text(bytes)?;
    }
    let (text, encoding, note) = match (known, std::str::from_utf8(bytes)) {
        (Some(encoding), _) => (strictly(bytes, encoding)?, encoding, None),
        (None, Ok(text)) => (text.into(), UTF_8, None),
        (None, Err(error)) => {
            let (text, encoding, part) = legacy(bytes)?;
            let note = format!(
                "Line {} is not UTF-8, so read {part} as {}. If names look wrong, \
                 set the encoding option.",
                line_after(&bytes[..error.valid_up_to()]),
                encoding.name().replace("windows", "Windows")
            );
            (text, encoding, Some(note))
        }
    };
    check_text(text.as_bytes())?;
    let text = strip_output_marks(strip_code_fence(normalise(text)));
    Ok(Decoded { text: strip_record_separators(text), encoding, note })
}

fn check_text(bytes: &[u8]) -> Result<()> {
    if bytes.contains(&0) {
        return Err(unsupported(format!("the file is not text: it holds zero bytes; {CSV}")));
    }
    Ok(())
}

/// Decodes a file that is not valid UTF-8, and says which part of it is in which other encoding.
fn legacy(bytes: &[u8]) -> Result<(Cow<'_, str>, &'static Encoding, &'static str)> {
    if let Some(encoding) = encoding::declared(bytes) {
        return Ok((strictly(bytes, encoding)?, encoding, "the file"));
    }
    let (mut wide, mut stray) = (0, 0);
    // Parts of a Chinese word in GBK may be valid UTF-8 by chance, but seldom all of it.
    for run in bytes.split(u8::is_ascii) {
        match std::str::from_utf8(run) {
            Ok(text) => wide += text.chars().count(),
            Err(_) => stray += run.utf8_chunks().map(|chunk| chunk.invalid().len()).sum::<usize>(),
        }
    }
    if wide < stray {
        let encoding = encoding::detect(bytes);
        return Ok((strictly(bytes, encoding)?, encoding, "the file"));
    }
    let mut text = String::with_capacity(bytes.len() + stray);
    for chunk in bytes.utf8_chunks() {
        text.push_str(chunk.valid());
        text.push_str(&WINDOWS_1252.decode_without_bom_handling(chunk.invalid()).0);
    }
    Ok((text.into(), WINDOWS_1252, "the stray bytes"))
}

/// The text in `encoding`, or an error on the first line that is not valid in it.
fn strictly<'a>(bytes: &'a [u8], encoding: &'static Encoding) -> Result<Cow<'a, str>> {
    if let Some(text) = (encoding == UTF_8).then(|| std::str::from_utf8(bytes).ok()).flatten() {
        return Ok(text.into());
    }
    let mut decoder = encoding.new_decoder_without_bom_handling();
    let (mut text, mut rest) = (String::new(), bytes);
    loop {
        text.reserve(rest.len() + 8);
        match decoder.decode_to_string_without_replacement(rest, &mut text, true) {
            (DecoderResult::InputEmpty, _) => return Ok(text.into()),
            (DecoderResult::OutputFull, read) => rest = &rest[read..],
            (DecoderResult::Malformed(..), _) => {
                let cause =
                    format!("the file is read as {0}, but is not valid {0} here", encoding.name());
                return Err(invalid(cause).on_line(line_after(text.as_bytes())));
            }
        }
    }
}

/// Drops byte-order marks and DOS's end-of-file mark, and makes every line end `\n`.
fn normalise(text: Cow<'_, str>) -> Cow<'_, str> {
    fn trim(text: &str) -> &str {
        text.trim_start_matches('\u{FEFF}').trim_end_matches('\u{1A}')
    }
    match text {
        Cow::Borrowed(text) if !text.contains('\r') => trim(text).into(),
        _ => trim(&text).replace("\r\n", "\n").replace('\r', "\n").into(),
    }
}

/// Empties the two lines that enclose a block of code pasted from Markdown.
fn strip_code_fence(text: Cow<'_, str>) -> Cow<'_, str> {
    let inside = || {
        let (above, rest) = text.split_at(text.len() - text.trim_start().len());
        let code = rest.strip_prefix("```")?.trim_start_matches(char::is_alphanumeric);
        let code = code.trim_end().strip_suffix("```")?;
        code.starts_with('\n').then(|| format!("{above}{code}"))
    };
    inside().map_or(text, Cow::from)
}

/// Drops the mark that R Markdown puts before all lines of a program's output.
fn strip_output_marks(text: Cow<'_, str>) -> Cow<'_, str> {
    let starts_all = |mark: &&str| text.lines().all(|it| it.is_empty() || it.starts_with(*mark));
    let Some(mark) = ["##", "#>"].into_iter().find(starts_all) else { return text };
    text.split_inclusive('\n').map(|line| line.strip_prefix(mark).unwrap_or(line)).collect()
}

/// Turns a JSON sequence (RFC 7464), whose items start with a record separator, into JSON Lines.
fn strip_record_separators(text: Cow<'_, str>) -> Cow<'_, str> {
    if text.trim_start().starts_with('\u{1E}') { text.replace('\u{1E}', " ").into() } else { text }
}
