//! Finds the kind of each node, from declarations or, failing those, from use.
//!
//! Most triples leave one question open: is this about objects or about data? A property is on the same [`Side`] as its
//! range, its fillers and its superproperties, and a class on the same as its operands. So answers spread along these
//! links: first from declarations, then from the syntax of axioms, last from asserted values. None is ever overruled,
//! and none depends on the order of the triples.

use rustc_hash::FxHashMap;

use super::kinds::{Facts, Kinds, Side, Slot, class, is_built_in_datatype, property};
use super::structure::Structure;
use crate::ontology::{self, Axiom, Characteristic, Entity, Lists, Name, Terms, walk};
use crate::syntax::document::Document;
use crate::syntax::iri::{RDF, XSD};
use crate::syntax::rdf::graph::{Graph, Node, Term, Triple};
use crate::syntax::rdf::vocabulary::{Part, Word};

pub fn infer_kinds(structure: &Structure, document: &Document) -> Kinds {
    let (graph, count) = (structure.graph, structure.graph.node_count());
    let kinds = Kinds { sides: vec![Side::Unknown; count * 2], facts: vec![Facts::default(); count], has_twins: false };
    let mut inference = Inference { graph, structure, kinds, links: Vec::new(), hints: Vec::new(), ranges: Vec::new() };
    inference.declarations(document);
    graph.triples.iter().for_each(|&triple| inference.usage(triple));
    inference.finish(&document.terms)
}

/// How sure a hint is. The surest are followed first.
#[derive(Clone, Copy, PartialEq)]
enum Evidence {
    /// The name stands where only a class can, or only a datatype.
    Position,
    LinkToDeclared,
    Syntax,
    Annotation,
}

struct Inference<'a> {
    graph: &'a Graph,
    structure: &'a Structure<'a>,
    kinds: Kinds,
    /// Pairs of undeclared slots that are on one side.
    links: Vec<(usize, Slot)>,
    hints: Vec<(Evidence, Slot, Side)>,
    /// Each property that may be a data property, with a range.
    ranges: Vec<(Node, Node)>,
}

