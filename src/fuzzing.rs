//! The ways in for the targets under `fuzz/`. Only `cargo fuzz` compiles this module.

use std::net::SocketAddr;

use crate::server::{Config, Server};

/// Carries out one DIG or OWLlink message, and panics if the reply or the KB is not as it must be.
pub fn message(body: &[u8]) {
    crate::protocol::properties::check(body, body.len() % 4 == 0);
}

/// Starts a server on loopback, whose token is `token`.
pub fn serve() -> SocketAddr {
    let server = Server::bind(([127, 0, 0, 1], 0).into(), Config::for_tests()).expect("a free port");
    let address = server.address().expect("a bound socket");
    std::thread::spawn(move || server.run());
    address
}

/// Reads a file in any syntax, and checks it against OWL 2 DL. No other file is opened.
pub fn file(bytes: &[u8]) {
    use crate::syntax::{Document, Limits, Source, load};
    let limits = Limits { max_size: 1 << 20, max_expansion: 1 << 16, ..Limits::default() };
    if let Ok(document) = load(Source::Bytes { name: "input", bytes }, Document::default, &limits) {
        assert_eq!(document.axioms().len(), document.notes.lines.len(), "an axiom has no place");
        _ = crate::report::admit(document, true);
    }
}
