//! Writes an ontology in every syntax that can hold all of OWL 2. Only the tests need two of these writers.

use crate::ontology::{Axiom, Concept, DataRange, Ontology, Part, Terms};
use crate::syntax::functional::{self, keywords};
use crate::syntax::iri::OWL;
use crate::syntax::xml::Escaped;
use crate::syntax::{Naming, manchester, rdf};

pub fn every_syntax(ontology: &Ontology, prefixes: &[(String, String)]) -> [String; 6] {
    let Ontology { terms, axioms } = ontology;
    let frames = axioms.iter().map(|axiom| frame(terms, axiom) + "\n").collect::<String>();
    let elements = axioms.iter().map(|axiom| axiom_element(terms, axiom) + "\n").collect::<String>();
    [
        functional::Writer::new(terms, prefixes).document(axioms),
        format!("Ontology:\n{frames}"),
        format!("<Ontology xmlns='{OWL}'>\n{elements}</Ontology>"),
        rdf::write_xml(terms, axioms).unwrap(),
        rdf::write_turtle(terms, prefixes, axioms),
        rdf::write_n_triples(terms, axioms).unwrap(),
    ]
}

/// An axiom as a Manchester frame of its own.
fn frame(terms: &Terms, axiom: &Axiom) -> String {
    let writer = manchester::Writer::new(Naming::full(terms));
    let line = writer.axiom(axiom);
    let mut parts = Vec::new();
    axiom.parts(|part| parts.push(part));
    let Some(&subject) = parts.first() else { return line };
    let texts: Vec<String> = parts.iter().map(|&part| writer.part(part)).collect();
    let kind = match subject {
        Part::Role(_) => "ObjectProperty",
        Part::DataRole(_) => "DataProperty",
        Part::Individual(_) => "Individual",
        Part::Datatype(_) => "Datatype",
        _ => "Class",
    };
    let section = match axiom {
        Axiom::Declaration(_) => return line,
        Axiom::SubChainOf(chain, _) => {
            return format!("{kind}: {} SubPropertyChain: {}", texts[chain.len()], texts[..chain.len()].join(" o "));
        }
        Axiom::RoleIs(..) | Axiom::FunctionalDataRole(_) => {
            format!("Characteristics: {}", line.split(':').next().unwrap())
        }
        Axiom::Related(..) | Axiom::Value(..) => format!("Facts: {} {}", texts[1], texts[2]),
        Axiom::NotRelated(..) | Axiom::NotValue(..) => format!("Facts: not {} {}", texts[1], texts[2]),
        Axiom::EquivalentClasses(_) => return format!("EquivalentClasses: {}", texts.join(", ")),
        Axiom::DisjointClasses(_) => return format!("DisjointClasses: {}", texts.join(", ")),
        _ => match line.strip_prefix(&format!("{} ", texts[0])) {
            Some(rest) => rest.replacen(' ', ": ", 1),
            None => return line,
        },
    };
    format!("{kind}: {} {section}", texts[0])
}

fn axiom_element(terms: &Terms, axiom: &Axiom) -> String {
    let (keyword, operands) = keywords::of_axiom(axiom);
    let content = match axiom {
        Axiom::Declaration(entity) => {
            format!("<{} IRI=\"{}\"/>", keywords::of_entity(*entity), Escaped(&terms[entity.name()]))
        }
        Axiom::SubChainOf(chain, _) => {
            let (chain, sup) = operands.split_at(chain.len());
            format!("<ObjectPropertyChain>{}</ObjectPropertyChain>{}", elements(terms, chain), elements(terms, sup))
        }
        _ => elements(terms, &operands),
    };
    format!("<{keyword}>{content}</{keyword}>")
}

fn elements(terms: &Terms, parts: &[Part]) -> String {
    parts.iter().map(|&part| element(terms, part)).collect()
}

fn element(terms: &Terms, part: Part) -> String {
    let entity = |keyword, name| format!("<{keyword} IRI=\"{}\"/>", Escaped(&terms[name]));
    let parent = |keyword, attribute: &str, content| format!("<{keyword}{attribute}>{content}</{keyword}>");
    match part {
        Part::Concept(id) => match (&terms[id], keywords::of_concept(&terms[id])) {
            (Concept::Class(name), _) => entity("Class", *name),
            (_, (keyword, count, operands)) => {
                let attribute = count.map(|count| format!(" cardinality='{count}'")).unwrap_or_default();
                parent(keyword, &attribute, elements(terms, &operands))
            }
        },
        Part::Range(id) => match (&terms[id], keywords::of_range(&terms[id])) {
            (DataRange::Datatype(name), _) => entity("Datatype", *name),
            (DataRange::Restriction(name, facets), (keyword, _)) => {
                let facets = facets.iter().map(|&(facet, value)| {
                    parent(
                        "FacetRestriction",
                        &format!(" facet='{}'", facet.iri()),
                        element(terms, Part::Literal(value)),
                    )
                });
                parent(keyword, "", entity("Datatype", *name) + &facets.collect::<String>())
            }
            (_, (keyword, operands)) => parent(keyword, "", elements(terms, &operands)),
        },
        Part::Role(role) if role.is_inverse() => parent("ObjectInverseOf", "", entity("ObjectProperty", role.name())),
        Part::Role(role) => entity("ObjectProperty", role.name()),
        Part::DataRole(role) => entity("DataProperty", role.0),
        Part::Individual(one) if one.is_anonymous() => {
            format!("<AnonymousIndividual nodeID='{}'/>", &terms[one.name()])
        }
        Part::Individual(one) => entity("NamedIndividual", one.name()),
        Part::Class(name) => entity("Class", name),
        Part::Datatype(name) => entity("Datatype", name),
        Part::Literal(literal) => {
            let attribute = match literal.language {
                Some(language) => format!(" xml:lang='{}'", &terms[language]),
                None => format!(" datatypeIRI='{}'", &terms[literal.datatype]),
            };
            parent("Literal", &attribute, Escaped(&terms[literal.text]).to_string())
        }
    }
}
