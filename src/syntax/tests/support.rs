//! Reading a text in any syntax, and comparing what two texts say.

use std::collections::BTreeSet;

use crate::ontology::{Axiom, Ontology};
use crate::syntax::{Document, Limits, LoadError, Notes, Source, functional, load};

fn try_read(text: &str, blank: impl Fn() -> Document) -> Result<(Ontology, Notes), LoadError> {
    load(Source::Bytes { name: "test", bytes: text.as_bytes() }, blank, &Limits::default()).map(Document::finish)
}

pub fn read(text: &str) -> (Ontology, Notes) {
    try_read(text, Document::default).unwrap_or_else(|error| panic!("{error}\n{text}"))
}

pub fn error_of(text: &str) -> String {
    try_read(text, Document::default).err().unwrap_or_else(|| panic!("no error in {text}")).to_string()
}

/// Asserts that a text has the logical axioms of `expected`, and no others.
#[track_caller]
pub fn assert_same_axioms(expected: &Ontology, text: &str) {
    let read = try_read(text, || Document::over(expected.terms.clone(), Vec::new()));
    let (found, notes) = read.unwrap_or_else(|error| panic!("{error}\n{text}"));
    assert_eq!(notes.left_out, [], "{text}");
    let writer = functional::Writer::new(&found.terms, &[]);
    let [expected, found] = [expected, &found].map(|ontology| {
        let logical = ontology.axioms.iter().filter(|axiom| !matches!(axiom, Axiom::Declaration(_)));
        logical.map(|axiom| writer.line(&axiom.clone().canonical())).collect::<BTreeSet<_>>()
    });
    let (lost, invented): (Vec<_>, Vec<_>) =
        (expected.difference(&found).collect(), found.difference(&expected).collect());
    assert!(lost.is_empty() && invented.is_empty(), "lost: {lost:#?}\ninvented: {invented:#?}\n{text}");
}
