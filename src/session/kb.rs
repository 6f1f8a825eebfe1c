//! One knowledge base. An edit is seen whole or not at all, an ask sees one state, and no edit waits for an ask.

use std::collections::{BTreeMap, VecDeque};
use std::sync::Arc;
use std::sync::atomic::{
    AtomicU64, AtomicUsize,
    Ordering::{Acquire, Relaxed, Release},
};

use parking_lot::{Mutex, MutexGuard};

use super::axioms::Axioms;
use super::loaded::Loaded;
use super::origin::{Origin, main_file};
use super::snapshot::{Names, Snapshot};
use super::told::{Change, Outcome, Told};
use crate::ontology::{Axiom, Copier, Ontology, Terms};
use crate::reasoner::Settings;
use crate::syntax;
use crate::syntax::owlxml::Prefixes;

/// How many of its latest warnings a KB keeps.
const KEPT_WARNINGS: usize = 200;

/// What the fronts remember about a KB beside its axioms. It holds text, since ids change when terms are compacted.
#[derive(Clone, Default)]
pub struct Notes {
    /// A name for people to read.
    pub name: Option<String>,
    /// The IRI that each prefix stands for.
    pub prefixes: Arc<Prefixes>,
    pub settings: BTreeMap<String, String>,
    /// The latest warnings that its tells raised, oldest first. Clearing the KB clears them.
    pub warnings: Arc<VecDeque<String>>,
    /// The labels that its tells brought, by IRI.
    pub labels: Arc<BTreeMap<String, String>>,
    /// The files that it was loaded from, until it is cleared.
    pub origin: Option<Arc<Origin>>,
}

impl Notes {
    pub fn warn(&mut self, warning: String) {
        let warnings = Arc::make_mut(&mut self.warnings);
        if warnings.len() == KEPT_WARNINGS {
            warnings.pop_front();
        }
        warnings.push_back(warning);
    }

    fn forget_content(&mut self) {
        self.warnings = Arc::default();
        self.labels = Arc::default();
        if self.origin.take().is_some() {
            self.name = None;
        }
    }
}

/// A knowledge base: told axioms, and the reasoner for their present state.
pub struct Kb {
    settings: Settings,
    /// Held for the whole of an edit, and while a snapshot is taken. Never held while reasoning.
    told: Mutex<Told>,
    /// The snapshot of the present state, if an ask has needed one since the last change.
    current: Mutex<Option<Arc<Snapshot>>>,
    axiom_count: AtomicUsize,
    revision: AtomicU64,
    notes: Mutex<Notes>,
}

impl Kb {
    /// An empty KB whose [revisions](Self::revision) count on from this one.
    pub fn empty(settings: Settings, revision: u64) -> Kb {
        Kb {
            settings,
            told: Mutex::default(),
            current: Mutex::default(),
            axiom_count: AtomicUsize::new(0),
            revision: AtomicU64::new(revision),
            notes: Mutex::default(),
        }
    }

    /// A KB that starts with an ontology from files.
    pub fn open(loaded: Loaded, settings: Settings) -> Kb {
        let kb = Kb::empty(settings, 0);
        kb.fill(Told::of(loaded.ontology.clone()), Some(loaded));
        kb
    }

    /// A KB that starts as this one is, with the reasoning done so far, and is edited apart from it.
    pub fn fork(&self) -> Kb {
        let (told, fork) = (self.told.lock(), Kb::empty(self.settings, 0));
        *fork.notes() = self.notes().clone();
        *fork.told.lock() = told.clone();
        fork.publish(&told);
        fork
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
            notes.warnings = Arc::new(losses(&loaded.notes));
            notes.origin = Some(Arc::new(Origin::new(loaded.ontology, loaded.notes)));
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
                    has_origin_ids: !told.was_compacted && origin.as_ref().is_some_and(|origin| origin.gave_ids),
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

    /// Makes later snapshots see a change to [`Self::notes`].
    pub fn notes_changed(&self) {
        self.publish(&self.told.lock());
    }

    /// Lets `read` see the axioms as they are now, without the cost of a snapshot.
    pub fn with_told<T>(&self, read: impl FnOnce(&Terms, &Axioms) -> T) -> T {
        self.told.lock().with_axioms(read)
    }

    /// About the memory of its axioms and their terms.
    pub fn told_bytes(&self) -> usize {
        let told = self.told.lock().bytes();
        told + self.notes().origin.as_ref().map_or(0, |origin| origin.bytes())
    }

    /// The same for a KB that had just these axioms, which are made of `terms`. It takes as long as copying them.
    pub fn bytes_for<'a>(terms: &Terms, axioms: impl Iterator<Item = &'a Axiom>) -> usize {
        let mut copier = Copier::new(terms, Terms::default());
        axioms.map(|axiom| Axioms::bytes_of(&copier.axiom(axiom))).sum::<usize>() + copier.finish().bytes()
    }

    /// About the memory that [`Self::forget_reasoning`] frees.
    pub fn derived_bytes(&self) -> usize {
        self.told.lock().derived_bytes()
    }

    /// Drops all that was derived. The next ask starts afresh.
    pub fn forget_reasoning(&self) {
        let mut told = self.told.lock();
        let _outdated = (told.take_reasoner(), self.current.lock().take());
    }

    /// Drops the terms that no axiom uses, and with them all that was derived.
    pub fn compact(&self) {
        let mut told = self.told.lock();
        told.compact();
        let _outdated = self.current.lock().take();
    }
}

/// A warning for each thing that was left out of some files, after those about what was repaired.
fn losses(read: &syntax::Notes) -> VecDeque<String> {
    let lost = |one: &syntax::LeftOut| format!("{}: {} left out: {}", read.describe(one.place), one.kind, one.text);
    let mut warnings: VecDeque<_> = crate::report::repairs(read).into_iter().take(KEPT_WARNINGS / 2).collect();
    let listed = read.left_out.len().min(KEPT_WARNINGS - 1 - warnings.len());
    warnings.extend(read.left_out[..listed].iter().map(lost));
    let unlisted = read.left_out.len() - listed;
    warnings.extend((unlisted > 0).then(|| format!("{unlisted} more were left out")));
    warnings
}
