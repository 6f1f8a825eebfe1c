//! Conversations in the line protocol. The jar's own tests compare each answer with HermiT's.

use std::time::Instant;

use fastrand::Rng;

use crate::hosting::{Registry, Tenancy};
use crate::protocol::properties::policy;
use crate::protocol::{Context, Policy, respond};
use crate::reasoner::{Control, Settings};

struct Server(Registry, Policy);

impl Server {
    fn new() -> Server {
        Server(Registry::new(Tenancy::for_tests(4), Settings::default()), Policy { timeout: None, ..policy() })
    }

    fn holding(axioms: &str) -> Server {
        let server = Server::new();
        assert_eq!(server.send("edit k new", &format!("\n{axioms}")), "ok\n");
        server
    }

    fn post(&self, body: &[u8]) -> String {
        let control = &Control::default();
        respond(body, &Context { registry: &self.0, policy: &self.1, path_name: "", control, received: Instant::now() })
            .body
    }

    fn send(&self, heading: &str, operands: &str) -> String {
        self.post(format!("digd/1 {heading}\n{operands}").as_bytes())
    }

    fn error(&self, heading: &str, operands: &str) -> String {
        let reply = self.send(heading, operands);
        reply.strip_prefix("error\t").unwrap_or_else(|| panic!("no error: {reply}")).trim_end().to_owned()
    }
}

#[test]
fn positions_follow_retractions_and_skip_repeats() {
    let server = Server::holding("SubClassOf(<A> <B>) DisjointClasses(<X> <Y>) SubClassOf(<B> <C>)");
    let told =
        "0\nDisjointClasses(<Y> <X>) SubClassOf(<C> <D>) DescriptionGraph(<g>) SubClassOf(<C> <D>) SubClassOf(<A> <B>)";
    assert_eq!(server.send("edit k 3", told), "ok\nrepeat\t0\t0\nunread\t2\tdescription graph\nrepeat\t3\t2\n");
    assert_eq!(server.send("explain k 4", "5 SubClassOf(<A> <D>)"), "ok\n3 1 2\n");
    assert_eq!(server.send("explain k 4", "5 SubClassOf(<D> <A>)"), "ok\n");
}

#[test]
fn a_kb_that_is_not_as_expected_is_lost_and_stays_unchanged() {
    let server = Server::holding("SubClassOf(<A> <B>)");
    assert_eq!(server.error("edit k 2", "0\n"), "lost\tthe KB holds 1 axioms, not 2");
    assert!(server.error("consistent k 0", "").starts_with("lost\t"));
    assert_eq!(server.error("edit k 1", "1\n"), "syntax\tline 2: expected a position below 1, found `1`");
    assert!(server.error("edit k 1", "0\nSubClassOf(<A>)").starts_with("syntax\tline 3, column 15: expected a class"));
    assert_eq!(server.send("entails k 1", "SubClassOf(<A> <B>)"), "ok\ntrue\n");
    assert_eq!(server.send("release k any", ""), "ok\n");
    assert!(server.error("consistent k any", "").starts_with("lost\t"));
}

#[test]
fn a_first_edit_that_fails_leaves_no_kb() {
    let server = Server::new();
    assert!(server.error("edit k new", "\nNonsense(").starts_with("syntax\t"));
    assert_eq!(server.send("edit k new", ""), "ok\n");
}

#[test]
fn a_node_id_means_one_individual_in_every_edit() {
    let server = Server::holding("ClassAssertion(<A> _:x)");
    server.send("edit k 1", "\nClassAssertion(ObjectComplementOf(<A>) _:x)");
    assert_eq!(server.send("consistent k 2", ""), "ok\nfalse\n");
    assert!(server.error("class-hierarchy k 2", "").starts_with("inconsistent\t"));
}

#[test]
fn fields_are_escaped() {
    let server = Server::holding("DataPropertyAssertion(<d> <a> \"1\t2\n\\\\\"@en)");
    let row = "<a>\t1\\t2\\n\\\\\t<http://www.w3.org/1999/02/22-rdf-syntax-ns#PlainLiteral>\ten";
    assert_eq!(server.send("values k 1", "<d>"), format!("ok\n{row}\n"));
}

#[test]
fn faults_are_listed_by_position() {
    let server = Server::holding("TransitiveObjectProperty(<r>) FunctionalObjectProperty(<r>)");
    assert!(server.error("consistent k 2", "").starts_with("unsupported\t"));
    let faults = server.send("faults k 2", "");
    assert!(faults.starts_with("ok\n1\t") && faults.contains("not simple") && faults.lines().count() == 2, "{faults}");
    server.send("edit k 2", "1\n");
    assert_eq!(server.send("faults k 1", ""), "ok\n");
}

#[test]
fn a_faulty_axiom_comes_with_what_is_left_of_it() {
    let server = Server::holding(
        "TransitiveObjectProperty(<r>) SubClassOf(<A b^> ObjectIntersectionOf(<B> ObjectMaxCardinality(1 <r>)))",
    );
    let faults = server.send("faults k 2", "");
    let parts: Vec<&str> = faults.trim_end().split('\t').skip(2).collect();
    assert_eq!(server.send("edit k 2", &format!("1\n{}", parts.join(" "))), "ok\n");
    assert_eq!(server.send("entails k any", "SubClassOf(<A b^> <B>)"), "ok\ntrue\n");
}

#[test]
fn the_limits_of_the_server_hold() {
    let mut server = Server::holding("SubClassOf(<A> <B>)");
    server.1 = Policy { max_reply: 40, strict: true, ..server.1 };
    assert!(server.error("class-hierarchy k 1", "").contains("--max-reply"));
    assert!(server.error("edit k 1", "\nDescriptionGraph(<g>)").contains("--strict"));
    let deep = format!("{}<A>{}", "ObjectComplementOf(".repeat(200), ")".repeat(200));
    assert!(server.error("satisfiable k 1", &deep).starts_with("syntax\t"));
}

#[test]
fn a_mangled_request_gets_a_reply_in_the_protocol() {
    let requests = [
        "edit k any\n0 1\nSubClassOf(<A> ObjectSomeValuesFrom(<r> <é>)) ClassAssertion(<A> _:x) SameIndividual(<a> <b>)",
        "explain k any\n2 ClassAssertion(<B> <a>)",
        "fillers k any\nObjectInverseOf(<r>) <a>",
        "children k any\nDataHasValue(<d> \"1\"^^xsd:int)",
        "realisation k any",
    ];
    for seed in 0..1000 {
        let dice = &mut Rng::with_seed(seed);
        let mut body = format!("/1 {}", requests[dice.usize(..requests.len())]).into_bytes();
        for _ in 0..dice.usize(..3) {
            let (at, other) = (dice.usize(1..body.len()), body[dice.usize(..body.len())]);
            body.splice(at..=at, [other; 2].into_iter().take(dice.usize(..3)));
        }
        let reply = Server::holding("SubClassOf(<A> <B>) ClassAssertion(<A> <a>)").post(&[b"digd", &body[..]].concat());
        let is_error = reply.starts_with("error\t") && reply.matches('\t').count() == 2 && reply.lines().count() == 1;
        assert!((reply.starts_with("ok\n") || is_error) && reply.ends_with('\n'), "seed {seed}: {reply}");
    }
}
