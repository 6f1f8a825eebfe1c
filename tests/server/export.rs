//! A KB as an OWL file.

use crate::support::{A_UNDER_B, Server, at, links, requests, serve};

#[test]
fn each_kind_of_kb_is_exported_as_told() {
    let server = Server::start(&[]);
    let uri = server.new_kb();
    server.post(at(&uri, &A_UNDER_B.replace('A', "U"))).holds("<ok/>");
    server.post_to("/kb/a&b+c", A_UNDER_B.replace('A', "N")).holds("<ok/>");
    server.post(A_UNDER_B).holds("<ok/>");
    assert_eq!(server.export(&format!("uri={uri}")), ["SubClassOf(<U> <B>)"]);
    assert_eq!(server.export("name=a%26b%2Bc"), ["SubClassOf(<N> <B>)"]);
    assert_eq!(server.export(""), ["SubClassOf(<A> <B>)"]);
}

#[test]
fn what_only_dig_can_spell_is_exported_in_the_grammar_of_owl() {
    let server = Server::start(&[]);
    server.post("<tells><impliesc><or><and><catom name='A'/></and></or><and/></impliesc></tells>").holds("<ok/>");
    assert_eq!(server.export(""), ["SubClassOf(<A> owl:Thing)"]);
}

#[test]
fn an_export_can_be_loaded_again() {
    let file = concat!(env!("CARGO_MANIFEST_DIR"), "/tests/server/stores/every-construct.ofn");
    let (first, copy) = (Server::start(&["--load", file]), tempfile::NamedTempFile::new().unwrap());
    std::fs::write(&copy, first.get("/export").body).unwrap();
    let second = Server::start(&["--load", copy.path().to_str().unwrap()]);
    assert_eq!(second.export("").len(), 58);
    assert_eq!(second.export(""), first.export(""));
}

#[test]
fn an_export_obeys_the_token_and_the_limits_and_creates_nothing() {
    let server = Server::of(serve(&["--max-reply", "100K"]).env("DIGD_TOKEN", "secret"));
    server.get("/export").refuses(401, "token");
    server.get("/secret/export?name=nobody").refuses(404, "unknown");
    server.get("/secret/export?kb=x").refuses(400, "uri=");
    server.post_to("/secret", requests("<CreateKB kb='urn:k'/>")).holds("<KB ");
    server.post_to("/secret", links("Tell", 0..9000)).holds("<OK/>");
    server.get("/secret/export?uri=urn:k").refuses(503, "--max-reply");
    server.get("/secret/metrics").holds("\ndigd_kbs 2\n");
}
