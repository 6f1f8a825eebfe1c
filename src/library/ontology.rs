//! A loaded ontology, and the course that each of its questions takes.

use std::fmt;
use std::num::NonZeroUsize;
use std::path::{Path, PathBuf};
use std::sync::{Arc, OnceLock};
use std::time::Duration;

use super::answers::Kind;
use super::error::Error;
use super::monitor::Monitor;
use crate::ontology::{Entity, Member, Name, Synsets, Terms};
use crate::reasoner::{self, Asker, Interrupt, Settings};
use crate::report;
use crate::session::{Kb, Loaded, Reading, Snapshot};
use crate::syntax::imports::{ImportOptions, default_cache};
use crate::syntax::manchester::Glossary;
use crate::syntax::{Limits, Source, SyntaxError};

/// How to load and reason. Start from [`Options::default`] and set the fields that you need.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct Options {
    /// Whether to weaken an axiom that is undecidable or malformed instead of refusing it. [`Ontology::omissions`] then
    /// says what was left out.
    pub ignore_unsupported: bool,
    /// Whether to refuse all that is outside OWL 2 DL, even what has a meaning or is a slip that Protégé reads past.
    /// It overrules [`Self::ignore_unsupported`].
    pub strict: bool,
    /// How many threads reason. The default is one for each core.
    pub threads: Option<NonZeroUsize>,
    /// The time that each question may take. The default is no limit.
    pub timeout: Option<Duration>,
    /// More files to read as if the first imported them, such as data for an ontology.
    pub with: Vec<PathBuf>,
    /// XML catalogs to try before those of the folders.
    pub catalogs: Vec<PathBuf>,
    /// Whether to go on without an import that cannot be had. [`Ontology::omissions`] then says so.
    pub ignore_missing_imports: bool,
    /// Whether to fetch the imports that are not found on this machine into the cache. It needs the `download` feature.
    pub download: bool,
    /// The time that each download may take. The default is ten minutes.
    pub download_timeout: Option<Duration>,
    /// The folder that keeps downloads. The default is that of the command line.
    pub cache: Option<PathBuf>,
    /// The languages in which labels are wanted, such as `de` or `pt-BR`, the best liked first. English comes next.
    pub languages: Vec<String>,
}

impl Options {
    fn imports(&self, source: Source) -> ImportOptions {
        // A document in memory leads to no file, unless the options ask for it.
        let uses_cache = self.download || matches!(source, Source::File(_));
        ImportOptions {
            with: self.with.clone(),
            catalogs: self.catalogs.clone(),
            ignore_missing: self.ignore_missing_imports,
            download: self.download,
            download_timeout: self.download_timeout,
            cache: self.cache.clone().or_else(|| default_cache().filter(|_| uses_cache)),
            ..ImportOptions::default()
        }
    }
}

/// An ontology and its imports. Any number of threads may ask it at once.
///
/// Reasoning happens at the first question that needs it, and is kept for the later ones. Expressions and axioms are in
/// Manchester syntax, with short names, `'labels'` or `<IRIs>`. Results are full IRIs, sorted, and each can be passed
/// back as it is.
///
/// A clone costs next to nothing and shares the reasoning. Editing one of them leaves the other as it was.
#[derive(Clone)]
pub struct Ontology {
    /// Shared with clones until one of them is edited.
    pub(super) kb: Arc<Kb>,
    /// The present state, once a question has needed it.
    pub(super) snapshot: OnceLock<Arc<Snapshot>>,
    /// An earlier state with the same names. Reading a run of edits against it spares a snapshot for each.
    pub(super) vocabulary: Option<Arc<Snapshot>>,
    timeout: Option<Duration>,
    monitor: Monitor,
}

/// One of the readers of [`manchester`](crate::syntax::manchester).
type Reader<T> = fn(&str, &Arc<Terms>, &Glossary, &Limits) -> Result<T, SyntaxError>;

impl Ontology {
    /// Reads a file in any syntax, plain or gzipped, and all that it imports.
    pub fn load(path: impl AsRef<Path>, options: &Options) -> Result<Ontology, Error> {
        Ontology::open(Source::File(path.as_ref()), options)
    }

    /// Reads a document in any syntax from memory. No folder is searched, so imports come only through the options.
    pub fn parse(document: impl AsRef<[u8]>, options: &Options) -> Result<Ontology, Error> {
        Ontology::open(Source::Bytes { name: "input", bytes: document.as_ref() }, options)
    }

