//! `digd conformance` against digd itself, and against digd behind a proxy that lies or makes other choices.

use std::io::{BufRead, BufReader, Read, Write};
use std::net::{TcpListener, TcpStream};
use std::process::Command;
use std::sync::Arc;

use crate::support::Server;

struct Run {
    status: i32,
    output: String,
}

fn conformance(address: &str, flags: &[&str]) -> Run {
    let mut command = Command::new(env!("CARGO_BIN_EXE_digd"));
    let patience = if flags.contains(&"--timeout") { [].as_slice() } else { &["--timeout", "60s"] };
    let done =
        command.args(["conformance", &format!("http://{address}/")]).args(flags).args(patience).output().unwrap();
    Run { status: done.status.code().unwrap(), output: String::from_utf8([done.stdout, done.stderr].concat()).unwrap() }
}

impl Run {
    #[track_caller]
    fn ends(self, status: i32, saying: &[&str]) -> Run {
        assert_eq!(self.status, status, "{}", self.output);
        saying.iter().for_each(|text| assert!(self.output.contains(text), "expected {text:?} in:\n{}", self.output));
        self
    }
}

/// Puts a proxy before a new digd. `serve` gets each request and a way to forward it; `None` leaves the client waiting.
fn proxy(
    serve: impl Fn(&str, &dyn Fn(&str) -> String) -> Option<String> + Send + Sync + 'static,
) -> (Arc<Server>, String) {
    let (server, serve) = (Arc::new(Server::start(&[])), Arc::new(serve));
    let listener = TcpListener::bind("127.0.0.1:0").unwrap();
    let (address, upstream) = (listener.local_addr().unwrap().to_string(), Arc::downgrade(&server));
    std::thread::spawn(move || {
        for mut stream in listener.incoming().flatten() {
            let (serve, upstream) = (serve.clone(), upstream.clone());
            std::thread::spawn(move || {
                let forward = |body: &str| upstream.upgrade().unwrap().post(body).body;
                match serve(&request_body(&stream), &forward) {
                    Some(body) => write!(stream, "HTTP/1.0 200 OK\r\n\r\n{body}").unwrap(),
                    None => _ = stream.read(&mut [0]),
                }
            });
        }
    });
    (server, address)
}

fn request_body(stream: &TcpStream) -> String {
    let mut reader = BufReader::new(stream);
    let head: Vec<_> = (&mut reader).lines().map(Result::unwrap).take_while(|line| !line.is_empty()).collect();
    let length = head.iter().find_map(|line| line.strip_prefix("Content-Length: ")).unwrap().parse().unwrap();
    let mut body = String::new();
    reader.take(length).read_to_string(&mut body).unwrap();
    body
}

/// A run against a server whose replies are rewritten.
fn rewritten(rewrite: fn(&str, String) -> String, flags: &[&str]) -> Run {
    let (_server, address) = proxy(move |request, forward| Some(rewrite(request, forward(request))));
    conformance(&address, flags)
}

#[test]
fn digd_passes_every_case_and_is_left_with_no_kb() {
    let server = Server::start(&[]);
    let kbs = || server.get("/metrics").body.lines().find(|line| line.starts_with("digd_kbs ")).unwrap().to_owned();
    let before = kbs();
    let run = conformance(&server.address, &[]).ends(0, &[" passed, 0 failed, 0 skipped\n", "owllink/retraction"]);
    let passed: usize = run.output.lines().last().unwrap().split(' ').next().unwrap().parse().unwrap();
    assert!(passed >= 200);
    assert_eq!(kbs(), before);
}

#[test]
fn the_cases_use_everything_that_digd_supports() {
    let folder = std::fs::read_dir(concat!(env!("CARGO_MANIFEST_DIR"), "/conformance/dig")).unwrap();
    let cases: String = folder.map(|file| std::fs::read_to_string(file.unwrap().path()).unwrap()).collect();
    let identifier = Server::start(&[]).post("<getIdentifier/>").body;
    let listed: Vec<_> = identifier.split('<').filter_map(|tag| tag.trim().strip_suffix("/>")).collect();
    assert!(listed.len() > 60);
    // `concrete` stands for the value tests together.
    for element in listed.into_iter().filter(|&element| element != "concrete") {
        assert!([" ", ">", "/"].iter().any(|end| cases.contains(&format!("<{element}{end}"))), "no case has {element}");
    }
}

#[test]
fn flipped_booleans_fail() {
    let flip = |_: &str, reply: String| reply.replace("true", "\0").replace("false", "true").replace('\0', "false");
    let run = rewritten(flip, &["--only", "dig/booleans", "--only", "owllink/entailment: class axioms"]);
    run.ends(1, &["expected <true/>\n  received <false id=\"q1\"/>", "why      The domain of", "\n0 passed"]);
}

#[test]
fn a_dropped_parent_fails() {
    let drop_second = |request: &str, reply: String| match reply.split_once("</synonyms><synonyms>") {
        Some((first, rest)) if request.contains("<parents") => {
            format!("{first}{}", &rest[rest.find("</syn").unwrap()..])
        }
        _ => reply,
    };
    rewritten(drop_second, &["--only", "dig/hierarchy"])
        .ends(1, &["FAILED dig/hierarchy: a concept may have several", "received <conceptSet"]);
}

#[test]
fn answers_out_of_order_fail() {
    let reverse = |_: &str, reply: String| {
        let mut lines: Vec<_> = reply.lines().collect();
        let last = lines.len() - 1;
        lines[2..last].reverse();
        if reply.contains("<responses") { lines.join("\n") } else { reply }
    };
    rewritten(reverse, &["--only", "answers keep the order"]).ends(1, &["in their order"]);
}

