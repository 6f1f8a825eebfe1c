//! What the round trips do not reach: precedence, annotations, missing declarations, typed names and errors.

use super::{Glossary, Writer, read_expression};
use crate::ontology::{Axiom, Part};
use crate::syntax::functional::parse;
use crate::syntax::tests::{assert_same_axioms, error_of, read};
use crate::syntax::{Limits, Naming};

#[test]
fn restrictions_bind_tighter_than_and_which_binds_tighter_than_or() {
    assert_same_axioms(
        &parse(
            "SubClassOf(A ObjectUnionOf(E ObjectIntersectionOf(ObjectComplementOf(ObjectSomeValuesFrom(r B)) C
               ObjectAllValuesFrom(ObjectInverseOf(r) ObjectMinCardinality(2 s ObjectComplementOf(D))))))
             SubClassOf(A ObjectIntersectionOf(ObjectMaxCardinality(1 r) B)) SubClassOf(A ObjectHasSelf(r))",
        ),
        "Class: A SubClassOf: not r some B and C that inverse(r) only s min 2 not D or E, r max 1 and B, r some Self",
    );
}

#[test]
fn a_property_has_the_kind_of_its_declaration_or_else_of_its_filler() {
    assert_same_axioms(
        &parse(
            r#"SubClassOf(A DataMinCardinality(1 late)) SubClassOf(A ObjectMinCardinality(1 r))
            SubClassOf(A DataSomeValuesFrom(d DatatypeRestriction(xsd:integer xsd:maxExclusive "5"^^xsd:integer)))
            SubClassOf(A DataAllValuesFrom(d DataComplementOf(DataOneOf("1.5"^^xsd:float "x"))))
            HasKey(:A (r) (late)) DataPropertyAssertion(d i "-2"^^xsd:integer) NegativeObjectPropertyAssertion(r i j)"#,
        ),
        r#"Class:A SubClassOf: late min 1, r min 1, d some integer[<5], d only not {1.5f, "x"} HasKey: r late
        Individual: i Facts: d -2, not r j
        DataProperty: late"#,
    );
}

#[test]
fn annotations_carry_no_meaning_and_rules_are_left_out() {
    let text = r#"Prefix: : <> Ontology: Annotations: rdfs:comment "Class: X", rdfs:seeAlso <urn:x>
        AnnotationProperty: note Range: xsd:string SubPropertyOf: rdfs:comment
        Class: A # SubClassOf: X
          Annotations: Annotations: rdfs:label "of the label" rdfs:label "an A"@en, note 3
          SubClassOf: Annotations: rdfs:label "of the axiom", note _:x B,
            Range
        DisjointClasses: Annotations: note "1"^^xsd:int A, B, C"#;
    assert_same_axioms(&parse("SubClassOf(A B) SubClassOf(A Range) DisjointClasses(A B C)"), text);
    let (ontology, notes) = read(&format!("{text}\nRule: A(?x), r(?x, ?y) -> B(?y)\nClass: D"));
    assert_eq!(notes.labels.get(ontology.terms.find_name("A").unwrap()), Some("an A"));
    assert_eq!(notes.lines, [2, 3, 9, 5, 6, 7]);
    assert_eq!((&*notes.left_out[0].text, notes.left_out[0].place.line), ("Rule: A(?x), r(?x, ?y) -> B(?y)", 8));
}

#[test]
fn an_error_gives_its_place_and_what_was_expected() {
    for (text, error) in [
        ("Class: A SubClassOf: B C", "1:24: expected `,`, a section"),
        ("Class: A SubclassOf: B", "1:10: expected `,`, a section"),
        ("Class: A\n Range: B", "2:2: expected `SubClassOf`,"),
        ("Class: A SubClassOf: r some\nClass: B", "2:1: expected a class expression, found `Class:`"),
        ("Class: A SubClassOf: (B or C", "1:29: expected `)`, found the end"),
        ("Class: A SubClassOf: x:B", "1:22: expected a `Prefix: x: <…>` declaration"),
        ("ObjectProperty: r Characteristics: Odd", "1:36: expected a characteristic"),
    ] {
        let found = error_of(text);
        assert!(found.starts_with(&format!("test:{error}")), "{found}");
    }
}