    fn open(source: Source, options: &Options) -> Result<Ontology, Error> {
        let reading = Reading {
            tolerance: report::Tolerance::new(options.strict, options.ignore_unsupported),
            imports: options.imports(source),
            languages: options.languages.clone(),
            ..Reading::default()
        };
        let mut settings = Settings::default();
        settings.threads = options.threads.map_or(settings.threads, usize::from);
        let ontology = Ontology {
            kb: Arc::new(Kb::open(Loaded::read(source, &reading)?, settings)),
            snapshot: OnceLock::new(),
            vocabulary: None,
            timeout: options.timeout,
            monitor: Monitor::new(),
        };
        ontology.snapshot().check()?;
        Ok(ontology)
    }

    /// A clone whose questions `monitor` watches and can cancel.
    pub fn monitored(&self, monitor: &Monitor) -> Ontology {
        Ontology { monitor: monitor.clone(), ..self.clone() }
    }

    /// Replaces [`Options::timeout`] for the later questions.
    pub fn set_timeout(&mut self, timeout: Option<Duration>) {
        self.timeout = timeout;
    }

    /// The slips in the files and what was made of them, each with its place, and last the [`Self::omissions`].
    pub fn warnings(&self) -> Vec<String> {
        report::warnings(self.snapshot().notes())
    }

    /// What was left out, as a slip or under [`Options::ignore_unsupported`], counted by kind.
    /// If anything was, answers may be incomplete.
    pub fn omissions(&self) -> Option<String> {
        report::omissions(self.snapshot().notes())
    }

    /// The `rdfs:label` of an IRI, in one of [`Options::languages`] or else in English if there is a choice.
    pub fn label(&self, iri: &str) -> Option<&str> {
        self.snapshot().notes().labels.get(self.terms().find_name(iri)?)
    }

    /// The entities of one kind that the ontology declares or uses, without the top and bottom ones.
    pub fn entities(&self, kind: Kind) -> Vec<String> {
        let signature = self.snapshot().signature();
        self.iris(match kind {
            Kind::Class => signature.classes.clone(),
            Kind::ObjectProperty => signature.roles.clone(),
            Kind::DataProperty => signature.data_roles.clone(),
            Kind::Individual => signature.individuals.clone(),
        })
    }

    /// The name of its description logic, such as `SHOIN(D)`.
    pub fn logic(&self) -> &str {
        self.snapshot().logic()
    }

    pub(super) fn snapshot(&self) -> &Arc<Snapshot> {
        self.snapshot.get_or_init(|| self.kb.snapshot())
    }

    pub(super) fn terms(&self) -> &Arc<Terms> {
        self.snapshot().terms()
    }

    /// Reads an operand of a question into a layer over the ontology's terms.
    pub(super) fn read<T>(&self, text: &str, reader: Reader<T>) -> Result<T, Error> {
        self.read_over(self.terms(), text, reader)
    }

    /// The same for a further operand, over the layer of the one before.
    pub(super) fn read_over<T>(&self, terms: &Arc<Terms>, text: &str, reader: Reader<T>) -> Result<T, Error> {
        // An IRI from an earlier answer may hold brackets or commas.
        let is_iri = text.contains(':') && !text.contains([' ', '<', '"', '\'']) && terms.find_name(text).is_some();
        let text = if is_iri { &format!("<{text}>") } else { text };
        reader(text, terms, self.snapshot().glossary(), &Limits::default()).map_err(bad_question)
    }

    /// Asks within the time limit and under the monitor. `terms` are those of the question.
    pub(super) fn ask<T>(
        &self,
        terms: &Arc<Terms>,
        question: impl FnOnce(Asker) -> Result<T, reasoner::Error>,
    ) -> Result<T, Error> {
        let control = self.monitor.0.clone().with_timeout(self.timeout);
        question(self.snapshot().ask(terms, &control)).map_err(|error| match error {
            reasoner::Error::Inconsistent => Error::Inconsistent,
            reasoner::Error::Interrupted(Interrupt::Cancelled) => Error::Cancelled,
            reasoner::Error::Interrupted(interrupt) => Error::Interrupted(interrupt.to_string()),
            reasoner::Error::Unsupported(violations) => self.snapshot().refusal(&violations, terms).into(),
        })
    }

    pub(super) fn iris(&self, names: Vec<Name>) -> Vec<String> {
        report::by_iri(self.terms(), names).into_iter().map(|name| self.terms()[name].to_owned()).collect()
    }
}

/// The names in some sets of classes or properties.
pub(super) fn names<T: Member>(synsets: Synsets<T>) -> Vec<Name> {
    synsets.into_iter().flatten().filter_map(T::entity).map(Entity::name).collect()
}

pub(super) fn bad_question(why: impl ToString) -> Error {
    Error::Question(why.to_string())
}

impl fmt::Debug for Ontology {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.debug_struct("Ontology").field("axioms", &self.kb.axiom_count()).finish_non_exhaustive()
    }
}
