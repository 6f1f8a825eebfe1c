use std::fs;
use std::path::Path;
use std::sync::Arc;

use super::*;
use crate::ontology::{Axiom, Concept, ConceptId, DataRange, DataRole, Facet, Individual, Name, Ontology, Role, Terms};
use crate::syntax::functional::parse;

fn text_of(terms: &Terms, axioms: &[Axiom]) -> Vec<u8> {
    let mut record = Record::new(terms);
    axioms.iter().for_each(|axiom| record.tell(axiom));
    record.finish().0
}

fn told_in(journal: &[u8], terms: &mut Terms) -> Result<Vec<Axiom>, StoreError> {
    let mut axioms = Vec::new();
    let keep =
        |statement: Statement| axioms.extend(if let Statement::Tell(told) = statement { Some(told) } else { None });
    replay(journal, terms, keep).map(|()| axioms)
}

/// Takes the axioms through terms that know nothing of them, and back to their own ids.
fn assert_survive(Ontology { terms, axioms }: Ontology) {
    let mut fresh = Terms::default();
    let moved = told_in(&text_of(&terms, &axioms), &mut fresh).unwrap();
    let back = told_in(&text_of(&fresh, &moved), &mut Terms::layer(terms)).unwrap();
    assert_eq!(back, axioms);
}

#[test]
fn every_construct_comes_back() {
    let file = include_str!("../../tests/server/stores/every-construct.ofn");
    let mut document = crate::syntax::Document::default();
    crate::syntax::functional::read(file, &mut document, &Default::default()).unwrap();
    assert_eq!(document.axioms().len(), 57);
    assert_survive(document.finish().0);
}

#[test]
fn so_does_what_no_syntax_of_owl_can_spell() {
    let mut terms = Terms::default();
    let mut axioms = Vec::new();
    for text in
        ["", " ", "a b", "<x>", "\"", "\\", "\\\"", "\n\n", "\r\t\0", "_:b", "0", "+Name 0", "\u{2028}é🧀", "x@en"]
    {
        let name = terms.name(text);
        let (class, value) = (terms.class(name), terms.literal(text, Name::STRING));
        let bound = terms.range(DataRange::Restriction(Name::STRING, [(Facet::MinInclusive, value)].into()));
        axioms.extend([
            Axiom::InstanceOf(Individual::anonymous(name), class),
            Axiom::Value(Individual::named(name), DataRole(name), terms.plain_literal(text, text)),
            Axiom::DataRange(DataRole(name), bound),
            Axiom::SubChainOf([Role::named(name)].into(), Role::TOP.inverse()),
        ]);
    }
    let empty = [Concept::And([].into()), Concept::Or([].into()), Concept::OneOf([].into())];
    let most = Concept::AtMost(Concept::MAX_COUNT, Role::BOTTOM, ConceptId::BOTTOM);
    let odd = empty.into_iter().chain([Concept::And([ConceptId::TOP; 2].into()), most]);
    axioms.push(Axiom::DisjointClasses(odd.map(|concept| terms.concept(concept)).collect()));
    axioms.extend([Axiom::SubChainOf([].into(), Role::TOP), Axiom::SameIndividuals([].into())]);
    for range in [DataRange::Restriction(Name::INTEGER, [].into()), DataRange::Or([].into())] {
        axioms.push(Axiom::DataRange(DataRole::TOP, terms.range(range)));
    }
    assert_survive(Ontology { terms: Arc::new(terms), axioms });
}

#[test]
fn depth_and_sharing_cost_one_line_for_each_term() {
    let mut terms = Terms::default();
    let deep = (0..50_000).fold(ConceptId::TOP, |inner, _| terms.concept(Concept::And([inner, inner].into())));
    let axioms = vec![Axiom::SubClassOf(deep, deep)];
    assert_eq!(text_of(&terms, &axioms).split(|&byte| byte == b'\n').count(), 50_004);
    assert_survive(Ontology { terms: Arc::new(terms), axioms });
}

