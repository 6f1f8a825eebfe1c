//! What the round trips do not reach: annotations, errors, limits and streaming.

use std::io::Read;

use super::{Writer, parse, stream};
use crate::ontology::Axiom;
use crate::syntax::tests::{assert_same_axioms, error_of, read};
use crate::syntax::{Document, Limits};

#[test]
fn annotations_and_comments_carry_no_meaning() {
    let text = r#"Prefix ( : = <> ) Ontology ( <urn:o> <urn:o:1> # SubClassOf(:X :Y)
        Annotation(Annotation(rdfs:comment "a)") rdfs:seeAlso <urn:x>)
        SubClassOf ( Annotation(rdfs:comment "SubClassOf(:X \"") :Annotation ObjectComplementOf (:B))
        AnnotationAssertion(rdfs:label :B "Bär"@de) AnnotationAssertion(rdfs:label :B "bear"@en-GB)
        AnnotationAssertion(rdfs:label _:x "1"^^xsd:int) AnnotationPropertyRange(:note xsd:string))"#;
    assert_same_axioms(&parse("SubClassOf(:Annotation ObjectComplementOf(B))"), text);
    let (ontology, notes) = read(text);
    assert_eq!(notes.labels.get(ontology.terms.find_name("B").unwrap()), Some("bear"));
    assert_eq!(
        (notes.files[0].iri.as_deref(), notes.files[0].version_iri.as_deref()),
        (Some("urn:o"), Some("urn:o:1"))
    );
    assert_eq!(notes.lines, [3]);
}

#[test]
fn what_has_no_axiom_is_left_out_with_its_line() {
    let (ontology, notes) = read(
        "Prefix(:=<urn:a#>) Ontology(
        DLSafeRule(Body(ClassAtom(:A Variable(<urn:x>)) BuiltInAtom(:f \")\")) Head())
        SubClassOf(:A DataSomeValuesFrom(:d :e xsd:int))
        DataPropertyRange(:d DatatypeRestriction(xsd:int xsd:totalDigits \"3\"))
        SubClassOf(:A :B))",
    );
    assert_eq!(notes.left_out.iter().map(|one| one.place.line).collect::<Vec<_>>(), [2, 3, 4]);
    assert_eq!(notes.left_out[1].text, "SubClassOf(:A DataSomeValuesFrom(:d :e xsd:int))");
    // Of the second and third, what holds whatever the unknown part means is kept.
    assert_eq!(notes.lines, [3, 4, 5]);
    assert_eq!(ontology.axioms.len(), 3);
}

#[test]
fn an_error_gives_its_place_and_what_was_expected() {
    for (axiom, error) in [
        ("SubClassOf(:A)", "2:14: expected a class expression, found `)`"),
        ("SubClassOf(:A :B :C)", "2:18: expected `)`, found `:C`"),
        ("SubclassOf(:A :B)", "2:1: expected an axiom, found `SubclassOf`"),
        ("SubClassOf(:A ObjectSome(:r :B))", "2:15: expected a class expression, found `ObjectSome`"),
        ("SubClassOf(:A x:B)", "2:15: expected a `Prefix(x:=<…>)` declaration for `x:B`"),
        ("SubClassOf(:A B)", "2:15: expected a class expression, found `B`"),
        ("SubClassOf(<urn:a <urn:b>)", "2:12: expected `>` to close this IRI"),
        ("DataPropertyAssertion(:d :i \"é)", "2:29: expected `\"` to close this string"),
        ("SubClassOf(:A ObjectMinCardinality(4294967295 :r))", "2:36: expected a whole number from 0 to"),
        (") SubClassOf(:A :B)", "2:3: expected nothing after the `)`"),
        ("SubClassOf(:A :B", "3:2: expected an axiom, or the `)` that closes the ontology, found the end"),
    ] {
        let found = error_of(&format!("Prefix(:=<urn:a#>) Ontology(\r\n{axiom}\r\n)"));
        assert!(found.starts_with(&format!("test:{error}")), "{found}");
    }
}

#[test]
fn nesting_is_read_and_written_up_to_the_limit() {
    let nested = |depth| {
        format!(
            "Ontology(\nSubClassOf(<urn:a> {}<urn:b>{})\n)\n",
            "ObjectComplementOf(".repeat(depth),
            ")".repeat(depth)
        )
    };
    let ontology = read(&nested(9_000)).0;
    assert!(Writer::new(&ontology.terms, &[]).document(&ontology.axioms).ends_with(&nested(9_000)));
    assert!(error_of(&nested(200_000)).contains("deeper than the limit"));
}

#[test]
fn an_untidy_iri_is_written_as_it_was_told() {
    let told = parse("Prefix(u:=<urn:>) Ontology(SubClassOf(<urn:a b|c> u:go#d@e))");
    assert_eq!(Writer::new(&told.terms, &[]).line(&told.axioms[0]), "SubClassOf(<urn:a b|c> <urn:go#d@e>)");
}

#[test]
fn a_node_id_is_one_individual_within_a_file_only() {
    let mut document = Document::default();
    for name in ["first", "second"] {
        document.begin_file(name);
        super::read("Ontology(SameIndividual(_:a _:a))", &mut document, &Limits::default()).unwrap();
    }
    let [Axiom::SameIndividuals(first), Axiom::SameIndividuals(second)] = document.axioms() else { panic!() };
    assert!(first[0].is_anonymous() && first[0] == first[1] && first[0] != second[0]);
}

/// A source that gives at most `.1` bytes at a time.
struct Trickle<'a>(&'a [u8], usize);

impl Read for Trickle<'_> {
    fn read(&mut self, buffer: &mut [u8]) -> std::io::Result<usize> {
        let most = self.1.min(buffer.len());
        self.0.read(&mut buffer[..most])
    }
}

#[test]
fn a_stream_gives_the_same_wherever_it_is_cut() {
    let text = "Prefix(:=<urn:é#>)\nOntology(\n<urn:o>\n<urn:v>\nEquivalentClasses(:A\n:B\n:C\n)# )\n\
        DataPropertyAssertion(:d :i \"a\r\n)\nb\"\n@en)\nDLSafeRule(\nBody())\nSubClassOf\n(:A :B))";
    let (whole, notes) = read(text);
    let written = Writer::new(&whole.terms, &[]).document(&whole.axioms);
    for step in 1..40 {
        let mut document = Document::default();
        assert!(stream(Vec::new(), Trickle(text.as_bytes(), step), &mut document, &Limits::default()));
        assert_eq!(Writer::new(&document.terms, &[]).document(document.axioms()), written);
        assert_eq!((&document.notes.lines, &document.notes.left_out), (&notes.lines, &notes.left_out));
    }
    assert_eq!(notes.lines, [5, 9, 15]);
    for faulty in [&text.as_bytes()[..text.len() - 1], b"Ontology(Declaration(Class(<\xe9>)))"] {
        assert!(!stream(Vec::new(), faulty, &mut Document::default(), &Limits::default()));
    }
}
