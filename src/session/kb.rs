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
use super::origin::{Origin, main_file};
use super::told::{Change, Outcome, Told};
use super::work::{Running, Work, WorkList};
use crate::ontology::{Axiom, Entity, Name, Ontology, Terms};
use crate::reasoner::{Control, Reasoner, Settings};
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
    /// The files that it was loaded from, until it is cleared.
    pub origin: Option<Arc<Origin>>,
}

impl Notes {
    fn forget_content(&mut self) {
        self.warnings.clear();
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
    current: Mutex<Option<Arc<Reasoner>>>,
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
        let fresh = Told::of(ontology);
        let mut told = self.told.lock();
        *told = fresh;
        self.notes().forget_content();
        self.publish(&told);
    }

    /// The same for an ontology that was read from files: it keeps their name and labels, and warns of what they lost.
    pub fn load(&self, ontology: Arc<Ontology>, read: syntax::Notes) {
        let lost = |one: &syntax::LeftOut| format!("{}: {} left out: {}", read.describe(one.place), one.kind, one.text);
        let mut warnings: VecDeque<_> = read.left_out.iter().take(KEPT_WARNINGS - 1).map(lost).collect();
        let unlisted = read.left_out.len() - warnings.len();
        warnings.extend((unlisted > 0).then(|| format!("{unlisted} more were left out")));
        let name = main_file(&read.files).map(|file| file.name.clone());
        let origin = Some(Arc::new(Origin::new(&ontology, read)));
        let mut ontology = Arc::unwrap_or_clone(ontology);
        // This stands in for each axiom that was left out.
        ontology.axioms.retain(|axiom| *axiom != Axiom::Declaration(Entity::Class(Name::THING)));
        self.replace(ontology);
        let notes = &mut *self.notes();
        (notes.name, notes.warnings, notes.origin) = (name, warnings, origin);
    }

    fn publish(&self, told: &Told) {
        self.axiom_count.store(told.axiom_count(), Relaxed);
        // Bound to a name, so that it is freed outside the lock that quick asks take.
        let _outdated = self.current.lock().take();
        self.revision.fetch_add(1, Release);
    }

    /// The reasoner for the present state. Read an ask into a [`Terms::layer`] over its ontology's terms.
    pub fn snapshot(&self) -> Arc<Reasoner> {
        self.ready_snapshot().unwrap_or_else(|| {
            let mut told = self.told.lock();
            self.ready_snapshot().unwrap_or_else(|| {
                let reasoner = told.snapshot(self.settings);
                self.current.lock().insert(reasoner).clone()
            })
        })
    }

    /// The same, if it takes no work and no waiting.
    pub fn ready_snapshot(&self) -> Option<Arc<Reasoner>> {
        self.current.lock().clone()
    }

    pub fn notes(&self) -> MutexGuard<'_, Notes> {
        self.notes.lock()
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

    pub fn last_used(&self) -> Instant {
        *self.last_used.lock()
    }

    pub(super) fn touch(&self, now: Instant) {
        *self.last_used.lock() = now;
    }
}
