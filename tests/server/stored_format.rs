//! The stores in `stores/`, each as a release wrote it. Every later release must open them, so they are never
//! rewritten.
//!
//! Store 1 was made by dropping `every-construct.ofn` on the console, and by the messages that the comments give.

use std::collections::BTreeSet;

use crate::support::{IS_A_UNDER_B, Server, YES, at, requests};

const STORES: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/tests/server/stores");

/// The KB of the dropped file.
const DROPPED: &str = "urn:digd:kb:734ce6175bfd52f7eaacc7123d1ba135";
/// One that got `newKB` and nothing else.
const EMPTY: &str = "urn:digd:kb:38f7d51738a84befa8433526f471bdd0";

/// The words of each line, since the order of operands that form a set means nothing.
fn words(lines: &[String]) -> Vec<BTreeSet<&str>> {
    lines.iter().map(|line| line.split([' ', '(', ')']).collect()).collect()
}

#[test]
fn format_1_opens_whole() {
    let folder = tempfile::tempdir().unwrap();
    std::fs::copy(format!("{STORES}/1/kbs.sqlite"), folder.path().join("kbs.sqlite")).unwrap();
    let server = Server::start(&["--data-dir", folder.path().to_str().unwrap(), "--kb-expiry", "100000d"]);
    server.post_to("/console/api/status", r#"{"all":true}"#).holds(r#""title":"every-construct.ofn""#);

    let from_the_file = Server::start(&["--load", &format!("{STORES}/every-construct.ofn")]).export("");
    let stored = server.export(&format!("uri={DROPPED}"));
    assert_eq!((stored.len(), words(&stored)), (58, words(&from_the_file)));
    for line in [
        r#"AnnotationAssertion(rdfs:label <urn:all#A> "Käse \"A\"")"#,
        "SubObjectPropertyOf(ObjectPropertyChain(:s ObjectInverseOf(:r) :s) :t)",
        "ObjectPropertyAssertion(:u :j _:somebody)",
        r#"NegativeDataPropertyAssertion(:e :i "a \"quote\", a \\ and 🧀")"#,
    ] {
        assert!(stored.iter().any(|stored| stored == line), "{line}");
    }
    assert!(server.export(&format!("uri={EMPTY}")).is_empty());

    // CreateKB with a name and a prefix, Set, a Tell of three axioms and a rule that was skipped, and a Retract of the
    // second.
    assert_eq!(server.export("uri=urn:pets"), ["SubClassOf(p:Cat p:Pet)", "SubClassOf(p:Pet p:Animal)"]);
    let parents = "<GetSuperClasses kb='urn:pets' direct='true'><Class abbreviatedIRI='p:Cat'/></GetSuperClasses>";
    server.post(requests(parents)).holds(r#"abbreviatedIRI="p:Pet""#);
    let status = server.post_to("/console/api/status", r#"{"kbs":["uri:urn:pets"]}"#);
    status.holds(r#""title":"Pets""#).holds("SWRL rule");

    // DIG tells with names that are no IRIs, and a string test.
    let odd = "<catom name='a &lt;b&gt;&#10;\"c\"'/>";
    let from = |letter| format!("<stringmin val='{letter}'><attribute name='the word'/></stringmin>");
    let ask = |id, letter| format!("<subsumes id='{id}'>{}{odd}</subsumes>", from(letter));
    let reply = server.post_to("/kb/ann", format!("<asks>{}{}</asks>", ask("q", "m"), ask("r", "n")));
    reply.holds(YES).holds("<false id=\"r\"/>");

    server.post(IS_A_UNDER_B).holds(YES);
    server.post_to("/kb/gone", IS_A_UNDER_B).refuses(200, "expired");
    server.post(at("urn:released", IS_A_UNDER_B)).refuses(200, "unknown");
    assert_eq!(server.metric("digd_kbs"), 5);
}
