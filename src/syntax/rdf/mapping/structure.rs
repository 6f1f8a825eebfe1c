//! An index of the triples that together make lists, expressions and axioms, by their subject.

use crate::ontology::Lists;
use crate::syntax::rdf::graph::{Graph, Node, Triple};
use crate::syntax::rdf::vocabulary::{Part, Word};

/// A triple without its subject. For `rdf:type`, `word` is the class.
#[derive(Clone, Copy)]
struct Entry {
    word: Word,
    predicate: Node,
    object: Node,
}

pub struct Structure<'g> {
    pub graph: &'g Graph,
    entries: Lists<Entry>,
}

impl<'g> Structure<'g> {
    pub fn new(graph: &'g Graph) -> Structure<'g> {
        let entry = |&Triple { subject, predicate, object, .. }: &Triple| {
            let word = match graph.word(predicate)? {
                part @ Word::Part(_) => part,
                Word::Type => graph.word(object).filter(|&class| is_indexed(class))?,
                _ => return None,
            };
            Some((subject.index(), Entry { word, predicate, object }))
        };
        let entries: Vec<_> = graph.triples.iter().filter_map(entry).collect();
        Structure { graph, entries: Lists::grouped(graph.node_count(), entries.iter().copied()) }
    }

    /// The parts of a node with their objects, in the order of the text.
    pub fn parts(&self, node: Node) -> impl Iterator<Item = (Part, Node)> + Clone {
        self.entries[node.index()].iter().filter_map(|entry| match entry.word {
            Word::Part(part) => Some((part, entry.object)),
            _ => None,
        })
    }

    /// The same as [`parts`](Self::parts), with each predicate as written.
    pub fn triples(&self, node: Node) -> impl Iterator<Item = (Node, Node)> {
        self.entries[node.index()].iter().map(|entry| (entry.predicate, entry.object))
    }

    pub fn has_type(&self, node: Node, class: Word) -> bool {
        debug_assert!(is_indexed(class));
        self.entries[node.index()].iter().any(|entry| entry.word == class)
    }

    pub fn first(&self, node: Node, wanted: Part) -> Option<Node> {
        self.parts(node).find(|part| part.0 == wanted).map(|part| part.1)
    }

    /// The object of a part, if the node has exactly one.
    pub fn only(&self, node: Node, wanted: Part) -> Option<Node> {
        let mut objects = self.parts(node).filter(|part| part.0 == wanted).map(|part| part.1);
        objects.next().filter(|&first| objects.all(|other| self.graph.same(first, other)))
    }

    /// The members of a list, unless it forks, breaks off or runs in a circle.
    pub fn list(&self, mut cell: Node) -> Option<Vec<Node>> {
        let mut members = Vec::new();
        // A circle comes back to the cell that was reached after the last power of two steps.
        let mut landmark = cell;
        while self.graph.word(cell) != Some(Word::Nil) && !self.has_type(cell, Word::EmptyList) {
            members.push(self.only(cell, Part::First)?);
            cell = self.only(cell, Part::Rest).filter(|&rest| rest != landmark)?;
            if members.len().is_power_of_two() {
                landmark = cell;
            }
        }
        Some(members)
    }
}

fn is_indexed(class: Word) -> bool {
    use Word::*;
    matches!(class, AllDifferent | AllDisjointClasses | AllDisjointProperties | NegativeAssertion | EmptyList)
}
