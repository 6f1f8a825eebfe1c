//! `explain`.

use serde_json::json;

use crate::support::{Folder, ZOO, digd, ontology, piped};

/// A is below D in two ways.
const TWO_WAYS: &str = "SubClassOf(:B :D)\nSubClassOf(:A :B)\nSubClassOf(:X :Y)\nSubClassOf(:C :D)\nSubClassOf(:A :C)";

#[test]
fn a_justification_reads_from_the_subject_with_its_places() {
    let run = piped(
        ontology("SubClassOf(:B :Cat)\nSubClassOf(:X :B)\nSubClassOf(:A :B)"),
        &["explain", "-", "--axiom", "A SubClassOf Cat"],
    );
    let expected = "A SubClassOf Cat holds, because:
  A SubClassOf B    standard input:4
  B SubClassOf Cat  standard input:2\n";
    assert_eq!(run.ends(0), expected);
}

#[test]
fn root_causes_come_with_the_classes_that_depend_on_them() {
    let run = digd(&["explain", ZOO]);
    assert!(run.ends(0).starts_with("'Mad cow' is unsatisfiable, because:\n  'Mad cow' SubClassOf "), "{}", run.out);
    assert!(run.out.ends_with("Unsatisfiable through it (1 class): Mad calf\n"), "{}", run.out);
    let found = digd(&["explain", ZOO, "--format", "json", "--limit", "5"]).json(0);
    assert_eq!(found["justifications"][0]["dependants"], json!(["http://example.org/zoo#MadCalf"]));
    // A sheep is an animal by the definition of a herbivore, and in no other way.
    assert_eq!(found["justifications"].as_array().unwrap().len(), 1);
}

#[test]
fn an_inconsistency_is_explained_by_an_ontology_that_is_inconsistent() {
    let told = ontology("SubClassOf(:X :Y) ClassAssertion(:A :i) SubClassOf(:A owl:Nothing)");
    assert!(piped(&told, &["explain", "-"]).ends(0).starts_with("The ontology is inconsistent, because:"));
    for format in ["ofn", "ttl"] {
        let run = piped(&told, &["explain", "-", "--format", format]);
        assert!(!run.ends(0).contains(":X"));
        piped(run.out, &["check", "-"]).ends(1);
    }
}

#[test]
fn the_limit_finds_more_justifications() {
    let folder = Folder::new();
    let (told, goal) =
        (folder.file("told.ofn", ontology(TWO_WAYS)), folder.file("goal.ofn", ontology("SubClassOf(:A :D)")));
    let found = digd(&["explain", &told, &goal, "--limit", "9", "--format", "json"]).json(0);
    let lines = |found: &serde_json::Value| [0, 1].map(|step| found["axioms"][step]["line"].as_u64().unwrap());
    let mut all: Vec<_> = found["justifications"].as_array().unwrap().iter().map(lines).collect();
    all.sort_unstable();
    assert_eq!(all, [[3, 2], [6, 5]]);
    assert_eq!(digd(&["explain", &told, &goal]).ends(0).lines().count(), 3);
}

#[test]
fn with_nothing_to_explain_the_status_is_one() {
    let run = piped(ontology(TWO_WAYS), &["explain", "-"]);
    assert!(run.ends(1).is_empty() && run.err.contains("nothing to explain"));
    let run = digd(&["explain", ZOO, "--axiom", "Animal SubClassOf Cow", "--format", "json"]);
    assert_eq!(run.json(1), json!({ "justifications": [] }));
    assert!(digd(&["explain", ZOO, "--axiom", "Cow SubClassOf Thing"]).ends(0).contains("needs no axiom"));
    digd(&["explain", ZOO, "--axiom", "Cow SubClassOf Animl"]).fails_with(&["`Animal`"]);
}
