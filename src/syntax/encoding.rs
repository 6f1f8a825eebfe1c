//! Bytes to text: gzip, then one rule for the character encoding.
//!
//! Declarations are often wrong, so they count last. A byte-order mark decides; else valid UTF-8 is UTF-8; else the
//! encoding of the XML declaration holds, or Windows-1252 where that is missing or cannot be right.

use std::borrow::Cow;
use std::io::{self, Read};
use std::str::Utf8Chunk;

use encoding_rs::{DecoderResult, Encoding, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1252};
use flate2::bufread::MultiGzDecoder;

use super::error::SyntaxError;
use super::limits::Limits;

/// Why compressed input cannot be inflated.
#[derive(Debug, thiserror::Error)]
pub enum InflateError {
    #[error("the input inflates to more than the limit of {0} bytes{1}")]
    TooLarge(usize, &'static str),
    #[error("the gzip data is damaged or cut off: {0}")]
    Damaged(io::Error),
}

pub fn is_gzip(bytes: &[u8]) -> bool {
    bytes.starts_with(&[0x1f, 0x8b])
}

/// The content of gzip data, if it has at most `max_size` bytes.
pub fn gunzip(bytes: &[u8], limits: &Limits) -> Result<Vec<u8>, InflateError> {
    let max_size = limits.max_size;
    let mut inflated = Vec::new();
    let mut decoder = MultiGzDecoder::new(bytes).take((max_size as u64).saturating_add(1));
    decoder.read_to_end(&mut inflated).map_err(InflateError::Damaged)?;
    if inflated.len() > max_size { Err(InflateError::TooLarge(max_size, limits.advice.size)) } else { Ok(inflated) }
}

/// The text that `bytes` hold, without a byte-order mark. It is borrowed if it is UTF-8 already.
pub fn decode(bytes: &[u8]) -> Result<Cow<'_, str>, SyntaxError> {
    let (encoding, bytes) = match bytes {
        [0xff, 0xfe, 0, 0, rest @ ..] => return decode_utf32(rest, u32::from_le_bytes).map(Cow::Owned),
        [0, 0, 0xfe, 0xff, rest @ ..] => return decode_utf32(rest, u32::from_be_bytes).map(Cow::Owned),
        [0xef, 0xbb, 0xbf, rest @ ..] => (UTF_8, rest),
        [0xff, 0xfe, rest @ ..] => (UTF_16LE, rest),
        [0xfe, 0xff, rest @ ..] => (UTF_16BE, rest),
        // Every syntax starts with an ASCII character, which betrays UTF-16 that has no mark.
        [1..=0x7f, 0, ..] => (UTF_16LE, bytes),
        [0, 1..=0x7f, ..] => (UTF_16BE, bytes),
        _ => match str::from_utf8(bytes) {
            Ok(text) => return Ok(Cow::Borrowed(text)),
            Err(_) => (declared_encoding(bytes).unwrap_or(WINDOWS_1252), bytes),
        },
    };
    encoding.decode_without_bom_handling_and_without_replacement(bytes).ok_or_else(|| malformed(encoding, bytes))
}

/// As [`decode`], but a file that is UTF-8 apart from a few stray bytes stays so, and only they are Windows-1252.
///
/// Pasting between editors makes such files. In true Windows-1252, valid UTF-8 sequences are a rare accident.
pub fn decode_file(bytes: &[u8]) -> Result<Cow<'_, str>, SyntaxError> {
    let text = decode(bytes)?;
    let is_guess = matches!(text, Cow::Owned(_)) && !bytes.contains(&0) && declared_encoding(bytes).is_none();
    let count = |of: fn(Utf8Chunk) -> usize| bytes.utf8_chunks().map(of).sum::<usize>();
    let sequences = || count(|chunk| chunk.valid().chars().filter(|letter| !letter.is_ascii()).count());
    if !is_guess || sequences() < count(|chunk| chunk.invalid().len()) {
        return Ok(text);
    }
    let pieces = bytes
        .utf8_chunks()
        .map(|chunk| [chunk.valid().into(), WINDOWS_1252.decode_without_bom_handling(chunk.invalid()).0]);
    Ok(Cow::Owned(pieces.flatten().collect()))
}

