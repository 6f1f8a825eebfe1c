//! Axioms to triples, by the mapping of the OWL 2 specification. Every RDF syntax is written from these.

use std::borrow::Cow;

use Node::Word;

use crate::ontology::{
    Axiom, Characteristic, Concept, ConceptId, DataRange, Entity, Literal, Name, Part, RangeId, Terms, deeper,
};
use crate::syntax::iri::standard_prefix;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Node {
    /// A reserved IRI with its standard prefix, such as `owl:Class`.
    Word(&'static str),
    Iri(&'static str),
    Name(Name),
    Blank(usize),
    Anonymous(Name),
    Literal(Literal),
    Count(u32),
    True,
}

pub const TYPE: Node = Word("rdf:type");

/// A node as RDF sees it.
pub enum Term<'a> {
    Iri(Cow<'a, str>),
    /// With its label, which every syntax can spell.
    Blank(String),
    Text {
        text: &'a str,
        language: Option<&'a str>,
    },
    Typed {
        text: Cow<'a, str>,
        datatype: Node,
    },
}

impl Node {
    pub fn term(self, terms: &Terms) -> Term<'_> {
        match self {
            Word(word) => {
                let (prefix, local) = word.split_once(':').unwrap_or_default();
                Term::Iri([standard_prefix(prefix).unwrap_or_default(), local].concat().into())
            }
            Node::Iri(iri) => Term::Iri(iri.into()),
            Node::Name(name) => Term::Iri(terms[name].into()),
            Node::Blank(number) => Term::Blank(format!("b{number}")),
            Node::Anonymous(name) => Term::Blank(format!("i{}", name.index())),
            Node::Literal(Literal { text, language: None, datatype }) if datatype != Name::STRING => {
                Term::Typed { text: terms[text].into(), datatype: Node::Name(datatype) }
            }
            Node::Literal(Literal { text, language, .. }) => {
                Term::Text { text: &terms[text], language: language.map(|language| &terms[language]) }
            }
            Node::Count(count) => {
                Term::Typed { text: count.to_string().into(), datatype: Word("xsd:nonNegativeInteger") }
            }
            Node::True => Term::Typed { text: "true".into(), datatype: Word("xsd:boolean") },
        }
    }
}

/// Gives `emit` the triples of an ontology without a name that has these axioms.
pub fn for_each<'x>(terms: &Terms, axioms: impl IntoIterator<Item = &'x Axiom>, mut emit: impl FnMut([Node; 3])) {
    let mut mapping = Mapping { terms, emit: &mut emit, blanks: 0 };
    mapping.blank(&[(TYPE, Word("owl:Ontology"))]);
    axioms.into_iter().for_each(|axiom| mapping.axiom(axiom));
}

/// Its methods give a node, after emitting the triples that describe it.
struct Mapping<'a> {
    terms: &'a Terms,
    emit: &'a mut dyn FnMut([Node; 3]),
    blanks: usize,
}