#[test]
fn a_record_is_as_the_manual_shows_it() {
    let Ontology { terms, axioms } = parse("SubClassOf(Cat ObjectSomeValuesFrom(eats Mouse))");
    let mut record = Record::new(&terms);
    record.retract(&axioms[0]);
    record.note(Note::Label("Cat", "a \"cat\""));
    let lines = [r#""Cat""#, r#""eats""#, r#""Mouse""#, "ObjectSomeValuesFrom 1 2", "-SubClassOf 0 3"];
    let expected = lines.join("\n") + "\n\"a \\\"cat\\\"\"\n!Label 0 4\n\n";
    assert_eq!(String::from_utf8(record.finish().0).unwrap(), expected);
}

#[test]
fn every_note_comes_back() {
    let (a, b) = ("a\n", "");
    let notes = [Note::Name(a), Note::Prefix(a, b), Note::Setting(b, a), Note::Warning(b), Note::Loaded];
    let notes = [&notes[..], &[Note::FilePrefix(a, b), Note::FileLabel(a, "c", b), Note::Label(a, "c")]].concat();
    let mut expected = notes.iter().copied().map(Statement::Note);
    let check = |statement: Statement| assert_eq!(Some(statement), expected.next());
    replay(&Record::of_notes(&notes).0, &mut Terms::default(), check).unwrap();
    assert_eq!(expected.next(), None);
}

#[test]
fn a_line_that_is_not_understood_is_never_passed_over() {
    let read = |journal: &str| told_in(journal.as_bytes(), &mut Terms::default());
    for (journal, keyword) in
        [("\"a\"\n+Novelty 0\n", "+Novelty"), ("Novelty\n", "Novelty"), ("!Novelty\n", "!Novelty")]
    {
        assert_eq!(read(journal), Err(StoreError::Newer(keyword.into())));
    }
    for journal in ["\"a\n", "\"a\"\n+SubClassOf 0\n", "\"a\"\n\n+SubClassOf 0 0\n", "List\n+SubClassOf 0 0\n"] {
        assert!(matches!(read(journal), Err(StoreError::Damaged(_))), "{journal}");
    }
}

fn named(name: &str) -> Text {
    Record::of_notes(&[Note::Name(name)])
}

fn journals(folder: &Path) -> Vec<(String, String)> {
    let (store, catalogue) = Store::open(folder).unwrap();
    let text = |entry| String::from_utf8(Journal::of(store.clone(), entry).read().unwrap()).unwrap();
    catalogue.kbs.into_iter().map(|entry: database::Entry| (entry.key.clone(), text(entry))).collect()
}

#[test]
fn journals_are_extended_replaced_removed_and_expired() {
    let folder = tempfile::tempdir().unwrap();
    let (store, _) = Store::open(folder.path()).unwrap();
    let mut all = ["a", "b", "c", "d"].map(|key| Journal::new(store.clone(), key.into()));
    all.iter_mut().for_each(|journal| _ = journal.append(named("1"), Summary::default()));
    all[0].append(named("2"), Summary::default());
    all[1].replace(named("3"), Summary::default());
    all[2].settle().and_then(|()| all[2].remove()).unwrap();
    store.expire(vec!["d".into()]);
    store.close();
    let expected = [("a", "\"1\"\n!Name 0\n\n\"2\"\n!Name 0\n\n"), ("b", "\"3\"\n!Name 0\n\n")];
    assert_eq!(journals(folder.path()), expected.map(|(key, text)| (key.into(), text.into())));
    assert_eq!(Store::open(folder.path()).unwrap().1.expired, [fingerprint("d")]);
    // A test vector of FNV-1a.
    assert_eq!(fingerprint("foobar"), 0x8594_4171_f739_67e8);
}

#[test]
fn no_write_follows_one_that_has_failed() {
    let folder = tempfile::tempdir().unwrap();
    let (store, _) = Store::open(folder.path()).unwrap();
    let mut journal = Journal::new(store.clone(), "a".into());
    journal.append(named("kept"), Summary::default()).wait().unwrap();
    let refuse = "CREATE TRIGGER refuse BEFORE INSERT ON pieces WHEN length(NEW.text) > 99 \
                  BEGIN SELECT raise(ABORT, 'no room'); END";
    rusqlite::Connection::open(folder.path().join("kbs.sqlite")).unwrap().execute_batch(refuse).unwrap();

    let large = journal.append(named(&"x".repeat(100)), Summary::default());
    let (next, other) = (journal.replace(named("lost"), Summary::default()), store.note_use(Vec::new()));
    assert!(matches!((large.wait(), next.wait(), other.wait()), (Err(_), Err(StoreError::Stale), Ok(()))));
    assert!(journal.review().is_err());
    journal.append(named("again"), Summary::default()).wait().unwrap();
    assert_eq!(journal.settle().and_then(|()| journal.read()).unwrap(), b"\"kept\"\n!Name 0\n\n\"again\"\n!Name 0\n\n");
}

#[test]
fn no_changed_byte_changes_what_is_read() {
    let folder = tempfile::tempdir().unwrap();
    let (store, _) = Store::open(folder.path()).unwrap();
    for key in ["a", "b"] {
        Journal::new(store.clone(), key.into()).append(named("some text"), Summary::default());
    }
    store.close();
    let (file, expected) = (folder.path().join("kbs.sqlite"), journals(folder.path()));
    let sound = fs::read(&file).unwrap();
    let mut refused = 0;
    // Most of a small database is unused room, and the schema is text that SQLite itself must parse.
    for place in (0..sound.len()).filter(|&place| sound[place] != 0 && !(100..4096).contains(&place)) {
        let mut damaged = sound.clone();
        damaged[place] ^= 4;
        fs::write(&file, &damaged).unwrap();
        if Store::open(folder.path()).is_ok() {
            assert_eq!(journals(folder.path()), expected, "byte {place}");
        } else {
            assert!(fs::read(&file).unwrap() == damaged, "byte {place}");
            refused += 1;
        }
    }
    assert!(refused > 100, "{refused}");
}
