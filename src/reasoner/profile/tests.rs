//! Which axioms are refused, and for what.

use std::sync::Arc;

use super::{Profile, logic_name, weaken};
use crate::ontology::{Axiom, Ontology};
use crate::syntax::functional::{Writer, parse};

/// Each violation as the kind of fault, the index of its axiom, and the indices of those that share the blame.
fn faults(text: &str) -> Vec<String> {
    let mut ontology = Arc::new(parse(text));
    let violations = Profile::of(&ontology).violations().to_vec();
    let index = |axiom| ontology.axioms.iter().position(|told| told == axiom).unwrap();
    let described = violations.iter().map(|violation| {
        let kind: String = format!("{:?}", violation.fault).chars().take_while(char::is_ascii_alphabetic).collect();
        let because: Vec<usize> = violation.because.iter().map(index).collect();
        format!("{kind} {} {because:?}", index(violation.axiom.as_ref().unwrap()))
    });
    let described = described.collect();
    let is_kept = |axiom: &_| violations.iter().all(|violation| violation.axiom.as_ref() != Some(axiom));
    Arc::make_mut(&mut ontology).axioms.retain(is_kept);
    assert_eq!(Profile::of(&ontology).violations(), []);
    described
}

#[test]
fn only_simple_roles_are_counted() {
    let text = "TransitiveObjectProperty(t) SubObjectPropertyOf(t r) InverseObjectProperties(r s) \
        SubClassOf(A ObjectSomeValuesFrom(p ObjectMaxCardinality(1 s))) SubObjectPropertyOf(p t) \
        FunctionalObjectProperty(p) DisjointObjectProperties(p t) SubClassOf(A ObjectHasSelf(owl:topObjectProperty))";
    assert_eq!(faults(text), ["NonSimpleRole 3 [0, 1, 2]", "NonSimpleRole 6 [0]", "NonSimpleRole 7 []"]);
}

#[test]
fn chains_may_recur_at_one_end_only() {
    let chain = |members: &str, sup: &str| format!("SubObjectPropertyOf(ObjectPropertyChain({members}) {sup}) ");
    let regular = [
        chain("r s", "r") + &chain("s r", "r") + &chain("r r", "r") + "SubObjectPropertyOf(s r)",
        chain("q s", "r") + "EquivalentObjectProperties(q r)",
        chain("ObjectInverseOf(r) s", "r") + "SymmetricObjectProperty(r)",
        chain("s owl:topObjectProperty s", "owl:topObjectProperty"),
    ];
    regular.iter().for_each(|text| assert_eq!(faults(text), [""; 0], "{text}"));
    for members in ["s r s", "r s r", "r r r", "ObjectInverseOf(r) s"] {
        assert_eq!(faults(&chain(members, "r")), ["IrregularChain 0 []"]);
    }
    assert_eq!(faults(&(chain("r s", "r") + &chain("s r", "s"))), ["IrregularChain 1 [0]"]);
    assert_eq!(faults(&(chain("q s", "r") + "SubObjectPropertyOf(r q)")), ["IrregularChain 0 [1]"]);
}

#[test]
fn data_faults_reach_every_axiom_that_depends_on_them() {
    let text = r#"DatatypeDefinition(d DataUnionOf(e xsd:int)) DatatypeDefinition(e d) DataPropertyRange(u d)
        DatatypeDefinition(f xsd:int) DatatypeDefinition(f xsd:byte) DataPropertyRange(u f)
        DatatypeDefinition(xsd:int xsd:byte) SubClassOf(A DataSomeValuesFrom(u xsd:duration))
        DataPropertyAssertion(u a "x"^^xsd:int) SubDataPropertyOf(u owl:topDataProperty)
        SubDataPropertyOf(owl:topDataProperty u) Declaration(Datatype(g))"#;
    let expected = [
        "BadDefinition 0 [1]",
        "BadDefinition 1 [0]",
        "BadDefinition 2 [0]",
        "BadDefinition 4 [3]",
        "BadDefinition 6 []",
        "MalformedLiteral 8 []",
        "TopDataRole 10 []",
    ];
    assert_eq!(faults(text), expected);
}

#[test]
fn counts_that_count_nothing_suit_any_role() {
    let counts = ["MinCardinality(0", "MinCardinality(1", "MaxCardinality(0", "ExactCardinality(0"];
    let axioms = counts.map(|count| format!("SubClassOf(A Object{count} t B))")).join(" ");
    assert_eq!(faults(&format!("TransitiveObjectProperty(t) {axioms}")), [""; 0]);
}

