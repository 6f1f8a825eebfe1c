//! The files that a KB was loaded from, kept for their labels and line numbers.

use std::sync::Arc;

use rustc_hash::{FxHashMap, FxHashSet};

use crate::ontology::{Axiom, Name, Ontology, Terms};
use crate::syntax::functional::Writer;
use crate::syntax::{File, Notes};

/// An ontology as it was read. Its ids are its own: those of the KB change when its terms are compacted.
pub struct Origin {
    ontology: Ontology,
    notes: Arc<Notes>,
}

impl Origin {
    pub(super) fn new(Ontology { terms, axioms }: &Ontology, notes: Notes) -> Origin {
        let axioms = axioms.iter().cloned().map(Axiom::canonical).collect();
        Origin { ontology: Ontology { terms: terms.clone(), axioms }, notes: Arc::new(notes) }
    }

    /// Notes with the prefixes, and with the labels by the ids of `terms`.
    pub fn notes_for(&self, terms: &Arc<Terms>) -> Arc<Notes> {
        let own = &self.ontology.terms;
        if Arc::ptr_eq(own, terms) {
            return self.notes.clone();
        }
        let mut notes = Notes::default();
        notes.prefixes.clone_from(&self.notes.prefixes);
        for name in (0..own.name_count()).map(Name::from_index) {
            if let Some(label) = self.notes.labels.get(name)
                && let Some(same) = terms.find_name(&own[name])
            {
                notes.labels.add(same, label, "");
            }
        }
        Arc::new(notes)
    }

    /// The file and line of each of a KB's axioms that came from here and has kept its ids.
    pub fn places<'a>(&self, terms: &Terms, told: impl Iterator<Item = &'a Axiom>) -> FxHashMap<&'a Axiom, String> {
        let mut wanted: FxHashSet<_> = told.collect();
        let (then, now) = (Writer::new(&self.ontology.terms, &[]), Writer::new(terms, &[]));
        let found = self.ontology.axioms.iter().enumerate().filter_map(|(number, own)| {
            let axiom = wanted.take(own).filter(|axiom| then.line(own) == now.line(axiom))?;
            Some((axiom, self.notes.describe(self.notes.place(number))))
        });
        found.collect()
    }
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
        let origin = Origin::new(&loaded, notes);
        assert_eq!(origin.places(&loaded.terms, loaded.axioms.iter())[&loaded.axioms[0]], "line 7");

        let later = parse("SubClassOf(B A)");
        assert_eq!(later.axioms, loaded.axioms, "the same ids stand for other names");
        assert!(origin.places(&later.terms, later.axioms.iter()).is_empty());
        let labels = &origin.notes_for(&later.terms).labels;
        assert_eq!(["A", "B"].map(|name| labels.get(later.terms.find_name(name).unwrap())), [Some("first"), None]);
    }
}
