//! Numbers as people and spreadsheets write them.

/// Marks that group thousands under either decimal mark.
const GROUPERS: [char; 6] = [' ', '\u{A0}', '\u{202F}', '\u{2009}', '\'', '’'];

/// More bytes than any number in range takes with its digits grouped.
const MAX_LENGTH: usize = 1024;

/// A number in the plain form that programs write, such as `-1.5e3`.
pub fn plain(text: &str) -> Option<f64> {
    if !text.bytes().all(|byte| matches!(byte, b'0'..=b'9' | b'.' | b'+' | b'-' | b'e' | b'E')) {
        return None;
    }
    let value: f64 = text.parse().ok()?;
    let mut mantissa = text.bytes().take_while(|byte| !matches!(byte, b'e' | b'E'));
    // An underflow stays above 0, so that the range check refuses it.
    let underflow = value == 0.0 && mantissa.any(|byte| matches!(byte, b'1'..=b'9'));
    Some(if underflow { f64::MIN_POSITIVE } else { value })
}

/// The value of `text` if its decimal mark is `mark`.
pub fn parse(text: &str, mark: char) -> Option<f64> {
    if (mark == '.' || !text.contains('.'))
        && let Some(value) = plain(text)
    {
        return Some(value);
    }
    let is_letter = |byte: u8| byte.is_ascii_alphabetic() && !b"eEdD".contains(&byte);
    if text.len() > MAX_LENGTH {
        return None;
    }
    let text = unwrapped(text);
    if text.bytes().any(is_letter) {
        return single_precision(text).filter(|_| mark == '.');
    }
    let other = if mark == '.' { ',' } else { '.' };
    // Spreadsheets mark a number that is kept as text with a leading apostrophe.
    let text = text.trim().trim_start_matches('\'').trim_end_matches('°');
    let text: String = text.chars().filter(|&c| !is_invisible(c)).map(to_ascii).collect();
    let unsigned = text.strip_prefix(['-', '+']).unwrap_or(&text);
    let whole_end = unsigned.find([mark, 'e']).unwrap_or(unsigned.len());
    let (whole, rest) = unsigned.split_at(whole_end);
    let groups: Vec<_> = whole.split(|c| c == other || GROUPERS.contains(&c)).collect();
    let grouped_well = (1..=3).contains(&groups[0].len())
        && !whole.starts_with('0')
        && groups[1..].iter().all(|group| group.len() == 3)
        && !rest.contains('e');
    let loose_comma = mark == ',' && (whole.is_empty() || rest == "," || rest.contains('.'));
    if (groups.len() > 1 && !grouped_well) || loose_comma || unsigned.starts_with(['-', '+']) {
        return None;
    }
    let value = plain(&(groups.concat() + &rest.replace(mark, ".")))?;
    Some(if text.starts_with('-') { -value } else { value })
}

/// C's `1.5f`, or Julia's `1.5f0`, whose `f` starts the exponent.
fn single_precision(text: &str) -> Option<f64> {
    let (digits, exponent) = text.split_once('f').filter(|it| it.0.contains('.'))?;
    if exponent.is_empty() { plain(digits) } else { plain(&format!("{digits}e{exponent}")) }
}

/// The number inside what only gives it a type or quotes it: `np.float32(1.5)`, `Decimal('1.5')`,
/// `array([1.5], dtype=float32)`, Excel's `="1.5"` or LaTeX's `$1.5$`. `np.log(2)` stays as it is.
fn unwrapped(text: &str) -> &str {
    const TYPES: [&str; 4] = ["float", "double", "decimal", "integer"];
    const SHORT_TYPES: [&str; 6] = ["int", "uint", "long", "single", "array", "tensor"];
    let is_type = |name: &str| {
        if !name.bytes().all(|it| it.is_ascii_alphanumeric() || b"._".contains(&it)) {
            return false;
        }
        let name = name.rsplit('.').next().unwrap_or(name).to_ascii_lowercase();
        let name = name.trim_end_matches(|c: char| !c.is_ascii_alphabetic());
        SHORT_TYPES.contains(&name) || TYPES.iter().any(|it| name.ends_with(it))
    };
    let call = text.strip_suffix(')').and_then(|call| call.split_once('('));
    let text = call.filter(|(name, _)| is_type(name)).map_or(text, |(_, inside)| argument(inside));
    let inside = |[open, close]: [&str; 2]| text.strip_prefix(open)?.strip_suffix(close);
    [["'"; 2], ["\""; 2], ["$"; 2], ["=\"", "\""]].into_iter().find_map(inside).unwrap_or(text)
}

/// What a call is given before its settings, without the brackets of a list of one.
fn argument(inside: &str) -> &str {
    let value = inside.split_once(", ").filter(|it| is_setting(it.1)).map_or(inside, |it| it.0);
    let item = value.strip_prefix('[').and_then(|it| it.strip_suffix(']'));
    item.filter(|it| !it.contains([',', ' '])).unwrap_or(value).trim()
}

/// Whether `text` starts with what NumPy or PyTorch prints after an array's values.
pub fn is_setting(text: &str) -> bool {
    let key = text.split_once('=').map_or("", |it| it.0);
    key.ends_with("type") && !key.contains(',')
        || ["device", "requires_grad", "grad_fn"].contains(&key)
}

/// How many numbers with a decimal point stand anywhere in `text`.
pub fn count_fractions(text: &str) -> usize {
    let runs = text.split(|c: char| !c.is_ascii_digit() && c != '.');
    runs.filter(|run| run.contains('.') && plain(run).is_some()).count()
}

/// Marks of direction and width that come along when text is copied from a page.
pub fn is_invisible(c: char) -> bool {
    matches!(c, '\u{200B}'..='\u{200F}' | '\u{202A}'..='\u{202E}' | '\u{2060}' | '\u{FEFF}')
}

fn to_ascii(c: char) -> char {
    match c {
        '−' | '\u{2010}'..='\u{2013}' => '-',
        // Fortran writes the exponent with a D.
        'E' | 'D' | 'd' => 'e',
        // Full-width signs and digits.
        '＋'..='９' => char::from((u32::from(c) - 0xFEE0) as u8),
        _ => c,
    }
}

/// The value of `text` under either decimal mark, for finding where the numbers are.
pub fn lenient(text: &str) -> Option<f64> {
    parse(text, '.').or_else(|| parse(text, ','))
}

pub fn is_number(text: &str) -> bool {
    lenient(text).is_some()
}

/// Whether `text` is how some program writes a missing or infinite value.
pub fn is_missing_value(text: &str) -> bool {
    let word = text.trim_start_matches(['-', '+', '#']);
    ["nan", "na", "n/a", "inf", "infinity", "null", "none", "value!", "div/0!", "ref!", "?"]
        .iter()
        .any(|missing| word.eq_ignore_ascii_case(missing))
}
