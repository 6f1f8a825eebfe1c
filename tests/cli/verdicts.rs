//! `check` and `entails`, their exit codes, and what is outside OWL 2 DL.

use serde_json::json;

use crate::support::{Folder, ZOO, command, digd, ontology, piped};

const INCONSISTENT: &str = "DisjointClasses(:A :B) ClassAssertion(:A :i) ClassAssertion(:B :i)";

#[test]
fn check_fails_on_inconsistency_and_with_coherent_on_an_empty_class() {
    assert_eq!(digd(&["check", ZOO]).ends(0), "The ontology is consistent.\n");
    let incoherent = digd(&["check", ZOO, "--coherent"]);
    assert!(incoherent.ends(1).starts_with("Unsatisfiable classes:\n  Mad calf\n  Mad cow\n"));
    assert!(incoherent.err.contains("digd explain"));
    assert_eq!(digd(&["check", "tests/cli/data/bakery.obo", "--coherent", "-f", "json"]).json(0)["coherent"], true);

    for verb in ["check", "classify", "realize"] {
        let run = piped(ontology(INCONSISTENT), &[verb, "-", "--format", "json"]);
        assert_eq!(run.json(1), json!({ "consistent": false }));
        assert!(run.err.contains("digd explain"));
    }
}

#[test]
fn entails_lists_what_does_not_follow() {
    let folder = Folder::new();
    let premise = folder.file("premise", ontology("SubClassOf(:A :B) SubClassOf(:B :C)"));
    piped(ontology("SubClassOf(:A :C) Declaration(Class(:New))"), &["entails", &premise, "-"]).ends(0);
    let run = piped(ontology("SubClassOf(:A :C) SubClassOf(:C :A)"), &["entails", &premise, "-"]);
    assert!(run.ends(1).starts_with("Not entailed:\n  C SubClassOf A\n\n"));

    let run = piped(ontology(INCONSISTENT), &["entails", "-", &premise]);
    assert!(run.ends(0).contains("follows") && run.err.contains("inconsistent"));
    digd(&["entails", "-", "-"]).fails_with(&[]);
}

#[test]
fn a_conclusion_takes_the_kinds_of_its_names_from_the_premise() {
    let conclusion = "Prefix: : <http://example.org/zoo#> Class: YoungAnimal SubClassOf: age min 1";
    piped(conclusion, &["entails", ZOO, "-"]).ends(0);
}

#[test]
fn anonymous_individuals_of_a_conclusion_are_judged_together() {
    let folder = Folder::new();
    let premise = folder.file("premise", ontology("ClassAssertion(:A _:x) ClassAssertion(:B _:y)"));
    piped(ontology("ClassAssertion(:B _:x)"), &["entails", &premise, "-"]).ends(0);
    let run =
        piped(ontology("ClassAssertion(:A _:z) ClassAssertion(:B _:z)"), &["entails", &premise, "-", "-f", "json"]);
    assert_eq!(run.json(1)["missing"].as_array().unwrap().len(), 2);
}

#[test]
fn what_is_outside_owl_2_dl_is_refused_or_counted() {
    let counting = "TransitiveObjectProperty(:r)\nSubClassOf(:A ObjectMaxCardinality(1 :r))\nSubClassOf(:A :B)";
    piped(ontology(counting), &["check", "-"]).fails_with(&[
        "standard input:3",
        "`A SubClassOf r max 1`",
        "`Transitive: r`",
        "--ignore-unsupported",
    ]);
    let rule = "DLSafeRule(Body() Head())";
    piped(ontology(rule), &["check", "-"]).fails_with(&["standard input:2", "DLSafeRule", "--ignore-unsupported"]);

    let run =
        piped(ontology(&[counting, rule, rule].join("\n")), &["classify", "-", "-f", "tsv", "--ignore-unsupported"]);
    assert_eq!(run.ends(0), "urn:t:A\t<\turn:t:B\n");
    for words in ["possibly incomplete", "2 × SWRL rule", "1 × restriction on a non-simple property"] {
        assert!(run.err.contains(words), "{}", run.err);
    }
}

#[test]
fn no_part_of_a_conclusion_is_ever_ignored() {
    for axiom in ["DLSafeRule(Body() Head())", "SubClassOf(:A ObjectHasSelf(owl:topObjectProperty))"] {
        piped(ontology(axiom), &["entails", ZOO, "-", "--ignore-unsupported"]).fails_with(&["error"]);
    }
}

