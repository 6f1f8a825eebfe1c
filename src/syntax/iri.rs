//! Relative IRIs, and the IRIs of files.
//!
//! Nothing here validates: real ontologies have spaces and worse in their names, and the meaning is still clear.

use std::borrow::Cow;
use std::path::{Path, PathBuf};

use oxiri::IriRef;
use percent_encoding::{percent_decode_str, percent_encode_byte};

pub const RDF: &str = "http://www.w3.org/1999/02/22-rdf-syntax-ns#";
pub const RDFS: &str = "http://www.w3.org/2000/01/rdf-schema#";
pub const OWL: &str = "http://www.w3.org/2002/07/owl#";
pub const XSD: &str = "http://www.w3.org/2001/XMLSchema#";
pub const LABEL: &str = "http://www.w3.org/2000/01/rdf-schema#label";
pub const LANG_STRING: &str = "http://www.w3.org/1999/02/22-rdf-syntax-ns#langString";

/// The most bytes that a namespace or a base may have. Every name repeats them, so they multiply the size of a text.
pub const MAX_NAMESPACE: usize = 2048;

pub fn long_namespace() -> String {
    format!("a namespace or a base IRI is longer than the limit of {MAX_NAMESPACE} bytes")
}

/// The IRI of a prefix that OWL declares in advance.
pub fn standard_prefix(prefix: &str) -> Option<&'static str> {
    [("rdf", RDF), ("rdfs", RDFS), ("owl", OWL), ("xsd", XSD)]
        .iter()
        .find(|known| known.0 == prefix)
        .map(|known| known.1)
}

/// Whether `iri` starts with a scheme.
#[inline]
pub fn is_absolute(iri: &str) -> bool {
    let end = iri.bytes().position(|byte| !(byte.is_ascii_alphanumeric() || matches!(byte, b'+' | b'-' | b'.')));
    end.is_some_and(|end| iri.as_bytes()[end] == b':' && iri.as_bytes()[0].is_ascii_alphabetic())
}

/// The IRI that `reference` stands for in a document at `base`, built in `buffer` unless it is `reference` itself.
#[inline]
pub fn resolve<'r>(base: &str, reference: &'r str, buffer: &'r mut String) -> &'r str {
    if is_absolute(reference) || base.is_empty() {
        return reference;
    }
    buffer.clear();
    if reference.is_empty() || reference.starts_with('#') {
        buffer.push_str(without_fragment(base));
        buffer.push_str(reference);
    } else {
        IriRef::parse_unchecked(base).resolve_into_unchecked(reference, buffer);
    }
    buffer
}

#[inline]
pub fn without_fragment(iri: &str) -> &str {
    &iri[..memchr::memchr(b'#', iri.as_bytes()).unwrap_or(iri.len())]
}

/// The `file:` IRI of a path. A compressed file has that of its content, so that both give the same names.
pub fn of_file(path: &Path) -> String {
    let path = std::path::absolute(path).unwrap_or_else(|_| path.to_owned());
    let path = path.to_string_lossy().replace(std::path::MAIN_SEPARATOR, "/");
    let start = if path.starts_with('/') { "file://" } else { "file:///" };
    format!("{start}{}", percent_encoded(path.strip_suffix(".gz").unwrap_or(&path), " \"#%<>?[\\]^`{|}"))
}

/// The path that a `file:` IRI on this machine names.
pub fn to_file(iri: &str) -> Option<PathBuf> {
    let rest = iri.strip_prefix("file:")?;
    let path = match rest.strip_prefix("//") {
        Some(located) => located.strip_prefix("localhost").unwrap_or(located),
        None => rest,
    };
    let path = path.starts_with('/').then(|| percent_decoded(without_fragment(path)))?;
    // On Windows the slash before the drive letter is no part of the path.
    Some(if cfg!(windows) { path[1..].into() } else { path.into() })
}

/// An IRI without ASCII control characters and without the ASCII characters of `barred`.
pub fn percent_encoded<'a>(iri: &'a str, barred: &str) -> Cow<'a, str> {
    let is_barred = |letter: char| letter.is_ascii_control() || barred.contains(letter);
    if !iri.contains(is_barred) {
        return iri.into();
    }
    // Letters beyond ASCII stay as they are, since this is an IRI and no URI.
    let encoded =
        |letter: char| if is_barred(letter) { percent_encode_byte(letter as u8).to_owned() } else { letter.into() };
    iri.chars().map(encoded).collect()
}

pub fn percent_decoded(text: &str) -> String {
    percent_decode_str(text).decode_utf8_lossy().into_owned()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn references_resolve_as_in_a_browser() {
        let resolved = |reference| resolve("http://e.org/a/b#c", reference, &mut String::new()).to_owned();
        assert_eq!(resolved(""), "http://e.org/a/b");
        assert_eq!(resolved("#x y"), "http://e.org/a/b#x y");
        assert_eq!(resolved("../d e#f"), "http://e.org/d e#f");
        assert_eq!(resolved("urn:x"), "urn:x");
    }

    #[test]
    fn a_path_survives_its_iri() {
        let path = std::env::temp_dir().join("Käse #1 100%.owl");
        assert!(of_file(&path).ends_with("/Käse%20%231%20100%25.owl"));
        assert_eq!(to_file(&of_file(&path)), Some(path));
        assert_eq!(to_file("file://elsewhere/a.owl"), None);
    }
}
