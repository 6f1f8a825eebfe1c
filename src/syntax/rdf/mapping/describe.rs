//! A triple, as people can read it: in Turtle with its blank nodes spelt out, or as a rule.

use super::structure::Structure;
use crate::syntax::document::Document;
use crate::syntax::error::excerpt;
use crate::syntax::iri::{OWL, RDF, RDFS, XSD};
use crate::syntax::rdf::graph::{Node, Term, Triple};
use crate::syntax::rdf::vocabulary::{Part, Word};

/// The length from which structures are shown as `...`. It also ends the descent into a circle.
const ENOUGH: usize = 500;

pub fn describe(structure: &Structure, document: &Document, triple: Triple) -> String {
    let mut writer = Writer { structure, document, out: String::new() };
    let is_stated = |pair| pair == (triple.predicate, triple.object);
    if let Some(Word::Part(Part::RuleBody | Part::RuleHead)) = structure.graph.word(triple.predicate) {
        writer.atoms(structure.first(triple.subject, Part::RuleBody));
        writer.out += " -> ";
        writer.atoms(structure.first(triple.subject, Part::RuleHead));
    } else if structure.graph.is_blank(triple.subject) && structure.triples(triple.subject).any(is_stated) {
        writer.node(triple.subject);
    } else {
        writer.nodes([triple.subject, triple.predicate, triple.object], " ");
    }
    writer.out
}

struct Writer<'a> {
    structure: &'a Structure<'a>,
    document: &'a Document,
    out: String,
}

impl Writer<'_> {
    fn nodes(&mut self, nodes: impl IntoIterator<Item = Node>, separator: &str) {
        self.each(nodes, separator, Self::node);
    }

    fn each<T>(&mut self, items: impl IntoIterator<Item = T>, separator: &str, write: fn(&mut Self, T)) {
        for (number, item) in items.into_iter().enumerate() {
            self.out += if number > 0 { separator } else { "" };
            if number > 2 && self.out.len() > ENOUGH {
                return self.out += "...";
            }
            write(self, item);
        }
    }

    fn node(&mut self, node: Node) {
        let structure = self.structure;
        match structure.graph.term(node) {
            Term::Name(name) | Term::Word(.., name) => self.iri(&self.document.terms[name]),
            Term::Literal(_) => self.literal(node),
            Term::Blank if self.out.len() > ENOUGH => self.out += "...",
            Term::Blank => {
                if let Some(members) = structure.list(node) {
                    self.out += "(";
                    self.nodes(members, " ");
                    self.out += ")";
                } else {
                    self.out += "[";
                    self.each(structure.triples(node), "; ", |writer, pair| writer.nodes([pair.0, pair.1], " "));
                    self.out += "]";
                }
            }
        }
    }

    fn iri(&mut self, iri: &str) {
        let declared = self.document.notes.prefixes.iter().map(|(prefix, start)| (prefix.as_str(), start.as_str()));
        let prefixes = declared.chain([("rdf", RDF), ("rdfs", RDFS), ("owl", OWL), ("xsd", XSD)]);
        let short = prefixes.filter_map(|(prefix, start)| Some((prefix, iri.strip_prefix(start)?)));
        match short.min_by_key(|short| short.1.len()) {
            Some((prefix, local)) => self.out.extend([prefix, ":", local]),
            None => self.out.extend(["<", iri, ">"]),
        }
    }

    fn literal(&mut self, node: Node) {
        let Some(value) = self.structure.graph.value(node) else { return };
        self.out += &format!("{:?}", excerpt(value.text));
        if let Some(datatype) = value.datatype {
            self.out += "^^";
            self.node(datatype);
        } else if !value.language.is_empty() {
            self.out.extend(["@", value.language]);
        }
    }

    fn atoms(&mut self, list: Option<Node>) {
        self.each(list.and_then(|list| self.structure.list(list)).unwrap_or_default(), ", ", Self::atom);
    }

    fn atom(&mut self, atom: Node) {
        let structure = self.structure;
        match structure.first(atom, Part::AtomPredicate) {
            Some(predicate) => self.node(predicate),
            None => self.out += "sameOrDifferent",
        }
        let listed = structure.first(atom, Part::AtomArguments).and_then(|list| structure.list(list));
        let numbered = [1, 2].into_iter().filter_map(|number| structure.first(atom, Part::AtomArgument(number)));
        self.out += "(";
        self.nodes(numbered.chain(listed.unwrap_or_default()), ", ");
        self.out += ")";
    }
}
