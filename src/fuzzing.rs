//! The ways in for the targets under `fuzz/`. Only `cargo fuzz` compiles this module.

use std::sync::LazyLock;

use crate::ontology::Ontology;
use crate::syntax::manchester::{self, Glossary};
use crate::syntax::{Document, Limits, Source, load};

/// Carries out one DIG or OWLlink message, and panics if the reply or the KB is not as it must be.
#[cfg(feature = "cli")]
pub fn message(body: &[u8]) {
    crate::protocol::properties::check(body, body.len() % 4 == 0);
}

/// Starts a server on loopback, whose token is `token`.
#[cfg(feature = "cli")]
pub fn serve() -> std::net::SocketAddr {
    use crate::hosting::{Registry, Tenancy};
    use crate::server::{Config, Server};

    let registry = Registry::new(Tenancy::for_tests(100), Default::default());
    let server = Server::bind(([127, 0, 0, 1], 0).into(), Config::for_tests(), registry).expect("a free port");
    let address = server.address().expect("a bound socket");
    std::thread::spawn(move || server.run());
    address
}

/// The reader that a file would go to, such as `RdfXml`.
pub fn reader_of(bytes: &[u8]) -> Option<String> {
    let text = crate::syntax::encoding::decode_file(bytes).ok()?;
    crate::syntax::detect(&text, &Limits::default()).ok().map(|syntax| format!("{syntax:?}"))
}

/// Reads an XML catalog.
pub fn catalog(text: &str) {
    crate::syntax::imports::fuzz_catalog(text, &Limits { max_expansion: 1 << 16, ..Limits::default() });
}

/// Reads a file in any syntax, and checks it against OWL 2 DL. No other file is opened.
pub fn file(bytes: &[u8]) {
    let limits = Limits { max_size: 1 << 20, max_expansion: 1 << 16, ..Limits::default() };
    if let Ok(document) = load(Source::Bytes { name: "input", bytes }, Document::default, &limits) {
        assert_eq!(document.axioms().len(), document.notes.lines.len(), "an axiom has no place");
        _ = crate::report::admit(document, crate::report::Tolerance::Unsupported);
    }
}

/// Reads text as an expression and as an axiom that a person has typed about the sample ontology.
pub fn typed(text: &str) {
    static ZOO: LazyLock<(Ontology, Glossary)> = LazyLock::new(|| {
        let source = Source::Bytes { name: "zoo", bytes: include_bytes!("../examples/zoo.omn") };
        let (zoo, notes) = load(source, Document::default, &Limits::default()).expect("the sample").finish();
        let glossary = Glossary::new(&zoo.terms, &notes, &crate::report::entities(&zoo));
        (zoo, glossary)
    });
    _ = manchester::read_expression(text, &ZOO.0.terms, &ZOO.1, &Limits::default());
    _ = manchester::read_axioms(text, &ZOO.0.terms, &ZOO.1, &Limits::default());
}
