//! Turtle and N-Triples, with one triple to a line.

use std::borrow::Cow;

use super::triples::{self, Node, TYPE, Term};
use crate::ontology::{Axiom, Terms, grown};
use crate::syntax::error::excerpt;
use crate::syntax::iri::is_absolute;
use crate::syntax::prefixes::Abbreviations;

/// A document in Turtle, which uses `prefixes` beside the standard ones.
pub fn write_turtle<'x>(
    terms: &Terms,
    prefixes: &[(String, String)],
    axioms: impl IntoIterator<Item = &'x Axiom>,
) -> String {
    let (abbreviations, mut out) = (Abbreviations::new(prefixes), String::new());
    for (prefix, iri) in abbreviations.pairs() {
        out.extend(["@prefix ", prefix, ": <", &escaped(iri), "> .\n"]);
    }
    out.push('\n');
    let mut writer = Writer { terms, abbreviations: Some(abbreviations), out, relative: None };
    triples::for_each(terms, axioms, |triple| writer.triple(triple));
    writer.out
}

/// A document in N-Triples, or why there is none: that syntax has no base for a name that is no IRI.
pub fn write_n_triples<'x>(terms: &Terms, axioms: impl IntoIterator<Item = &'x Axiom>) -> Result<String, String> {
    let mut writer = Writer { terms, abbreviations: None, out: String::new(), relative: None };
    triples::for_each(terms, axioms, |triple| writer.triple(triple));
    match writer.relative {
        Some(name) => {
            Err(format!("N-Triples cannot hold the name {:?}, which is no full IRI; Turtle can", excerpt(&name)))
        }
        None => Ok(writer.out),
    }
}

struct Writer<'a> {
    terms: &'a Terms,
    /// `None` for N-Triples.
    abbreviations: Option<Abbreviations<'a>>,
    out: String,
    /// The first name that is no full IRI, in N-Triples.
    relative: Option<String>,
}

impl Writer<'_> {
    fn triple(&mut self, [subject, predicate, object]: [Node; 3]) {
        let before = self.out.len();
        for (node, after) in [(subject, " "), (predicate, " "), (object, " .\n")] {
            self.node(node);
            self.out.push_str(after);
        }
        grown(before, self.out.len());
    }

    fn node(&mut self, node: Node) {
        if let (Node::Word(word), Some(_)) = (node, &self.abbreviations) {
            return self.out.push_str(if node == TYPE { "a" } else { word });
        }
        // The escapes of a JSON string are all among Turtle's.
        let quoted = |text: &str| serde_json::Value::from(text).to_string();
        match node.term(self.terms) {
            Term::Iri(iri) => self.iri(&iri),
            Term::Blank(label) => self.out.extend(["_:", &label]),
            Term::Text { text, language: None } => self.out.push_str(&quoted(text)),
            Term::Text { text, language: Some(language) } => self.out.extend([&quoted(text), "@", language]),
            Term::Typed { text, datatype } => {
                self.out.extend([&quoted(&text), "^^"]);
                self.node(datatype);
            }
        }
    }

    fn iri(&mut self, iri: &str) {
        match (&self.abbreviations, escaped(iri)) {
            (Some(abbreviations), Cow::Borrowed(iri)) => abbreviations.write(&mut self.out, iri),
            (_, iri) => self.out.extend(["<", &iri, ">"]),
        }
        if self.abbreviations.is_none() && !is_absolute(iri) {
            self.relative.get_or_insert_with(|| iri.to_owned());
        }
    }
}

/// An IRI with `\u` escapes for the characters that Turtle bars from it. Percent-encoding would give another name.
fn escaped(iri: &str) -> Cow<'_, str> {
    let is_barred =
        |letter: char| letter <= ' ' || matches!(letter, '<' | '>' | '"' | '{' | '}' | '|' | '^' | '`' | '\\');
    if !iri.contains(is_barred) {
        return iri.into();
    }
    iri.chars()
        .map(|letter| if is_barred(letter) { format!("\\u{:04X}", u32::from(letter)) } else { letter.into() })
        .collect()
}
