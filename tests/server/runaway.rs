//! Small messages that ask for vast work. Each ends at the limit on time, and at the limit on memory.

use crate::support::{A_UNDER_B, IS_A_UNDER_B, Server, YES, post};

const XSD: &str = "http://www.w3.org/2001/XMLSchema#";

fn message(axioms: &str, question: &str) -> String {
    format!("<RequestMessage><CreateKB kb='urn:k'/><Tell kb='urn:k'>{axioms}</Tell>{question}</RequestMessage>")
}

fn satisfiable(conjuncts: &str) -> String {
    format!(
        "<IsClassSatisfiable kb='urn:k'><ObjectIntersectionOf>{conjuncts}</ObjectIntersectionOf></IsClassSatisfiable>"
    )
}

/// A value that matches all of the patterns, each in a data range of its own.
fn matching(patterns: &[&str]) -> String {
    let (role, string) = ("<DataProperty IRI='urn:d'/>", format!("<Datatype IRI='{XSD}string'/>"));
    let only = |pattern| {
        let facet = format!("<FacetRestriction facet='{XSD}pattern'><Literal>{pattern}</Literal></FacetRestriction>");
        format!(
            "<DataAllValuesFrom>{role}<DatatypeRestriction>{string}{facet}</DatatypeRestriction></DataAllValuesFrom>"
        )
    };
    format!("<DataSomeValuesFrom>{role}{string}</DataSomeValuesFrom>{}", patterns.iter().map(only).collect::<String>())
}

fn role(number: usize) -> String {
    format!("<ObjectProperty IRI='urn:r{number}'/>")
}

fn patterns_in_an_ask() -> String {
    message("", &satisfiable(&matching(&[".*a.{11}", ".*b.{12}", ".*c.{13}", ".*d.{13}"])))
}

fn cases() -> [(&'static str, String); 6] {
    let classify = "<Classify kb='urn:k'/>";
    let patterns = matching(&[".*a.{11}", ".*b.{12}", ".*c.{13}", ".*d.{13}"]);
    let told =
        format!("<SubClassOf><Class IRI='urn:A'/><ObjectIntersectionOf>{patterns}</ObjectIntersectionOf></SubClassOf>");
    let doubling = |n| {
        let chain = format!("<ObjectPropertyChain>{0}{0}</ObjectPropertyChain>", role(n));
        format!("<SubObjectPropertyOf>{chain}{}</SubObjectPropertyOf>", role(n + 1))
    };
    let range = format!("<ObjectPropertyRange>{}<Class IRI='urn:A'/></ObjectPropertyRange>", role(40));
    let above = |n| format!("<SubObjectPropertyOf>{}{}</SubObjectPropertyOf>", role(n), role(n + 1));
    let faulty = |n| format!("{}<FunctionalObjectProperty>{}</FunctionalObjectProperty>", above(n), role(n));
    let transitive = format!("<TransitiveObjectProperty>{}</TransitiveObjectProperty>", role(0));
    [
        ("patterns in an ask", patterns_in_an_ask()),
        ("told patterns", message(&told, classify)),
        ("chains that double", message(&((0..40).map(doubling).collect::<String>() + &range), classify)),
        (
            "roles that are each below one other",
            message(&(0..60_000).map(|n| above(2 * n)).collect::<String>(), classify),
        ),
        (
            "faults that each blame many axioms",
            message(&((0..20_000).map(faulty).collect::<String>() + &transitive), classify),
        ),
        ("a long line of roles", message(&(0..60_000).map(above).collect::<String>(), classify)),
    ]
}

#[test]
fn each_ends_at_either_limit() {
    for flags in [["--timeout", "300ms"], ["--max-memory", "4M"]] {
        let server = Server::start(&flags);
        for (name, message) in cases() {
            let reply = server.post(message);
            assert!(reply.body.contains(flags[0]), "{name}: {reply:?}");
            server.post("<RequestMessage><ReleaseKB kb='urn:k'/></RequestMessage>").holds("<OK/>");
        }
        server.post(A_UNDER_B).holds("<ok/>");
        server.post(IS_A_UNDER_B).holds(YES);
        assert!(!server.log().contains("panicked"));
    }
}

#[test]
fn patterns_do_not_outlive_their_client() {
    let server = Server::start(&[]);
    let client = server.send(post("/", "", patterns_in_an_ask()));
    server.await_metric("digd_running_requests 1");
    drop(client);
    server.await_metric("digd_running_requests 0");
}

#[test]
fn questions_that_need_no_reasoning_add_up_to_the_time_limit() {
    let server = Server::start(&["--timeout", "100ms"]);
    let classes: String = (0..50_000).map(|n| format!("<Declaration><Class IRI='urn:C{n}'/></Declaration>")).collect();
    server.post(message(&classes, &"<IsKBConsistentlyDeclared kb='urn:k'/>".repeat(100_000))).holds("--timeout");
}

#[test]
fn dropped_files_and_the_jars_axioms_are_checked_within_the_time_limit() {
    let server = Server::start(&["--timeout", "100ms"]);
    let range =
        |n| format!(r#"DataPropertyRange(<urn:d> DatatypeRestriction(xsd:string xsd:pattern ".*a.{{13}}{n}"))"#);
    let axioms: String = (0..20_000).map(range).collect();
    let file = format!("Ontology({axioms})");
    server.post_to(&format!("/console/api/load?{}=patterns.ofn", file.len()), &file).holds("--timeout");
    server.post(format!("digd/1 edit k new\n\n{axioms}")).holds("ok\n");
    server.post("digd/1 faults k any\n").holds("--timeout");
}
