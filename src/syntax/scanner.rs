//! The tokens that functional and Manchester syntax share: words, full IRIs, quoted strings and comments.

use std::borrow::Cow;

use memchr::{memchr2, memchr3};

use super::error::{SyntaxError, excerpt};
use crate::ontology::Concept;

/// A syntax error, at a byte of the scanned text. It is boxed so that results stay small.
#[derive(Debug)]
pub struct Mistake {
    pub offset: usize,
    pub message: String,
}

impl Mistake {
    pub fn located(&self, text: &str) -> SyntaxError {
        SyntaxError::at(text, self.offset, &self.message)
    }
}

pub type Scanned<T> = Result<T, Box<Mistake>>;

/// The bytes that end a word, beside white space.
pub struct Delimiters([bool; 256]);

impl Delimiters {
    pub const fn new(marks: &[u8]) -> Delimiters {
        let mut table = [false; 256];
        let mut byte = 0;
        while byte <= b' ' as usize {
            table[byte] = true;
            byte += 1;
        }
        let mut mark = 0;
        while mark < marks.len() {
            table[marks[mark] as usize] = true;
            mark += 1;
        }
        Delimiters(table)
    }

    #[inline]
    pub fn holds(&self, byte: u8) -> bool {
        self.0[byte as usize]
    }
}

/// A position in a text. A copy is a place to come back to.
#[derive(Clone, Copy)]
pub struct Scanner<'a> {
    pub text: &'a str,
    pub offset: usize,
    pub line: u32,
    delimiters: &'static Delimiters,
}

