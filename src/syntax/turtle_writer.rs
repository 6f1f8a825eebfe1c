//! Writes axioms as RDF triples in Turtle, by the mapping of the OWL 2 specification. Each triple takes one line.

use super::prefixes::{Abbreviations, percent_encoded, write_bracketed};
use crate::ontology::{
    Axiom, Characteristic, Concept, ConceptId, DataRange, Entity, Literal, Name, Part, RangeId, Terms, deeper,
};

/// The characters that other syntaxes tolerate in an IRI, and Turtle does not.
const BARRED: &str = " \"{}|^`\\";

/// A whole document. A reader needs the declarations of the properties, which `axioms` should hold.
pub fn write<'x>(terms: &Terms, prefixes: &[(String, String)], axioms: impl IntoIterator<Item = &'x Axiom>) -> String {
    let mut writer = Writer { terms, abbreviations: Abbreviations::new(prefixes), out: String::new(), blanks: 0 };
    for (prefix, iri) in writer.abbreviations.pairs() {
        writer.out.extend(["@prefix ", prefix, ": "]);
        write_bracketed(&mut writer.out, &percent_encoded(iri, BARRED));
        writer.out.push_str(" .\n");
    }
    writer.out.push('\n');
    writer.blank(&[("a", "owl:Ontology")]);
    axioms.into_iter().for_each(|axiom| writer.axiom(axiom));
    writer.out
}

/// Its methods give the text of a node, after writing the triples that describe it.
struct Writer<'a> {
    terms: &'a Terms,
    abbreviations: Abbreviations<'a>,
    out: String,
    blanks: usize,
}

