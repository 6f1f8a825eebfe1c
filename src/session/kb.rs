//! One knowledge base. An edit is seen whole or not at all, an ask sees one state, and no edit waits for an ask.

use std::collections::{BTreeMap, VecDeque};
use std::fmt;
use std::sync::Arc;
use std::sync::atomic::{
    AtomicU64, AtomicUsize,
    Ordering::{Acquire, Relaxed, Release},
};
use std::time::Instant;

use parking_lot::{Mutex, MutexGuard};

use super::axioms::Axioms;
use super::loaded::Loaded;
use super::origin::{Origin, main_file};
use super::snapshot::{Names, Snapshot};
use super::told::{Change, Outcome, Told};
use super::work::{Running, Work, WorkList};
use crate::ontology::{Ontology, Terms};
use crate::reasoner::{Control, Settings};
use crate::syntax;

/// How many of its latest warnings a KB keeps.
const KEPT_WARNINGS: usize = 200;

/// How clients name a KB.
#[derive(Clone, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub enum Key {
    /// The default KB of the path `/kb/NAME`, or of every other path if the name is empty.
    Default(String),
    Uri(String),
}

impl fmt::Display for Key {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Key::Default(name) if name.is_empty() => out.write_str("the default KB"),
            // The precision bounds a message that a client can have repeated for each of its asks.
            Key::Default(name) => write!(out, "the default KB of /kb/{name:.500}"),
            Key::Uri(uri) => write!(out, "the KB {uri:.500}"),
        }
    }
}

/// What the fronts remember about a KB beside its axioms. It holds text, since ids change when terms are compacted.
#[derive(Clone, Default)]
pub struct Notes {
    /// A name for people to read.
    pub name: Option<String>,
    /// The IRI that each prefix stands for.
    pub prefixes: BTreeMap<String, String>,
    pub settings: BTreeMap<String, String>,
    /// The latest warnings that its tells raised, oldest first. Clearing the KB clears them.
    pub warnings: VecDeque<String>,
    /// The labels that its tells brought, by IRI.
    pub labels: Arc<BTreeMap<String, String>>,
    /// The files that it was loaded from, until it is cleared.
    pub origin: Option<Arc<Origin>>,
}

impl Notes {
    fn forget_content(&mut self) {
        self.warnings.clear();
        self.labels = Arc::default();
        if self.origin.take().is_some() {
            self.name = None;
        }
    }
}

/// A knowledge base: told axioms, and the reasoner for their present state.
pub struct Kb {
    key: Key,
    settings: Settings,
    /// Held for the whole of an edit, and while a snapshot is taken. Never held while reasoning.
    told: Mutex<Told>,
    /// The snapshot of the present state, if an ask has needed one since the last change.
    current: Mutex<Option<Arc<Snapshot>>>,
    axiom_count: AtomicUsize,
    revision: AtomicU64,
    last_used: Mutex<Instant>,
    notes: Mutex<Notes>,
    work: WorkList,
}

impl Kb {
    pub(super) fn new(key: Key, settings: Settings) -> Kb {
        Kb {
            key,
            settings,
            told: Mutex::default(),
            current: Mutex::default(),
            axiom_count: AtomicUsize::new(0),
            revision: AtomicU64::new(0),
            last_used: Mutex::new(Instant::now()),
            notes: Mutex::default(),
            work: WorkList::default(),
        }
    }

    /// A KB of its own, outside any registry.
    pub fn open(loaded: Loaded, settings: Settings) -> Kb {
        let kb = Kb::new(Key::Default(String::new()), settings);
        kb.fill(Told::of(loaded.ontology.clone()), Some(loaded));
        kb
    }

    /// A KB that starts as this one is, with the reasoning done so far, and is edited apart from it.
    pub fn fork(&self) -> Kb {
        let (told, fork) = (self.told.lock(), Kb::new(self.key.clone(), self.settings));
        *fork.notes() = self.notes().clone();
        *fork.told.lock() = told.clone();
        fork.publish(&told);
        fork
    }

    pub fn key(&self) -> &Key {
        &self.key
    }

    pub fn axiom_count(&self) -> usize {
        self.axiom_count.load(Relaxed)
    }

    /// Counts the edits that changed something. A snapshot taken afterwards holds at least those.
    pub fn revision(&self) -> u64 {
        self.revision.load(Acquire)
    }

