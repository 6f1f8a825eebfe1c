//! Past each limit comes an error that names its flag, and the server goes on.

use crate::support::{
    A_UNDER_B, IS_A_UNDER_B, NO, Server, YES, at, endless_ask, eventually, gzip, links, post, requests,
};

fn padded(message: &str, size: usize) -> String {
    format!("{message}{}", " ".repeat(size - message.len()))
}

#[test]
fn size_counts_as_announced_as_sent_and_as_inflated() {
    let server = Server::start(&["--max-size", "4K"]);
    let large = padded(A_UNDER_B, 4097);
    server.send("POST / HTTP/1.1\r\nContent-Length: 4097\r\n\r\n").reply().refuses(413, "--max-size");
    server.post(padded(A_UNDER_B, 8 << 20)).refuses(413, "--max-size");
    let chunked = format!("POST / HTTP/1.1\r\nTransfer-Encoding: chunked\r\n\r\n1001\r\n{large}\r\n0\r\n\r\n");
    server.send(chunked).reply().refuses(200, "--max-size");
    server.post(gzip(&large)).refuses(200, "--max-size");
    server.post(padded(IS_A_UNDER_B, 4096)).holds(NO);
}

#[test]
fn large_bodies_share_a_budget_that_small_ones_ignore() {
    let server = Server::start(&["--max-buffered", "200K"]);
    let request = post("/", "", padded(A_UNDER_B, 300 << 10));
    let (most, rest) = request.split_at(request.len() - 1);
    let mut holder = server.send(most);
    let large = || server.post(padded("<getIdentifier/>", 100 << 10));
    server.await_metric(&format!("digd_buffered_bytes {}", 256 << 10));
    large().refuses(503, "--max-buffered");
    server.post("<newKB/>").holds("<kb ");
    holder.write(rest).reply().holds("<ok/>");
    large().holds("<identifier");
}

#[test]
fn nesting_and_entities_are_bounded() {
    let server = Server::start(&["--max-expansion", "1K"]);
    let nested = |depth| {
        let concept = format!("{}<catom name='B'/>{}", "<not>".repeat(depth), "</not>".repeat(depth));
        A_UNDER_B.replace("<catom name='B'/>", &concept)
    };
    server.post(nested(10_000)).refuses(200, "--max-depth");
    let entities: String = (0..6).map(|n| format!("<!ENTITY e{} '{}'>", n + 1, format!("&e{n};").repeat(9))).collect();
    let growing = format!("<!DOCTYPE tells [<!ENTITY e0 'ha'>{entities}]>{}", A_UNDER_B.replace('B', "&e6;"));
    server.post(growing).refuses(200, "--max-expansion");
    server.post(IS_A_UNDER_B).holds(NO);
    server.post(nested(9_990)).holds("<ok/>");
    server.post(IS_A_UNDER_B).holds(YES);
}

#[test]
fn kbs_are_counted_whether_they_have_a_uri_or_a_path() {
    let server = Server::start(&["--max-kbs", "2"]);
    let uri = server.new_kb();
    server.post_to("/kb/a", A_UNDER_B).holds("<ok/>");
    server.post("<newKB/>").refuses(200, "--max-kbs");
    server.post_to("/kb/b", A_UNDER_B).refuses(200, "--max-kbs");
    server.post(A_UNDER_B).holds("<ok/>");
    server.post(format!("<releaseKB uri='{uri}'/>")).holds("<ok/>");
    server.new_kb();
}

#[test]
fn a_late_client_hears_that_its_kb_expired() {
    let server = Server::start(&["--kb-expiry", "500ms"]);
    let uri = server.new_kb();
    server.post(A_UNDER_B).holds("<ok/>");
    server.post_to("/kb/a", A_UNDER_B).holds("<ok/>");
    server.await_metric("digd_expired_kbs_total 2");
    server.post(at(&uri, IS_A_UNDER_B)).refuses(200, "expired").holds("code=\"203\"");
    server.post_to("/kb/a", IS_A_UNDER_B).refuses(200, "expired");
    server.post_to("/kb/a", "<tells><clearKB/></tells>").holds("<ok/>");
    server.post(IS_A_UNDER_B).holds(YES);
}

#[test]
fn a_connection_past_the_limit_is_told_so() {
    let server = Server::start(&["--max-connections", "1"]);
    let mut seated = server.send(post("/", "", "<newKB/>"));
    seated.reply().holds("<kb ");
    server.post("<newKB/>").refuses(503, "--max-connections");
    drop(seated);
    eventually("the seat is free", || server.post("<newKB/>").status == 200);
}

