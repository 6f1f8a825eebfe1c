//! One KB of a server, whether it is in memory or only in the store.

use std::sync::Arc;
use std::time::Instant;

use parking_lot::{Mutex, RwLock};

use super::budget::Share;
use super::key::Key;
use crate::ontology::unsupervised;
use crate::reasoner::Control;
use crate::session::{Kb, Notes, Running, Snapshot, Work, WorkList};
use crate::store::{Journal, Summary};

/// About the bytes of an empty KB in memory.
pub(super) const EMPTY: usize = 1500;

/// Nothing here reads the store or waits for an edit. For that there is a [`Lease`](super::Lease).
pub struct Tenant {
    key: Key,
    /// Held by whoever changes, loads or unloads the KB, or takes a snapshot of it. Never held while reasoning.
    pub(super) keeping: Mutex<Keeping>,
    pub(super) resident: RwLock<Option<Arc<Kb>>>,
    pub(super) share: Share,
    pub(super) summary: Mutex<Summary>,
    /// When it was last used, and whether the store has been told so.
    used: Mutex<(Instant, bool)>,
    work: WorkList,
}

#[derive(Default)]
pub(super) struct Keeping {
    /// `None` on a server without a store.
    pub journal: Option<Journal>,
    pub is_released: bool,
    /// Whether its terms may hold those of axioms that are gone.
    pub has_garbage: bool,
    /// About the bytes of its notes, warnings aside.
    pub noted: usize,
}

impl Tenant {
    pub(super) fn new(key: Key, journal: Option<Journal>, share: Share, summary: Summary, used: Instant) -> Tenant {
        let tenant = Tenant {
            key,
            keeping: Mutex::new(Keeping { journal, ..Keeping::default() }),
            resident: RwLock::default(),
            share,
            summary: Mutex::new(summary),
            used: Mutex::new((used, true)),
            work: WorkList::default(),
        };
        tenant.share.set(tenant.key_bytes(), 0);
        tenant
    }

    pub fn key(&self) -> &Key {
        &self.key
    }

    pub fn axiom_count(&self) -> usize {
        self.summary.lock().axioms
    }

    /// The start of its name for people.
    pub fn name(&self) -> Option<String> {
        self.summary.lock().name.clone()
    }

    pub fn is_in_memory(&self) -> bool {
        self.resident.read().is_some()
    }

    /// The present state, if it takes no work and no waiting.
    pub fn ready_snapshot(&self) -> Option<Arc<Snapshot>> {
        self.resident.read().as_ref()?.ready_snapshot()
    }

    /// The notes, if they are in memory and small.
    pub fn ready_notes(&self) -> Option<Notes> {
        let resident = self.resident.read();
        let notes = resident.as_ref()?.notes();
        (notes.prefixes.len() + notes.settings.len() < 100 && notes.name.as_ref().is_none_or(|name| name.len() < 4096))
            .then(|| notes.clone())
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
        self.used.lock().0
    }

    pub(super) fn touch(&self, now: Instant) {
        *self.used.lock() = (now, false);
    }

    /// When it was last used, if that has changed since the last call.
    pub(super) fn new_use(&self) -> Option<Instant> {
        let (when, was_reported) = &mut *self.used.lock();
        (!std::mem::replace(was_reported, true)).then_some(*when)
    }

    /// The copies of a long key. With short ones, the limit on the number of KBs bounds those that are not in memory.
    fn key_bytes(&self) -> usize {
        3 * self.key.text().len().saturating_sub(256)
    }

    /// Brings its share of the budget up to date.
    pub(super) fn measure(&self, keeping: &Keeping) {
        let (told, derived) = self.resident.read().as_ref().map_or((0, 0), |kb| {
            let warned: usize = kb.notes().warnings.iter().map(String::len).sum();
            (EMPTY + kb.told_bytes() + keeping.noted + warned, kb.derived_bytes())
        });
        self.share.set(self.key_bytes() + told, derived);
    }

    /// Drops all that was derived, unless the KB is being worked on.
    pub(super) fn shed(&self) {
        let Some(mut keeping) = self.keeping.try_lock().filter(|_| self.running().is_empty()) else { return };
        if let Some(kb) = self.resident.read().clone() {
            kb.forget_reasoning();
            if std::mem::take(&mut keeping.has_garbage) {
                unsupervised(|| kb.compact());
            }
        }
        self.measure(&keeping);
    }

    /// Takes it out of memory, if the store has all of it and it is not being worked on.
    pub(super) fn unload(&self) {
        let Some(mut keeping) = self.keeping.try_lock().filter(|_| self.running().is_empty()) else { return };
        if keeping.journal.as_ref().is_some_and(Journal::is_idle) {
            self.forget(&mut keeping);
        }
    }

    pub(super) fn forget(&self, keeping: &mut Keeping) {
        // Bound to a name, so that it is freed outside the lock that quick asks take.
        let _gone = self.resident.write().take();
        (keeping.has_garbage, keeping.noted) = (false, 0);
        self.measure(keeping);
    }
}
