//! Why a text cannot be read, and where.

use std::fmt;

/// A fault in a text, with its place.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct SyntaxError(Box<Detail>);

/// Boxed, so that the results that readers pass around stay small.
#[derive(Clone, Debug, PartialEq, Eq)]
struct Detail {
    line: u32,
    column: u32,
    message: String,
}

impl SyntaxError {
    /// A fault at a byte offset of `text`. Finding the line takes a pass over the text before it.
    #[cold]
    pub(crate) fn at(text: &str, offset: usize, message: impl Into<String>) -> SyntaxError {
        let before = &text[..text.floor_char_boundary(offset)];
        let line_start = before.rfind(['\n', '\r']).map_or(0, |end| end + 1);
        let column = before[line_start..].chars().count() + 1;
        let line = Lines::new(text).line_at(before.len());
        SyntaxError::new(line, column.try_into().unwrap_or(u32::MAX), message)
    }

    #[cold]
    pub(crate) fn new(line: u32, column: u32, message: impl Into<String>) -> SyntaxError {
        SyntaxError(Box::new(Detail { line, column, message: message.into() }))
    }

    /// The line, counted from 1.
    pub fn line(&self) -> u32 {
        self.0.line
    }

    /// The column in characters, counted from 1.
    pub fn column(&self) -> u32 {
        self.0.column
    }

    /// What is wrong, without the place.
    pub fn message(&self) -> &str {
        &self.0.message
    }
}

impl fmt::Display for SyntaxError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "line {}, column {}: {}", self.line(), self.column(), self.message())
    }
}

impl std::error::Error for SyntaxError {}

/// Turns byte offsets into line numbers, at the cost of the distance from the offset asked before.
pub struct Lines<'a> {
    text: &'a [u8],
    /// The byte that ends a line: LF, or CR in a text that starts with a bare CR for a line break.
    ending: u8,
    offset: usize,
    line: usize,
}

impl<'a> Lines<'a> {
    pub fn new(text: &'a str) -> Lines<'a> {
        let text = text.as_bytes();
        let first = memchr::memchr2(b'\n', b'\r', text);
        let bare_return = first.is_some_and(|at| text[at] == b'\r' && text.get(at + 1) != Some(&b'\n'));
        Lines { text, ending: if bare_return { b'\r' } else { b'\n' }, offset: 0, line: 1 }
    }

    /// The line of a byte offset, counted from 1.
    #[inline]
    pub fn line_at(&mut self, offset: usize) -> u32 {
        let offset = offset.min(self.text.len());
        let between = &self.text[offset.min(self.offset)..offset.max(self.offset)];
        let breaks = memchr::memchr_iter(self.ending, between).count();
        self.line = if offset < self.offset { self.line - breaks } else { self.line + breaks };
        self.offset = offset;
        self.line.try_into().unwrap_or(u32::MAX)
    }
}

/// The start of a piece of input, short enough to quote in a message.
pub fn excerpt(text: &str) -> String {
    match text.char_indices().nth(60) {
        Some((cut, _)) => format!("{}...", &text[..cut]),
        None => text.to_owned(),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn places_count_characters_under_every_line_ending() {
        for ending in ["\n", "\r\n", "\r"] {
            let text = format!("one{ending}two{ending}Käse!");
            let error = SyntaxError::at(&text, text.len() - 1, "oops");
            assert_eq!(error.to_string(), "line 3, column 5: oops");
        }
    }

    #[test]
    fn lines_may_be_asked_in_any_order() {
        let mut lines = Lines::new("a\nb\nc");
        assert_eq!([4, 0, 2, 99].map(|offset| lines.line_at(offset)), [3, 1, 2, 3]);
    }
}
