//! Triples to axioms, where they are not what a writer of OWL 2 would give.

use super::*;
use crate::ontology::Entity;

#[test]
fn forms_of_owl_1_are_read() {
    assert_meanings(&[
        (":A owl:intersectionOf (:B :C) .", "EquivalentClasses(:A ObjectIntersectionOf(:B :C))"),
        (":A owl:unionOf (:B) ; owl:oneOf (:i) .", "EquivalentClasses(:A :B) EquivalentClasses(:A ObjectOneOf(:i))"),
        (":A owl:complementOf :B .", "EquivalentClasses(:A ObjectComplementOf(:B))"),
        (":A owl:onProperty :p ; owl:hasValue :i .", "EquivalentClasses(:A ObjectHasValue(:p :i))"),
        ("[] a owl:AllDifferent ; owl:distinctMembers (:i :j :k) .", "DifferentIndividuals(:i :j :k)"),
        (":d rdfs:range [ a owl:DataRange ; owl:oneOf (1) ] .", r#"DataPropertyRange(:d DataOneOf("1"^^xsd:integer))"#),
        (
            ":A rdfs:subClassOf [ owl:onProperty :p ; owl:minCardinality 1 ; owl:maxCardinality ' 2 ' ] .",
            "SubClassOf(:A ObjectIntersectionOf(ObjectMinCardinality(1 :p) ObjectMaxCardinality(2 :p)))",
        ),
        ("[ owl:propertyChain (:p :q) ] rdfs:subPropertyOf :r .", "SubObjectPropertyOf(ObjectPropertyChain(:p :q) :r)"),
        (":A a owl:Class ; owl:sameAs :B .", "SameIndividual(:A :B)"),
    ]);
}

#[test]
fn kinds_follow_from_use() {
    assert_meanings(&[
        (":i :p :j ; :d 'x' .", r#"ObjectPropertyAssertion(:p :i :j) DataPropertyAssertion(:d :i "x")"#),
        (":A owl:equivalentClass :B .", "EquivalentClasses(:A :B)"),
        (
            ":T owl:equivalentClass xsd:int . :d rdfs:range :T .",
            "DatatypeDefinition(:T xsd:int) DataPropertyRange(:d :T)",
        ),
        (
            ":A rdfs:subClassOf [ owl:onProperty :d ; owl:someValuesFrom [ owl:unionOf (xsd:int xsd:string) ] ] .",
            "SubClassOf(:A DataSomeValuesFrom(:d DataUnionOf(xsd:int xsd:string)))",
        ),
        (
            ":d a owl:FunctionalProperty . :e rdfs:subPropertyOf :d . :i :e 'x' .",
            r#"FunctionalDataProperty(:d) SubDataPropertyOf(:e :d) DataPropertyAssertion(:e :i "x")"#,
        ),
        (":p a owl:ObjectProperty . :i a rdf:Bag ; :p :j .", "ObjectPropertyAssertion(:p :i :j)"),
        (":p rdfs:domain :A .", "ObjectPropertyDomain(:p :A)"),
        (":A owl:hasKey (:p :d) . :d a owl:DatatypeProperty .", "HasKey(:A (:p) (:d))"),
        (":x a owl:Class , owl:DatatypeProperty ; rdfs:domain :x .", "DataPropertyDomain(:x :x)"),
    ]);
}

#[test]
fn kinds_come_from_the_premise_and_from_other_files() {
    let mut document = Document::default();
    let names = ["d", "note"].map(|local| document.terms.name(&format!("{NAMESPACE}{local}")));
    document.context = vec![Entity::DataRole(names[0]), Entity::AnnotationProperty(names[1])];
    let other = format!("Ontology(FunctionalDataProperty(<{NAMESPACE}e>))");
    crate::syntax::functional::read(&other, &mut document, &Limits::default()).unwrap();
    let document = add_turtle(":d rdfs:domain :A . :e rdfs:domain :A . :i :note :j .", document).unwrap();
    assert_holds(document, "FunctionalDataProperty(:e) DataPropertyDomain(:d :A) DataPropertyDomain(:e :A)", &[]);
}

#[test]
fn harmless_untidiness_is_no_error() {
    assert_meanings(&[
        (":A a owl:Class ; :note 'x' ; :see :B ; rdfs:coment 'y' . :i :note 'z' .", ""),
        ("<> a owl:Ontology ; :note 'x' ; :by [ a rdf:Bag ; rdf:_1 'me' ] .", ""),
        (":i <http://purl.org/dc/terms/creator> :j ; :year '2001'^^xsd:gYear ; :list (1 2) .", ""),
        ("[] a owl:Restriction ; owl:onProperty :p . [] owl:unionOf (:A :B) .", ""),
        (":n rdfs:subPropertyOf rdfs:label ; rdfs:domain :A . :i :n 'x' . :m rdfs:domain owl:Class .", ""),
        ("rdfs:label a owl:AnnotationProperty . rdfs:subClassOf rdfs:range rdfs:Class .", ""),
        (":d a owl:DatatypeProperty , owl:AnnotationProperty . :A a owl:Class ; :d 'x' .", ""),
        (
            ":A rdfs:subClassOf _:r . _:r owl:onProperty :p , :p ; owl:cardinality 1 , 1 .",
            "SubClassOf(:A ObjectExactCardinality(1 :p))",
        ),
    ]);
}

#[test]
fn an_annotated_axiom_counts_once_with_or_without_its_triple() {
    let target = "[ owl:complementOf :B ]";
    let reified = format!(
        "[] a owl:Axiom ; owl:annotatedSource :A ; owl:annotatedProperty rdfs:subClassOf ; owl:annotatedTarget {target} ;
            :why 'because' ."
    );
    for text in [format!("{reified} :A rdfs:subClassOf {target} ."), reified] {
        let document = turtle(&text);
        assert_eq!(
            document.axioms().iter().filter(|axiom| matches!(axiom, crate::ontology::Axiom::SubClassOf(..))).count(),
            1
        );
        assert_holds(document, "SubClassOf(:A ObjectComplementOf(:B))", &[]);
    }
}

#[test]
fn reports_show_the_axiom_or_the_rule() {
    let document = turtle(
        ":A owl:subClassOf [ owl:onProperty rdf:type ; owl:someValuesFrom [ owl:unionOf (:B :C) ] ] .
         :x a swrl:Variable .
         [] a swrl:Imp ; :enabled true ;
            swrl:body ([ a swrl:ClassAtom ; swrl:classPredicate :A ; swrl:argument1 :x ]) ;
            swrl:head ([ swrl:propertyPredicate :p ; swrl:argument1 :x ; swrl:argument2 :x ]) .",
    );
    let shown: Vec<_> = document.notes.left_out.iter().map(|one| (one.place.line, one.text.as_str())).collect();
    let axiom = ":A owl:subClassOf [owl:onProperty rdf:type; owl:someValuesFrom [owl:unionOf (:B :C)]]";
    assert_eq!(shown, [(1, axiom), (5, ":A(:x) -> :p(:x, :x)")]);
    assert_holds(document, "", &["leftover triple", "SWRL rule"]);
}

#[test]
fn shared_expressions_are_read_once() {
    let level = |n| format!("_:n{} owl:unionOf (_:n{n} [ owl:complementOf _:n{n} ]) . ", n + 1);
    let levels: String = (0..100).map(level).collect();
    let document = turtle(&format!("_:n0 owl:complementOf :B . {levels} :A rdfs:subClassOf _:n100 . _:n100 :p :i ."));
    assert!(document.terms.concept_count() < 300);
}
