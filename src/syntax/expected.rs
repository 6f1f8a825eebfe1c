//! For the tests of readers: compares what was read with axioms in functional syntax.

use std::collections::BTreeSet;

use super::{Document, Limits, functional};
use crate::ontology::Axiom;

/// The namespace of the prefix `:` in expected axioms.
pub const NAMESPACE: &str = "http://e.org/o#";

/// Asserts that `document` holds exactly these logical axioms, and leaves out things of exactly these kinds.
#[track_caller]
pub fn assert_holds(mut document: Document, axioms: &str, left_out: &[&str]) {
    let kinds: Vec<_> = document.notes.left_out.iter().map(|one| one.kind).collect();
    assert_eq!(kinds, left_out, "{:#?}", document.notes.left_out);
    let count = document.axioms().len();
    functional::read(&format!("Prefix(:=<{NAMESPACE}>) Ontology({axioms})"), &mut document, &Limits::default())
        .unwrap();
    let writer = functional::Writer::new(&document.terms, &[]);
    let shown = |axiom: &Axiom| {
        let mut text = String::new();
        writer.axiom(&mut text, &axiom.clone().canonical());
        text.replace(NAMESPACE, "")
    };
    let logical = |axioms: &[Axiom]| -> BTreeSet<_> {
        axioms.iter().filter(|axiom| !matches!(axiom, Axiom::Declaration(_))).map(shown).collect()
    };
    let (found, expected) = document.axioms().split_at(count);
    assert_eq!(logical(found), logical(expected));
}
