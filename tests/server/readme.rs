//! The curl conversations of the README and the manual, replayed.

use std::path::Path;

use crate::support::Server;

/// The lines of a reply with the groups of each answer sorted, since their order means nothing.
fn comparable(reply: &str) -> Vec<Vec<&str>> {
    let parts = |line| {
        let mut parts: Vec<_> = str::split(line, "<synonyms>").flat_map(|part| part.split("</synonyms>")).collect();
        parts.sort_unstable();
        parts
    };
    reply.lines().map(parts).collect()
}

/// Sends each `$ curl localhost:8080 --data-binary BODY` of a page, and compares the reply with the lines below it.
fn replay(page: &str) -> usize {
    let (root, server) = (Path::new(env!("CARGO_MANIFEST_DIR")), Server::start(&[]));
    let page = std::fs::read_to_string(root.join(page)).unwrap().replace("\r\n", "\n");
    let exchanges = page.split("$ curl localhost:8080 --data-binary ").skip(1);
    let replayed = exchanges.inspect(|exchange| {
        let exchange = exchange.split("```").next().unwrap();
        let (body, printed) = match exchange.strip_prefix('@') {
            Some(rest) => {
                rest.split_once('\n').map(|(file, printed)| (std::fs::read(root.join(file)).unwrap(), printed))
            }
            None => exchange[1..].split_once("'\n").map(|(body, printed)| (body.into(), printed)),
        }
        .unwrap();
        assert_eq!(comparable(&server.post(body).body), comparable(printed.trim_end()));
    });
    replayed.count()
}

#[test]
fn the_conversations_go_as_printed() {
    assert!(replay("README.md") >= 2);
    assert!(replay("docs/protocol.md") >= 2);
}
