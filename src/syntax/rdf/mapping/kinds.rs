//! Which kind of thing each node is.

use crate::ontology::{Lists, Name, Terms};
use crate::syntax::iri::{OWL, RDF, XSD};
use crate::syntax::rdf::graph::Node;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Side {
    Unknown,
    /// A class or an object property.
    Object,
    /// A datatype or a data property.
    Data,
    /// Declared as both, which OWL 2 DL forbids.
    Both,
    Annotation,
}

/// A node as a class or as a property. Punning lets it be both, on different sides.
#[derive(Clone, Copy)]
pub struct Slot(pub usize);

impl Slot {
    pub fn is_class(self) -> bool {
        self.0.is_multiple_of(2)
    }
}

pub fn class(node: Node) -> Slot {
    Slot(node.index() * 2)
}

pub fn property(node: Node) -> Slot {
    Slot(node.index() * 2 + 1)
}

/// What else is known of a node.
#[derive(Clone, Copy, Default)]
pub struct Facts {
    pub individual: bool,
    /// An axiom or a declaration has it as a class or a datatype.
    pub class: bool,
    /// An axiom other than an assertion has it as a property.
    pub property: bool,
    /// It has the type `rdf:Property`.
    pub typed_property: bool,
    /// It is declared as an annotation property, whatever else it is.
    pub annotation: bool,
    /// It is an annotation property by guess only.
    pub guessed: bool,
    /// It is a header, a reified axiom, a part of a rule or the like, so what is said of it is annotation.
    pub inert: bool,
    /// It is a list, a container or a reified statement.
    pub container: bool,
}

pub struct Kinds {
    pub sides: Vec<Side>,
    pub facts: Vec<Facts>,
}

impl Kinds {
    pub fn class_side(&self, node: Node) -> Side {
        self.sides[class(node).0]
    }

    pub fn property_side(&self, node: Node) -> Side {
        self.sides[property(node).0]
    }

    pub fn facts(&self, node: Node) -> Facts {
        self.facts[node.index()]
    }

    pub fn is_property(&self, node: Node) -> bool {
        self.facts(node).property || self.facts(node).typed_property || self.property_side(node) != Side::Unknown
    }

    /// Whether the node is known as something else than an individual, and not as an individual too.
    pub fn is_no_individual(&self, node: Node) -> bool {
        let facts = self.facts(node);
        !facts.individual && (facts.class || facts.inert || facts.container || self.is_property(node))
    }

    /// Settles the open ones among `hints`, and all that is linked to them.
    pub fn settle(&mut self, hints: impl IntoIterator<Item = (Slot, Side)>, links: &Lists<Slot>) {
        let mut open = Vec::new();
        for (slot, side) in hints {
            if self.sides[slot.0] == Side::Unknown {
                self.sides[slot.0] = side;
                open.push(slot);
            }
        }
        while let Some(slot) = open.pop() {
            let side = self.sides[slot.0];
            for &next in &links[slot.0] {
                if self.sides[next.0] == Side::Unknown && !(next.is_class() && side == Side::Annotation) {
                    self.sides[next.0] = side;
                    open.push(next);
                }
            }
        }
    }
}

pub fn is_built_in_datatype(name: Name, terms: &Terms) -> bool {
    let iri = &terms[name];
    name == Name::LITERAL
        || iri.starts_with(XSD)
        || iri.starts_with(RDF)
        || matches!(iri.strip_prefix(OWL), Some("real" | "rational"))
}
