//! The reserved IRIs of RDF, RDFS, OWL, DAML+OIL and SWRL. Those that mean the same are one [`Word`].

use crate::ontology::Characteristic;
use crate::syntax::iri::{OWL, RDF, RDFS, XSD};

/// What a reserved IRI means.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Word {
    // Objects of `rdf:type` that declare an entity.
    Class,
    /// `rdfs:Class`, which datatypes are too.
    AnyClass,
    Datatype,
    ObjectProperty,
    DataProperty,
    AnnotationProperty,
    /// `rdf:Property`, which leaves the kind open.
    AnyProperty,
    NamedIndividual,
    Ontology,
    // Objects of `rdf:type` that state an axiom.
    PropertyIs(Characteristic),
    AllDifferent,
    AllDisjointClasses,
    AllDisjointProperties,
    NegativeAssertion,
    /// A DAML+OIL list of classes that are pairwise disjoint.
    DisjointList,
    /// A reified axiom.
    Axiom,
    // Other objects of `rdf:type`.
    Restriction,
    List,
    /// The type of the end of a list in early DAML+OIL.
    EmptyList,
    Resource,
    /// An RDF container or a reified statement, which OWL gives no meaning.
    Container,
    ReifiedAnnotation,
    // Predicates of axioms.
    Type,
    SubClassOf,
    EquivalentClass,
    DisjointWith,
    SubPropertyOf,
    EquivalentProperty,
    PropertyDisjointWith,
    Domain,
    Range,
    PropertyChain,
    HasKey,
    SameAs,
    DifferentFrom,
    /// DAML+OIL's equality of classes, properties or individuals.
    EquivalentTo,
    // Predicates that are part of a larger structure.
    Part(Part),
    // Predicates without logical meaning.
    Imports,
    VersionIri,
    Label,
    Annotation,
    // The rest.
    Nil,
    /// Any other name in SWRL's namespace.
    Swrl,
    /// Any other name in a reserved namespace.
    Unknown,
}

/// A predicate that describes its subject as an expression, a list or an axiom of several triples.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Part {
    First,
    Rest,
    Value,
    IntersectionOf,
    UnionOf,
    DisjointUnionOf,
    ComplementOf,
    OneOf,
    InverseOf,
    /// In the drafts of OWL 2, a chain is a node that stands as a sub-property.
    Chain,
    OnProperty,
    OnProperties,
    Some,
    All,
    HasValue,
    HasSelf,
    /// A count, and whether it needs a filler.
    Count(Bound, bool),
    OnClass,
    OnDataRange,
    OnDatatype,
    WithRestrictions,
    DatatypeComplementOf,
    Facet,
    Members,
    DistinctMembers,
    SourceIndividual,
    AssertionProperty,
    Target,
    ReifiedSubject,
    ReifiedPredicate,
    ReifiedObject,
    RuleBody,
    RuleHead,
    AtomPredicate,
    AtomArgument(u8),
    AtomArguments,
}

