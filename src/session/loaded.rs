//! An ontology as its files give it, ready to become a KB.

use std::sync::Arc;

use super::origin::{Label, labels_by_name};
use crate::ontology::Ontology;
use crate::reasoner::Profile;
use crate::report::{self, Refusal, Tolerance};
use crate::syntax::imports::ImportOptions;
use crate::syntax::{self, Document, Limits, LoadError, Naming, Notes, Source};

/// How to read an ontology.
#[derive(Clone, Default)]
pub struct Reading {
    pub limits: Limits,
    pub tolerance: Tolerance,
    /// Whether to spare the work of keeping labels.
    pub skip_labels: bool,
    pub imports: ImportOptions,
    /// The languages in which labels are wanted, the best liked first.
    pub languages: Vec<String>,
}

/// Why files give no ontology.
#[derive(Debug, thiserror::Error)]
pub enum OpenError {
    #[error(transparent)]
    Load(#[from] LoadError),
    #[error(transparent)]
    Unsupported(#[from] Refusal),
}

/// The axioms of some files, and all that people need beside them.
pub struct Loaded {
    pub ontology: Arc<Ontology>,
    pub notes: Notes,
}

impl Loaded {
    /// Reads an ontology and its imports. [`Self::check`] or the first question finds any
    /// breach of the global restrictions of OWL 2 DL.
    pub fn read(source: Source, reading: &Reading) -> Result<Loaded, OpenError> {
        let blank = || {
            let mut document = Document::default();
            document.skip_labels = reading.skip_labels;
            document
        };
        let mut document = syntax::load_with(source, blank, &reading.limits, &reading.imports)?;
        document.notes.labels = document.notes.labels.preferring(&reading.languages);
        Ok(Loaded::admit(document, reading.tolerance)?)
    }

    /// The same for files that the caller has read.
    pub fn admit(document: Document, tolerance: Tolerance) -> Result<Loaded, Refusal> {
        report::admit(document, tolerance).map(|(ontology, notes)| Loaded { ontology, notes })
    }

    pub fn labels(&self) -> impl Iterator<Item = Label<'_>> {
        labels_by_name(&self.ontology.terms, &self.notes)
    }

    /// Fails if the axioms are outside OWL 2 DL, as every question then would.
    pub fn check(&self) -> Result<(), Refusal> {
        let Loaded { ontology, notes } = self;
        match Profile::of(ontology).violations() {
            [] => Ok(()),
            violations => Err(report::refusal(violations, ontology, notes, &Naming::full(&ontology.terms))),
        }
    }
}
