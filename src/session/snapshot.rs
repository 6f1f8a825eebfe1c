//! One state of a KB: what it was told, what people call its names, and the questions that it answers.

use std::collections::BTreeMap;
use std::sync::{Arc, OnceLock};

use super::origin::{Label, Origin, labels_by_name};
use crate::ontology::{Axiom, ConceptId, Hierarchy, Name, Ontology, Signature, Terms};
use crate::reasoner::{Asker, Control, Reasoner, Statistics, Violation};
use crate::report::{self, Refusal, Step};
use crate::syntax::imports::ImportOptions;
use crate::syntax::manchester::{self, Glossary};
use crate::syntax::owlxml::Prefixes;
use crate::syntax::{self, Document, Limits, LoadError, Naming, Notes, Place, Source, SyntaxError};

/// A KB between two edits. It never changes, and any number of threads may ask it at once.
pub struct Snapshot {
    reasoner: Arc<Reasoner>,
    revision: u64,
    names: Names,
    notes: OnceLock<Arc<Notes>>,
    glossary: OnceLock<Glossary>,
}

/// Where a snapshot's labels and prefixes come from.
pub(super) struct Names {
    pub origin: Option<Arc<Origin>>,
    /// Whether the ids of the origin's terms still mean the same.
    pub has_origin_ids: bool,
    pub prefixes: Arc<Prefixes>,
    /// Labels that edits have brought, by IRI.
    pub labels: Arc<BTreeMap<String, String>>,
}

impl Snapshot {
    pub(super) fn new(reasoner: Arc<Reasoner>, revision: u64, names: Names) -> Snapshot {
        Snapshot { reasoner, revision, names, notes: OnceLock::new(), glossary: OnceLock::new() }
    }

    /// The questions, within the limits of `control`. Their ids are those of `terms`: [`Self::terms`] or a layer over
    /// it.
    pub fn ask<'a>(&'a self, terms: &'a Arc<Terms>, control: &'a Control) -> Asker<'a> {
        self.reasoner.ask(terms, control)
    }

    /// The same, but a question that would need reasoning or waiting is interrupted at once.
    pub fn recall<'a>(&'a self, terms: &'a Arc<Terms>) -> Asker<'a> {
        self.reasoner.recall(terms)
    }

    // What was told

    /// The [revision](super::Kb::revision) of the KB that this is.
    pub fn revision(&self) -> u64 {
        self.revision
    }

    pub fn ontology(&self) -> &Ontology {
        self.reasoner.ontology()
    }

    pub fn terms(&self) -> &Arc<Terms> {
        &self.ontology().terms
    }

    pub fn signature(&self) -> &Signature {
        self.reasoner.signature()
    }

    /// The name of the ontology's logic, such as `SHOIN(D)`.
    pub fn logic(&self) -> &str {
        self.reasoner.logic()
    }

    /// The ways in which the axioms are outside OWL 2 DL.
    pub fn violations(&self) -> &[Violation] {
        self.reasoner.profile().violations()
    }

    /// Fails if the axioms are outside OWL 2 DL, as every question then does.
    pub fn check(&self) -> Result<(), Refusal> {
        match self.violations() {
            [] => Ok(()),
            violations => Err(self.refusal(violations, self.terms())),
        }
    }

    // What has been found out so far

    pub fn known_consistency(&self) -> Option<bool> {
        self.reasoner.known_consistency()
    }

    pub fn known_taxonomy(&self) -> Option<Arc<Hierarchy<Name>>> {
        self.reasoner.known_taxonomy()
    }

    pub fn statistics(&self) -> Statistics {
        self.reasoner.statistics()
    }

    // Questions as people write them

    /// A class expression in Manchester syntax, by the KB's short names and labels, and the layer that holds it.
    pub fn read_expression(&self, text: &str, limits: &Limits) -> Result<(Arc<Terms>, ConceptId), SyntaxError> {
        manchester::read_expression(text, self.terms(), self.glossary(), limits)
    }

    /// The same for an axiom. A list after its keyword gives several.
    pub fn read_axioms(&self, text: &str, limits: &Limits) -> Result<Ontology, SyntaxError> {
        manchester::read_axioms(text, self.terms(), self.glossary(), limits)
    }

    /// A document in any syntax, in a layer. Its names may be declared in the KB alone.
    pub fn read_document(&self, source: Source, limits: &Limits) -> Result<(Ontology, Notes), LoadError> {
        self.read_document_with(source, limits, &ImportOptions::default())
    }

    /// The same, with a say on its imports.
    pub fn read_document_with(
        &self,
        source: Source,
        limits: &Limits,
        imports: &ImportOptions,
    ) -> Result<(Ontology, Notes), LoadError> {
        let known = report::entities(self.ontology());
        Ok(syntax::load_with(source, || Document::over(self.terms().clone(), known.clone()), limits, imports)?.finish())
    }

    pub fn glossary(&self) -> &Glossary {
        self.glossary.get_or_init(|| Glossary::new(self.terms(), self.notes(), &report::entities(self.ontology())))
    }

    // Answers as people read them

    /// The files, the prefixes, and the labels by this snapshot's ids. For an axiom's line see [`Self::places`].
    pub fn notes(&self) -> &Notes {
        self.notes.get_or_init(|| {
            let Names { origin, has_origin_ids, prefixes, labels } = &self.names;
            let mut notes = match origin {
                Some(origin) if *has_origin_ids => origin.notes().clone(),
                Some(origin) => Arc::new(origin.notes_for(self.terms())),
                None => Arc::default(),
            };
            if !prefixes.is_empty() {
                let sorted: BTreeMap<_, _> = Prefixes::clone(prefixes).into_iter().collect();
                // As many as a file may bring. A writer compares each name with them all.
                Arc::make_mut(&mut notes).prefixes.extend(sorted.into_iter().take(256));
            }
            for (name, label) in labels.iter().filter_map(|(iri, label)| Some((self.terms().find_name(iri)?, label))) {
                Arc::make_mut(&mut notes).labels.add(name, label, "");
            }
            notes
        })
    }

    pub fn labels(&self) -> impl Iterator<Item = Label<'_>> {
        labels_by_name(self.terms(), self.notes())
    }

    /// Short names and labels for `terms`: [`Self::terms`] or a layer over it.
    pub fn naming<'a>(&'a self, terms: &'a Terms) -> Naming<'a> {
        Naming::short(terms, &self.notes().labels)
    }

    /// The axioms with these numbers, each with its place among the files of [`Self::notes`] if it came from one.
    pub fn places(&self, numbers: &[usize]) -> Vec<(&Axiom, Option<Place>)> {
        let axioms = numbers.iter().map(|&number| &self.ontology().axioms[number]);
        match &self.names.origin {
            Some(origin) => axioms.zip(origin.places(self.ontology(), numbers)).collect(),
            None => axioms.map(|axiom| (axiom, None)).collect(),
        }
    }

    /// The axioms with these numbers, such as those of a justification, in words.
    pub fn steps(&self, numbers: &[usize]) -> Vec<Step> {
        report::steps(self.terms(), self.notes(), &self.places(numbers))
    }

    /// Words for [`Error::Unsupported`](crate::reasoner::Error::Unsupported). `terms` are those of the question.
    pub fn refusal(&self, violations: &[Violation], terms: &Terms) -> Refusal {
        let unedited = self.names.origin.as_ref().is_some_and(|origin| origin.is(self.ontology()));
        let located = if unedited { self.ontology() } else { &Ontology::default() };
        report::refusal(violations, located, self.notes(), &self.naming(terms))
    }
}
