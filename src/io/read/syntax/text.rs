//! Lines of text, as every format sees them.

/// Whether a line starts with `#`, `%` or `//`.
pub fn is_comment(line: &str) -> bool {
    let line = line.trim_start();
    line.starts_with(['#', '%']) || line.starts_with("//")
}

/// Whether a line starts with the prompt of R, Python, MATLAB or Julia.
pub fn has_prompt(line: &str) -> bool {
    line.split(' ').next().is_some_and(|word| [">", ">>", ">>>", "julia>"].contains(&word))
}

/// The text without the lines that a console prints under its data, and the first of those.
pub fn without_footer(text: &str) -> (&str, Option<&str>) {
    let (mut rest, mut footer) = (text, None);
    while let Some((above, last)) = rest.trim_end().rsplit_once('\n').filter(|it| is_footer(it.1)) {
        (rest, footer) = (above, Some(last));
    }
    (rest, footer)
}

/// `(5 rows)`, `[5 rows x 2 columns]`, pandas' `dtype: object`, the end of a database's dump, or the
/// next prompt.
fn is_footer(line: &str) -> bool {
    let counted = line.strip_prefix(['(', '[']).and_then(|it| it.split_once(" row"));
    counted.is_some_and(|(count, _)| count.parse::<usize>().is_ok())
        || line.starts_with("dtype: ")
        || (line.starts_with("Name: ") && line.contains(", dtype: "))
        || line == "\\."
        || (has_prompt(line) && !line.contains(' '))
}

/// The line on which the text that follows `before` starts.
pub fn line_after(before: &[u8]) -> usize {
    let count = |end| before.iter().filter(|&&byte| byte == end).count();
    1 + count(b'\n').max(count(b'\r'))
}

/// The position in `text` of the byte at this address in memory.
fn position(text: &str, address: usize) -> usize {
    let offset = address.wrapping_sub(text.as_ptr().addr());
    debug_assert!(offset <= text.len(), "a place must be a slice of the text");
    offset.min(text.len())
}

/// The position in `text` of its slice `at`.
pub fn offset(text: &str, at: &str) -> usize {
    position(text, at.as_ptr().addr())
}

/// A text, and the numbers by which the user knows its lines.
#[derive(Clone, Copy)]
pub struct Lines<'a> {
    pub text: &'a str,
    /// One for each line of a sheet, which leaves out its empty rows. Other lines count from 1.
    pub numbers: &'a [u32],
}

impl<'a> Lines<'a> {
    pub fn of(text: &'a str) -> Self {
        Self { text, numbers: &[] }
    }

    /// The line that holds the byte at this address in memory.
    pub fn at_address(self, address: usize) -> usize {
        let line = line_after(&self.text.as_bytes()[..position(self.text, address)]);
        self.numbers.get(line - 1).map_or(line, |&number| number as usize)
    }

    /// The line on which a slice of the text starts.
    pub fn at(self, slice: &str) -> usize {
        self.at_address(slice.as_ptr().addr())
    }
}

/// The slice of `text` from the start of its slice `first` to the end of its slice `last`.
pub fn span<'a>(text: &'a str, first: &str, last: &str) -> &'a str {
    &text[offset(text, first)..offset(text, last) + last.len()]
}
