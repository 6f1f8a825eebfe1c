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
    /// Declared or used as both, which OWL 2 DL forbids. The name then stands for two entities.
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
    /// It is declared as an object or a data property.
    pub declared: bool,
    /// It is a data property with a class for its range, which makes it an object property too.
    pub ranges_over_class: bool,
    /// Its domain is a reserved name, such as `rdfs:Class`.
    pub describes_vocabulary: bool,
    /// It has the type `rdf:Property`.
    pub typed_property: bool,
    /// It is declared as an annotation property, whatever else it is.
    pub annotation: bool,
    /// It is an annotation property by guess only.
    pub guessed: bool,
    /// It is a header, a reified axiom, a part of a rule or the like, so what is said of it is annotation.
    pub inert: bool,
    /// It is the header of an ontology.
    pub header: bool,
    /// It is a list, a container or a reified statement.
    pub container: bool,
}

pub struct Kinds {
    pub sides: Vec<Side>,
    pub facts: Vec<Facts>,
    /// Whether any property is on both sides.
    pub has_twins: bool,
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

    /// Settles the open ones among `hints`, all at once, and gives them.
    ///
    /// The order of the hints does not matter. Where they disagree, a property is on both sides and a class is a class.
    pub fn settle(&mut self, hints: impl IntoIterator<Item = (Slot, Side)>) -> Vec<Slot> {
        let open: Vec<_> = hints.into_iter().filter(|hint| self.sides[hint.0.0] == Side::Unknown).collect();
        let mut settled = Vec::new();
        for (slot, side) in open {
            let known = &mut self.sides[slot.0];
            settled.extend((*known == Side::Unknown).then_some(slot));
            *known = match (*known, side) {
                (Side::Unknown | Side::Annotation, _) => side,
                (known, _) if known == side || side == Side::Annotation => known,
                _ if slot.is_class() => Side::Object,
                _ => Side::Both,
            };
        }
        settled
    }

    /// Settles all that is linked to these slots, the nearest first.
    pub fn spread(&mut self, mut settled: Vec<Slot>, links: &Lists<Slot>) {
        while !settled.is_empty() {
            let sides = &self.sides;
            let hints = settled.iter().flat_map(|slot| links[slot.0].iter().map(|&next| (next, sides[slot.0])));
            let tells =
                |&(next, side): &(Slot, Side)| side != Side::Both && !(next.is_class() && side == Side::Annotation);
            settled = self.settle(hints.filter(tells).collect::<Vec<_>>());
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
