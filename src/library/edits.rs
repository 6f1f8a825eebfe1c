//! Telling and retracting.

use std::convert::Infallible;
use std::sync::Arc;

use super::answers::Kind;
use super::error::Error;
use super::ontology::{Ontology, bad_question};
use crate::ontology::{self, Axiom, Copier, Entity, Terms};
use crate::report;
use crate::session::Change;
use crate::syntax::prefixes::STANDARD;
use crate::syntax::{Limits, Notes, Source};

/// # Edits
///
/// An edit that fails changes nothing. Reasoning waits for the next question, and reuses what the edits cannot have
/// changed. If they take the ontology outside OWL 2 DL, questions give [`Error::Unsupported`] until that is retracted.
impl Ontology {
    /// Adds an entity, which edits and questions can then name. Says whether the declaration is new.
    pub fn declare(&mut self, kind: Kind, iri: &str) -> Result<bool, Error> {
        oxiri::Iri::parse(iri).map_err(|error| bad_question(format!("`{iri}` is no absolute IRI: {error}")))?;
        let mut terms = Terms::default();
        let declaration = Axiom::Declaration(kind.entity(terms.name(iri)));
        let (added, _) = self.apply(&terms, &[declaration], &[]);
        self.vocabulary = None;
        Ok(added > 0)
    }

    /// Adds an axiom such as `Calf SubClassOf Cow`, whose names the ontology has. Gives the number of new axioms.
    pub fn tell(&mut self, axiom: &str) -> Result<usize, Error> {
        let told = self.read_edit(axiom)?;
        let (added, _) = self.apply(&told.terms, &told.axioms, &[]);
        Ok(added)
    }

    /// Takes away a told axiom, and gives the number of axioms that went. The entities that it names stay, declared.
    ///
    /// An axiom that merely follows cannot be retracted; [`Self::explain`] finds the told ones behind it.
    pub fn retract(&mut self, axiom: &str) -> Result<usize, Error> {
        let ontology::Ontology { terms, axioms } = self.read_edit(axiom)?;
        let (_, removed) = self.apply(&terms, &[], &axioms);
        if removed > 0 {
            let is_built_in =
                |entity: &Entity| STANDARD.iter().any(|(_, start)| terms[entity.name()].starts_with(start));
            let named = report::entities_in(&terms, &axioms).into_iter().filter(|entity| !is_built_in(entity));
            self.apply(&terms, &named.map(Axiom::Declaration).collect::<Vec<_>>(), &[]);
        }
        Ok(removed)
    }

    /// Adds the axioms, entities and labels of a document in any syntax. Gives the number of new axioms.
    ///
    /// The document need not declare what the ontology knows. No file is opened, and nothing in it is left out.
    pub fn tell_document(&mut self, document: impl AsRef<[u8]>) -> Result<usize, Error> {
        let (ontology::Ontology { terms, axioms }, notes) = self.read_document(document.as_ref())?;
        let (added, _) = self.apply(&terms, &axioms, &[]);
        self.kb.label(notes.labels.iter().map(|(name, label)| (terms[name].to_owned(), label.to_owned())).collect());
        self.vocabulary = None;
        Ok(added)
    }

    /// Takes away the axioms of a document in any syntax, declarations included. Gives the number that went.
    pub fn retract_document(&mut self, document: impl AsRef<[u8]>) -> Result<usize, Error> {
        let (retracted, _) = self.read_document(document.as_ref())?;
        let (_, removed) = self.apply(&retracted.terms, &[], &retracted.axioms);
        self.vocabulary = None;
        Ok(removed)
    }

    fn read_edit(&mut self, axiom: &str) -> Result<ontology::Ontology, Error> {
        let newest = self.kb.ready_snapshot().or(self.vocabulary.take()).unwrap_or_else(|| self.kb.snapshot());
        self.vocabulary.insert(newest).read_axioms(axiom, &Limits::default()).map_err(bad_question)
    }

    pub(super) fn read_document(&self, bytes: &[u8]) -> Result<(ontology::Ontology, Notes), Error> {
        let read = self.snapshot().read_document(Source::Bytes { name: "input", bytes }, &Limits::default());
        let (ontology, notes) = read.map_err(|error| Error::Load(error.to_string()))?;
        if notes.left_out.is_empty() {
            Ok((ontology, notes))
        } else {
            Err(Error::Unsupported(report::left_out_lines(&notes)))
        }
    }

    /// Makes one edit with axioms over the terms `from`, and counts those that it added and removed.
    fn apply(&mut self, from: &Terms, tell: &[Axiom], retract: &[Axiom]) -> (usize, usize) {
        if Arc::get_mut(&mut self.kb).is_none() {
            self.kb = Arc::new(self.kb.fork());
        }
        self.snapshot.take();
        let Ok(outcome) = self.kb.edit(|terms, _| {
            let mut copier = Copier::new(from, std::mem::take(terms));
            let [tell, retract] =
                [tell, retract].map(|axioms| axioms.iter().map(|axiom| copier.axiom(axiom)).collect());
            *terms = copier.finish();
            Ok::<_, Infallible>(Change { tell, retract, ..Change::default() })
        });
        (outcome.added, outcome.removed)
    }
}