/// The encoding that an XML declaration names, unless it is a Unicode one, which the bytes have ruled out.
fn declared_encoding(bytes: &[u8]) -> Option<&'static Encoding> {
    let declaration = bytes.trim_ascii_start().strip_prefix(b"<?xml")?;
    let declaration = &declaration[..memchr::memchr(b'>', declaration)?];
    let after = &declaration[memchr::memmem::find(declaration, b"encoding")?..];
    let label = after.split(|byte| matches!(byte, b'"' | b'\'')).nth(1)?;
    Encoding::for_label(label).filter(|encoding| encoding.output_encoding() != UTF_8)
}

/// The error for the first bytes that `encoding` cannot read.
fn malformed(encoding: &'static Encoding, mut bytes: &[u8]) -> SyntaxError {
    let mut decoder = encoding.new_decoder_without_bom_handling();
    let mut text = String::new();
    loop {
        text.reserve(bytes.len() + 16);
        let (result, read) = decoder.decode_to_string_without_replacement(bytes, &mut text, true);
        bytes = &bytes[read..];
        if result != DecoderResult::OutputFull {
            return not_valid(&text, encoding.name());
        }
    }
}

fn decode_utf32(bytes: &[u8], number: fn([u8; 4]) -> u32) -> Result<String, SyntaxError> {
    let mut text = String::new();
    for unit in bytes.chunks(4) {
        let character = unit.try_into().ok().map(number).and_then(char::from_u32);
        text.push(character.ok_or_else(|| not_valid(&text, "UTF-32"))?);
    }
    Ok(text)
}

fn not_valid(before: &str, encoding: &str) -> SyntaxError {
    SyntaxError::at(before, before.len(), format!("the bytes here are not valid {encoding}; save the text as UTF-8"))
}

#[cfg(test)]
mod tests {
    use std::io::Write;

    use super::*;

    #[test]
    fn unicode_encodings_are_told_with_or_without_a_mark() {
        for text in ["<a>Käse 🧀</a>", "\u{feff}<a>Käse 🧀</a>"] {
            let little: Vec<u8> = text.encode_utf16().flat_map(u16::to_le_bytes).collect();
            let big: Vec<u8> = text.encode_utf16().flat_map(u16::to_be_bytes).collect();
            for bytes in [text.as_bytes(), &little, &big] {
                assert_eq!(decode(bytes).unwrap(), "<a>Käse 🧀</a>");
            }
        }
        assert_eq!(decode(b"\xff\xfe\0\0\xe4\0\0\0").unwrap(), "ä");
    }

    #[test]
    fn a_declaration_counts_only_where_the_bytes_are_not_utf8() {
        let ending = |encoding: &str, bytes: &[u8]| {
            let message = [format!("\n<?xml version='1.0' encoding='{encoding}'?>").as_bytes(), bytes].concat();
            decode(&message).unwrap().chars().last().unwrap()
        };
        assert_eq!(ending("ISO-8859-1", "ä".as_bytes()), 'ä');
        assert_eq!(ending("ISO-8859-2", b"\xb1"), 'ą');
        assert_eq!(ending("UTF-8", b"\x80"), '€');
        assert_eq!(ending("UTF-16", b"\xe4"), 'ä');
    }

    #[test]
    fn bytes_that_belie_their_mark_are_an_error_with_a_place() {
        let error = decode(b"\xef\xbb\xbfa\nbc\xe4d").unwrap_err();
        assert_eq!((error.line(), error.column()), (2, 3));
    }

    #[test]
    fn inflation_is_limited_and_damage_is_noticed() {
        let mut encoder = flate2::write::GzEncoder::new(Vec::new(), flate2::Compression::fast());
        encoder.write_all(&[b'x'; 1000]).unwrap();
        let packed = encoder.finish().unwrap();
        assert!(is_gzip(&packed));
        let up_to = |max_size| Limits { max_size, ..Limits::default() };
        assert_eq!(gunzip(&packed, &up_to(1000)).unwrap().len(), 1000);
        assert!(matches!(gunzip(&packed, &up_to(999)), Err(InflateError::TooLarge(999, _))));
        assert!(matches!(gunzip(&packed[..packed.len() - 5], &up_to(1000)), Err(InflateError::Damaged(_))));
    }
}