impl Writer<'_> {
    fn triple(&mut self, subject: &str, predicate: &str, object: &str) {
        self.out.extend([subject, " ", predicate, " ", object, " .\n"]);
    }

    fn blank(&mut self, properties: &[(&str, &str)]) -> String {
        self.blanks += 1;
        let node = format!("_:b{}", self.blanks);
        properties.iter().for_each(|(predicate, object)| self.triple(&node, predicate, object));
        node
    }

    fn list(&mut self, items: &[String]) -> String {
        items.iter().rfold("rdf:nil".to_owned(), |rest, first| self.blank(&[("rdf:first", first), ("rdf:rest", &rest)]))
    }

    fn nodes(&mut self, parts: impl FnOnce(&mut dyn FnMut(Part))) -> Vec<String> {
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
            Axiom::DisjointUnion(..) => self.listed(&nodes[0], "owl:disjointUnionOf", &nodes[1..]),
            Axiom::SubRoleOf(..) | Axiom::SubDataRoleOf(..) => self.link("rdfs:subPropertyOf", &nodes),
            Axiom::SubChainOf(chain, _) => {
                self.listed(&nodes[chain.len()], "owl:propertyChainAxiom", &nodes[..chain.len()]);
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
            Axiom::RoleIs(characteristic, _) => self.triple(&nodes[0], "a", property_class(*characteristic)),
            Axiom::FunctionalDataRole(_) => self.triple(&nodes[0], "a", "owl:FunctionalProperty"),
            Axiom::HasKey(..) => self.listed(&nodes[0], "owl:hasKey", &nodes[1..]),
            Axiom::SameIndividuals(_) => self.link("owl:sameAs", &nodes),
            Axiom::DifferentIndividuals(_) => self.apart("owl:differentFrom", "owl:AllDifferent", &nodes),
            Axiom::InstanceOf(..) => self.link("a", &nodes),
            Axiom::Related(..) | Axiom::Value(..) => self.triple(&nodes[0], &nodes[1], &nodes[2]),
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
        self.triple(&self.name(entity.name()), "a", class);
    }

    /// Links each node to the next.
    fn link(&mut self, predicate: &str, nodes: &[String]) {
        nodes.windows(2).for_each(|pair| self.triple(&pair[0], predicate, &pair[1]));
    }

    fn listed(&mut self, subject: &str, predicate: &str, items: &[String]) {
        let list = self.list(items);
        self.triple(subject, predicate, &list);
    }

    fn apart(&mut self, predicate: &str, class: &str, nodes: &[String]) {
        if nodes.len() <= 2 {
            return self.link(predicate, nodes);
        }
        let node = self.blank(&[("a", class)]);
        self.listed(&node, "owl:members", nodes);
    }

    fn negative(&mut self, target: &str, nodes: &[String]) {
        self.blank(&[
            ("a", "owl:NegativePropertyAssertion"),
            ("owl:sourceIndividual", &nodes[0]),
            ("owl:assertionProperty", &nodes[1]),
            (target, &nodes[2]),
        ]);
    }

    fn node(&mut self, part: Part) -> String {
        match part {
            Part::Concept(id) => deeper(|| self.concept(id)),
            Part::Range(id) => deeper(|| self.range(id)),
            Part::Role(role) if role.is_inverse() => self.blank(&[("owl:inverseOf", &self.name(role.name()))]),
            Part::Role(role) => self.name(role.name()),
            Part::DataRole(role) => self.name(role.0),
            Part::Individual(one) if one.is_anonymous() => format!("_:i{}", one.name().index()),
            Part::Individual(one) => self.name(one.name()),
            Part::Class(name) | Part::Datatype(name) => self.name(name),
            Part::Literal(literal) => self.literal(literal),
        }
    }

    fn concept(&mut self, id: ConceptId) -> String {
        let concept = &self.terms[id];
        let mut nodes = self.nodes(|visit| concept.parts(visit));
        let predicate = match *concept {
            Concept::Class(_) => return nodes.remove(0),
            Concept::Not(_) => return self.blank(&[("a", "owl:Class"), ("owl:complementOf", &nodes[0])]),
            Concept::And(_) => return self.of_list("owl:Class", "owl:intersectionOf", &nodes),
            Concept::Or(_) => return self.of_list("owl:Class", "owl:unionOf", &nodes),
            Concept::OneOf(_) => return self.of_list("owl:Class", "owl:oneOf", &nodes),
            Concept::Some(..) | Concept::DataSome(..) => "owl:someValuesFrom",
            Concept::All(..) | Concept::DataAll(..) => "owl:allValuesFrom",
            Concept::HasValue(..) | Concept::DataHasValue(..) => "owl:hasValue",
            Concept::HasSelf(_) => return self.restriction(&nodes[0], "owl:hasSelf", "\"true\"^^xsd:boolean"),
            Concept::AtLeast(..) | Concept::AtMost(..) | Concept::Exactly(..) => "owl:onClass",
            Concept::DataAtLeast(..) | Concept::DataAtMost(..) | Concept::DataExactly(..) => "owl:onDataRange",
        };
        let node = self.restriction(&nodes[0], predicate, &nodes[1]);
        let (bound, count) = match *concept {
            Concept::AtLeast(count, ..) | Concept::DataAtLeast(count, ..) => ("owl:minQualifiedCardinality", count),
            Concept::AtMost(count, ..) | Concept::DataAtMost(count, ..) => ("owl:maxQualifiedCardinality", count),
            Concept::Exactly(count, ..) | Concept::DataExactly(count, ..) => ("owl:qualifiedCardinality", count),
            _ => return node,
        };
        self.triple(&node, bound, &format!("\"{count}\"^^xsd:nonNegativeInteger"));
        node
    }

    fn restriction(&mut self, property: &str, predicate: &str, object: &str) -> String {
        self.blank(&[("a", "owl:Restriction"), ("owl:onProperty", property), (predicate, object)])
    }

    fn of_list(&mut self, class: &str, predicate: &str, items: &[String]) -> String {
        let node = self.blank(&[("a", class)]);
        self.listed(&node, predicate, items);
        node
    }

    fn range(&mut self, id: RangeId) -> String {
        let range = &self.terms[id];
        let mut nodes = self.nodes(|visit| range.parts(visit));
        match range {
            DataRange::Datatype(_) => nodes.remove(0),
            DataRange::Not(_) => self.blank(&[("a", "rdfs:Datatype"), ("owl:datatypeComplementOf", &nodes[0])]),
            DataRange::And(_) => self.of_list("rdfs:Datatype", "owl:intersectionOf", &nodes),
            DataRange::Or(_) => self.of_list("rdfs:Datatype", "owl:unionOf", &nodes),
            DataRange::OneOf(_) => self.of_list("rdfs:Datatype", "owl:oneOf", &nodes),
            DataRange::Restriction(_, facets) => {
                let facets = facets.iter().zip(&nodes[1..]);
                let facets: Vec<_> =
                    facets.map(|(facet, value)| self.blank(&[(&self.iri(facet.0.iri()), value)])).collect();
                let node = self.of_list("rdfs:Datatype", "owl:withRestrictions", &facets);
                self.triple(&node, "owl:onDatatype", &nodes[0]);
                node
            }
        }
    }

    fn literal(&self, literal: Literal) -> String {
        // The escapes of a JSON string are all among Turtle's.
        let quoted = serde_json::Value::from(&self.terms[literal.text]);
        match literal.language {
            Some(language) => format!("{quoted}@{}", &self.terms[language]),
            None if literal.datatype == Name::STRING => quoted.to_string(),
            None => format!("{quoted}^^{}", self.name(literal.datatype)),
        }
    }

    fn name(&self, name: Name) -> String {
        self.iri(&self.terms[name])
    }

    fn iri(&self, iri: &str) -> String {
        let mut text = String::new();
        self.abbreviations.write(&mut text, &percent_encoded(iri, BARRED));
        text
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
