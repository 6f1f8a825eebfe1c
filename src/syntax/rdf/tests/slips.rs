//! Triples that are outside OWL 2 DL: what is made of them, and what is said.

use super::*;
use crate::syntax::Leave;

/// Triples with a statement to a line, the axioms that are read, and the start of each repair with its line.
type Repaired<'a> = (&'a str, &'a str, &'a [(u32, &'a str)]);

const REPAIRED: &[Repaired] = &[
    (":A rdfs:subClassOf owl:DeprecatedClass .", "SubClassOf(:A owl:DeprecatedClass)", &[]),
    (":p rdfs:subPropertyOf rdf:type .", "SubObjectPropertyOf(:p rdf:type)", &[]),
    (
        ":p a rdf:Property ; rdfs:domain :A ; rdfs:range rdf:Bag .\n :i :p :j .\n :j a rdf:Bag .",
        "ObjectPropertyDomain(:p :A) ObjectPropertyRange(:p rdf:Bag) ObjectPropertyAssertion(:p :i :j)
         ClassAssertion(rdf:Bag :j)",
        &[],
    ),
    (
        ":d a owl:InverseFunctionalProperty .\n :d rdfs:range rdfs:Literal .",
        "HasKey(owl:Thing () (:d)) DataPropertyRange(:d rdfs:Literal)",
        &[],
    ),
    (":p a owl:ObjectProperty .\n <> a owl:Ontology ; :p :i .", "ObjectPropertyAssertion(:p <http://e.org/o> :i)", &[]),
    (":p a owl:TransitivProperty .", "ClassAssertion(owl:TransitivProperty :p)", &[(1, "name that its reserved")]),
    (
        ":p a owl:ObjectProperty .\n :p rdfs:range xsd:int .\n :p rdfs:domain :A .",
        "DataPropertyRange(:p xsd:int) ObjectPropertyDomain(:p :A)",
        &[(2, "object property used as a data property")],
    ),
    (
        ":d a owl:DatatypeProperty .\n :d rdfs:range :A .\n :B rdfs:subClassOf :A .\n :p a owl:ObjectProperty ; rdfs:range :A .",
        "ObjectPropertyRange(:d :A) SubClassOf(:B :A) ObjectPropertyRange(:p :A)",
        &[(2, "data property with a class for its range")],
    ),
    (
        ":p rdfs:domain :A .\n :i :p :j .\n :k :p 'x' .",
        r#"ObjectPropertyDomain(:p :A) DataPropertyDomain(:p :A) ObjectPropertyAssertion(:p :i :j)
           DataPropertyAssertion(:p :k "x")"#,
        &[],
    ),
    (
        ":p a owl:ObjectProperty .\n :d a owl:DatatypeProperty .\n :p rdfs:subPropertyOf :q .\n :d rdfs:subPropertyOf :q .",
        "SubObjectPropertyOf(:p :q) SubDataPropertyOf(:d :q)",
        &[],
    ),
    (":A rdfs:subClassOf xsd:string .", "SubClassOf(:A xsd:string)", &[(1, "datatype used as a class")]),
    (
        ":d a owl:DatatypeProperty .\n :d rdfs:subPropertyOf rdfs:label .",
        "",
        &[(2, "logical statement about an annotation")],
    ),
    (
        ":A rdfs:subClassOf [ owl:onProperty :p ; owl:someValuesFrom :B , :C ] .",
        "SubClassOf(:A ObjectIntersectionOf(ObjectSomeValuesFrom(:p :B) ObjectSomeValuesFrom(:p :C)))",
        &[(1, "restriction with several fillers")],
    ),
    ("[] a owl:AllDifferent ; owl:members (:i :j :i) .", "DifferentIndividuals(:i :j)", &[(1, "repeated member")]),
];

#[test]
fn what_has_a_reading_gets_it_and_a_slip_is_blamed_alone() {
    for &(triples, axioms, repairs) in REPAIRED {
        let document = turtle(triples);
        let found = &document.notes.repairs;
        assert_eq!(found.len(), repairs.len(), "{triples}: {found:?}");
        for (one, &(line, kind)) in found.iter().zip(repairs) {
            assert!(one.place.line == line && one.kind.starts_with(kind), "{triples}: {one:?}");
        }
        assert_holds(document, axioms, &[]);
    }
}

#[test]
fn the_order_of_the_triples_does_not_matter() {
    let mut random = fastrand::Rng::with_seed(1);
    for &(triples, axioms, repairs) in REPAIRED {
        let mut statements: Vec<_> = triples.lines().collect();
        for _ in 0..24 {
            random.shuffle(&mut statements);
            let document = turtle(&statements.join("\n"));
            assert_eq!(document.notes.repairs.len(), repairs.len(), "{statements:?}");
            assert_holds(document, axioms, &[]);
        }
    }
}

#[test]
fn only_the_part_without_a_meaning_is_left_out() {
    use Leave::{Implied, Needed};
    let bad_count = "cardinality that is no whole number or too large";
    for (triples, rest, kind, leave) in [
        (":A owl:subClassOf :B .", "", "leftover triple", Implied),
        (":A <https://www.w3.org/2000/01/rdf-schema#subClassOf> :B .", "", "leftover triple", Implied),
        (":A <http://www.w3.org/2002/07/owldisjointWith> :B .", "", "leftover triple", Implied),
        (":A owl:someValuesFrom :B .", "", "leftover triple", Implied),
        ("[] owl:members (:A :B) .", "", "leftover triple", Implied),
        (":p a owl:ObjectProperty . :i :p 'x' .", "", "mix of individuals and data values", Implied),
        (
            ":p a owl:ObjectProperty . :d a owl:DatatypeProperty ; rdfs:subPropertyOf :p .",
            "",
            "axiom between properties of different kinds",
            Implied,
        ),
        (":A owl:intersectionOf (:B [ owl:onProperty :p ]) .", "SubClassOf(:A :B)", "malformed expression", Implied),
        ("[ owl:unionOf (:B []) ] rdfs:subClassOf :A .", "SubClassOf(:B :A)", "malformed expression", Implied),
        (
            ":A rdfs:subClassOf [ owl:onProperty :p ; owl:minQualifiedCardinality 0 ; owl:someValuesFrom :B ] .",
            "SubClassOf(:A ObjectSomeValuesFrom(:p :B))",
            "surplus part of a restriction",
            Implied,
        ),
        (":A rdfs:subClassOf _:x . _:x owl:complementOf _:x .", "", "expression that contains itself", Needed),
        (
            ":A owl:unionOf _:l . _:l rdf:first :B ; rdf:rest [ rdf:first :C ; rdf:rest _:l ] .",
            "",
            "circular list",
            Needed,
        ),
        (":A owl:unionOf [ rdf:first :B ] .", "SubClassOf(:A owl:Thing) SubClassOf(:B :A)", "malformed list", Implied),
        (
            ":A owl:intersectionOf (:B [ owl:onProperty :p ; owl:cardinality -1 ]) .",
            "SubClassOf(:A :B)",
            bad_count,
            Needed,
        ),
        (":T owl:onDatatype xsd:int ; owl:withRestrictions ([ xsd:totalDigits 2 ]) .", "", "unknown facet", Needed),
    ] {
        println!("{triples}");
        let document = turtle(triples);
        assert_eq!(document.notes.left_out[0].leave, leave);
        assert_holds(document, rest, &[kind]);
    }
}

#[test]
fn a_slip_inside_an_axiom_has_its_own_line() {
    let document = turtle(":A owl:intersectionOf (:B\n [ owl:onProperty :p ]\n :C\n) .");
    let slip = &document.notes.left_out[0];
    assert_eq!((slip.place.line, &*slip.text), (2, "[owl:onProperty :p]"));
}
