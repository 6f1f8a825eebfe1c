//! The console's calls under the server's rules. What the page does with them is tested in tests/browser.

use serde_json::{Value, json};

use crate::support::{A_UNDER_B, Server, gzip, post, serve};

fn call(server: &Server, path: &str, body: impl AsRef<[u8]>) -> Value {
    serde_json::from_str(&server.post_to(path, body).holds("{").body).unwrap()
}

fn ask(server: &Server, name: &str, arguments: Value) -> Value {
    call(server, &format!("/console/api/{name}"), arguments.to_string())
}

fn load(server: &Server, file: impl AsRef<[u8]>) -> Value {
    call(server, &format!("/console/api/load?{}=test.ofn", file.as_ref().len()), file)
}

#[track_caller]
fn assert_fails(answer: &Value, kind: &str, naming: &str) {
    let error = &answer["error"];
    assert!(error["kind"] == kind && error["message"].as_str().unwrap().contains(naming), "{answer}");
}

#[test]
fn only_a_server_for_one_person_lists_its_kbs() {
    let with_token = Server::of(serve(&[]).env("DIGD_TOKEN", "secret"));
    let behind_proxy = Server::start(&["--allow-host", "dig.example"]);
    for (server, prefix, listed) in [(Server::start(&[]), "", 1), (with_token, "/secret", 0), (behind_proxy, "", 0)] {
        server.post_to(&format!("{prefix}/kb/ann"), A_UNDER_B).holds("<ok/>");
        let status = |arguments: Value| call(&server, &format!("{prefix}/console/api/status"), arguments.to_string());
        let all = status(json!({ "all": true }));
        assert_eq!((all["kbs"].as_array().unwrap().len(), &all["unlisted"]), (listed, &json!(0)));
        let named = status(json!({ "kbs": ["name:ann", "name:bob"] }));
        assert_eq!((&named["kbs"][0]["axioms"], &named["missing"][0]["id"]), (&json!(1), &json!("name:bob")));
    }
}

