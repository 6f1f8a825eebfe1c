//! A loaded ontology, and the questions that it answers.

use std::fmt;
use std::num::NonZeroUsize;
use std::path::Path;
use std::sync::Arc;
use std::time::Duration;

use super::error::Error;
use super::taxonomy::Taxonomy;
use crate::ontology::{Name, Terms};
use crate::reasoner::{self, Asker, Control, Settings};
use crate::report::{self, Found, Placement, Step};
use crate::session::{Kb, Loaded, OpenError, Reading, Snapshot};
use crate::syntax::{Limits, Source, SyntaxError};

/// How to load and reason. Start from [`Options::default`] and set the fields that you need.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct Options {
    /// Whether to leave out what is outside OWL 2 DL instead of refusing it. [`Ontology::omissions`] then says what.
    pub ignore_unsupported: bool,
    /// How many threads reason. The default is one for each core.
    pub threads: Option<NonZeroUsize>,
    /// The time that each question may take. The default is no limit.
    pub timeout: Option<Duration>,
}

/// An ontology and its imports. It never changes, and any number of threads may ask it at once.
///
/// Reasoning happens at the first question that needs it, and is kept for the later ones. Expressions and axioms are in
/// Manchester syntax, with short names, `'labels'` or `<IRIs>`. Results are full IRIs, sorted.
pub struct Ontology {
    snapshot: Arc<Snapshot>,
    timeout: Option<Duration>,
}

/// The named classes and individuals around a class expression, direct or not.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Matches {
    /// The classes strictly above it.
    pub superclasses: Vec<String>,
    /// The classes equivalent to it. `owl:Nothing` is among them if it is unsatisfiable.
    pub equivalents: Vec<String>,
    /// The satisfiable classes strictly below it.
    pub subclasses: Vec<String>,
    /// The individuals that are in it.
    pub instances: Vec<String>,
}

impl Ontology {
    /// Reads a file in any syntax, plain or gzipped, and the files beside it that it imports.
    pub fn load(path: impl AsRef<Path>, options: &Options) -> Result<Ontology, Error> {
        Ontology::read(Source::File(path.as_ref()), options)
    }

    /// Reads a document in any syntax from memory. No file is opened, so it may import only built-in vocabularies.
    pub fn parse(document: impl AsRef<[u8]>, options: &Options) -> Result<Ontology, Error> {
        Ontology::read(Source::Bytes { name: "input", bytes: document.as_ref() }, options)
    }

    fn read(source: Source, options: &Options) -> Result<Ontology, Error> {
        let reading = Reading { ignore_unsupported: options.ignore_unsupported, ..Reading::default() };
        let loaded = Loaded::read(source, &reading).map_err(|error| match error {
            OpenError::Load(error) => Error::Load(error.to_string()),
            OpenError::Unsupported(refusal) => Error::Unsupported(refusal.text),
        })?;
        let mut settings = Settings::default();
        settings.threads = options.threads.map_or(settings.threads, usize::from);
        let snapshot = Kb::open(loaded, settings).snapshot();
        snapshot.check().map_err(|refusal| Error::Unsupported(refusal.text))?;
        Ok(Ontology { snapshot, timeout: options.timeout })
    }

    /// What [`Options::ignore_unsupported`] left out, counted by kind. If anything was, answers may be incomplete.
    pub fn omissions(&self) -> Option<String> {
        report::omissions(self.snapshot.notes())
    }

    /// The `rdfs:label` of an IRI, in English if there is a choice.
    pub fn label(&self, iri: &str) -> Option<&str> {
        self.snapshot.notes().labels.get(self.terms().find_name(iri)?)
    }

    /// Whether the ontology has a model. If not, all other questions but [`Self::explain`] give [`Error::Inconsistent`].
    pub fn is_consistent(&self) -> Result<bool, Error> {
        self.reason(self.terms(), |ask| ask.is_consistent())
    }

