//! Text for XML output, in ASCII only: some DIG clients garble anything else.

use std::fmt::{self, Write};

use super::entities::is_xml_char;

/// Appends `text` to `out` in a form that is fit both for content and for an attribute in double quotes.
#[inline]
pub fn escape(out: &mut String, text: &str) {
    // Writing to a string cannot fail.
    let _ = write_escaped(out, text);
}

/// Displays its text as [`escape`] writes it.
pub struct Escaped<'a>(pub &'a str);

impl fmt::Display for Escaped<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write_escaped(f, self.0)
    }
}

fn is_special(byte: u8) -> bool {
    !(b' '..=b'~').contains(&byte) | (byte == b'&') | (byte == b'<') | (byte == b'>') | (byte == b'"')
}

fn write_escaped(out: &mut impl Write, text: &str) -> fmt::Result {
    // A fold has no early exit, so the compiler checks many bytes at once.
    if !text.bytes().fold(false, |found, byte| found | is_special(byte)) {
        return out.write_str(text);
    }
    text.chars().try_for_each(|character| match character {
        '&' => out.write_str("&amp;"),
        '<' => out.write_str("&lt;"),
        '>' => out.write_str("&gt;"),
        '"' => out.write_str("&quot;"),
        ' '..='~' => out.write_char(character),
        _ if is_xml_char(character) => write!(out, "&#{};", u32::from(character)),
        // XML cannot hold this character even as a reference.
        _ => write!(out, "&#{};", u32::from(char::REPLACEMENT_CHARACTER)),
    })
}