#[test]
fn the_page_and_its_calls_obey_the_access_rules() {
    let server = Server::of(serve(&[]).env("DIGD_TOKEN", "secret"));
    server.get("/secret/").holds("<title>digd</title>");
    server.get("/").refuses(401, "token");
    server.get("/console/main.js").refuses(401, "token");
    server.post_to("/console/api/status", "{}").refuses(401, "token");
    let foreign = post("/secret/console/api/release", "Origin: http://other.example\r\n", r#"{"kb":"name:"}"#);
    server.send(foreign).reply().refuses(403, "Origin");
    assert_eq!(server.get("/secret/console/api/status").status, 404);
    assert_eq!(server.get("/secret").status, 302);
    assert!(!server.log().contains("secret"));
}

#[test]
fn a_bad_call_is_answered_with_its_cause() {
    let server = Server::start(&[]);
    server.post(A_UNDER_B).holds("<ok/>");
    assert_fails(&call(&server, "/console/api/status", "{"), "request", "JSON");
    assert_fails(&ask(&server, "wonder", json!({})), "request", "no such call");
    assert_fails(&ask(&server, "hierarchy", json!([])), "request", "`kb`");
    assert_fails(&ask(&server, "hierarchy", json!({ "kb": "uri:urn:none" })), "kb", "unknown");
    assert_fails(&ask(&server, "told", json!({ "kb": "name:", "iri": "C" })), "request", "<C>");
    assert_fails(&ask(&server, "why", json!({ "kb": "name:", "limit": 1, "fact": 7 })), "request", "relation");
    assert_fails(&ask(&server, "query", json!({ "kb": "name:", "text": "A SubClassOf Z" })), "syntax", "Z");
    for sizes in ["", "?9=long", "?1=short", "?-1=a", "?2"] {
        assert_fails(&call(&server, &format!("/console/api/load{sizes}"), "ab"), "request", "size and name");
    }
}

#[test]
fn what_a_file_holds_outside_owl_2_dl_is_a_warning_or_under_strict_an_error() {
    let file = "Ontology(\nTransitiveObjectProperty(<urn:r>)\nFunctionalObjectProperty(<urn:r>))";
    let server = Server::start(&[]);
    let warnings = ask(&server, "warnings", load(&server, gzip(file)));
    assert!(warnings["warnings"][0].as_str().unwrap().starts_with("test.ofn:3: "), "{warnings}");
    assert_fails(&load(&Server::start(&["--strict"]), file), "unsupported", "test.ofn:3");
}

#[test]
fn the_limits_apply() {
    let server = Server::start(&["--max-size", "4K", "--max-kbs", "1", "--max-reply", "100"]);
    assert_fails(&load(&server, gzip(" ".repeat(5000))), "syntax", "--max-size");
    let kb = load(&server, "Ontology(SubClassOf(<urn:A> <urn:B>))");
    assert_fails(&load(&server, "Ontology()"), "kb", "--max-kbs");
    assert_fails(&ask(&server, "hierarchy", kb), "request", "--max-reply");
}

#[test]
fn a_time_out_is_no_answer() {
    let server = Server::start(&["--timeout", "100ms"]);
    let hard = crate::support::endless_ask()
        .replace("<asks><satisfiable id='hard'>", "<tells><impliesc><catom name='Hard'/>")
        .replace("</satisfiable></asks>", "</impliesc></tells>");
    server.post(hard).holds("<ok/>");
    assert_fails(&ask(&server, "hierarchy", json!({ "kb": "name:" })), "interrupted", "--timeout");
    let why = json!({ "kb": "name:", "limit": 1, "fact": { "axiom": "Hard SubClassOf owl:Nothing" } });
    assert_fails(&ask(&server, "why", why), "interrupted", "--timeout");
    let explain = "<asks><explain id='q'><impliesc><catom name='Hard'/><bottom/></impliesc></explain></asks>";
    server.post(explain).refuses(200, "--timeout");
}

#[test]
fn labels_and_lines_outlast_an_edit_but_not_a_clearing() {
    let server = Server::start(&["--load", concat!(env!("CARGO_MANIFEST_DIR"), "/examples/zoo.omn")]);
    let told = || ask(&server, "told", json!({ "kb": "name:", "iri": "http://example.org/zoo#MadCow" }));
    server.post(A_UNDER_B).holds("<ok/>");
    let first = &told()["axioms"][0];
    assert_eq!(first["text"], "'Mad cow' SubClassOf Cow");
    assert!(first["place"].as_str().unwrap().contains("zoo.omn:"), "{first}");

    server
        .post("<tells><clearKB/><impliesc><catom name='http://example.org/zoo#MadCow'/><top/></impliesc></tells>")
        .holds("<ok/>");
    assert_eq!(told()["axioms"], json!([{ "text": "MadCow SubClassOf owl:Thing", "place": null }]));
}

#[test]
fn dropped_files_share_the_size_limit_as_they_need_it() {
    let server = Server::start(&["--max-size", "100K"]);
    let drop = |times: usize| {
        let large = gzip(format!("Ontology(SubClassOf(<urn:A> <urn:B>)){}", " ".repeat(90_000)));
        let query = format!("{}=large.ofn.gz{}", large.len(), "&10=tiny.ofn".repeat(9));
        let path = format!("/console/api/load?{}", vec![query; times].join("&"));
        call(&server, &path, [large, b"Ontology()".repeat(9)].concat().repeat(times))
    };
    assert!(drop(1)["kb"].is_string());
    assert_fails(&drop(2), "syntax", "102400 bytes");
}

#[test]
fn json_ld_counts_against_the_budget_before_it_is_expanded() {
    let server = Server::start(&["--max-kb-memory", "4M"]);
    // Every statement is the same, so the KB would be small. Each term adds to the IRI of the one before.
    let file = |part: &str| {
        let terms: String = (1..20).map(|n| format!(r#", "t{n}": "t{}:{part}/""#, n - 1)).collect();
        let parents = [r#"{"@id": "t19:B"}"#; 500].join(",");
        let statement = format!(r#""@id": "t19:A", "http://www.w3.org/2000/01/rdf-schema#subClassOf": [{parents}]"#);
        format!(r#"{{"@context": {{"t0": "http://e.org/"{terms}}}, {statement}}}"#)
    };
    assert!(load(&server, file("x"))["kb"].is_string());
    assert!(load(&server, file(&"x".repeat(1000)))["error"]["message"].as_str().unwrap().contains("--max-kb-memory"));
}