#[test]
fn a_time_out_is_an_error_and_no_answer() {
    for verb in ["check", "classify", "explain"] {
        digd(&[verb, ZOO, "--timeout", "0.001ms"]).fails_with(&["time limit", "--timeout"]);
    }
}

#[test]
fn a_time_out_ends_the_wait_for_input() {
    for files in [["-", ZOO], [ZOO, "-"]] {
        let mut child = command(&["entails", files[0], files[1], "--timeout", "50ms"]).spawn().unwrap();
        let _stalled = child.stdin.take();
        let output = child.wait_with_output().unwrap();
        assert_eq!(output.status.code(), Some(2));
        assert!(String::from_utf8_lossy(&output.stderr).contains("raise --timeout"));
    }
}

const TURTLE: &str = "@prefix : <urn:x#> . @prefix owl: <http://www.w3.org/2002/07/owl#> .
    @prefix rdfs: <http://www.w3.org/2000/01/rdf-schema#> . @prefix xsd: <http://www.w3.org/2001/XMLSchema#> .";

#[test]
fn slips_are_counted_warnings_at_their_own_lines() {
    let slips: String =
        (0..5).map(|number| format!("\n:p{number} a owl:ObjectProperty ; rdfs:range xsd:int .")).collect();
    let run = piped(format!("{TURTLE}{slips}\n:A owl:subClassOf :B ."), &["check", "-"]);
    let warnings = [
        "standard input:3: object property used as a data property, read as one of each: :p0 rdfs:range xsd:int",
        "(and 2 more of this kind)",
        "1 × leftover triple (first at standard input:8): :A owl:subClassOf :B",
    ];
    assert!(warnings.iter().all(|warning| run.err.contains(warning)), "{}", run.err);
    run.ends(0);
}

#[test]
fn strict_refuses_all_that_is_outside_owl_2_dl() {
    for (axioms, breach) in [
        ("DataPropertyRange(:d xsd:gYear)", "beyond the OWL 2 datatype map"),
        ("DataPropertyRange(:d :wkt)", "unknown datatype"),
        ("DataPropertyAssertion(:d :i \"True\"^^xsd:boolean)", "ill-formed literal"),
        ("DatatypeDefinition(:T xsd:int) DatatypeDefinition(:T xsd:byte)", "defined twice"),
        ("TransitiveObjectProperty(:t) SubClassOf(:A ObjectMinCardinality(1 :t))", "not simple"),
        ("SubClassOf(:A rdf:List)", "reserved vocabulary"),
        ("SubClassOf(:A xsd:int)", "two kinds"),
        ("FunctionalObjectProperty(:p) FunctionalDataProperty(:p)", "two kinds"),
        ("SameIndividual(:i _:x)", "anonymous individual"),
        ("ObjectPropertyAssertion(:p _:x _:y) ObjectPropertyAssertion(:q _:y _:x)", "cycle"),
        ("DisjointClasses(:A)", "lone member"),
    ] {
        piped(ontology(axioms), &["check", "-"]).ends(0);
        piped(ontology(axioms), &["check", "-", "--strict"]).fails_with(&["outside OWL 2 DL", breach]);
    }
    piped("", &["check", ZOO, "--strict"]).ends(0);
}

#[test]
fn a_string_may_stand_for_a_year() {
    let told = |text| ontology(&format!("DataPropertyRange(:d xsd:gYear) DataPropertyAssertion(:d :i \"{text}\")"));
    piped(told("1998"), &["check", "-"]).ends(0);
    piped(told("last year"), &["check", "-"]).ends(1);
}

#[test]
fn too_many_cases_of_opaque_values_are_owned_up_to() {
    let values = |uses: usize| {
        let fact = |number| format!("DataPropertyAssertion(:d :i{number} \"{}\"^^:wkt)", number / uses);
        ontology(&format!("FunctionalDataProperty(:d) {}", (0..100).map(fact).collect::<String>()))
    };
    assert!(!piped(values(1), &["check", "-"]).err.contains("incomplete"));
    assert!(piped(values(2), &["check", "-"]).err.contains("incomplete"));
}
