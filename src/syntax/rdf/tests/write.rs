//! Names that RDF syntaxes have trouble with. The round trips of all syntaxes cover the axioms.

use super::*;
use crate::ontology::{Axiom, Ontology};
use crate::syntax::functional::parse;
use crate::syntax::{Source, load};

#[test]
fn a_name_with_barred_characters_stays_itself() {
    let mut terms = crate::ontology::Terms::default();
    let names = ["urn:my cat", "urn:my%20cat", "urn:a|b\\\"", "urn:<\n>"].map(|iri| terms.name(iri));
    let classes = names.map(|name| terms.class(name));
    let axioms: Vec<_> = classes.windows(2).map(|pair| Axiom::SubClassOf(pair[0], pair[1])).collect();
    let texts = [Ok(write_turtle(&terms, &[], &axioms)), write_n_triples(&terms, &axioms), write_xml(&terms, &axioms)];
    let terms = std::sync::Arc::new(terms);
    for text in texts.map(Result::unwrap) {
        let source = Source::Bytes { name: "written", bytes: text.as_bytes() };
        let read = load(source, || Document::over(terms.clone(), Vec::new()), &Limits::default()).unwrap();
        assert_eq!(read.axioms(), axioms, "{text}");
    }
}

#[test]
fn what_a_syntax_cannot_hold_is_an_error() {
    let Ontology { terms, axioms } =
        parse("SubClassOf(Cat <urn:Animal>) ObjectPropertyAssertion(<urn:p:12> <urn:a> <urn:b>)");
    assert!(write_n_triples(&terms, &axioms).unwrap_err().contains("\"Cat\""));
    assert!(write_xml(&terms, &axioms).unwrap_err().contains("\"urn:p:12\""));
    let Ontology { terms, axioms } = parse("DataPropertyAssertion(<urn:d> <urn:a> \"\u{1}\")");
    assert!(write_xml(&terms, &axioms).unwrap_err().contains("control character"));
}