#[test]
fn leaked_kbs_fail() {
    // Each newKB gives a URI of its own, but all tells and asks go to the default KB.
    let (_server, address) = proxy(|request, forward| Some(forward(&request.replace(" uri=", " ignored="))));
    let run = conformance(&address, &["--only", "a new KB is empty", "--only", "see only their own names"]);
    run.ends(1, &["FAILED dig/knowledge-bases: a new KB is empty", "FAILED dig/concurrency", "received <conceptSet"]);

    let one_for_all = |request: &str, forward: &dyn Fn(&str) -> String| match request.starts_with("<newKB") {
        true => Some("<response><kb uri=''/></response>".to_owned()),
        false => Some(forward(request)),
    };
    let (_server, address) = proxy(one_for_all);
    conformance(&address, &["--only", "a new KB is empty"]).ends(1, &["a KB with a URI that no other has"]);
}

#[test]
fn no_reply_fails_without_waiting_for_every_case() {
    let (_server, address) = proxy(|request, forward| (!request.starts_with("<asks")).then(|| forward(request)));
    conformance(&address, &["--only", "dig/booleans", "--timeout", "1s"])
        .ends(1, &["no reply within 1s", "not played"]);

    let (_server, address) = proxy(|_, _| None);
    conformance(&address, &["--timeout", "100ms"]).ends(1, &["<getIdentifier", "no reply within", "\n0 passed"]);
}

#[test]
fn a_reply_that_is_not_xml_fails() {
    rewritten(|_, _| "It works!".into(), &[]).ends(1, &["not XML", "It works!"]);
}

#[test]
fn a_server_that_cannot_be_reached_is_an_error() {
    // A socket that is bound and does not listen keeps the port from any other test.
    let socket = tokio::net::TcpSocket::new_v4().unwrap();
    socket.bind(([127, 0, 0, 1], 0).into()).unwrap();
    conformance(&socket.local_addr().unwrap().to_string(), &[]).ends(2, &["cannot reach a server at 127.0.0.1:"]);
}

#[test]
fn what_a_server_does_not_offer_is_skipped() {
    let modest = |request: &str, reply: String| match request.starts_with("<RequestMessage") {
        true => "<response><error code='101'/></response>".to_owned(),
        false => reply.replace("<alldifferent/>", "").replace("</supports>", "<uniqueNameAssumption/></supports>"),
    };
    let run = rewritten(modest, &["--only", "dig/equality", "--only", "owllink/"]);
    run.ends(0, &["does not offer tell:alldifferent", "does not offer no-unique-names", "does not speak OWLlink"]);
}

#[test]
fn another_permitted_answer_passes() {
    let direct_types = |request: &str, reply: String| match request.contains("<types") {
        true => {
            reply.replace("<synonyms><top/></synonyms>", "").replace(r#"<synonyms><catom name="Pet"/></synonyms>"#, "")
        }
        false => reply,
    };
    rewritten(direct_types, &["--only", "types follows the hierarchy"]).ends(0, &["1 passed"]);
}

#[test]
fn own_cases_are_played_and_reported_as_junit() {
    let (server, folder) = (Server::start(&[]), tempfile::tempdir().unwrap());
    let case = |name, answer| {
        let ask = format!("<asks><satisfiable><top/></satisfiable><answer><{answer}/></answer></asks>");
        format!("<case name='{name}'><why>because</why>{ask}</case>")
    };
    let (file, junit) = (folder.path().join("mine.xml"), folder.path().join("report.junit"));
    let cases = [case("right", "true"), case("wrong &amp; odd", "false")].concat();
    std::fs::write(&file, format!("<cases protocol='dig' feature='mine'>{cases}</cases>")).unwrap();
    let flags = ["--cases", folder.path().to_str().unwrap(), "--only", "dig/mine", "--junit", junit.to_str().unwrap()];
    conformance(&server.address, &flags).ends(1, &["FAILED dig/mine: wrong & odd", "1 passed, 1 failed, 0 skipped"]);
    let report = std::fs::read_to_string(&junit).unwrap();
    assert!(report.contains(r#"<testsuite name="dig/mine" tests="2" failures="1""#), "{report}");
    assert!(report.contains(r#"name="wrong &amp; odd""#) && report.contains(r#"message="expected &lt;false/&gt;""#));

    std::fs::write(&file, "<cases protocol='dig' feature='mine'>\n<case name='bare'/></cases>").unwrap();
    conformance(&server.address, &flags).ends(2, &["mine.xml: line 2: <case> needs a <why>"]);
}

#[test]
fn the_default_kb_is_touched_only_with_leave() {
    let server = Server::start(&[]);
    server.post("<tells><defconcept name='Mine'/></tells>");
    let is_kept = || server.post("<asks><allConceptNames id='q'/></asks>").body.contains("Mine");
    conformance(&server.address, &["--only", "dig/default-kb"]).ends(2, &["pass --default-kb"]);
    conformance(&server.address, &["--only", "default"]).ends(0, &[" 0 skipped"]);
    assert!(is_kept());
    conformance(&server.address, &["--only", "dig/default-kb", "--default-kb"]).ends(0, &["3 passed, 0 failed"]);
    assert!(!is_kept());

    let never_clears =
        |request: &str, forward: &dyn Fn(&str) -> String| Some(forward(&request.replace("<clearKB/>", "")));
    let (_server, address) = proxy(never_clears);
    conformance(&address, &["--only", "default KB afresh", "--default-kb"]).ends(1, &["FAILED dig/default-kb"]);
}
