//! Prefixed names, from `owl:Thing` to an IRI and back, and how the text syntaxes spell IRIs and literals.

use hashbrown::HashMap;

use super::iri::percent_encoded;
use super::iri::{OWL, RDF, RDFS, XSD, standard_prefix};
use crate::ontology::{Literal, Name, Terms};

/// The prefixes that need no declaration.
pub const STANDARD: [(&str, &str); 4] = [("owl", OWL), ("rdf", RDF), ("rdfs", RDFS), ("xsd", XSD)];

/// The prefixes in force while a text is read.
#[derive(Default)]
pub struct Prefixes {
    declared: HashMap<Box<str>, Box<str>>,
    /// The last expansion.
    iri: String,
}

impl Prefixes {
    pub fn declare(&mut self, prefix: &str, iri: &str) {
        self.declared.insert(prefix.into(), iri.into());
    }

    #[inline]
    pub fn get(&self, prefix: &str) -> Option<&str> {
        self.declared.get(prefix).map(|iri| &**iri).or_else(|| standard_prefix(prefix))
    }

    /// The IRI of `prefix:local`, if the prefix is known.
    #[inline]
    pub fn expand(&mut self, prefix: &str, local: &str) -> Option<&str> {
        let namespace = self.declared.get(prefix).map(|iri| &**iri).or_else(|| standard_prefix(prefix))?;
        self.iri.clear();
        self.iri.push_str(namespace);
        if local.as_bytes().contains(&b'\\') {
            self.iri.extend(local.chars().filter(|&letter| letter != '\\'));
        } else {
            self.iri.push_str(local);
        }
        Some(&self.iri)
    }
}

/// The prefixes that a writer uses. The default is the standard ones.
pub struct Abbreviations<'a>(Vec<(&'a str, &'a str)>);

impl Default for Abbreviations<'_> {
    fn default() -> Self {
        Abbreviations(STANDARD.to_vec())
    }
}

impl<'a> Abbreviations<'a> {
    /// The standard prefixes, and those of `declared` that every syntax can spell.
    pub fn new(declared: &'a [(String, String)]) -> Abbreviations<'a> {
        let mut all = STANDARD.to_vec();
        for (prefix, iri) in declared {
            let is_spellable = prefix.is_empty() || prefix.starts_with(char::is_alphabetic) && is_plain(prefix);
            let is_new = all.iter().all(|known| known.0 != prefix && known.1 != iri);
            if is_spellable && is_new && prefix != "xml" && iri.contains(':') {
                all.push((prefix, iri));
            }
        }
        all.sort_unstable();
        Abbreviations(all)
    }

    pub fn pairs(&self) -> &[(&'a str, &'a str)] {
        &self.0
    }

    /// Writes an IRI as a prefixed name if it can be one, else in angle brackets.
    pub fn write(&self, out: &mut String, iri: &str) {
        let splits = self.0.iter().filter_map(|&(prefix, namespace)| Some((prefix, iri.strip_prefix(namespace)?)));
        match splits.filter(|split| is_plain(split.1)).min_by_key(|split| split.1.len()) {
            Some((prefix, local)) => out.extend([prefix, ":", local]),
            None => write_bracketed(out, iri),
        }
    }
}

fn is_plain(local: &str) -> bool {
    !local.is_empty() && local.bytes().all(|byte| byte.is_ascii_alphanumeric() || byte == b'_')
}

/// Writes `<iri>`. A DIG name may hold characters that would end it early; these are percent-encoded.
pub fn write_bracketed(out: &mut String, iri: &str) {
    out.extend(["<", &percent_encoded(iri, "<>"), ">"]);
}

/// Writes a literal in quotes, with its language, or else with its datatype unless it is a plain string.
pub fn write_literal(out: &mut String, terms: &Terms, literal: Literal, write_name: impl FnOnce(&mut String, Name)) {
    write_quoted(out, &terms[literal.text], '"');
    match literal.language {
        Some(language) => out.extend(["@", &terms[language]]),
        None if literal.datatype == Name::STRING => {}
        None => {
            out.push_str("^^");
            write_name(out, literal.datatype);
        }
    }
}

/// Writes text between two `quote`s, with a backslash before each quote and backslash in it.
pub fn write_quoted(out: &mut String, text: &str, quote: char) {
    out.push(quote);
    for letter in text.chars() {
        if letter == quote || letter == '\\' {
            out.push('\\');
        }
        out.push(letter);
    }
    out.push(quote);
}
