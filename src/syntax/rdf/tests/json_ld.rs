//! What is added to oxjsonld: lines, bounds, and a word about what says nothing.

use super::*;
use crate::syntax::{Source, load};

fn whole(text: &str) -> Result<Document, String> {
    let source = Source::Bytes { name: "x", bytes: text.as_bytes() };
    load(source, Document::default, &Limits::default()).map_err(|error| error.to_string())
}

/// The context comes last, as Jena writes it.
fn nodes(nodes: &str) -> Result<Document, String> {
    whole(&format!(r#"{{"@graph": [{nodes}], "@context": {{"t": "{NAMESPACE}", "owl": "{OWL}", "s": "{RDFS}"}}}}"#))
}

#[test]
fn an_axiom_has_the_line_of_its_node() {
    let document = nodes(
        r#"{"@id": "t:A", "s:subClassOf": [{"@id": "t:B"},
             {"@id": "t:C", "s:subClassOf": {"@id": "t:D"}}], "owl:disjointWith": {"owl:complementOf": {"@id": "t:B"}}},
           {"@type": "t:A", "@id": "t:i", "t:d": {"@value": "{\"@id\": 1, \"b\": 2}"}}"#,
    );
    let document = document.unwrap();
    let mut lines = document.notes.lines.clone();
    lines.sort_unstable();
    assert_eq!(lines, [1, 1, 1, 2, 3, 3]);
    assert!(document.notes.prefixes.contains(&("t".to_owned(), NAMESPACE.to_owned())));
    let axioms = r#"SubClassOf(:A :B) SubClassOf(:A :C) SubClassOf(:C :D) DisjointClasses(:A ObjectComplementOf(:B))
        ClassAssertion(:A :i) DataPropertyAssertion(:d :i "{\"@id\": 1, \"b\": 2}")"#;
    assert_holds(document, axioms, &[]);
}

#[test]
fn a_key_without_a_definition_is_reported_and_what_it_holds_is_dropped() {
    let text =
        r#"{"@id": "t:A", "s:subClassOf": {"@id": "t:B"}, "notes": {"@id": "t:B", "s:subClassOf": {"@id": "t:C"}}}"#;
    assert_holds(nodes(text).unwrap(), "SubClassOf(:A :B)", &["JSON-LD key"]);
}

#[test]
fn other_json_and_broken_json_are_errors() {
    let error = |text| whole(text).err().unwrap();
    assert!(error(r#"{"graphs": [{"nodes": [{"id": "urn:a", "type": "CLASS"}]}]}"#).contains("found other JSON"));
    assert!(error("{\"@id\": \"urn:a\",\n \"urn:p\": [1 2]}").starts_with("x:2:14: invalid JSON: "));
    assert!(error("{\"urn:p\": 1,\n \"@context\": {\"a\": 5}}").starts_with("x:2:1: invalid JSON-LD"));
}

#[test]
fn nesting_and_contexts_are_bounded_and_work_up_to_the_bound() {
    let nested = |depth| {
        let (open, close) = (r#"{"owl:complementOf": "#.repeat(depth), "}".repeat(depth));
        nodes(&format!(r#"{{"@id": "t:A", "s:subClassOf": {open} {{"@id": "t:B"}} {close}}}"#))
    };
    assert_eq!(nested(490).unwrap().axioms().len(), 1);
    assert!(nested(500).err().unwrap().contains("500 levels"));

    let chained = |length| {
        let terms: String = (0..length).map(|number| format!(r#""a{number}": "a{}", "#, number + 1)).collect();
        whole(&format!(
            r#"{{"@context": {{{terms} "a{length}": "{RDFS}subClassOf"}}, "@id": "urn:A", "a0": {{"@id": "urn:B"}}}}"#
        ))
    };
    assert_eq!(chained(5000).unwrap().axioms().len(), 1);
    assert!(chained(50_000).err().unwrap().contains("limit"));
    assert!(
        whole(&format!(r#"{{"@context": {{"p": "urn:{}"}}}}"#, "n".repeat(3000))).err().unwrap().contains("namespace")
    );
}
