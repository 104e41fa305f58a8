//! JSON values as slices of the file, opened one level at a time.
//!
//! A slice knows its line, and a million points need no tree in memory.

use crate::io::projection::is_place;
use crate::io::read::error::{ReadError, Result, invalid, quote};
use crate::io::read::limit;
use crate::io::read::record::{Cell, Kind, Record};
use crate::io::read::syntax::number;
use serde::Deserialize;
use serde_json::Deserializer;
use serde_json::value::RawValue;
use std::borrow::Cow;

/// The text of one valid JSON value.
#[derive(Clone, Copy)]
pub(super) struct Value<'a>(pub &'a str);

/// The values at the top of `text`: one, or one a line in JSON Lines.
pub(super) fn top_level(text: &str) -> impl Iterator<Item = Result<Value<'_>>> {
    let values = Deserializer::from_str(text).into_iter::<&RawValue>();
    values.map(|value| value.map(|raw| Value(raw.get())).map_err(|error| explain(text, &error)))
}

/// A fault in the syntax, with its place.
fn explain(text: &str, error: &serde_json::Error) -> ReadError {
    if error.is_eof() {
        let cause = "the JSON ends too soon; the file may be cut short";
        return invalid(cause).at(&text[text.trim_end().len()..]);
    }
    let message = error.to_string();
    let what = message.split(" at line").next().unwrap_or_default();
    let line = text.lines().nth(error.line().saturating_sub(1)).unwrap_or(text);
    let near = line.get(error.column().saturating_sub(1)..).unwrap_or(line);
    invalid(format!("the JSON is broken at {}: {what}", quote(near))).at(line)
}

/// Refuses deep nesting before any parsing, since each level is scanned once more when opened.
pub(super) fn check_nesting(text: &str) -> Result<()> {
    let (mut depth, mut in_string, mut escaped) = (0_usize, false, false);
    for (offset, byte) in text.bytes().enumerate() {
        match byte {
            _ if escaped => escaped = false,
            b'\\' => escaped = in_string,
            b'"' => in_string = !in_string,
            b'[' | b'{' if !in_string => {
                depth += 1;
                limit::NESTING.check(depth, &text[offset..])?;
            }
            b']' | b'}' if !in_string => depth = depth.saturating_sub(1),
            _ => {}
        }
    }
    Ok(())
}

impl<'a> Value<'a> {
    pub fn is_array(self) -> bool {
        self.0.starts_with('[')
    }

    pub fn is_object(self) -> bool {
        self.0.starts_with('{')
    }

    pub fn is_nested(self) -> bool {
        self.is_array() || self.is_object()
    }

    pub fn is_null(self) -> bool {
        self.0 == "null"
    }

    /// Whether this is an array whose first item is an array or object.
    pub fn is_list_of_nested(self) -> bool {
        self.is_array() && Value(self.0[1..].trim_start()).is_nested()
    }

    /// The content of a string, or the text of anything else. Null gives an empty string.
    pub fn text(self) -> Cow<'a, str> {
        match self.0.strip_prefix('"').and_then(|rest| rest.strip_suffix('"')) {
            // Half a surrogate pair is valid JSON but no text, and stays as it was written.
            Some(inside) if inside.contains('\\') => {
                serde_json::from_str::<String>(self.0).map_or(inside.into(), Cow::from)
            }
            Some(inside) => inside.into(),
            None if self.is_null() => "".into(),
            None => self.0.into(),
        }
    }

    /// The text as a name or an id. networkx writes a tuple as an array, whose spaces do not count.
    pub fn label(self) -> Cow<'a, str> {
        if self.is_nested() {
            self.0.split_whitespace().collect::<String>().into()
        } else {
            self.text()
        }
    }

    /// The value with the type that JSON gives it.
    pub fn cell(self) -> Cell<'a> {
        match self.0.as_bytes()[0] {
            b'"' | b'{' => Cell::text(self.text()),
            b'[' => Cell { text: self.label(), kind: Kind::List },
            _ => Cell::plain(self.text()),
        }
    }

    /// The items of an array as the cells of a record.
    pub fn record(self) -> Record<'a> {
        Record::new(self.0, self.items().take(limit::MAX_RECORDS + 1).map(Self::cell))
    }

    /// The first member with this key, unless it is null.
    pub fn get(self, key: &str) -> Option<Self> {
        self.members().find(|it| it.0.text() == key).map(|it| it.1).filter(|it| !it.is_null())
    }

    /// A number, which may be in quotes.
    pub fn number(self) -> Option<f64> {
        number::plain(self.0.trim_matches('"').trim())
    }

    /// A `[longitude, latitude]`.
    pub fn place(self) -> Result<[f64; 2]> {
        let numbers: Vec<_> = self.items().take(3).map(Self::number).collect();
        match numbers[..] {
            [Some(lon), Some(lat)] if is_place([lon, lat]) => Ok([lon, lat]),
            _ => Err(invalid(format!("{} is not [longitude, latitude]", quote(self.0))).at(self.0)),
        }
    }

    /// The items of an array, or the keys and values of an object by turns.
    fn parts(self) -> impl Iterator<Item = Self> {
        let mut rest = if self.is_nested() { &self.0[1..self.0.len() - 1] } else { "" };
        std::iter::from_fn(move || {
            rest = rest.trim_start_matches([',', ':', ' ', '\t', '\n', '\r']);
            let mut parser = (!rest.is_empty()).then(|| Deserializer::from_str(rest))?;
            let part = <&RawValue>::deserialize(&mut parser).ok()?.get();
            rest = &rest[part.len()..];
            Some(Self(part))
        })
    }

    /// The items of an array, or the values of an object. Anything else has none.
    pub fn items(self) -> impl Iterator<Item = Self> {
        let keys = usize::from(self.is_object());
        self.parts().skip(keys).step_by(1 + keys)
    }

    /// The first `limit` items.
    pub fn first(self, limit: usize) -> Vec<Self> {
        self.items().take(limit).collect()
    }

    /// The keys and values of an object. Anything else has none.
    pub fn members(self) -> impl Iterator<Item = (Self, Self)> {
        let mut parts = self.is_object().then(|| self.parts()).into_iter().flatten();
        std::iter::from_fn(move || parts.next().zip(parts.next()))
    }

    /// The same, if they are few enough to be columns.
    pub fn columns(self) -> Result<(Vec<String>, Vec<Self>)> {
        let column = |((key, value), count): ((Self, Self), _)| {
            limit::COLUMNS.check(count, value.0).map(|()| (key.text().into_owned(), value))
        };
        self.members().zip(1..).map(column).collect()
    }

    /// The members with these keys, except null ones. A key that stands twice is refused.
    pub fn fields<const N: usize>(self, keys: [&str; N]) -> Result<[Option<Self>; N]> {
        let mut found = [None; N];
        for (key, value) in self.members() {
            let key = key.text();
            let slot = keys.iter().position(|wanted| key == *wanted);
            if slot.is_some_and(|slot| found[slot].replace(value).is_some()) {
                return Err(invalid(format!("the key {} stands twice", quote(&key))).at(value.0));
            }
        }
        Ok(found.map(|value| value.filter(|value| !value.is_null())))
    }
}
