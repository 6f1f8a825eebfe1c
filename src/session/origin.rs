//! The files that a KB was loaded from, kept for their labels and line numbers.

use std::sync::Arc;

use rustc_hash::{FxHashMap, FxHashSet};

use crate::ontology::{Name, Ontology, Terms};
use crate::syntax::functional::Writer;
use crate::syntax::{File, Labels, Notes, Place};

/// A name, one of its labels, and the language of that, which may be empty.
pub type Label<'a> = (&'a str, &'a str, &'a str);

/// An ontology as it was read. Its ids are its own: those of the KB change when its terms are compacted.
pub struct Origin {
    ontology: Arc<Ontology>,
    notes: Arc<Notes>,
    /// Whether the KB started with these very ids.
    pub(super) gave_ids: bool,
}

impl Origin {
    pub(super) fn new(ontology: Arc<Ontology>, notes: Notes) -> Origin {
        Origin { ontology, notes: Arc::new(notes), gave_ids: true }
    }

    /// Files of which only the notes are left. `terms` hold the names that have labels.
    pub fn without_axioms(terms: Terms, notes: Notes) -> Origin {
        let ontology = Arc::new(Ontology { terms: Arc::new(terms), axioms: Vec::new() });
        Origin { ontology, notes: Arc::new(notes), gave_ids: false }
    }

    pub fn prefixes(&self) -> &[(String, String)] {
        &self.notes.prefixes
    }

    pub fn labels(&self) -> impl Iterator<Item = Label<'_>> {
        labels_by_name(&self.ontology.terms, &self.notes)
    }

    /// About the memory of its own list of axioms, and of their lines.
    pub(super) fn bytes(&self) -> usize {
        size_of_val(&*self.ontology.axioms) + size_of_val(&*self.notes.lines)
    }

    /// Whether this is the very ontology that was read, so that its axioms have their first numbers.
    pub(super) fn is(&self, ontology: &Ontology) -> bool {
        std::ptr::eq(&*self.ontology, ontology)
    }

    pub(super) fn notes(&self) -> &Arc<Notes> {
        &self.notes
    }

    /// The notes, with the labels by the ids of `terms`.
    pub(super) fn notes_for(&self, terms: &Terms) -> Notes {
        let mut notes = Notes::clone(&self.notes);
        notes.labels = Labels::default();
        for (name, label, language) in self.labels() {
            terms.find_name(name).into_iter().for_each(|same| notes.labels.add(same, label, language));
        }
        notes
    }

    /// The place of each of these axioms of a KB, if it came from here and has kept its ids.
    pub(super) fn places(&self, told: &Ontology, numbers: &[usize]) -> Vec<Option<Place>> {
        if self.is(told) {
            return numbers.iter().map(|&number| Some(self.notes.place(number))).collect();
        }
        let axioms = numbers.iter().map(|&number| &told.axioms[number]);
        let mut wanted: FxHashSet<_> = axioms.clone().collect();
        let (then, now) = (Writer::new(&self.ontology.terms, &[]), Writer::new(&told.terms, &[]));
        let found = self.ontology.axioms.iter().enumerate().filter_map(|(number, own)| {
            let axiom = wanted.take(own).filter(|axiom| then.line(own) == now.line(axiom))?;
            Some((axiom, self.notes.place(number)))
        });
        let found: FxHashMap<_, _> = found.collect();
        axioms.map(|axiom| found.get(axiom).copied()).collect()
    }
}

pub(super) fn labels_by_name<'a>(terms: &'a Terms, notes: &'a Notes) -> impl Iterator<Item = Label<'a>> {
    (0..terms.name_count()).map(Name::from_index).flat_map(move |name| {
        let last_first: Vec<_> = notes.labels.all(name).collect();
        last_first.into_iter().rev().map(move |(label, language)| (&terms[name], label, language))
    })
}

/// The first file that no other imports, or else the first.
pub(super) fn main_file(files: &[File]) -> Option<&File> {
    let imported: FxHashSet<_> = files.iter().flat_map(|file| &file.imports).map(|(iri, _)| iri).collect();
    let is_root = |file: &&File| !file.iri.iter().chain(&file.version_iri).any(|iri| imported.contains(iri));
    files.iter().find(is_root).or(files.first())
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::syntax::functional::parse;

    #[test]
    fn labels_and_lines_follow_the_names_and_not_the_ids() {
        let loaded = parse("SubClassOf(A B)");
        let mut notes = Notes::default();
        notes.lines.push(7);
        notes.labels.add(loaded.terms.find_name("A").unwrap(), "first", "");
        let origin = Origin::new(Arc::new(loaded.clone()), notes);
        assert_eq!(origin.places(&loaded, &[0]), [Some(Place { file: 0, line: 7 })]);

        let later = parse("SubClassOf(B A)");
        assert_eq!(later.axioms, loaded.axioms, "the same ids stand for other names");
        assert_eq!(origin.places(&later, &[0]), [None]);
        let labels = &origin.notes_for(&later.terms).labels;
        assert_eq!(["A", "B"].map(|name| labels.get(later.terms.find_name(name).unwrap())), [Some("first"), None]);
    }
}