#[test]
fn nesting_is_read_up_to_the_limit() {
    let nested = |depth| format!("Class: A SubClassOf: {}B{}", "r some (".repeat(depth), ")".repeat(depth));
    assert_eq!(read(&nested(9_000)).0.terms.concept_count(), 9_004);
    assert!(error_of(&nested(50_000)).contains("deeper than the limit"));
    assert!(error_of(&format!("Class: A SubClassOf: {}B", "not ".repeat(50_000))).contains("deeper than the limit"));
}

/// An expression typed against a small ontology, with its names in full, or the error.
fn typed(text: &str) -> String {
    let (ontology, notes) = read(
        r#"Prefix: : <urn:a#> Class: Pizza Class: GO_7 Annotations: rdfs:label "blue cheese"
        Class: Twin Class: <urn:b#Twin> ObjectProperty: hasTopping"#,
    );
    let entities =
        ontology.axioms.iter().map(|axiom| if let Axiom::Declaration(entity) = axiom { *entity } else { panic!() });
    let glossary = Glossary::new(&ontology.terms, &notes, &entities.collect::<Vec<_>>());
    match read_expression(text, &ontology.terms, &glossary, &Limits::default()) {
        Ok((terms, concept)) => Writer::new(Naming::full(&terms)).part(Part::Concept(concept)),
        Err(error) => format!("{}: {}", error.column(), error.message()),
    }
}

#[test]
fn a_typed_name_is_a_label_a_short_name_or_an_iri() {
    for name in ["'blue cheese'", "GO_7", "GO:7", ":GO_7", "<urn:a#GO_7>"] {
        assert_eq!(typed(name), "<urn:a#GO_7>");
    }
    assert_eq!(typed("hasTopping some Thing"), "<urn:a#hasTopping> some owl:Thing");
}

#[test]
fn an_unknown_name_gets_a_suggestion() {
    assert_eq!(typed("not Pizaz"), "5: the ontology has no class `Pizaz`; did you mean `Pizza`?");
    assert_eq!(
        typed("hastoping some Pizza"),
        "1: the ontology has no object property `hastoping`; did you mean `hasTopping`?"
    );
    assert_eq!(typed("Cheese"), "1: the ontology has no class `Cheese`; did you mean 'blue cheese'?");
    assert_eq!(typed("Zebra"), "1: the ontology has no class `Zebra`");
    assert_eq!(typed("Twin"), "1: `Twin` is ambiguous; write one of <urn:a#Twin>, <urn:b#Twin>");
    assert_eq!(typed("Pizza some Pizza"), "1: expected an object property, but `Pizza` is a class");
    assert!(typed("hasTopping Pizza").starts_with("12: expected `some`,"));
}

#[test]
fn bare_built_in_names_are_built_in_unless_declared() {
    assert_same_axioms(
        &parse(
            "SubClassOf(A ObjectSomeValuesFrom(r owl:Thing)) SubClassOf(A owl:Nothing) DataPropertyRange(d xsd:long)",
        ),
        "Class: A SubClassOf: r some Thing, Nothing DataProperty: d Range: long",
    );
    assert_same_axioms(&parse("SubClassOf(A Thing)"), "Class: A SubClassOf: Thing Class: Thing");
}

#[test]
fn an_undeclared_property_is_a_data_property_wherever_one_use_shows_it() {
    assert_same_axioms(
        &parse(
            r#"SubClassOf(A DataMaxCardinality(1 d)) HasKey(:A () (e)) EquivalentDataProperties(e d)
               DataPropertyAssertion(d i "NaN"^^xsd:float) DataPropertyAssertion(d i "-INF"^^xsd:float)"#,
        ),
        "Class: A SubClassOf: d max 1 HasKey: e EquivalentProperties: e, d Individual: i Facts: d NaNf, d -INFf",
    );
}

#[test]
fn a_declaration_may_have_annotations() {
    assert_same_axioms(
        &parse("SubClassOf(A DataMinCardinality(2 d)) HasKey(owl:Thing () (d))"),
        r#"Class: Annotations: note "x" A SubClassOf: d min 2
           DataProperty: Annotations: note "y" d Characteristics: InverseFunctional"#,
    );
}

#[test]
fn a_prefix_alone_is_a_name() {
    assert_same_axioms(&parse("SubClassOf(<urn:a> B)"), "Prefix: a: <urn:a> Class: a: Annotations: a: 7 SubClassOf: B");
}
