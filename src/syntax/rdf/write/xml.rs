//! RDF/XML. Triples that follow each other and have one subject share a description.

use super::triples::{self, Node, Term};
use crate::ontology::{Axiom, Terms, grown};
use crate::syntax::error::excerpt;
use crate::syntax::prefixes::STANDARD;
use crate::syntax::xml::{escape, is_xml_char};

/// A document without an XML declaration, which its ASCII does not need, or why RDF/XML cannot hold the axioms.
pub fn write_xml<'x>(terms: &Terms, axioms: impl IntoIterator<Item = &'x Axiom>) -> Result<String, String> {
    let mut writer = Writer { terms, out: "<rdf:RDF".to_owned(), subject: None, fault: None };
    for (prefix, iri) in STANDARD {
        writer.out.extend(["\n    xmlns:", prefix, "=\"", iri, "\""]);
    }
    writer.out.push_str(">\n");
    triples::for_each(terms, axioms, |triple| writer.triple(triple));
    writer.fault.map_or_else(|| Ok(writer.out + "  </rdf:Description>\n</rdf:RDF>\n"), Err)
}

struct Writer<'a> {
    terms: &'a Terms,
    out: String,
    /// The subject of the description that is open.
    subject: Option<Node>,
    /// The first thing that could not be written.
    fault: Option<String>,
}

impl Writer<'_> {
    fn triple(&mut self, [subject, predicate, object]: [Node; 3]) {
        let before = self.out.len();
        if self.subject != Some(subject) {
            let end = if self.subject.replace(subject).is_some() { "  </rdf:Description>\n" } else { "" };
            self.out.extend([end, "  <rdf:Description"]);
            self.reference("rdf:about", subject);
            self.out.push_str(">\n");
        }
        let name = self.start_tag(predicate);
        match object.term(self.terms) {
            Term::Iri(_) | Term::Blank(_) => {
                self.reference("rdf:resource", object);
                self.out.push_str("/>\n");
            }
            Term::Text { text, language } => {
                language.into_iter().for_each(|language| self.attribute("xml:lang", language));
                self.content(&name, text);
            }
            Term::Typed { text, datatype } => {
                self.reference("rdf:datatype", datatype);
                self.content(&name, &text);
            }
        }
        grown(before, self.out.len());
    }

    /// Starts the element of a property, and gives the element's name.
    fn start_tag(&mut self, predicate: Node) -> String {
        if let Node::Word(word) = predicate {
            self.out.extend(["    <", word]);
            return word.to_owned();
        }
        let Term::Iri(iri) = predicate.term(self.terms) else { unreachable!("a property has an IRI") };
        let is_start = |letter: char| letter == '_' || letter.is_alphabetic() && (letter.is_ascii() || letter >= 'À');
        let head =
            iri.trim_end_matches(|letter: char| is_start(letter) || letter.is_ascii_digit() || "-.".contains(letter));
        let local = iri[head.len()..].trim_start_matches(|letter| !is_start(letter));
        let namespace = &iri[..iri.len() - local.len()];
        if local.is_empty() || namespace.is_empty() {
            self.refuse(&iri, "a property must end in an XML name and have a namespace");
        }
        self.out.extend(["    <p:", local]);
        self.attribute("xmlns:p", namespace);
        format!("p:{local}")
    }

    fn reference(&mut self, attribute: &str, node: Node) {
        match node.term(self.terms) {
            Term::Iri(iri) => self.attribute(attribute, &iri),
            Term::Blank(label) => self.attribute("rdf:nodeID", &label),
            Term::Text { .. } | Term::Typed { .. } => unreachable!("a literal is only ever an object"),
        }
    }

    fn attribute(&mut self, name: &str, value: &str) {
        self.out.extend([" ", name, "=\""]);
        self.text(value);
        self.out.push('"');
    }

    fn content(&mut self, element: &str, text: &str) {
        self.out.push('>');
        self.text(text);
        self.out.extend(["</", element, ">\n"]);
    }

    fn text(&mut self, text: &str) {
        if !text.chars().all(is_xml_char) {
            self.refuse(text, "XML has no way to write a control character");
        }
        escape(&mut self.out, text);
    }

    fn refuse(&mut self, text: &str, reason: &str) {
        self.fault
            .get_or_insert_with(|| format!("RDF/XML cannot hold {:?}, since {reason}; Turtle can", excerpt(text)));
    }
}
