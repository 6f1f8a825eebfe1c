//! The triples of some files, over nodes that are small numbers.

use std::ops::Range;

use super::vocabulary::{Family, Meaning, Word, meaning};
use crate::ontology::{Name, Terms};

/// A node of a [`Graph`]. An IRI has one node; each literal has its own.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Node(u32);

impl Node {
    pub fn index(self) -> usize {
        self.0 as usize
    }
}

/// What a node stands for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Term {
    /// An IRI that may name an entity.
    Name(Name),
    /// A reserved IRI.
    Word(Word, Family, Name),
    Blank,
    /// The literal with this number.
    Literal(u32),
}

#[derive(Clone, Copy, Debug)]
pub struct Triple {
    pub subject: Node,
    pub predicate: Node,
    pub object: Node,
    pub line: u32,
}

/// A literal as written. Its text stays out of [`Terms`] unless an axiom needs it: most belong to annotations.
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Value<'a> {
    pub text: &'a str,
    pub language: &'a str,
    pub datatype: Option<Node>,
}

/// A [`Value`] whose text and language follow each other in [`Graph::texts`].
#[derive(Clone)]
struct Stored {
    text: Range<usize>,
    language_end: usize,
    datatype: Option<Node>,
}

/// The triples that came from one file.
pub struct Source {
    /// The number of the file in its document.
    pub file: usize,
    pub triples: Range<usize>,
    /// Whether it speaks DAML+OIL and no OWL.
    pub is_daml: bool,
}

/// Triples that wait to be interpreted. Their IRIs are names in the terms of one document.
#[derive(Default)]
pub struct Graph {
    pub(super) triples: Vec<Triple>,
    pub(super) sources: Vec<Source>,
    nodes: Vec<Term>,
    by_name: Vec<Option<Node>>,
    literals: Vec<Stored>,
    texts: String,
}

impl Graph {
    pub(super) fn node_count(&self) -> usize {
        self.nodes.len()
    }

    pub(super) fn nodes(&self) -> impl Iterator<Item = (Node, Term)> {
        (0..).map(Node).zip(self.nodes.iter().copied())
    }

    fn add(&mut self, term: Term) -> Node {
        self.nodes.push(term);
        Node(self.nodes.len() as u32 - 1)
    }

    #[inline]
    pub(super) fn iri(&mut self, terms: &mut Terms, iri: &str) -> Node {
        let name = terms.name(iri);
        self.find(name).unwrap_or_else(|| self.first_use(terms, iri, name))
    }

    fn first_use(&mut self, terms: &mut Terms, iri: &str, name: Name) -> Node {
        let node = match meaning(iri) {
            Meaning::Name => self.add(Term::Name(name)),
            Meaning::Word(word, family) => self.add(Term::Word(word, family, name)),
            Meaning::Alias(current) => self.iri(terms, &current),
        };
        self.by_name.resize(self.by_name.len().max(name.index() + 1), None);
        self.by_name[name.index()] = Some(node);
        node
    }

    #[inline]
    pub(super) fn find(&self, name: Name) -> Option<Node> {
        self.by_name.get(name.index()).copied().flatten()
    }

    pub(super) fn blank(&mut self) -> Node {
        self.add(Term::Blank)
    }

    pub(super) fn literal(&mut self, Value { text, language, datatype }: Value) -> Node {
        let start = self.texts.len();
        self.texts.extend([text, language]);
        self.literals.push(Stored { text: start..start + text.len(), language_end: self.texts.len(), datatype });
        self.add(Term::Literal(self.literals.len() as u32 - 1))
    }

    /// Makes `node` stand for something else.
    pub(super) fn redefine(&mut self, node: Node, term: Term) {
        self.nodes[node.index()] = term;
    }

    /// Makes `node` stand for the text of `literal` with this datatype.
    pub(super) fn make_typed(&mut self, node: Node, literal: Node, datatype: Option<Node>) {
        if let Term::Literal(number) = self.term(literal) {
            let stored = self.literals[number as usize].clone();
            self.literals.push(Stored { datatype: datatype.or(stored.datatype), ..stored });
            self.nodes[node.index()] = Term::Literal(self.literals.len() as u32 - 1);
        }
    }

    #[inline]
    pub(super) fn term(&self, node: Node) -> Term {
        self.nodes[node.index()]
    }

    #[inline]
    pub(super) fn word(&self, node: Node) -> Option<Word> {
        if let Term::Word(word, ..) = self.term(node) { Some(word) } else { None }
    }

    /// The IRI of a node that may be an entity.
    #[inline]
    pub(super) fn name(&self, node: Node) -> Option<Name> {
        if let Term::Name(name) = self.term(node) { Some(name) } else { None }
    }

    /// The IRI of a node, reserved or not.
    pub(super) fn any_name(&self, node: Node) -> Option<Name> {
        if let Term::Name(name) | Term::Word(.., name) = self.term(node) { Some(name) } else { None }
    }

    pub(super) fn is_blank(&self, node: Node) -> bool {
        self.term(node) == Term::Blank
    }

    pub(super) fn is_literal(&self, node: Node) -> bool {
        matches!(self.term(node), Term::Literal(_))
    }

    pub(super) fn value(&self, node: Node) -> Option<Value<'_>> {
        let Term::Literal(number) = self.term(node) else { return None };
        let Stored { ref text, language_end, datatype } = self.literals[number as usize];
        Some(Value { text: &self.texts[text.clone()], language: &self.texts[text.end..language_end], datatype })
    }

    /// Whether two nodes are one term of RDF.
    pub(super) fn same(&self, first: Node, second: Node) -> bool {
        first == second || self.value(first).is_some_and(|value| self.value(second) == Some(value))
    }
}
