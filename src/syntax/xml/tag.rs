//! The inside of a start tag: its name and its attributes.

use std::borrow::Cow;

use super::entities::{Entities, Place};
use crate::syntax::error::excerpt;

/// An element that the reader has opened.
#[derive(Clone, Copy, Debug)]
pub struct Element<'a> {
    /// The name without its prefix.
    pub name: &'a str,
    /// The prefix, or the empty string.
    pub prefix: &'a str,
    /// Where its `<` stands in the text.
    pub offset: usize,
}

/// An attribute, with references expanded and white space normalised.
#[derive(Clone, Debug)]
pub struct Attribute<'a> {
    /// The name without its prefix.
    pub name: &'a str,
    /// The prefix, or the empty string.
    pub prefix: &'a str,
    /// The name as written.
    pub qualified: &'a str,
    pub value: Cow<'a, str>,
}

impl Attribute<'_> {
    /// Whether XML itself gives it its meaning, as with `xmlns:a` and `xml:base`.
    #[inline]
    pub fn is_reserved(&self) -> bool {
        self.qualified.starts_with("xml")
    }
}

/// A message, and its offset in the tag.
type TagError = (usize, String);

/// The bytes of a name, bar the colon. Beyond ASCII everything passes.
const IN_NAME: [bool; 256] = {
    let mut table = [false; 256];
    let mut index = 0;
    while index < 256 {
        let byte = index as u8;
        table[index] = byte.is_ascii_alphanumeric() || matches!(byte, b'_' | b'-' | b'.' | 0x80..);
        index += 1;
    }
    table
};

/// Splits `tag`, which is what stands between `<` and `>` or `/>`, into its prefix, its local name and `attributes`.
#[inline]
pub fn parse<'a>(
    tag: &'a str,
    attributes: &mut Vec<Attribute<'a>>,
    entities: &mut Entities<'a>,
) -> Result<(&'a str, &'a str), TagError> {
    attributes.clear();
    let (prefix, name, mut at) =
        name_at(tag, 0).ok_or_else(|| (0, "expected an element name; a < in text must be written as &lt;".into()))?;
    loop {
        let start = skip_space(tag, at);
        if start == tag.len() {
            break;
        }
        if start == at {
            return Err((at, "expected a space before the next attribute, or the end of the tag".into()));
        }
        let (attribute, end) = attribute_at(tag, start, entities)?;
        attributes.push(attribute);
        at = end;
    }
    match repeated(attributes) {
        Some(twice) => Err((0, format!("the attribute {} is given twice", excerpt(twice)))),
        None => Ok((prefix, name)),
    }
}

/// The attribute that starts at `start`, and where it ends.
#[inline]
fn attribute_at<'a>(
    tag: &'a str,
    start: usize,
    entities: &mut Entities<'a>,
) -> Result<(Attribute<'a>, usize), TagError> {
    let bytes = tag.as_bytes();
    let (prefix, name, end) = name_at(tag, start).ok_or_else(|| (start, "expected an attribute name".into()))?;
    let qualified = &tag[start..end];
    let no_value = |at| (at, format!("expected = and a value in quotes after {}", excerpt(qualified)));
    let equals = skip_space(tag, end);
    let open = skip_space(tag, equals + 1);
    let (Some(b'='), Some(&quote @ (b'"' | b'\''))) = (bytes.get(equals), bytes.get(open)) else {
        return Err(no_value(equals));
    };
    let length = memchr::memchr(quote, &bytes[open + 1..]).ok_or_else(|| no_value(open))?;
    let written = &tag[open + 1..open + 1 + length];
    // A fold has no early exit, so the compiler checks many bytes at once.
    let value = match written.bytes().fold(false, |found, byte| found | (byte < b' ') | (byte == b'&') | (byte == b'<'))
    {
        false => Cow::Borrowed(written),
        true => Cow::Owned(entities.expand(written, Place::Attribute).map_err(|message| (open + 1, message))?),
    };
    Ok((Attribute { name, prefix, qualified, value }, open + length + 2))
}

/// The prefix and the local part of the name that starts at `start`, and where it ends.
#[inline]
fn name_at(tag: &str, start: usize) -> Option<(&str, &str, usize)> {
    let bytes = tag.as_bytes();
    let part_end = |from: usize| from + bytes[from..].iter().take_while(|&&byte| IN_NAME[usize::from(byte)]).count();
    let first = part_end(start);
    if first == start || matches!(bytes[start], b'0'..=b'9' | b'-' | b'.') {
        return None;
    }
    if bytes.get(first) != Some(&b':') {
        return Some(("", &tag[start..first], first));
    }
    let end = part_end(first + 1);
    (end > first + 1).then(|| (&tag[start..first], &tag[first + 1..end], end))
}

#[inline]
fn skip_space(tag: &str, mut at: usize) -> usize {
    while matches!(tag.as_bytes().get(at), Some(b' ' | b'\t' | b'\n' | b'\r')) {
        at += 1;
    }
    at
}

#[inline]
fn repeated<'a>(attributes: &[Attribute<'a>]) -> Option<&'a str> {
    if attributes.len() < 2 {
        return None;
    }
    let mut names: smallvec::SmallVec<[&str; 8]> = attributes.iter().map(|attribute| attribute.qualified).collect();
    names.sort_unstable_by_key(|name| (name.len(), *name));
    names.windows(2).find(|pair| pair[0] == pair[1]).map(|pair| pair[0])
}