impl Inference<'_> {
    fn facts(&mut self, node: Node) -> &mut Facts {
        &mut self.kinds.facts[node.index()]
    }

    fn declarations(&mut self, document: &Document) {
        let graph = self.graph;
        for triple in graph.triples.iter().filter(|triple| graph.word(triple.predicate) == Some(Word::Type)) {
            let entity = match graph.word(triple.object) {
                Some(Word::Class) => Entity::Class,
                Some(Word::Datatype) => Entity::Datatype,
                Some(Word::ObjectProperty) => Entity::Role,
                Some(Word::DataProperty) => Entity::DataRole,
                Some(Word::AnnotationProperty) => Entity::AnnotationProperty,
                Some(Word::NamedIndividual) => Entity::Individual,
                _ => continue,
            };
            let is_property = matches!(graph.word(triple.object), Some(Word::ObjectProperty | Word::DataProperty));
            let name = if is_property { graph.any_name(triple.subject) } else { graph.name(triple.subject) };
            name.into_iter().for_each(|name| self.declare(entity(name)));
        }
        self.declare_other_files(document);
        for (node, term) in graph.nodes() {
            let (slot, side) = match term {
                Term::Name(Name::THING | Name::NOTHING) => (class(node), Side::Object),
                Term::Name(Name::TOP_ROLE | Name::BOTTOM_ROLE) => (property(node), Side::Object),
                Term::Name(Name::TOP_DATA_ROLE | Name::BOTTOM_DATA_ROLE) => (property(node), Side::Data),
                Term::Name(name) if is_built_in_datatype(name, &document.terms) => (class(node), Side::Data),
                Term::Word(Word::Label | Word::Annotation | Word::Imports | Word::VersionIri, ..) => {
                    (property(node), Side::Annotation)
                }
                Term::Word(Word::Resource | Word::Unknown, ..) => continue,
                Term::Word(..) => {
                    self.kinds.sides[class(node).0] = Side::Object;
                    continue;
                }
                _ => continue,
            };
            self.kinds.sides[slot.0] = side;
            self.mention(slot);
        }
    }

    /// Takes in what the files in other syntaxes, and the premise of a conclusion, use their names for.
    fn declare_other_files(&mut self, document: &Document) {
        document.context.iter().for_each(|&entity| self.declare(entity));
        let mut parts = Vec::new();
        for axiom in document.axioms() {
            match *axiom {
                Axiom::Declaration(entity) => self.declare(entity),
                _ => axiom.parts(|part| parts.push(part)),
            }
        }
        walk(&document.terms, parts, |part| match part {
            ontology::Part::Class(name) => self.declare(Entity::Class(name)),
            ontology::Part::Role(role) => self.declare(Entity::Role(role.name())),
            ontology::Part::DataRole(role) => self.declare(Entity::DataRole(role.0)),
            ontology::Part::Individual(one) => self.declare(Entity::Individual(one.name())),
            ontology::Part::Datatype(name) => self.declare(Entity::Datatype(name)),
            _ => {}
        });
    }

    fn declare(&mut self, entity: Entity) {
        let Some(node) = self.graph.find(entity.name()) else { return };
        let (slot, side) = match entity {
            Entity::Class(_) => (class(node), Side::Object),
            Entity::Datatype(_) => (class(node), Side::Data),
            Entity::Role(_) => (property(node), Side::Object),
            Entity::DataRole(_) => (property(node), Side::Data),
            Entity::AnnotationProperty(_) => (property(node), Side::Annotation),
            Entity::Individual(_) => return self.facts(node).individual = true,
        };
        self.facts(node).annotation |= side == Side::Annotation;
        self.facts(node).declared |= side != Side::Annotation && !slot.is_class();
        self.mention(slot);
        let known = &mut self.kinds.sides[slot.0];
        *known = match (*known, side) {
            (Side::Unknown | Side::Annotation, _) => side,
            (known, _) if known == side || side == Side::Annotation => known,
            _ => Side::Both,
        };
    }

    fn mention(&mut self, slot: Slot) {
        let facts = &mut self.kinds.facts[slot.0 / 2];
        *(if slot.is_class() { &mut facts.class } else { &mut facts.property }) = true;
    }

    fn hint(&mut self, slot: Slot, side: Side) {
        self.mention(slot);
        if self.kinds.sides[slot.0] == Side::Unknown {
            self.hints.push((if slot.is_class() { Evidence::Position } else { Evidence::Syntax }, slot, side));
        }
    }

    fn link(&mut self, first: Slot, second: Slot) {
        self.mention(first);
        self.mention(second);
        self.link_quietly(first, second);
    }

    /// Links two slots without taking either to be in use.
    fn link_quietly(&mut self, first: Slot, second: Slot) {
        for (from, to) in [(first, second), (second, first)] {
            match (self.kinds.sides[from.0], self.kinds.sides[to.0]) {
                (Side::Unknown, Side::Unknown) => self.links.push((from.0, to)),
                (side @ (Side::Object | Side::Data), Side::Unknown) => {
                    self.hints.push((Evidence::LinkToDeclared, to, side));
                }
                (Side::Annotation, Side::Unknown) if !to.is_class() => {
                    self.hints.push((Evidence::Annotation, to, Side::Annotation));
                }
                _ => {}
            }
        }
    }

    fn side_of_value(&self, value: Node) -> Side {
        if self.graph.is_literal(value) { Side::Data } else { Side::Object }
    }

    fn members(&self, list: Node) -> Vec<Node> {
        self.structure.list(list).unwrap_or_default()
    }

    fn usage(&mut self, Triple { subject, predicate, object, .. }: Triple) {
        let Some(word) = self.graph.word(predicate) else { return };
        match word {
            Word::Type => self.typing(subject, object),
            Word::Part(part) => self.part(subject, part, object),
            Word::SubClassOf | Word::DisjointWith => {
                self.hint(class(subject), Side::Object);
                self.hint(class(object), Side::Object);
            }
            Word::EquivalentClass => self.link(class(subject), class(object)),
            Word::SubPropertyOf | Word::EquivalentProperty | Word::PropertyDisjointWith => {
                self.link(property(subject), property(object));
            }
            Word::Domain | Word::Range if self.graph.word(object) == Some(Word::Resource) => {}
            // The vocabularies are built in, so what a file repeats of their definitions tells nothing.
            Word::Domain | Word::Range if self.graph.word(subject).is_some() => {}
            // A property of classes or of properties annotates them, unless other axioms use it.
            Word::Domain if self.graph.word(object).is_some() => self.facts(subject).describes_vocabulary = true,
            Word::Domain => {
                self.mention(property(subject));
                self.hint(class(object), Side::Object);
            }
            Word::Range => {
                self.ranges.extend((self.kinds.property_side(subject) != Side::Object).then_some((subject, object)));
                self.link(property(subject), class(object));
            }
            Word::PropertyChain => {
                self.members(object)
                    .into_iter()
                    .chain([subject])
                    .for_each(|one| self.hint(property(one), Side::Object));
            }
            Word::HasKey => {
                self.hint(class(subject), Side::Object);
                self.members(object).into_iter().for_each(|member| self.mention(property(member)));
            }
            Word::SameAs | Word::DifferentFrom => {
                self.facts(subject).individual = true;
                self.facts(object).individual = true;
            }
            Word::EquivalentTo => {
                self.link_quietly(class(subject), class(object));
                self.link_quietly(property(subject), property(object));
            }
            Word::Imports | Word::VersionIri => self.header(subject),
            _ => {}
        }
    }

    fn header(&mut self, node: Node) {
        let facts = self.facts(node);
        (facts.inert, facts.header) = (true, true);
    }

    fn typing(&mut self, subject: Node, object: Node) {
        match self.graph.word(object) {
            None => {
                self.facts(subject).individual = true;
                self.hint(class(object), Side::Object);
            }
            Some(Word::Class | Word::AnyClass) => self.mention(class(subject)),
            Some(Word::Restriction) => self.hint(class(subject), Side::Object),
            Some(Word::Datatype) => self.hint(class(subject), Side::Data),
            Some(Word::PropertyIs(Characteristic::Functional | Characteristic::InverseFunctional)) => {
                self.mention(property(subject));
            }
            Some(Word::PropertyIs(_)) => self.hint(property(subject), Side::Object),
            Some(Word::NamedIndividual) => self.facts(subject).individual = true,
            Some(Word::AnyProperty) => self.facts(subject).typed_property = true,
            Some(Word::Ontology) => self.header(subject),
            Some(Word::List | Word::Container) => self.facts(subject).container = true,
            Some(Word::Axiom | Word::ReifiedAnnotation | Word::Swrl | Word::NegativeAssertion)
            | Some(Word::AllDifferent | Word::AllDisjointClasses | Word::AllDisjointProperties) => {
                self.facts(subject).inert = true
            }
            Some(_) => {}
        }
    }

    fn part(&mut self, subject: Node, part: Part, object: Node) {
        match part {
            Part::IntersectionOf | Part::UnionOf | Part::DisjointUnionOf => {
                self.mention(class(subject));
                self.members(object).into_iter().for_each(|member| self.link(class(subject), class(member)));
            }
            Part::ComplementOf => self.link(class(subject), class(object)),
            Part::OneOf => {
                self.mention(class(subject));
                for member in self.members(object) {
                    self.facts(member).individual = true;
                    let side = self.side_of_value(member);
                    self.hint(class(subject), side);
                }
            }
            Part::OnDatatype | Part::DatatypeComplementOf => {
                self.hint(class(subject), Side::Data);
                self.hint(class(object), Side::Data);
            }
            Part::InverseOf => {
                self.hint(property(subject), Side::Object);
                self.hint(property(object), Side::Object);
            }
            Part::OnProperty | Part::AssertionProperty => self.restriction(subject, property(object)),
            Part::Members if self.structure.has_type(subject, Word::AllDisjointClasses) => {
                self.members(object).into_iter().for_each(|member| self.hint(class(member), Side::Object));
            }
            Part::Members if self.structure.has_type(subject, Word::AllDisjointProperties) => {
                self.members(object).windows(2).for_each(|pair| self.link(property(pair[0]), property(pair[1])));
            }
            Part::First | Part::ReifiedSubject => self.facts(subject).container = true,
            Part::RuleBody | Part::RuleHead => self.facts(subject).inert = true,
            _ => {}
        }
    }

    /// What a restriction or a negative assertion tells of its property.
    fn restriction(&mut self, node: Node, on: Slot) {
        self.hint(class(node), Side::Object);
        self.mention(on);
        let structure = self.structure;
        for (part, object) in structure.parts(node) {
            let side = match part {
                Part::Some | Part::All | Part::OnClass if self.graph.word(object) == Some(Word::Resource) => continue,
                Part::Some | Part::All | Part::OnClass => {
                    self.link(on, class(object));
                    continue;
                }
                Part::HasValue | Part::Target => self.side_of_value(object),
                Part::OnDataRange => {
                    self.hint(class(object), Side::Data);
                    Side::Data
                }
                Part::HasSelf => Side::Object,
                _ => continue,
            };
            self.hint(on, side);
        }
    }

    fn finish(mut self, terms: &Terms) -> Kinds {
        let links =
            Lists::grouped(if self.links.is_empty() { 0 } else { self.kinds.sides.len() }, self.links.iter().copied());
        let rounds: [&[Evidence]; 3] =
            [&[Evidence::Position, Evidence::LinkToDeclared], &[Evidence::Syntax], &[Evidence::Annotation]];
        for round in rounds {
            let hints =
                |evidence| self.hints.iter().filter(move |hint| hint.0 == evidence).map(|hint| (hint.1, hint.2));
            let settled = round.iter().flat_map(|&evidence| self.kinds.settle(hints(evidence))).collect();
            self.kinds.spread(settled, &links);
        }
        let settled = self.settle_by_values(terms);
        self.kinds.spread(settled, &links);

        let mut kinds = self.kinds;
        for (node, range) in self.ranges {
            let is_data = kinds.property_side(node) == Side::Data || kinds.facts(node).ranges_over_class;
            if is_data && kinds.class_side(range) == Side::Object {
                kinds.sides[property(node).0] = Side::Both;
                kinds.facts[node.index()].ranges_over_class = true;
            }
        }
        kinds.has_twins = kinds.sides.contains(&Side::Both);
        kinds
    }

    /// Settles what shows only in assertions. One that looks like an annotation decides, unless axioms use the
    /// property: then dropping its assertions could lose consequences.
    fn settle_by_values(&mut self, terms: &Terms) -> Vec<Slot> {
        let (graph, kinds) = (self.graph, &self.kinds);
        let mut guesses = FxHashMap::default();
        let is_open = |node| kinds.property_side(node) == Side::Unknown && graph.name(node).is_some();
        for triple in graph.triples.iter().filter(|triple| is_open(triple.predicate)) {
            let (side, facts) = (self.side_of_value(triple.object), kinds.facts(triple.predicate));
            let guess = guesses.entry(triple.predicate).or_insert(side);
            if facts.property {
                *guess = if *guess == side { side } else { Side::Both };
            } else if *guess != side || facts.describes_vocabulary || annotates(graph, kinds, terms, triple) {
                *guess = Side::Annotation;
            }
        }
        let unused = graph.nodes().map(|node| node.0).filter(|&node| kinds.facts(node).describes_vocabulary);
        guesses.extend(
            unused.filter(|&node| is_open(node) && !kinds.facts(node).property).map(|node| (node, Side::Annotation)),
        );
        guesses.iter().for_each(|(&node, &side)| self.facts(node).guessed = side == Side::Annotation);
        self.kinds.settle(guesses.into_iter().map(|(node, side)| (property(node), side)))
    }
}

/// Whether a triple with an undeclared predicate looks like an annotation.
fn annotates(graph: &Graph, kinds: &Kinds, terms: &Terms, triple: &Triple) -> bool {
    const DUBLIN_CORE: &str = "http://purl.org/dc/";
    let iri = |node| graph.name(node).map_or("", |name| &terms[name]);
    // Datatypes outside OWL 2 are allowed in annotations only.
    let is_foreign = |datatype| match iri(datatype).strip_prefix(XSD) {
        Some(local) => local.starts_with('g') || matches!(local, "date" | "time" | "duration"),
        None => iri(datatype).starts_with(RDF) || !kinds.facts(datatype).class,
    };
    let is_no_individual = |node| kinds.is_no_individual(node) || graph.word(node).is_some();
    kinds.facts(triple.subject).class
        || kinds.is_property(triple.subject)
        || is_no_individual(triple.subject)
        || is_no_individual(triple.object)
        || iri(triple.predicate).starts_with(DUBLIN_CORE)
        || graph.value(triple.object).and_then(|value| value.datatype).is_some_and(is_foreign)
}
