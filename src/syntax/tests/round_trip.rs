//! What is written in any syntax is read back as it was.

use super::generator::{self, NAMESPACE};
use super::support::{assert_same_axioms, read};
use super::writers::every_syntax;
use crate::ontology::{Axiom, Entity};
use crate::syntax::manchester::{Glossary, Writer, read_axioms};
use crate::syntax::{Document, Limits, Naming, Notes, Source, load};

#[test]
fn random_ontologies_are_the_same_in_every_syntax() {
    for seed in 0..150 {
        let ontology = generator::ontology(seed);
        let prefixes = [(if seed % 2 == 0 { "" } else { "ex" }.to_owned(), NAMESPACE.to_owned())];
        every_syntax(&ontology, &prefixes).iter().for_each(|text| assert_same_axioms(&ontology, text));
    }
}

#[test]
fn the_sample_ontologies_are_the_same_in_every_syntax() {
    for text in [
        include_str!("../../../examples/zoo.omn"),
        include_str!("../../../tests/cli/data/bakery.ofn"),
        include_str!("../../../tests/cli/data/bakery.omn"),
        include_str!("../../../tests/cli/data/bakery.obo"),
    ] {
        let (ontology, notes) = read(text);
        every_syntax(&ontology, &notes.prefixes).iter().for_each(|text| assert_same_axioms(&ontology, text));
    }
}

#[test]
fn an_axiom_as_it_is_shown_can_be_typed_back() {
    for seed in 0..150 {
        let ontology = generator::ontology(seed);
        let entities = ontology.axioms.iter().map_while(|axiom| match axiom {
            Axiom::Declaration(entity) => Some(*entity),
            _ => None,
        });
        let (entities, mut notes): (Vec<Entity>, _) = (entities.collect(), Notes::default());
        for (entity, label) in entities.iter().step_by(4).zip(["it's (a) label", "twin", "twin", "12", "a:b"]) {
            notes.labels.add(entity.name(), label, "en");
        }
        let naming =
            Naming::short(&ontology.terms, &notes.labels).distinguishing(entities.iter().map(|one| one.name()));
        let (writer, glossary) = (Writer::new(naming), Glossary::new(&ontology.terms, &notes, &entities));
        for axiom in &ontology.axioms[entities.len()..] {
            // A line break in a literal is shown as an escape, which Manchester syntax lacks.
            let line = writer.axiom(axiom).replace("\\n", "\n");
            let typed = read_axioms(&line, &ontology.terms, &glossary, &Limits::default());
            let typed =
                typed.unwrap_or_else(|error| panic!("{error}\n{line}")).axioms.into_iter().map(Axiom::canonical);
            assert_eq!(typed.collect::<Vec<_>>(), [axiom.clone().canonical()], "{line}");
        }
    }
}

#[test]
fn a_text_that_is_cut_or_damaged_anywhere_causes_no_panic() {
    let mut rng = fastrand::Rng::with_seed(1);
    let obo = include_str!("../../../tests/cli/data/bakery.obo").to_owned();
    let [functional, manchester, ..] = every_syntax(&generator::ontology(1), &[]);
    for text in [functional, manchester, obo] {
        let mut refused = 0;
        for _ in 0..400 {
            let mut bytes = text.as_bytes()[..if rng.bool() { text.len() } else { rng.usize(1..text.len()) }].to_vec();
            let at = rng.usize(..bytes.len());
            bytes[at] = rng.choice(*b"()<>{}[]\"'\\:^@#!=,\n\r\0 \xe4").unwrap();
            let source = Source::Bytes { name: "test", bytes: &bytes };
            refused += usize::from(load(source, Document::default, &Limits::default()).is_err());
        }
        assert!(refused > 40, "only {refused} damaged texts were refused");
    }
}
