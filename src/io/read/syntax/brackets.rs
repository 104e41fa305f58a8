//! What stands between brackets: `1, 2`, `1,5; 2`, `1 2`, `x=1, y=2` or `'x': 1, 'y': 2`.

pub const OPEN: [char; 3] = ['(', '[', '{'];
pub const CLOSE: [char; 3] = [')', ']', '}'];

/// `text` without spaces, quotes and LaTeX's commands at its ends.
pub fn bare(text: &str) -> &str {
    let is_noise = |c: char| c.is_whitespace() || matches!(c, '\\' | '$' | '\'' | '"');
    let text = text.trim_end_matches(is_noise);
    let inner = text.strip_suffix("\\right").or(text.strip_suffix("\\left"));
    inner.unwrap_or(text).trim_matches(is_noise)
}

/// The keys and values of a tuple. Commas are decimal if something else separates.
pub fn cells(inside: &str) -> impl Iterator<Item = (&str, &str)> {
    let separator = [';', '|', ','].into_iter().find(|&c| inside.contains(c));
    let cells = inside.split(move |c: char| separator.map_or(c.is_whitespace(), |s| c == s));
    cells.filter(move |cell| separator.is_some() || !bare(cell).is_empty()).map(|cell| {
        let keyed =
            cell.split_once(['=', ':']).filter(|(key, _)| key.contains(char::is_alphabetic));
        let (key, value) = keyed.unwrap_or(("", cell));
        (bare(key), bare(value))
    })
}

/// What stands before the brackets that `text` ends with, and what they hold.
pub fn last(text: &str) -> Option<(&str, &str)> {
    let rest = text.strip_suffix(CLOSE)?;
    let mut depth = 0_usize;
    let opens = |&(_, c): &(usize, char)| {
        let is_outermost = depth == 0 && OPEN.contains(&c);
        depth = (depth + usize::from(CLOSE.contains(&c))).saturating_sub(OPEN.contains(&c).into());
        is_outermost
    };
    let (start, _) = rest.char_indices().rev().find(opens)?;
    Some((&rest[..start], &rest[start + 1..]))
}