impl<'a> Scanner<'a> {
    pub fn new(text: &'a str, line: u32, delimiters: &'static Delimiters) -> Scanner<'a> {
        Scanner { text, offset: 0, line, delimiters }
    }

    #[inline]
    pub fn rest(&self) -> &'a [u8] {
        &self.text.as_bytes()[self.offset..]
    }

    /// Skips white space and comments, and gives the next token's first byte.
    #[inline]
    pub fn peek(&mut self) -> Option<u8> {
        loop {
            match *self.text.as_bytes().get(self.offset)? {
                b'#' => self.skip_comment(),
                byte if byte > b' ' => return Some(byte),
                b' ' | b'\t' => self.offset += 1,
                b'\n' | b'\r' => self.skip_line_end(),
                byte => return Some(byte),
            }
        }
    }

    fn skip_comment(&mut self) {
        self.offset += memchr2(b'\n', b'\r', self.rest()).unwrap_or(self.rest().len());
    }

    #[inline]
    fn skip_line_end(&mut self) {
        self.offset += if self.rest().starts_with(b"\r\n") { 2 } else { 1 };
        self.line = self.line.saturating_add(1);
    }

    /// Takes the next token if it is this mark.
    #[inline]
    pub fn eat(&mut self, mark: u8) -> bool {
        let found = self.peek() == Some(mark);
        self.offset += usize::from(found);
        found
    }

    #[inline]
    pub fn expect(&mut self, mark: u8) -> Scanned<()> {
        if self.eat(mark) { Ok(()) } else { Err(self.expected_mark(mark)) }
    }

    /// Takes the bytes up to the next delimiter, which may be none.
    #[inline]
    pub fn word(&mut self) -> &'a str {
        self.peek();
        let (start, rest) = (self.offset, self.rest());
        self.offset += rest.iter().position(|&byte| self.delimiters.holds(byte)).unwrap_or(rest.len());
        &self.text[start..self.offset]
    }

    /// Takes the number of a cardinality restriction.
    pub fn count(&mut self) -> Scanned<u32> {
        let word = self.word();
        let count = word.parse().ok().filter(|&count| count <= Concept::MAX_COUNT);
        count.ok_or_else(|| self.expected_for(word, &format!("a whole number from 0 to {}", Concept::MAX_COUNT)))
    }

    /// Takes `<iri>`, and gives what is inside.
    #[inline]
    pub fn bracketed(&mut self) -> Scanned<&'a str> {
        if !self.eat(b'<') {
            return Err(self.expected("an IRI in angle brackets"));
        }
        let (start, rest) = (self.offset, self.rest());
        match memchr3(b'>', b'<', b'\n', rest) {
            Some(length) if rest[length] == b'>' => {
                self.offset += length + 1;
                Ok(&self.text[start..start + length])
            }
            _ => Err(mistake(start - 1, "expected `>` to close this IRI".to_owned())),
        }
    }

    /// Takes a string that opens with the next byte and closes with the same, and gives its text.
    #[inline]
    pub fn quoted(&mut self, quote: u8) -> Scanned<Cow<'a, str>> {
        let start = self.offset + 1;
        let rest = &self.text.as_bytes()[start..];
        match memchr3(quote, b'\\', b'\n', rest) {
            Some(length) if rest[length] == quote => {
                self.offset = start + length + 1;
                Ok(Cow::Borrowed(&self.text[start..start + length]))
            }
            _ => self.unescaped(quote).map(Cow::Owned),
        }
    }

    /// Only a quote and a backslash have escapes. Every other character stands for itself.
    fn unescaped(&mut self, quote: u8) -> Scanned<String> {
        let opening = self.offset;
        self.offset += 1;
        let mut text = String::new();
        while let Some(length) = memchr3(quote, b'\\', b'\n', self.rest()) {
            let piece = &self.text[self.offset..self.offset + length];
            self.offset += length;
            match *self.rest() {
                [b'\\', escaped, ..] if escaped == quote || escaped == b'\\' => {
                    text.push_str(piece);
                    text.push(char::from(escaped));
                    self.offset += 2;
                }
                [b'\\', ..] => {
                    text.extend([piece, "\\"]);
                    self.offset += 1;
                }
                [b'\n', ..] => {
                    text.extend([piece, "\n"]);
                    self.skip_line_end();
                }
                _ => {
                    self.offset += 1;
                    return Ok(text + piece);
                }
            }
        }
        Err(mistake(opening, format!("expected `{}` to close this string", char::from(quote))))
    }

    /// Takes the `@tag` that may follow a string, and gives the tag or nothing.
    pub fn language(&mut self) -> Scanned<&'a str> {
        if !self.eat(b'@') {
            return Ok("");
        }
        let (start, rest) = (self.offset, self.rest());
        match rest.iter().take_while(|byte| byte.is_ascii_alphanumeric() || matches!(byte, b'-' | b'_')).count() {
            0 => Err(self.expected("a language tag")),
            length => {
                self.offset += length;
                Ok(&self.text[start..self.offset])
            }
        }
    }

    /// Takes the `^^` that may follow a string.
    pub fn eat_carets(&mut self) -> bool {
        let found = self.peek().is_some() && self.rest().starts_with(b"^^");
        self.offset += if found { 2 } else { 0 };
        found
    }

    #[cold]
    fn expected_mark(&self, mark: u8) -> Box<Mistake> {
        self.expected(&format!("`{}`", char::from(mark)))
    }

    /// The error for a next token that is not `what`.
    #[cold]
    pub fn expected(mut self, what: &str) -> Box<Mistake> {
        self.peek();
        let offset = self.offset;
        let found = match (self.word(), self.text[offset..].chars().next()) {
            (_, None) => "the end of the text".to_owned(),
            ("", Some(mark)) if mark.is_control() => format!("`{}`", mark.escape_debug()),
            ("", Some(mark)) => format!("`{mark}`"),
            (word, _) => format!("`{}`", excerpt(word)),
        };
        mistake(offset, format!("expected {what}, found {found}"))
    }

    /// The error for a word that was just taken and is not `what`.
    #[cold]
    pub fn expected_for(mut self, word: &str, what: &str) -> Box<Mistake> {
        self.offset -= word.len();
        self.expected(what)
    }
}

#[cold]
pub fn mistake(offset: usize, message: String) -> Box<Mistake> {
    Box::new(Mistake { offset, message })
}

/// A statement on one line, cut short if it is long.
pub fn one_line(text: &str) -> String {
    const LIMIT: usize = 400;
    let letters = text.split_whitespace().flat_map(|word| " ".chars().chain(word.chars()));
    let mut letters = letters.skip(1);
    let start: String = letters.by_ref().take(LIMIT).collect();
    if letters.next().is_some() { start + "…" } else { start }
}
