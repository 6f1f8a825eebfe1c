//! A KB as the records of a journal, and back.

use std::sync::Arc;

use super::edit::Edit;
use crate::ontology::{Axiom, Terms};
use crate::session::{Axioms, Change, Kb, Notes, Origin};
use crate::store::{Note, Record, Statement, StoreError, Text, replay};
use crate::syntax;

/// Gives `visit` the notes that would make these again.
pub(super) fn each_note(notes: &Notes, mut visit: impl FnMut(Note)) {
    notes.name.iter().for_each(|name| visit(Note::Name(name)));
    notes.prefixes.iter().for_each(|(prefix, iri)| visit(Note::Prefix(prefix, iri)));
    notes.settings.iter().for_each(|(key, value)| visit(Note::Setting(key, value)));
    notes.warnings.iter().for_each(|warning| visit(Note::Warning(warning)));
    if let Some(origin) = &notes.origin {
        visit(Note::Loaded);
        origin.prefixes().iter().for_each(|(prefix, iri)| visit(Note::FilePrefix(prefix, iri)));
        origin.labels().for_each(|(name, label, language)| visit(Note::FileLabel(name, label, language)));
    }
    notes.labels.iter().for_each(|(name, label)| visit(Note::Label(name, label)));
}

/// About the memory that a note takes.
pub(super) fn bytes_of(note: Note) -> usize {
    100 + note.parts().1.map(str::len).sum::<usize>()
}

/// Takes a note that a client can make. Those about files come only with [`restore`].
pub(super) fn apply(note: Note, notes: &mut Notes) {
    match note {
        Note::Name(name) => notes.name = Some(name.to_owned()),
        Note::Prefix(prefix, iri) => _ = Arc::make_mut(&mut notes.prefixes).insert(prefix.to_owned(), iri.to_owned()),
        Note::Setting(key, value) => _ = notes.settings.insert(key.to_owned(), value.to_owned()),
        Note::Warning(warning) => notes.warn(warning.to_owned()),
        Note::Label(name, label) => {
            Arc::make_mut(&mut notes.labels).entry(name.to_owned()).or_insert_with(|| label.to_owned());
        }
        Note::Loaded | Note::FilePrefix(..) | Note::FileLabel(..) => {}
    }
}

/// The one record that makes a KB as it is.
pub(super) fn whole(kb: &Kb) -> Text {
    kb.with_told(|terms, axioms| {
        let mut record = Record::new(terms);
        axioms.iter().for_each(|axiom| record.tell(axiom));
        each_note(&kb.notes(), |note| record.note(note));
        record.finish()
    })
}

/// The record of what an edit changes in a KB that it does not clear, if anything.
pub(super) fn difference(terms: &Terms, held: &Axioms, edit: &Edit) -> Option<Text> {
    let (mut record, Change { retract, tell, .. }) = (Record::new(terms), &edit.change);
    retract.iter().filter(|axiom| held.contains(axiom)).for_each(|axiom| record.retract(axiom));
    let mut retracted = Axioms::default();
    retracted.extend(if tell.is_empty() { Vec::new() } else { retract.clone() });
    tell.iter().filter(|axiom| !held.contains(axiom) || retracted.contains(axiom)).for_each(|axiom| record.tell(axiom));
    edit.notes().for_each(|note| record.note(note));
    (!record.is_empty()).then(|| record.finish())
}

/// What a journal leaves of a KB.
pub(super) struct Restored {
    pub axioms: Vec<Axiom>,
    pub notes: Notes,
    /// Whether the terms hold those of retracted axioms too.
    pub has_garbage: bool,
}

pub(super) fn restore(journal: &[u8], terms: &mut Terms) -> Result<Restored, StoreError> {
    // Tells wait in a list until a retraction needs the set.
    let (mut set, mut list, mut has_garbage) = (Axioms::default(), Vec::new(), false);
    let (mut notes, mut files) = (Notes::default(), None::<(Terms, syntax::Notes)>);
    replay(journal, terms, |statement| match statement {
        Statement::Tell(axiom) => list.push(axiom),
        Statement::Retract(axiom) => {
            set.extend(std::mem::take(&mut list));
            has_garbage |= set.remove(axiom).is_some();
        }
        Statement::Note(Note::Loaded) => _ = files.get_or_insert_default(),
        Statement::Note(Note::FilePrefix(prefix, iri)) => {
            files.get_or_insert_default().1.prefixes.push((prefix.to_owned(), iri.to_owned()));
        }
        Statement::Note(Note::FileLabel(name, label, language)) => {
            let (names, files) = files.get_or_insert_default();
            files.labels.add(names.name(name), label, language);
        }
        Statement::Note(note) => apply(note, &mut notes),
    })?;
    notes.origin = files.map(|(names, files)| Arc::new(Origin::without_axioms(names, files)));
    list.splice(..0, set.iter().cloned());
    Ok(Restored { axioms: list, notes, has_garbage })
}
