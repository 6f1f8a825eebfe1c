//! An index of the triples that together make lists, expressions and axioms, by their subject.

use std::cell::Cell;

use super::slips::Slip;
use crate::ontology::Lists;
use crate::syntax::rdf::graph::{Graph, Node, Triple};
use crate::syntax::rdf::vocabulary::{Part, Word};

/// A triple without its subject. For `rdf:type`, `word` is the class.
#[derive(Clone, Copy)]
struct Entry {
    word: Word,
    predicate: Node,
    object: Node,
    line: u32,
}

/// How often an ordinary graph has each of its entries looked at, with a wide margin.
const LOOKS: usize = 256;

pub struct Structure<'g> {
    pub graph: &'g Graph,
    entries: Lists<Entry>,
    /// How many more entries may be looked at. A list that many axioms share expands as an XML entity does.
    budget: Cell<Option<usize>>,
}

impl<'g> Structure<'g> {
    pub fn new(graph: &'g Graph, max_expansion: usize) -> Structure<'g> {
        let entry = |&Triple { subject, predicate, object, line }: &Triple| {
            let word = match graph.word(predicate)? {
                part @ Word::Part(_) => part,
                Word::Type => graph.word(object).filter(|&class| is_indexed(class))?,
                _ => return None,
            };
            Some((subject.index(), Entry { word, predicate, object, line }))
        };
        let entries: Vec<_> = graph.triples.iter().filter_map(entry).collect();
        let budget = Cell::new(Some(max_expansion.saturating_add(entries.len().saturating_mul(LOOKS))));
        Structure { graph, entries: Lists::grouped(graph.node_count(), entries.iter().copied()), budget }
    }

    /// Whether the budget is spent. From then on every node seems to have no parts.
    pub fn is_exhausted(&self) -> bool {
        self.budget.get().is_none()
    }

    #[inline]
    fn of(&self, node: Node) -> &[Entry] {
        let entries = &self.entries[node.index()];
        self.budget.update(|left| left?.checked_sub(entries.len()));
        if self.is_exhausted() { &[] } else { entries }
    }

    /// The parts of a node with their objects, in the order of the text.
    pub fn parts(&self, node: Node) -> impl Iterator<Item = (Part, Node)> + Clone {
        self.of(node).iter().filter_map(|entry| match entry.word {
            Word::Part(part) => Some((part, entry.object)),
            _ => None,
        })
    }

    /// The same as [`parts`](Self::parts), with each predicate as written.
    pub fn triples(&self, node: Node) -> impl Iterator<Item = (Node, Node)> {
        self.of(node).iter().map(|entry| (entry.predicate, entry.object))
    }

    pub fn has_type(&self, node: Node, class: Word) -> bool {
        debug_assert!(is_indexed(class));
        self.of(node).iter().any(|entry| entry.word == class)
    }

    pub fn first(&self, node: Node, wanted: Part) -> Option<Node> {
        self.parts(node).find(|part| part.0 == wanted).map(|part| part.1)
    }

    /// The triple that gives a node a part.
    pub fn triple(&self, node: Node, wanted: Part) -> Option<Triple> {
        let &Entry { predicate, object, line, .. } = self.of(node).iter().find(|one| one.word == Word::Part(wanted))?;
        Some(Triple { subject: node, predicate, object, line })
    }

    /// The object of a part, if the node has exactly one.
    pub fn only(&self, node: Node, wanted: Part) -> Option<Node> {
        let mut objects = self.parts(node).filter(|part| part.0 == wanted).map(|part| part.1);
        objects.next().filter(|&first| objects.all(|other| self.graph.same(first, other)))
    }

    /// The members of a list, unless it forks, breaks off or runs in a circle.
    pub fn list(&self, cell: Node) -> Option<Vec<Node>> {
        let mut members = Vec::new();
        self.follow(cell, &mut members).ok().map(|()| members)
    }

    /// Adds the members of a list up to its end or its fault. The OWL API reads past all faults but a circle.
    pub fn follow(&self, mut cell: Node, members: &mut Vec<Node>) -> Result<(), Slip> {
        const MALFORMED: Slip = Slip::PassedOver("malformed list");
        // A circle comes back to the cell that was reached after the last power of two steps.
        let mut landmark = cell;
        while self.graph.word(cell) != Some(Word::Nil) && !self.has_type(cell, Word::EmptyList) {
            members.push(self.only(cell, Part::First).ok_or(MALFORMED)?);
            cell = self.only(cell, Part::Rest).ok_or(MALFORMED)?;
            if cell == landmark {
                return Err(Slip::Unsupported("circular list"));
            }
            if members.len().is_power_of_two() {
                landmark = cell;
            }
        }
        Ok(())
    }
}

fn is_indexed(class: Word) -> bool {
    use Word::*;
    matches!(class, AllDifferent | AllDisjointClasses | AllDisjointProperties | NegativeAssertion | EmptyList)
}
