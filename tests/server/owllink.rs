//! What digd promises over OWLlink beyond the conformance cases, which must hold for any server.

use std::fs;

use crate::support::{IS_A_UNDER_B, Server, YES, at, endless_ask};

const A_UNDER_B: &str = "<SubClassOf><Class IRI='A'/><Class IRI='B'/></SubClassOf>";
const TRUE: &str = r#"<BooleanResponse result="true"/>"#;
const FALSE: &str = r#"<BooleanResponse result="false"/>"#;
const OK: &str = "<OK/>";

/// A server with the KB `k`.
fn start(flags: &[&str]) -> Server {
    let server = Server::start(flags);
    assert_eq!(send(&server, "<CreateKB kb='k'/>"), [r#"<KB kb="k"/>"#]);
    server
}

/// The responses, one to a line.
fn send(server: &Server, requests: &str) -> Vec<String> {
    let reply = server.post(format!("<RequestMessage>{requests}</RequestMessage>")).holds("</ResponseMessage>");
    reply.body.lines().skip(2).filter(|line| *line != "</ResponseMessage>").map(str::to_owned).collect()
}

fn request(name: &str, children: &str) -> String {
    format!("<{name} kb='k'>{children}</{name}>")
}

fn one(server: &Server, name: &str, children: &str) -> String {
    let [response] = send(server, &request(name, children)).try_into().unwrap();
    response
}

#[track_caller]
fn is_error(response: &str, kind: &str, naming: &str) {
    assert!(response.starts_with(&format!("<{kind} error=")) && response.contains(naming), "{response}");
}

#[test]
fn dig_and_owllink_share_kbs() {
    let server = start(&[]);
    assert_eq!(one(&server, "Tell", A_UNDER_B), OK);
    server.post(at("k", IS_A_UNDER_B)).holds(YES);
    server.post(at("k", "<tells><clearKB/></tells>")).holds("<ok/>");
    assert_eq!(one(&server, "IsEntailed", A_UNDER_B), FALSE);
}

#[test]
fn malformed_xml_has_no_effect_even_after_sound_requests() {
    let server = start(&[]);
    let tell = request("Tell", A_UNDER_B);
    for rest in ["<Classify kb='k'>", "</RequestMessage><RequestMessage>", "<Tell kb='k'><a b='&'/></Tell>"] {
        let [response] = send(&server, &format!("{tell}\n{rest}")).try_into().unwrap();
        is_error(&response, "SyntaxError", "line 2, column");
    }
    assert_eq!(one(&server, "IsEntailed", A_UNDER_B), FALSE);
}

#[test]
fn each_bad_request_gets_its_error_in_place() {
    let server = start(&[]);
    let bad = [
        ("<Classify/>".to_owned(), "needs the attribute kb"),
        (request("Tell", "text"), "expected an element"),
        (request("GetTypes", "<Class IRI='A'/>"), "needs one individual"),
        (request("IsEntailedDirect", "<Declaration><Class IRI='A'/></Declaration>"), "needs one SubClassOf"),
        (request("GetPrefixes", "<Class IRI='A'/>"), "expected an end tag"),
        ("<GetSubClasses kb='k' direct='yes'><Class IRI='A'/></GetSubClasses>".to_owned(), "true or false"),
    ];
    let requests: String = bad.iter().map(|bad| format!("{}<Tell kb='k'/>", bad.0)).collect();
    let responses = send(&server, &requests);
    assert_eq!(responses.len(), 2 * bad.len());
    for (pair, (_, naming)) in responses.chunks(2).zip(bad) {
        is_error(&pair[0], "SyntaxError", naming);
        assert_eq!(pair[1], OK);
    }
}

#[test]
fn a_rule_is_skipped_with_a_warning_or_refused_when_strict() {
    let axioms = format!("{A_UNDER_B}\n<DLSafeRule><Body/><Head/></DLSafeRule>");
    let lenient = start(&[]);
    assert!(
        one(&lenient, "Tell", &axioms).contains("<OK warning=\"1 skipped as outside OWL 2 DL: SWRL rule at line 2")
    );
    assert_eq!(one(&lenient, "IsEntailed", A_UNDER_B), TRUE);
    assert!(lenient.log().contains("SWRL rule"));

    let strict = start(&["--strict"]);
    is_error(&one(&strict, "Tell", &axioms), "ProfileViolationError", "--strict");
    assert_eq!(one(&strict, "IsEntailed", A_UNDER_B), FALSE);
}

#[test]
fn a_kb_outside_owl_2_dl_names_the_axiom_until_it_is_retracted() {
    let server = start(&[]);
    let counted = "<TransitiveObjectProperty><ObjectProperty IRI='partOf'/></TransitiveObjectProperty>\
        <FunctionalObjectProperty><ObjectProperty IRI='partOf'/></FunctionalObjectProperty>";
    let dated = "<DataPropertyAssertion><DataProperty IRI='born'/><NamedIndividual IRI='i'/>\
        <Literal datatypeIRI='http://www.w3.org/2001/XMLSchema#dateTime'>Monday</Literal></DataPropertyAssertion>";
    for (axioms, naming) in [(counted, "partOf"), (dated, "Monday")] {
        assert_eq!(one(&server, "Tell", axioms), OK);
        is_error(&one(&server, "IsKBSatisfiable", ""), "ProfileViolationError", naming);
        assert_eq!(one(&server, "Retract", axioms), OK);
        assert_eq!(one(&server, "IsKBSatisfiable", ""), TRUE);
    }
    assert_eq!(one(&server, "Retract", dated), r#"<OK warning="1 of these axioms had not been told"/>"#);
}

#[test]
fn a_time_out_is_an_error_and_the_next_request_is_answered() {
    let server = start(&["--timeout", "1s"]);
    let ask = endless_ask();
    let mut class = ask[ask.find("<and>").unwrap()..ask.find("</satisfiable>").unwrap()].to_owned();
    for (dig, owl) in [("and>", "ObjectIntersectionOf>"), ("or>", "ObjectUnionOf>"), ("not>", "ObjectComplementOf>")] {
        class = class.replace(dig, owl);
    }
    let hard = request("IsClassSatisfiable", &class.replace("catom name", "Class IRI"));
    let responses = send(&server, &format!("{hard}<GetAllClasses kb='k'/>"));
    is_error(&responses[0], "Error", "--timeout");
    assert_eq!(responses[1], "<SetOfClasses></SetOfClasses>");
}

#[test]
fn iris_are_absolute_unless_the_client_asks_for_abbreviations() {
    let server = Server::start(&[]);
    send(&server, "<CreateKB kb='k' name='Zoo'><Prefix name='zoo' fullIRI='http://example.org/zoo#'/></CreateKB>");
    send(
        &server,
        "<Tell kb='k' xml:base='http://example.org/zoo'><Declaration><Class IRI='#Käfer'/></Declaration></Tell>",
    );
    assert!(one(&server, "GetAllClasses", "").contains(r#"IRI="http://example.org/zoo#K&#228;fer""#));
    send(
        &server,
        "<Tell kb='k' xml:base='http://example.org/zoo#'><Declaration><Class IRI='Ant'/></Declaration></Tell>",
    );
    assert!(one(&server, "GetAllClasses", "").contains(r#"IRI="http://example.org/zoo#Ant""#));
    assert_eq!(send(&server, "<Set kb='k' key='abbreviatesIRIs'><Literal>true</Literal></Set>"), [OK]);
    assert!(one(&server, "GetAllClasses", "").contains(r#"abbreviatedIRI="zoo:K&#228;fer""#));

    is_error(&send(&server, "<Set kb='k' key='uniqueNameAssumption'><Literal>1</Literal></Set>")[0], "Error", "always");
    assert!(!send(&server, "<GetDescription/>")[0].contains("PublicKB"));
}

#[test]
fn every_value_that_a_count_forces_is_found() {
    let server = start(&[]);
    let bound = |facet, value| {
        let xsd = "http://www.w3.org/2001/XMLSchema#";
        format!(
            "<FacetRestriction facet='{xsd}{facet}'><Literal datatypeIRI='{xsd}integer'>{value}</Literal></FacetRestriction>"
        )
    };
    let range = format!(
        "<DatatypeRestriction><Datatype abbreviatedIRI='xsd:integer'/>{}{}</DatatypeRestriction>",
        bound("minExclusive", 0),
        bound("maxExclusive", 6)
    );
    for (individual, count, expected) in [("all", 5, vec!["1", "2", "3", "4", "5"]), ("most", 4, vec![])] {
        let (role, individual) = ("<DataProperty IRI='p'/>", format!("<NamedIndividual IRI='{individual}'/>"));
        let class = format!("<DataMinCardinality cardinality='{count}'>{role}{range}</DataMinCardinality>");
        assert_eq!(one(&server, "Tell", &format!("<ClassAssertion>{class}{individual}</ClassAssertion>")), OK);
        let response = one(&server, "GetDataPropertyTargets", &format!("{role}{individual}"));
        let mut values: Vec<_> = response.split('>').filter_map(|text| text.strip_suffix("</owl:Literal")).collect();
        values.sort_unstable();
        assert!(response.starts_with("<SetOfLiterals>") && values == expected, "{response}");
    }
}

fn load(server: &Server, attributes: &str, children: &str) -> String {
    send(server, &format!("<LoadOntologies kb='k' {attributes}>{children}</LoadOntologies>")).remove(0)
}

fn iri(iri: &str) -> String {
    format!("<OntologyIRI IRI='{iri}'/>")
}

fn ontology(name: &str, content: &str) -> String {
    format!("Ontology(<urn:test:{name}> {content} Declaration(Class(<urn:class:{name}>)))")
}

#[test]
fn ontologies_load_from_the_folder_by_path_iri_or_mapping() {
    let folder = tempfile::tempdir().unwrap();
    fs::create_dir(folder.path().join("deep")).unwrap();
    for (file, name, content) in
        [("a", "a", "Import(<urn:test:b>)"), ("b", "b", ""), ("deep/c", "c", ""), ("x", "d", "")]
    {
        fs::write(folder.path().join(format!("{file}.ofn")), ontology(name, content)).unwrap();
    }
    let server = start(&["--ontologies", folder.path().to_str().unwrap()]);
    let loaded = || {
        let classes = one(&server, "GetAllClasses", "");
        "abcd".chars().filter(|name| classes.contains(&format!("urn:class:{name}"))).collect::<String>()
    };
    assert_eq!((load(&server, "considerImports='false'", &iri("a.ofn")), loaded()), (OK.into(), "a".into()));
    assert_eq!((load(&server, "", &iri("a.ofn")), loaded()), (OK.into(), "ab".into()));
    is_error(&load(&server, "", &(iri("urn:test:d") + &iri("urn:test:none"))), "Error", "urn:test:none");
    assert_eq!(loaded(), "ab");
    let mapped = iri("urn:mapped:c.ofn") + &iri("urn:test:d") + "<IRIMapping key='urn:mapped:' value='deep/'/>";
    assert_eq!((load(&server, "", &mapped), loaded()), (OK.into(), "abcd".into()));
}

#[test]
fn nothing_loads_from_outside_the_folder_or_the_network() {
    let root = tempfile::tempdir().unwrap();
    let (folder, outside) = (root.path().join("open"), root.path().join("private.ofn"));
    fs::create_dir(&folder).unwrap();
    fs::write(&outside, ontology("private", "")).unwrap();
    fs::write(folder.join("importer.ofn"), ontology("importer", &format!("Import(<file://{}>)", outside.display())))
        .unwrap();
    #[cfg(unix)]
    std::os::unix::fs::symlink(&outside, folder.join("link.ofn")).unwrap();
    let web = std::net::TcpListener::bind("127.0.0.1:0").unwrap();
    web.set_nonblocking(true).unwrap();

    let (file, url) = (format!("file://{}", outside.display()), format!("http://{}/o", web.local_addr().unwrap()));
    is_error(&load(&start(&[]), "", &iri(&file)), "Error", "--ontologies");
    let server = start(&["--ontologies", folder.to_str().unwrap()]);
    let refusal = |wanted: &str| load(&server, "", &iri(wanted)).replace(wanted, "");
    for wanted in [&file, &url, "../private.ofn", "%2e%2e/private.ofn", "link.ofn", "urn:test:private"] {
        assert_eq!(refusal(wanted), refusal("missing.ofn"));
    }
    is_error(&refusal("importer.ofn"), "Error", "an import of");
    assert_eq!(one(&server, "GetAllClasses", ""), "<SetOfClasses></SetOfClasses>");
    assert!(web.accept().is_err());
}

#[test]
fn no_error_quotes_a_file_or_shows_which_folders_exist() {
    let root = tempfile::tempdir().unwrap();
    let (root, folder) = (root.path().canonicalize().unwrap(), "open");
    [folder, "exists"].iter().for_each(|name| fs::create_dir(root.join(name)).unwrap());
    fs::write(root.join("open/a.ofn"), ontology("a", "")).unwrap();
    let server = start(&["--ontologies", root.join(folder).to_str().unwrap()]);
    for content in ["marker=1", "Prefix: marker", "<marker><a></marker>", "@marker .", "Ontology(marker)"] {
        fs::write(root.join("open/notes.txt"), content).unwrap();
        let response = load(&server, "", &iri("notes.txt"));
        is_error(&response, "SyntaxError", "notes.txt:1:");
        assert!(!response.contains("marker"), "{response}");
    }
    assert!(server.log().contains("marker=1"));
    for path in ["NAME/../open/a.ofn", "NAME/%2e%2e/open/a.ofn", "NAME/a.ofn"] {
        let through = |name| iri(&format!("file://{}/{}", root.display(), path.replace("NAME", name)));
        let [exists, absent] = ["exists", "absent"].map(|name| load(&server, "", &through(name)).replace(name, ""));
        assert_eq!(exists, absent);
    }
}

#[test]
fn the_manuals_example_gets_the_reply_that_it_shows() {
    let page = include_str!("../../docs/owllink.md");
    let between = |start, end| page.split_once(start).unwrap().1.split_once(end).unwrap().0;
    assert_eq!(Server::start(&[]).post(between("<<'EOF'\n", "EOF\n")).body, between("```xml\n", "```"));
}