impl Part {
    /// Whether it says by itself, or together with its fellows, which class or data range its subject is.
    pub fn is_constructor(self) -> bool {
        use Part::*;
        matches!(self, IntersectionOf | UnionOf | DisjointUnionOf | ComplementOf | OneOf)
            || matches!(self, OnProperty | OnProperties | OnDatatype | DatatypeComplementOf)
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Bound {
    Min,
    Max,
    Exact,
}

/// The language that a reserved IRI belongs to.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Family {
    Owl,
    Daml,
    Other,
}

/// What an IRI is, going by its text alone.
pub enum Meaning {
    Word(Word, Family),
    /// An older spelling of this IRI.
    Alias(String),
    Name,
}

const DAML: [&str; 2] = ["http://www.daml.org/2001/03/daml+oil#", "http://www.daml.org/2000/12/daml+oil#"];
const DRAFT_OWL: [&str; 2] = ["http://www.w3.org/2006/12/owl11#", "http://www.w3.org/2006/12/owl2#"];
const DRAFT_RDFS: &str = "http://www.w3.org/TR/1999/PR-rdf-schema-19990303#";
const DRAFT_XSD: [&str; 2] = ["http://www.w3.org/2000/10/XMLSchema#", "http://www.w3.org/1999/XMLSchema#"];
const SWRL: [&str; 2] = ["http://www.w3.org/2003/11/swrl#", "http://www.w3.org/2003/11/swrlb#"];

fn is_daml(namespace: &str) -> bool {
    DAML.contains(&namespace)
}

/// Whether this is the IRI, with or without its `#`, of XML Schema in any version.
pub fn is_xsd(iri: &str) -> bool {
    DRAFT_XSD.iter().chain([&XSD]).any(|namespace| names(iri, namespace))
}

/// Whether this is the IRI of a vocabulary that needs no import.
pub fn is_built_in(iri: &str) -> bool {
    let iri = [".daml", ".owl", ".rdf"].iter().find_map(|ending| iri.strip_suffix(ending)).unwrap_or(iri);
    let mut namespaces = [RDF, RDFS, OWL, DRAFT_RDFS].into_iter().chain(DAML).chain(DRAFT_OWL).chain(SWRL);
    is_xsd(iri) || namespaces.any(|namespace| names(iri, namespace))
}

fn names(iri: &str, namespace: &str) -> bool {
    iri.trim_end_matches('#') == namespace.trim_end_matches('#')
}

pub fn meaning(iri: &str) -> Meaning {
    let Some(address) = iri.strip_prefix("http://www.").or_else(|| iri.strip_prefix("https://www.")) else {
        return Meaning::Name;
    };
    if !address.starts_with("w3.org/") && !address.starts_with("daml.org/") {
        return Meaning::Name;
    }
    let (namespace, local) = iri.split_at(iri.find('#').map_or(0, |hash| hash + 1));
    let (word, family) = match (namespace, local) {
        (OWL, "Thing" | "Nothing" | "real" | "rational")
        | (OWL, "topObjectProperty" | "bottomObjectProperty" | "topDataProperty" | "bottomDataProperty")
        | (RDF, "PlainLiteral" | "XMLLiteral" | "langString" | "HTML" | "JSON")
        | (RDFS, "Literal") => return Meaning::Name,
        (XSD, _) if is_facet(local) => (Some(Word::Part(Part::Facet)), Family::Other),
        _ if is_facet(local) && (namespace == OWL || DRAFT_OWL.contains(&namespace)) => {
            return Meaning::Alias(format!("{XSD}{local}"));
        }
        (RDF, _) => (rdf(local), Family::Other),
        (DRAFT_RDFS, "Literal") => return Meaning::Alias(format!("{RDFS}Literal")),
        (RDFS | DRAFT_RDFS, _) => (rdfs(local), Family::Other),
        _ if namespace == OWL || DRAFT_OWL.contains(&namespace) => (owl(local), Family::Owl),
        (_, "Thing" | "Nothing") if is_daml(namespace) => return Meaning::Alias(format!("{OWL}{local}")),
        (_, "Literal") if is_daml(namespace) => return Meaning::Alias(format!("{RDFS}Literal")),
        _ if is_daml(namespace) => (daml(local), Family::Daml),
        _ if DRAFT_XSD.contains(&namespace) => return Meaning::Alias(format!("{XSD}{}", datatype_today(local))),
        _ if SWRL.contains(&namespace) => (Some(swrl(local)), Family::Other),
        // With `https`, or without its `#`, a namespace would otherwise turn every axiom into an annotation.
        _ if [RDF, RDFS, OWL].iter().any(|near| address.starts_with(&near["http://www.".len()..near.len() - 1])) => {
            (None, Family::Other)
        }
        _ => return Meaning::Name,
    };
    Meaning::Word(word.unwrap_or(Word::Unknown), family)
}

/// The present name of a datatype from the drafts of XML Schema, which DAML+OIL builds on.
pub fn datatype_today(local: &str) -> &str {
    match local {
        "real" => "decimal",
        "uriReference" => "anyURI",
        "timeInstant" => "dateTime",
        _ => local,
    }
}

fn is_facet(local: &str) -> bool {
    ["Inclusive", "Exclusive", "Length", "Digits"].iter().any(|ending| local.ends_with(ending))
        || matches!(local, "length" | "pattern" | "enumeration" | "whiteSpace" | "explicitTimezone")
}

fn rdf(local: &str) -> Option<Word> {
    Some(match local {
        "type" => Word::Type,
        "first" => Word::Part(Part::First),
        "rest" => Word::Part(Part::Rest),
        "value" => Word::Part(Part::Value),
        "langRange" => Word::Part(Part::Facet),
        "subject" => Word::Part(Part::ReifiedSubject),
        "predicate" => Word::Part(Part::ReifiedPredicate),
        "object" => Word::Part(Part::ReifiedObject),
        "nil" => Word::Nil,
        "List" => Word::List,
        "Property" => Word::AnyProperty,
        "Bag" | "Seq" | "Alt" | "Statement" => Word::Container,
        _ if local.strip_prefix('_').is_some_and(|number| number.parse::<u64>().is_ok()) => Word::Annotation,
        _ => return None,
    })
}

fn rdfs(local: &str) -> Option<Word> {
    Some(match local {
        "subClassOf" => Word::SubClassOf,
        "subPropertyOf" => Word::SubPropertyOf,
        "domain" => Word::Domain,
        "range" => Word::Range,
        "Class" => Word::AnyClass,
        "Datatype" => Word::Datatype,
        "Resource" => Word::Resource,
        "label" => Word::Label,
        "comment" | "seeAlso" | "isDefinedBy" | "member" => Word::Annotation,
        _ => return None,
    })
}

/// With the words of the drafts that the OWL API still reads.
fn owl(local: &str) -> Option<Word> {
    Some(match local {
        "Class" | "DeprecatedClass" => Word::Class,
        "DataRange" => Word::Datatype,
        "ObjectProperty" => Word::ObjectProperty,
        "DatatypeProperty" | "DataProperty" => Word::DataProperty,
        "AnnotationProperty" | "OntologyProperty" => Word::AnnotationProperty,
        "DeprecatedProperty" => Word::AnyProperty,
        "NamedIndividual" => Word::NamedIndividual,
        "Ontology" => Word::Ontology,
        "FunctionalProperty" | "FunctionalObjectProperty" | "FunctionalDataProperty" => {
            Word::PropertyIs(Characteristic::Functional)
        }
        "InverseFunctionalProperty" => Word::PropertyIs(Characteristic::InverseFunctional),
        "TransitiveProperty" => Word::PropertyIs(Characteristic::Transitive),
        "SymmetricProperty" => Word::PropertyIs(Characteristic::Symmetric),
        "AsymmetricProperty" | "AntisymmetricProperty" => Word::PropertyIs(Characteristic::Asymmetric),
        "ReflexiveProperty" => Word::PropertyIs(Characteristic::Reflexive),
        "IrreflexiveProperty" => Word::PropertyIs(Characteristic::Irreflexive),
        "AllDifferent" => Word::AllDifferent,
        "AllDisjointClasses" => Word::AllDisjointClasses,
        "AllDisjointProperties" => Word::AllDisjointProperties,
        "NegativePropertyAssertion" | "NegativeObjectPropertyAssertion" | "NegativeDataPropertyAssertion" => {
            Word::NegativeAssertion
        }
        "Axiom" => Word::Axiom,
        "Annotation" => Word::ReifiedAnnotation,
        "Restriction" | "ObjectRestriction" | "DataRestriction" => Word::Restriction,
        "subObjectPropertyOf" | "subDataPropertyOf" => Word::SubPropertyOf,
        "objectPropertyDomain" | "dataPropertyDomain" => Word::Domain,
        "objectPropertyRange" | "dataPropertyRange" => Word::Range,
        "equivalentObjectProperty" | "equivalentDataProperty" => Word::EquivalentProperty,
        "disjointObjectProperties" | "disjointDataProperties" => Word::PropertyDisjointWith,
        "equivalentClass" | "sameClassAs" => Word::EquivalentClass,
        "disjointWith" => Word::DisjointWith,
        "equivalentProperty" | "samePropertyAs" => Word::EquivalentProperty,
        "propertyDisjointWith" => Word::PropertyDisjointWith,
        "propertyChainAxiom" => Word::PropertyChain,
        "hasKey" => Word::HasKey,
        "sameAs" | "sameIndividualAs" => Word::SameAs,
        "differentFrom" | "differentIndividualFrom" => Word::DifferentFrom,
        "imports" => Word::Imports,
        "versionIRI" => Word::VersionIri,
        "versionInfo" | "deprecated" | "priorVersion" | "backwardCompatibleWith" | "incompatibleWith" => {
            Word::Annotation
        }
        _ => Word::Part(owl_part(local)?),
    })
}

fn owl_part(local: &str) -> Option<Part> {
    Some(match local {
        "intersectionOf" => Part::IntersectionOf,
        "unionOf" => Part::UnionOf,
        "disjointUnionOf" => Part::DisjointUnionOf,
        "complementOf" => Part::ComplementOf,
        "oneOf" => Part::OneOf,
        "inverseOf" => Part::InverseOf,
        "propertyChain" => Part::Chain,
        "onProperty" => Part::OnProperty,
        "onProperties" => Part::OnProperties,
        "someValuesFrom" => Part::Some,
        "allValuesFrom" => Part::All,
        "hasValue" => Part::HasValue,
        "hasSelf" => Part::HasSelf,
        "minCardinality" => Part::Count(Bound::Min, false),
        "maxCardinality" => Part::Count(Bound::Max, false),
        "cardinality" => Part::Count(Bound::Exact, false),
        "minQualifiedCardinality" => Part::Count(Bound::Min, true),
        "maxQualifiedCardinality" => Part::Count(Bound::Max, true),
        "qualifiedCardinality" => Part::Count(Bound::Exact, true),
        "onClass" | "valuesFrom" => Part::OnClass,
        "onDataRange" => Part::OnDataRange,
        "onDatatype" => Part::OnDatatype,
        "withRestrictions" => Part::WithRestrictions,
        "datatypeComplementOf" | "dataComplementOf" => Part::DatatypeComplementOf,
        "members" => Part::Members,
        "distinctMembers" => Part::DistinctMembers,
        "sourceIndividual" => Part::SourceIndividual,
        "assertionProperty" => Part::AssertionProperty,
        "targetIndividual" | "targetValue" => Part::Target,
        "annotatedSource" | "subject" => Part::ReifiedSubject,
        "annotatedProperty" | "predicate" => Part::ReifiedPredicate,
        "annotatedTarget" | "object" => Part::ReifiedObject,
        _ => return None,
    })
}

/// DAML+OIL repeats the words of RDF and RDFS in its own namespace, and OWL kept most of the others.
fn daml(local: &str) -> Option<Word> {
    Some(match local {
        "UniqueProperty" => Word::PropertyIs(Characteristic::Functional),
        "UnambiguousProperty" => Word::PropertyIs(Characteristic::InverseFunctional),
        "Disjoint" => Word::DisjointList,
        "Empty" => Word::EmptyList,
        "equivalentTo" => Word::EquivalentTo,
        "toClass" => Word::Part(Part::All),
        "hasClass" => Word::Part(Part::Some),
        "hasClassQ" => Word::Part(Part::OnClass),
        "minCardinalityQ" => Word::Part(Part::Count(Bound::Min, true)),
        "maxCardinalityQ" => Word::Part(Part::Count(Bound::Max, true)),
        "cardinalityQ" => Word::Part(Part::Count(Bound::Exact, true)),
        _ => owl(local).or_else(|| rdfs(local)).or_else(|| rdf(local))?,
    })
}

fn swrl(local: &str) -> Word {
    Word::Part(match local {
        "body" => Part::RuleBody,
        "head" => Part::RuleHead,
        "classPredicate" | "propertyPredicate" | "dataRange" | "builtin" => Part::AtomPredicate,
        "argument1" => Part::AtomArgument(1),
        "argument2" => Part::AtomArgument(2),
        "arguments" => Part::AtomArguments,
        _ => return Word::Swrl,
    })
}
