//! Why a file was refused.

use super::options::Alternative;
use super::syntax::text::Lines;

pub(super) type Result<T, E = ReadError> = std::result::Result<T, E>;

const INVALID: &str = "file-invalid";
const AMBIGUOUS: &str = "file-ambiguous";

/// Why a file was refused. It prints as `line 3: the cause`.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("{}{cause}", .line.map_or(String::new(), |line| format!("line {line}: ")))]
pub struct ReadError {
    code: &'static str,
    /// Where the slice at fault starts in memory, until the owner of the text finds its line.
    address: Option<usize>,
    line: Option<usize>,
    cause: String,
    alternatives: Vec<Alternative>,
}

pub(super) fn invalid(cause: impl Into<String>) -> ReadError {
    ReadError::new(INVALID, cause.into())
}

pub(super) fn ambiguous(cause: impl Into<String>) -> ReadError {
    ReadError::new(AMBIGUOUS, cause.into())
}

pub(super) fn unsupported(cause: impl Into<String>) -> ReadError {
    ReadError::new("file-unsupported", cause.into())
}

pub(super) fn too_large(cause: String) -> ReadError {
    ReadError::new("file-too-large", cause)
}

pub(super) fn newer(cause: String) -> ReadError {
    ReadError::new("file-version", cause)
}

impl ReadError {
    fn new(code: &'static str, cause: String) -> Self {
        Self { code, address: None, line: None, cause, alternatives: Vec::new() }
    }

    /// The same error, about this slice of the file's text.
    pub(super) fn at(self, place: &str) -> Self {
        Self { address: Some(place.as_ptr().addr()), ..self }
    }

    /// The same error, with the line that its slice starts on.
    pub(super) fn among(self, lines: Lines<'_>) -> Self {
        let line = self.address.map(|address| lines.at_address(address)).or(self.line);
        Self { address: None, line, ..self }
    }

    pub(super) fn on_line(self, line: usize) -> Self {
        Self { line: Some(line), ..self }
    }

    pub(super) fn into_ambiguous(self) -> Self {
        Self { code: AMBIGUOUS, ..self }
    }

    pub(super) fn or(mut self, alternative: Alternative) -> Self {
        self.alternatives.push(alternative);
        self
    }

    /// The same error, for the file `part` of an archive.
    pub(super) fn within(self, part: &str) -> Self {
        match self.code {
            INVALID => invalid(format!("in {}, {}", quote(part), self.cause)),
            code => Self::new(code, self.cause),
        }
    }

    /// The same error, with the sheet that its line is a row of.
    pub(super) fn in_sheet(self, name: &str) -> Self {
        Self { cause: format!("{} (sheet {})", self.cause, quote(name)), ..self }
    }

    /// The line at fault, counted from 1, unless the whole file is.
    pub fn line(&self) -> Option<usize> {
        self.line
    }

    /// Ways to read the file that get past this error.
    pub fn alternatives(&self) -> &[Alternative] {
        &self.alternatives
    }

    /// A stable name for the kind of error, for programs to branch on.
    pub fn code(&self) -> &'static str {
        self.code
    }
}

/// The start of `text` in quotes, without the control characters that a terminal would obey.
pub(super) fn quote(text: &str) -> String {
    let mut chars = text.chars().map(|c| match c {
        '\t' | '\n' => ' ',
        _ if c.is_control() => char::REPLACEMENT_CHARACTER,
        _ => c,
    });
    let start: String = chars.by_ref().take(40).collect();
    format!("\"{start}{}\"", if chars.next().is_some() { "…" } else { "" })
}

/// `count` and `noun`, with an s unless there is one.
pub(super) fn plural(count: usize, noun: &str) -> String {
    format!("{count} {noun}{}", if count == 1 { "" } else { "s" })
}

/// The first few of `names` in quotes.
pub(super) fn list(names: &[impl AsRef<str>]) -> String {
    let quoted: Vec<_> = names.iter().take(12).map(|name| quote(name.as_ref())).collect();
    quoted.join(", ") + if names.len() > quoted.len() { ", …" } else { "" }
}