#[test]
fn a_faulty_axiom_loses_its_smallest_part_on_the_side_that_weakens_it() {
    let shown = |ontology: &Ontology| {
        let (writer, mut text) = (Writer::new(&ontology.terms, &[]), String::new());
        let logical = ontology.axioms.iter().filter(|axiom| !matches!(axiom, Axiom::Declaration(_)));
        logical.for_each(|axiom| writer.axiom(&mut text, axiom));
        text
    };
    for (told, left) in [
        ("SubClassOf(A ObjectIntersectionOf(B ObjectMaxCardinality(2 t)))", "SubClassOf(A B)"),
        ("SubClassOf(A ObjectUnionOf(B ObjectMaxCardinality(2 t)))", "SubClassOf(A owl:Thing)"),
        ("SubClassOf(A ObjectExactCardinality(2 t B))", "SubClassOf(A ObjectSomeValuesFrom(t B))"),
        ("SubClassOf(ObjectUnionOf(B ObjectMinCardinality(2 t)) A)", "SubClassOf(B A)"),
        ("SubClassOf(ObjectMaxCardinality(2 t B) A)", "SubClassOf(ObjectMaxCardinality(0 t B) A)"),
        ("SubClassOf(A ObjectComplementOf(ObjectIntersectionOf(B ObjectHasSelf(t))))", "SubClassOf(A owl:Thing)"),
        (
            "SubClassOf(A ObjectMaxCardinality(1 r ObjectUnionOf(B ObjectHasSelf(t))))",
            "SubClassOf(A ObjectMaxCardinality(1 r B))",
        ),
        (
            "EquivalentClasses(A ObjectIntersectionOf(B ObjectExactCardinality(1 t owl:Thing)))",
            "SubClassOf(A ObjectIntersectionOf(B ObjectMinCardinality(1 t)))",
        ),
        (
            "EquivalentClasses(A ObjectUnionOf(B ObjectHasSelf(t)))",
            "SubClassOf(A ObjectUnionOf(B ObjectSomeValuesFrom(t owl:Thing))) SubClassOf(B A)",
        ),
        ("DisjointClasses(A B ObjectHasSelf(t))", "DisjointClasses(A B owl:Nothing)"),
        ("DisjointObjectProperties(r s t) FunctionalObjectProperty(t)", "DisjointObjectProperties(r s)"),
        (r#"DataPropertyAssertion(d a "x"^^xsd:int)"#, "ClassAssertion(DataSomeValuesFrom(d rdfs:Literal) a)"),
        (r#"NegativeDataPropertyAssertion(d a "x"^^xsd:int)"#, ""),
        (
            r#"DataPropertyRange(d DatatypeRestriction(xsd:int xsd:length "1"^^xsd:int))"#,
            "DataPropertyRange(d xsd:int)",
        ),
        (
            r#"SubClassOf(DataSomeValuesFrom(d DataOneOf("1"^^xsd:int "x"^^xsd:int)) A)"#,
            r#"SubClassOf(DataSomeValuesFrom(d DataOneOf("1"^^xsd:int)) A)"#,
        ),
        ("DatatypeDefinition(e e) DataPropertyRange(d e)", "DataPropertyRange(d e)"),
    ] {
        let mut ontology = Arc::new(parse(&format!("TransitiveObjectProperty(t) {told}")));
        assert!(!weaken(&mut ontology).faults.is_empty());
        assert_eq!(shown(&ontology), shown(&parse(&format!("TransitiveObjectProperty(t) {left}"))), "{told}");
    }
}

#[test]
fn logics_have_their_usual_names() {
    let name = |text| logic_name(&parse(text));
    assert_eq!(name("SubClassOf(A ObjectSomeValuesFrom(r B)) SubObjectPropertyOf(r s)"), "ELH");
    assert_eq!(name("SubClassOf(A ObjectComplementOf(B)) InverseFunctionalObjectProperty(r)"), "ALCIF");
    assert_eq!(name("SubClassOf(ObjectHasSelf(r) ObjectMinCardinality(2 ObjectInverseOf(r) ObjectOneOf(a)))"), "SROIQ");
    assert_eq!(name("TransitiveObjectProperty(r) SubClassOf(A DataMaxCardinality(2 u))"), "SN(D)");
}