#[test]
fn slow_senders_and_idle_connections_are_let_go() {
    let server = Server::start(&["--read-timeout", "300ms", "--idle-timeout", "2s"]);
    let mut silent = server.send("");
    let mut stalled = ["POST / HT", "POST / HTTP/1.1\r\nContent-Length: 9\r\n\r\n<"].map(|start| server.send(start));
    for connection in &mut stalled {
        connection.reply().refuses(408, "--read-timeout");
        assert!(connection.ends());
    }
    assert!(silent.ends());
}

#[test]
fn a_time_out_is_an_error_that_spoils_no_later_ask() {
    let server = Server::start(&["--timeout", "3s"]);
    let asks = endless_ask().replace("</asks>", "") + IS_A_UNDER_B.trim_start_matches("<asks>");
    server.post(A_UNDER_B).holds("<ok/>");
    server.post(asks).refuses(200, "--timeout").holds("<error id=\"hard\"").holds(YES);
}

#[test]
fn a_search_that_outgrows_the_memory_budget_is_an_error() {
    let server = Server::start(&["--max-memory", "64K"]);
    server.post(endless_ask()).refuses(200, "--max-memory");
    server.post(A_UNDER_B).holds("<ok/>");
    server.post(IS_A_UNDER_B).holds(YES);
}

#[test]
fn a_full_reply_takes_no_more_answers() {
    let server = Server::start(&["--max-reply", "1K"]);
    let reply = server.post(format!("<asks>{}</asks>", "<allConceptNames id='q'/>".repeat(30)));
    let reply = reply.holds("<conceptSet").refuses(200, "--max-reply");
    assert_eq!(reply.body.matches(" id=\"q\"").count(), 30);
}

#[test]
fn one_answer_is_whole_or_an_error() {
    let server = Server::start(&["--max-reply", "100K"]);
    server.post(requests("<CreateKB kb='urn:k'/>")).holds("<KB ");
    server.post(links("Tell", 0..5000)).holds("<OK/>");
    let dig = at("urn:k", "<asks><satisfiable id='q'><top/></satisfiable><allConceptNames id='all'/></asks>");
    let dig = server.post(dig).holds(YES).refuses(200, "--max-reply").holds("<error id=\"all\"");
    let owllink = server.post(requests("<GetAllClasses kb='urn:k'/>")).holds("--max-reply");
    let console = server.post_to("/console/api/hierarchy", r#"{"kb":"uri:urn:k"}"#).holds("--max-reply");
    assert!([dig, owllink, console].iter().all(|reply| reply.body.len() < 1000));
}

#[test]
fn errors_too_fill_a_reply() {
    let server = Server::start(&["--max-reply", "1K"]);
    let many = "<a/>".repeat(20_000);
    for message in [format!("<asks>{many}</asks>"), format!("<asks uri='urn:none'>{many}</asks>"), requests(&many)] {
        assert!(server.post(message).holds("--max-reply").body.len() < 300 << 10);
    }
}

#[test]
fn questions_that_are_being_read_count_as_searches() {
    let server = Server::start(&["--max-memory", "1M"]);
    server.post(format!("<asks>{}</asks>", "<a/>".repeat(100_000))).refuses(200, "--max-memory");
}

#[test]
fn a_tell_past_the_budget_for_kbs_is_refused_whole() {
    let server = Server::start(&["--max-kb-memory", "1M"]);
    let prefix = format!("<Prefix name='p' fullIRI='urn:{}'/>", "long".repeat(500));
    server.post(requests(&format!("<CreateKB kb='urn:k'>{prefix}</CreateKB>"))).holds("<KB ");
    server.post(links("Tell", 0..5000)).holds("<OK/>");
    server.post(links("Tell", 5000..15_000)).holds("--max-kb-memory");
    // Each of these short names stands for 2,000 bytes.
    let names: String =
        (0..5000).map(|n| format!("<Declaration><Class abbreviatedIRI='p:{n}'/></Declaration>")).collect();
    server.post(requests(&format!("<Tell kb='urn:k'>{names}</Tell>"))).holds("--max-kb-memory");
    assert!(server.metric("digd_axioms") == 5000 && server.metric("digd_kb_bytes") <= 1 << 20);
    server.post(links("Retract", 0..5000)).holds("<OK/>");
    server.post(links("Tell", 5000..12_000)).holds("<OK/>");
}
