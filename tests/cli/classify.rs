//! `classify` and `realize` in every format.

use std::io::Write;

use serde_json::json;

use crate::support::{Folder, ZOO, command, digd, ontology, piped};

/// D has two parents and a child, B has a synonym, T is everything, and U is nothing.
const AXIOMS: &str = "SubClassOf(:D ObjectIntersectionOf(:C :B)) EquivalentClasses(:B :A) SubClassOf(:E :D)
    SubClassOf(:E :A) SubClassOf(owl:Thing :T) SubClassOf(:U ObjectComplementOf(:U))
    AnnotationAssertion(rdfs:label :C \"the \\\"C\\\"\") ClassAssertion(:A :i) ClassAssertion(:C :i)
    Declaration(NamedIndividual(:j))";

const ROWS: &str = "urn:t:B\t=\turn:t:A\nurn:t:D\t<\turn:t:A\nurn:t:D\t<\turn:t:C\nurn:t:E\t<\turn:t:D
urn:t:T\t=\thttp://www.w3.org/2002/07/owl#Thing\nurn:t:U\t=\thttp://www.w3.org/2002/07/owl#Nothing\n";

fn output(verb: &str, format: &str) -> String {
    piped(ontology(AXIOMS), &[verb, "-", "--format", format]).ends(0).to_owned()
}

#[test]
fn rows_are_sorted_and_name_representatives() {
    assert_eq!(output("classify", "tsv"), ROWS);
    assert_eq!(output("realize", "tsv"), "urn:t:i\turn:t:A\nurn:t:i\turn:t:C\n");
}

#[test]
fn the_tree_shows_unsatisfiable_classes_first_and_each_branch_once() {
    let tree =
        "Unsatisfiable classes:\n  U\n\nowl:Thing ≡ T\n  A ≡ B\n    D\n      E\n  the \"C\"\n    D (see above)\n";
    assert_eq!(output("classify", "tree"), format!("{tree}\nConsistent: 7 classes, 1 unsatisfiable.\n"));
    assert!(output("realize", "tree").contains("owl:Thing ≡ T\n  - j\n  A ≡ B\n    - i\n  the \"C\"\n    - i\n\n"));
    assert!(digd(&["classify", ZOO]).err.contains("digd explain examples/zoo.omn"));
}

#[test]
fn classes_that_look_alike_are_told_apart() {
    let run = piped(ontology("SubClassOf(:A <urn:other:A>)"), &["classify", "-"]);
    assert!(run.ends(0).contains("  A <urn:other:A>\n    A <urn:t:A>\n"), "{}", run.out);
}

#[test]
fn inferred_axioms_are_an_ontology_with_the_same_result() {
    for (verb, format) in [("classify", "ofn"), ("classify", "ttl"), ("realize", "ofn"), ("realize", "ttl")] {
        assert_eq!(piped(output(verb, format), &[verb, "-", "--format", "tsv"]).ends(0), output(verb, "tsv"));
    }
}

#[test]
fn json_and_dot_hold_the_links_and_labels() {
    let classes: serde_json::Value = serde_json::from_str(&output("classify", "json")).unwrap();
    assert_eq!(classes["unsatisfiable"], json!(["urn:t:U"]));
    assert_eq!(classes["classes"][2]["label"], "the \"C\"");
    assert_eq!(classes["classes"][3]["parents"], json!(["urn:t:A", "urn:t:B", "urn:t:C"]));
    let individuals: serde_json::Value = serde_json::from_str(&output("realize", "json")).unwrap();
    assert_eq!(individuals["individuals"][0]["types"], json!(["urn:t:A", "urn:t:B", "urn:t:C"]));

    let dot = output("classify", "dot");
    assert!(dot.contains(r#""urn:t:E" -> "urn:t:D";"#) && !dot.contains(r#""urn:t:E" -> "urn:t:A";"#));
    assert!(dot.contains(r#"[label="the \"C\""]"#) && dot.contains(r#""urn:t:U" [label="U", color=red"#));
}

#[test]
fn neither_the_order_of_axioms_nor_the_threads_change_the_output() {
    let reversed = AXIOMS.lines().rev().collect::<Vec<_>>().join("\n");
    for (format, threads) in [("tree", "1"), ("tsv", "3"), ("json", "1"), ("ofn", "3"), ("dot", "1")] {
        let run = piped(ontology(&reversed), &["classify", "-", "--format", format, "--threads", threads]);
        assert_eq!(run.ends(0), output("classify", format));
    }
}

#[test]
fn an_output_file_gives_the_format_and_is_safe_from_failures() {
    let folder = Folder::new();
    let (input, result) = (folder.file("my zoo.ofn", ontology(AXIOMS)), folder.path("result.tsv"));
    assert_eq!(digd(&["classify", &input, "-o", &result]).ends(0), "");
    piped("Ontology(", &["classify", "-", "-o", &result]).fails_with(&["standard input:1:10"]);
    assert_eq!(std::fs::read_to_string(result).unwrap(), ROWS);

    digd(&["classify", &input, "-o", &input]).fails_with(&["would overwrite the input"]);
    digd(&["classify", &input, "-o", &folder.path("no/where")]).fails_with(&["cannot write", "where"]);
}

#[test]
fn a_closed_pipe_is_quiet_and_changes_no_verdict() {
    for (verb, axioms, code) in [("classify", "SubClassOf(:A :B)", 0), ("check", "ClassAssertion(owl:Nothing :i)", 1)] {
        let mut child = command(&[verb, "-"]).spawn().unwrap();
        drop(child.stdout.take());
        child.stdin.take().unwrap().write_all(ontology(axioms).as_bytes()).unwrap();
        let output = child.wait_with_output().unwrap();
        assert_eq!(output.status.code(), Some(code));
        assert!(!String::from_utf8_lossy(&output.stderr).contains("error"));
    }
}

#[test]
fn statistics_go_to_standard_error() {
    let run = piped(ontology(AXIOMS), &["classify", "-", "--format", "tsv", "--stats"]);
    assert_eq!(run.ends(0), ROWS);
    assert!(["read ", "total ", "axioms "].iter().all(|word| run.err.lines().any(|line| line.starts_with(word))));
}

#[test]
fn completions_know_the_commands() {
    for shell in ["bash", "zsh", "fish"] {
        assert!(digd(&["completions", shell]).ends(0).contains("ignore-unsupported"));
    }
}

#[test]
fn an_output_called_owl_is_an_ontology() {
    let folder = Folder::new();
    let (input, result) = (folder.file("in.ofn", ontology("SubClassOf(:A :B)")), folder.path("inferred.owl"));
    digd(&["classify", &input, "-o", &result]).ends(0);
    digd(&["entails", &result, &input]).ends(0);
}