    /// Makes one atomic edit. `read` interns into the terms that it is given, and sees the axioms held so far.
    ///
    /// If `read` fails, the KB is as it was. Edits of one KB take turns.
    pub fn edit<E>(&self, read: impl FnOnce(&mut Terms, &Axioms) -> Result<Change, E>) -> Result<Outcome, E> {
        let mut told = self.told.lock();
        let mut cleared = false;
        let outcome = told.edit(|terms, axioms| read(terms, axioms).inspect(|change| cleared = change.clear))?;
        if cleared {
            self.notes().forget_content();
        }
        if outcome != Outcome::default() {
            self.publish(&told);
        }
        Ok(outcome)
    }

    /// Puts a whole ontology in the place of all that the KB holds.
    pub fn replace(&self, ontology: Ontology) {
        let mut told = Told::of(Arc::new(ontology));
        told.index();
        self.fill(told, None);
    }

    /// The same for an ontology that was read from files: it keeps their name and labels, and warns of what they lost.
    pub fn load(&self, loaded: Loaded) {
        let mut told = Told::of(loaded.ontology.clone());
        told.index();
        self.fill(told, Some(loaded));
    }

    fn fill(&self, fresh: Told, loaded: Option<Loaded>) {
        let mut told = self.told.lock();
        *told = fresh;
        let notes = &mut *self.notes();
        notes.forget_content();
        if let Some(loaded) = loaded {
            notes.name = main_file(&loaded.notes.files).map(|file| file.name.clone());
            notes.warnings = losses(&loaded.notes);
            notes.origin = Some(Arc::new(Origin::new(loaded)));
        }
        self.publish(&told);
    }

    fn publish(&self, told: &Told) {
        self.axiom_count.store(told.axiom_count(), Relaxed);
        // Bound to a name, so that it is freed outside the lock that quick asks take.
        let _outdated = self.current.lock().take();
        self.revision.fetch_add(1, Release);
    }

    /// The present state, to be asked.
    pub fn snapshot(&self) -> Arc<Snapshot> {
        self.ready_snapshot().unwrap_or_else(|| {
            let mut told = self.told.lock();
            self.ready_snapshot().unwrap_or_else(|| {
                let reasoner = told.snapshot(self.settings);
                let Notes { origin, prefixes, labels, .. } = &*self.notes();
                let names = Names {
                    origin: origin.clone(),
                    has_origin_ids: !told.was_compacted,
                    prefixes: prefixes.clone(),
                    labels: labels.clone(),
                };
                self.current.lock().insert(Arc::new(Snapshot::new(reasoner, self.revision(), names))).clone()
            })
        })
    }

    /// The same, if it takes no work and no waiting.
    pub fn ready_snapshot(&self) -> Option<Arc<Snapshot>> {
        self.current.lock().clone()
    }

    pub fn notes(&self) -> MutexGuard<'_, Notes> {
        self.notes.lock()
    }

    /// Gives labels to the IRIs that have none.
    pub fn label(&self, labels: Vec<(String, String)>) {
        if !labels.is_empty() {
            let told = self.told.lock();
            let notes = &mut *self.notes();
            labels
                .into_iter()
                .for_each(|(iri, label)| _ = Arc::make_mut(&mut notes.labels).entry(iri).or_insert(label));
            self.publish(&told);
        }
    }

    /// Adds to the warnings in [`Self::notes`].
    pub fn warn(&self, warning: String) {
        let warnings = &mut self.notes().warnings;
        if warnings.len() == KEPT_WARNINGS {
            warnings.pop_front();
        }
        warnings.push_back(warning);
    }

    /// Lists a piece of work under [`Self::running`] until the result is dropped.
    pub fn begin(&self, description: impl Into<String>, control: &Control) -> Running<'_> {
        self.work.begin(description.into(), control)
    }

    pub fn running(&self) -> Vec<Work> {
        self.work.all()
    }

    /// Cancels the running work that is `chosen`, whoever began it.
    pub fn cancel(&self, chosen: impl Fn(&Work) -> bool) {
        self.running().iter().filter(|work| chosen(work)).for_each(|work| work.control.cancel());
    }

    pub fn last_used(&self) -> Instant {
        *self.last_used.lock()
    }

    pub(super) fn touch(&self, now: Instant) {
        *self.last_used.lock() = now;
    }
}

/// A warning for each thing that was left out of some files.
fn losses(read: &syntax::Notes) -> VecDeque<String> {
    let lost = |one: &syntax::LeftOut| format!("{}: {} left out: {}", read.describe(one.place), one.kind, one.text);
    let mut warnings: VecDeque<_> = read.left_out.iter().take(KEPT_WARNINGS - 1).map(lost).collect();
    let unlisted = read.left_out.len() - warnings.len();
    warnings.extend((unlisted > 0).then(|| format!("{unlisted} more were left out")));
    warnings
}
