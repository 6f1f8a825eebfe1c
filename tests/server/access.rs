//! Who gets in.

use crate::support::{A_UNDER_B, IS_A_UNDER_B, NO, Server, YES, post, serve};

#[test]
fn a_page_from_elsewhere_changes_nothing() {
    let server = Server::start(&["--allow-host", "dig.example"]);
    server.send(post("/", "Origin: http://other.example\r\n", A_UNDER_B)).reply().refuses(403, "Origin");
    server.send(post("/", "Host: other.example\r\n", A_UNDER_B)).reply().refuses(403, "--allow-host");
    let own = format!("Host: {0}\r\nOrigin: http://{0}\r\n", server.address);
    for headers in [own.as_str(), "Host: dig.example\r\n"] {
        server.send(post("/", headers, IS_A_UNDER_B)).reply().holds(NO);
    }
}

#[test]
fn the_token_opens_the_server_either_way_and_is_never_logged() {
    let server = Server::of(serve(&[]).env("DIGD_TOKEN", "open-sesame"));
    let bearer = "Authorization: Bearer open-sesame\r\n";
    server.post_to("/open-sesame/kb/a", A_UNDER_B).holds("<ok/>");
    server.send(post("/kb/a", bearer, IS_A_UNDER_B)).reply().holds(YES);
    server.send(post("/misplaced/open-sesame", bearer, "<asks uri='open-sesame'/>")).reply().refuses(200, "unknown");
    server.post_to("/open-sesamE/kb/a", IS_A_UNDER_B).refuses(401, "token");
    server.get("/metrics").refuses(401, "token");
    server.get("/healthz").holds("ok");
    let log = server.log();
    assert!(log.contains("POST /kb/a 200") && !log.contains("open-sesam"), "{log}");
}

#[test]
fn the_token_may_come_from_a_file_as_an_editor_saves_it() {
    let file = tempfile::NamedTempFile::new().unwrap();
    std::fs::write(&file, "\u{feff}open-sesame\r\n").unwrap();
    let server = Server::start(&["--token-file", file.path().to_str().unwrap()]);
    server.post("<newKB/>").refuses(401, "token");
    server.post_to("/open-sesame", "<newKB/>").holds("<kb ");
}

#[test]
fn beyond_loopback_it_does_not_start_without_a_token() {
    let bare = serve(&["--listen", "0.0.0.0:0"]).output().unwrap();
    let empty = serve(&["--listen", "0.0.0.0:0"]).env("DIGD_TOKEN", "").output().unwrap();
    for (output, naming) in [(bare, "--no-token"), (empty, "empty")] {
        let message = String::from_utf8(output.stderr).unwrap();
        assert!(output.status.code() == Some(2) && message.contains(naming), "{message}");
    }
}