impl Mapping<'_> {
    fn triple(&mut self, subject: Node, predicate: Node, object: Node) {
        (self.emit)([subject, predicate, object]);
    }

    fn blank(&mut self, properties: &[(Node, Node)]) -> Node {
        self.blanks += 1;
        let node = Node::Blank(self.blanks);
        properties.iter().for_each(|&(predicate, object)| self.triple(node, predicate, object));
        node
    }

    fn list(&mut self, items: &[Node]) -> Node {
        items
            .iter()
            .rfold(Word("rdf:nil"), |rest, &first| self.blank(&[(Word("rdf:first"), first), (Word("rdf:rest"), rest)]))
    }

    fn nodes(&mut self, parts: impl FnOnce(&mut dyn FnMut(Part))) -> Vec<Node> {
        let mut nodes = Vec::new();
        parts(&mut |part| nodes.push(self.node(part)));
        nodes
    }

    fn axiom(&mut self, axiom: &Axiom) {
        match *axiom {
            Axiom::Declaration(entity) => return self.declaration(entity),
            Axiom::Related(from, role, to) if role.is_inverse() => {
                return self.axiom(&Axiom::Related(to, role.inverse(), from));
            }
            _ => {}
        }
        let nodes = self.nodes(|visit| axiom.parts(visit));
        match axiom {
            Axiom::Declaration(_) => {}
            Axiom::SubClassOf(..) => self.link("rdfs:subClassOf", &nodes),
            Axiom::EquivalentClasses(_) | Axiom::DatatypeDefinition(..) => self.link("owl:equivalentClass", &nodes),
            Axiom::DisjointClasses(_) => self.apart("owl:disjointWith", "owl:AllDisjointClasses", &nodes),
            Axiom::DisjointUnion(..) => self.listed(nodes[0], "owl:disjointUnionOf", &nodes[1..]),
            Axiom::SubRoleOf(..) | Axiom::SubDataRoleOf(..) => self.link("rdfs:subPropertyOf", &nodes),
            Axiom::SubChainOf(chain, _) => {
                self.listed(nodes[chain.len()], "owl:propertyChainAxiom", &nodes[..chain.len()]);
            }
            Axiom::EquivalentRoles(_) | Axiom::EquivalentDataRoles(_) => self.link("owl:equivalentProperty", &nodes),
            Axiom::DisjointRoles(_) | Axiom::DisjointDataRoles(_) => {
                self.apart("owl:propertyDisjointWith", "owl:AllDisjointProperties", &nodes);
            }
            // On a blank node, `owl:inverseOf` would define the node a second time.
            Axiom::InverseRoles(first, second) if first.is_inverse() => {
                self.axiom(&Axiom::EquivalentRoles([first.inverse(), *second].into()));
            }
            Axiom::InverseRoles(..) => self.link("owl:inverseOf", &nodes),
            Axiom::Domain(..) | Axiom::DataDomain(..) => self.link("rdfs:domain", &nodes),
            Axiom::Range(..) | Axiom::DataRange(..) => self.link("rdfs:range", &nodes),
            Axiom::RoleIs(characteristic, _) => self.triple(nodes[0], TYPE, Word(property_class(*characteristic))),
            Axiom::FunctionalDataRole(_) => self.triple(nodes[0], TYPE, Word("owl:FunctionalProperty")),
            Axiom::HasKey(..) => self.listed(nodes[0], "owl:hasKey", &nodes[1..]),
            Axiom::SameIndividuals(_) => self.link("owl:sameAs", &nodes),
            Axiom::DifferentIndividuals(_) => self.apart("owl:differentFrom", "owl:AllDifferent", &nodes),
            Axiom::InstanceOf(..) => self.link("rdf:type", &nodes),
            Axiom::Related(..) | Axiom::Value(..) => self.triple(nodes[0], nodes[1], nodes[2]),
            Axiom::NotRelated(..) => self.negative("owl:targetIndividual", &nodes),
            Axiom::NotValue(..) => self.negative("owl:targetValue", &nodes),
        }
    }

    fn declaration(&mut self, entity: Entity) {
        let class = match entity {
            Entity::Class(_) => "owl:Class",
            Entity::Role(_) => "owl:ObjectProperty",
            Entity::DataRole(_) => "owl:DatatypeProperty",
            Entity::Individual(_) => "owl:NamedIndividual",
            Entity::Datatype(_) => "rdfs:Datatype",
            Entity::AnnotationProperty(_) => "owl:AnnotationProperty",
        };
        self.triple(Node::Name(entity.name()), TYPE, Word(class));
    }

    /// Links each node to the next.
    fn link(&mut self, predicate: &'static str, nodes: &[Node]) {
        nodes.windows(2).for_each(|pair| self.triple(pair[0], Word(predicate), pair[1]));
    }

    fn listed(&mut self, subject: Node, predicate: &'static str, items: &[Node]) {
        let list = self.list(items);
        self.triple(subject, Word(predicate), list);
    }

    fn apart(&mut self, predicate: &'static str, class: &'static str, nodes: &[Node]) {
        if nodes.len() <= 2 {
            return self.link(predicate, nodes);
        }
        let node = self.blank(&[(TYPE, Word(class))]);
        self.listed(node, "owl:members", nodes);
    }

    fn negative(&mut self, target: &'static str, nodes: &[Node]) {
        self.blank(&[
            (TYPE, Word("owl:NegativePropertyAssertion")),
            (Word("owl:sourceIndividual"), nodes[0]),
            (Word("owl:assertionProperty"), nodes[1]),
            (Word(target), nodes[2]),
        ]);
    }

    fn node(&mut self, part: Part) -> Node {
        match part {
            Part::Concept(id) => deeper(|| self.concept(id)),
            Part::Range(id) => deeper(|| self.range(id)),
            Part::Role(role) if role.is_inverse() => self.blank(&[(Word("owl:inverseOf"), Node::Name(role.name()))]),
            Part::Role(role) => Node::Name(role.name()),
            Part::DataRole(role) => Node::Name(role.0),
            Part::Individual(one) if one.is_anonymous() => Node::Anonymous(one.name()),
            Part::Individual(one) => Node::Name(one.name()),
            Part::Class(name) | Part::Datatype(name) => Node::Name(name),
            Part::Literal(literal) => Node::Literal(literal),
        }
    }

    fn concept(&mut self, id: ConceptId) -> Node {
        let concept = &self.terms[id];
        let nodes = self.nodes(|visit| concept.parts(visit));
        let predicate = match *concept {
            Concept::Class(_) => return nodes[0],
            Concept::Not(_) => return self.blank(&[(TYPE, Word("owl:Class")), (Word("owl:complementOf"), nodes[0])]),
            Concept::And(_) => return self.of_list("owl:Class", "owl:intersectionOf", &nodes),
            Concept::Or(_) => return self.of_list("owl:Class", "owl:unionOf", &nodes),
            Concept::OneOf(_) => return self.of_list("owl:Class", "owl:oneOf", &nodes),
            Concept::Some(..) | Concept::DataSome(..) => "owl:someValuesFrom",
            Concept::All(..) | Concept::DataAll(..) => "owl:allValuesFrom",
            Concept::HasValue(..) | Concept::DataHasValue(..) => "owl:hasValue",
            Concept::HasSelf(_) => return self.restriction(nodes[0], "owl:hasSelf", Node::True),
            Concept::AtLeast(..) | Concept::AtMost(..) | Concept::Exactly(..) => "owl:onClass",
            Concept::DataAtLeast(..) | Concept::DataAtMost(..) | Concept::DataExactly(..) => "owl:onDataRange",
        };
        let node = self.restriction(nodes[0], predicate, nodes[1]);
        let (bound, count) = match *concept {
            Concept::AtLeast(count, ..) | Concept::DataAtLeast(count, ..) => ("owl:minQualifiedCardinality", count),
            Concept::AtMost(count, ..) | Concept::DataAtMost(count, ..) => ("owl:maxQualifiedCardinality", count),
            Concept::Exactly(count, ..) | Concept::DataExactly(count, ..) => ("owl:qualifiedCardinality", count),
            _ => return node,
        };
        self.triple(node, Word(bound), Node::Count(count));
        node
    }

    fn restriction(&mut self, property: Node, predicate: &'static str, object: Node) -> Node {
        self.blank(&[(TYPE, Word("owl:Restriction")), (Word("owl:onProperty"), property), (Word(predicate), object)])
    }

    fn of_list(&mut self, class: &'static str, predicate: &'static str, items: &[Node]) -> Node {
        let node = self.blank(&[(TYPE, Word(class))]);
        self.listed(node, predicate, items);
        node
    }

    fn range(&mut self, id: RangeId) -> Node {
        let range = &self.terms[id];
        let nodes = self.nodes(|visit| range.parts(visit));
        match range {
            DataRange::Datatype(_) => nodes[0],
            DataRange::Not(_) => {
                self.blank(&[(TYPE, Word("rdfs:Datatype")), (Word("owl:datatypeComplementOf"), nodes[0])])
            }
            DataRange::And(_) => self.of_list("rdfs:Datatype", "owl:intersectionOf", &nodes),
            DataRange::Or(_) => self.of_list("rdfs:Datatype", "owl:unionOf", &nodes),
            DataRange::OneOf(_) => self.of_list("rdfs:Datatype", "owl:oneOf", &nodes),
            DataRange::Restriction(_, facets) => {
                let facets = facets.iter().zip(&nodes[1..]);
                let facets: Vec<_> =
                    facets.map(|(facet, &value)| self.blank(&[(Node::Iri(facet.0.iri()), value)])).collect();
                let node = self.of_list("rdfs:Datatype", "owl:withRestrictions", &facets);
                self.triple(node, Word("owl:onDatatype"), nodes[0]);
                node
            }
        }
    }
}

fn property_class(characteristic: Characteristic) -> &'static str {
    match characteristic {
        Characteristic::Functional => "owl:FunctionalProperty",
        Characteristic::InverseFunctional => "owl:InverseFunctionalProperty",
        Characteristic::Transitive => "owl:TransitiveProperty",
        Characteristic::Symmetric => "owl:SymmetricProperty",
        Characteristic::Asymmetric => "owl:AsymmetricProperty",
        Characteristic::Reflexive => "owl:ReflexiveProperty",
        Characteristic::Irreflexive => "owl:IrreflexiveProperty",
    }
}
