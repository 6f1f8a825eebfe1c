//! What an operator sees: start-up, the log, metrics, and stopping.

use crate::support::{A_UNDER_B, IS_A_UNDER_B, Server, YES, at, serve};

#[test]
fn a_port_in_use_gets_advice() {
    let server = Server::start(&[]);
    let second = serve(&["--listen", &server.address]).output().unwrap();
    let message = String::from_utf8(second.stderr).unwrap();
    assert!(second.status.code() == Some(2) && message.contains("in use") && message.contains("--listen"), "{message}");
}

#[test]
fn the_log_has_a_line_for_each_request_and_warning_and_no_kb_uri() {
    let server = Server::start(&[]);
    let uri = server.new_kb();
    server.post(at(&uri, "<tells><impliesc><catom name='Käse'/></impliesc></tells>")).holds("<warning");
    server.post("<asks uri='one&#10;two'/>").refuses(200, "one&#10;two");
    let log = server.log();
    let [created, warning, told, failed] =
        log.lines().filter(|line| !line.contains("open files")).collect::<Vec<_>>()[..]
    else {
        panic!("{log}")
    };
    assert!(created.contains("POST / 200 newKB") && told.contains("tells") && told.ends_with("warning"), "{log}");
    assert!(warning.contains("WARN") && warning.contains("<catom name='Käse'/>"), "{log}");
    assert!(failed.contains(r"one\ntwo") && !log.contains(&uri), "{log}");
}

#[test]
fn metrics_count_requests_and_name_no_kb() {
    let server = Server::start(&[]);
    server.post(at(&server.new_kb(), A_UNDER_B)).holds("<ok/>");
    server.post_to("/kb/private", "<shout/>").refuses(200, "shout");
    let metrics = server.get("/metrics").holds("\ndigd_kbs 2\n").holds("\ndigd_axioms 1\n");
    let metrics = metrics.holds("digd_requests_total{operation=\"tells\",outcome=\"ok\"} 1\n");
    let metrics = metrics.holds("digd_requests_total{operation=\"unknown\",outcome=\"error\"} 1\n");
    assert!(!["urn:", "private", "shout"].iter().any(|word| metrics.body.contains(word)));
}

#[test]
fn a_loaded_file_is_the_default_kb() {
    let folder = tempfile::tempdir().unwrap();
    let file = folder.path().join("my ontology.ofn");
    let axioms = "SubClassOf(<urn:A> ObjectHasSelf(<urn:r>)) ObjectPropertyRange(<urn:r> <urn:B>)";
    let outside = "TransitiveObjectProperty(<urn:t>) FunctionalObjectProperty(<urn:t>)";
    std::fs::write(&file, format!("Ontology({axioms} {outside})")).unwrap();
    let file = file.to_str().unwrap();

    let refused = serve(&["--listen", "127.0.0.1:0", "--load", file]).output().unwrap();
    let message = String::from_utf8(refused.stderr).unwrap();
    assert!(refused.status.code() == Some(2) && message.contains("--ignore-unsupported"), "{message}");

    let server = Server::start(&["--load", file, "--ignore-unsupported"]);
    server.post(IS_A_UNDER_B.replace("name='", "name='urn:")).holds(YES);
    assert!(server.log().contains("incomplete"));
}

#[cfg(unix)]
#[test]
fn a_signal_lets_requests_finish_and_then_cancels_the_rest() {
    use crate::support::{endless_ask, eventually, post};

    for signal in ["TERM", "INT"] {
        let mut server = Server::start(&["--grace", "3s"]);
        let mut idle = server.send("");
        let mut unfinished = server.send("POST / HTTP/1.1\r\nExpect: 100-continue\r\nContent-Length: 8\r\n\r\n");
        assert_eq!(unfinished.reply().status, 100);
        let mut endless = server.send(post("/", "", endless_ask()));
        server.await_metric("digd_running_requests 1");

        let kill = format!("kill -{signal} {}", server.process.id());
        assert!(std::process::Command::new("sh").args(["-c", &kill]).status().unwrap().success());
        assert!(idle.ends());
        eventually("the port is closed", || std::net::TcpStream::connect(&server.address).is_err());
        unfinished.write("<newKB/>").reply().holds("<kb ");
        endless.reply().refuses(200, "cancelled");
        assert!(server.process.wait().unwrap().success());
    }
}

#[test]
fn a_server_can_end_with_its_standard_input() {
    let mut server = Server::of(serve(&["--exit-with-stdin"]).stdin(std::process::Stdio::piped()));
    let _endless = server.send(crate::support::post("/", "", crate::support::endless_ask()));
    server.await_metric("digd_running_requests 1");
    drop(server.process.stdin.take());
    crate::support::eventually("the server ends", || server.process.try_wait().unwrap().is_some());
}

#[test]
fn a_log_that_nobody_reads_stalls_nothing_and_its_losses_are_counted() {
    use std::io::{BufRead, BufReader};

    let mut server = Server::logging_to(&mut serve(&[]), std::process::Stdio::piped());
    let path = format!("/{}", "x".repeat(3000));
    (0..1000).for_each(|_| _ = server.get(&path).holds("digd"));
    let metrics = server.get("/metrics").holds("digd_dropped_log_lines_total");
    assert!(!metrics.body.contains("digd_dropped_log_lines_total 0"));
    let mut lines = BufReader::new(server.process.stderr.take().unwrap()).lines();
    assert!(lines.any(|line| line.unwrap().contains("lines of the log were dropped")));
}