    /// The inferred class hierarchy.
    pub fn classify(&self) -> Result<Taxonomy, Error> {
        let hierarchy = self.reason(self.terms(), |ask| ask.taxonomy())?;
        Ok(Taxonomy { hierarchy, terms: self.terms().clone() })
    }

    /// Every named individual with its most specific classes.
    pub fn realize(&self) -> Result<Vec<(String, Vec<String>)>, Error> {
        let both = |ask: Asker| Ok((ask.taxonomy()?, ask.realisation()?));
        let (taxonomy, types) = self.reason(self.terms(), both)?;
        let individuals = report::by_iri(self.terms(), self.snapshot.signature().individuals.iter().copied());
        let entry = |one: Name| (self.terms()[one].to_owned(), self.iris(taxonomy.synonyms(types.of(one)).concat()));
        Ok(individuals.into_iter().map(entry).collect())
    }

    /// Whether an axiom such as `Cow SubClassOf Animal` or `daisy Type Cow` follows.
    pub fn entails(&self, axiom: &str) -> Result<bool, Error> {
        let conclusion = self.typed(axiom, Snapshot::read_axioms)?;
        self.reason(&conclusion.terms, |ask| ask.entails(&conclusion.axioms))
    }

    /// What lies above, at, below and in a class expression such as `Animal and eats some Plant`.
    pub fn query(&self, expression: &str) -> Result<Matches, Error> {
        let (terms, concept) = self.typed(expression, Snapshot::read_expression)?;
        let placement = self.reason(&terms, |ask| Placement::of(concept, ask))?;
        let iris = |list: Vec<Found>| self.iris(list.into_iter().map(|found| found.name).collect());
        Ok(Matches {
            superclasses: iris(placement.superclasses),
            equivalents: self.iris(placement.equivalents),
            subclasses: iris(placement.subclasses),
            instances: iris(placement.instances),
        })
    }

    /// Up to `limit` minimal sets of told axioms from which an axiom follows, and none if it does not.
    ///
    /// `Cow SubClassOf Nothing` asks why a class is unsatisfiable, and `Thing SubClassOf Nothing` why the ontology is
    /// inconsistent.
    pub fn explain(&self, axiom: &str, limit: usize) -> Result<Vec<Vec<Step>>, Error> {
        let conclusion = self.typed(axiom, Snapshot::read_axioms)?;
        self.reason(&conclusion.terms, |ask| {
            let found = ask.justifications(&conclusion.axioms)?.take(limit);
            found.map(|numbers| Ok(self.snapshot.steps(&numbers?))).collect()
        })
    }

    fn terms(&self) -> &Arc<Terms> {
        &self.snapshot.ontology().terms
    }

    fn iris(&self, names: Vec<Name>) -> Vec<String> {
        report::by_iri(self.terms(), names).into_iter().map(|name| self.terms()[name].to_owned()).collect()
    }

    fn typed<T>(&self, text: &str, read: fn(&Snapshot, &str, &Limits) -> Result<T, SyntaxError>) -> Result<T, Error> {
        read(&self.snapshot, text, &Limits::default()).map_err(|error| Error::Question(error.to_string()))
    }

    /// `terms` are those of the question.
    fn reason<T>(
        &self,
        terms: &Arc<Terms>,
        work: impl FnOnce(Asker) -> Result<T, reasoner::Error>,
    ) -> Result<T, Error> {
        let control = Control::default().with_timeout(self.timeout);
        work(self.snapshot.ask(terms, &control)).map_err(|error| self.failure(error, terms))
    }

    fn failure(&self, error: reasoner::Error, terms: &Terms) -> Error {
        match error {
            reasoner::Error::Inconsistent => Error::Inconsistent,
            reasoner::Error::Interrupted(interrupt) => Error::Interrupted(interrupt.to_string()),
            reasoner::Error::Unsupported(violations) => {
                Error::Unsupported(self.snapshot.refusal(&violations, terms).text)
            }
        }
    }
}

impl fmt::Debug for Ontology {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.debug_struct("Ontology").field("axioms", &self.snapshot.ontology().axioms.len()).finish_non_exhaustive()
    }
}
