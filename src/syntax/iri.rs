//! Relative IRIs, and the IRIs of files.
//!
//! Nothing here validates: real ontologies have spaces and worse in their names, and the meaning is still clear.

use oxiri::IriRef;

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
        buffer.push_str(&base[..memchr::memchr(b'#', base.as_bytes()).unwrap_or(base.len())]);
        buffer.push_str(reference);
    } else {
        IriRef::parse_unchecked(base).resolve_into_unchecked(reference, buffer);
    }
    buffer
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
}
