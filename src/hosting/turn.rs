//! The sole right to change one KB, which is then in memory.
//!
//! A change is made in memory and submitted to the store within a turn, but waited for after it, so that the next
//! change can share its flush. No ask sees it early, since a snapshot is taken only when all writes have settled.
//! If a write fails, so do those that build on it, and the next turn reads the KB from the store again.

use std::sync::Arc;
use std::time::{SystemTime, UNIX_EPOCH};

use parking_lot::MutexGuard;

use super::error::KbError;
use super::host::Host;
use super::records;
use super::tenant::{EMPTY, Keeping, Tenant};
use crate::ontology::{Axiom, Terms};
use crate::reasoner::Control;
use crate::session::{Change, Kb};
use crate::store::{Note, Receipt, Summary, Text};

pub(super) struct Turn<'a> {
    host: &'a Host,
    tenant: &'a Tenant,
    pub keeping: MutexGuard<'a, Keeping>,
    pub kb: Arc<Kb>,
}

/// What a turn needs of the KB.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Need {
    /// Its latest state, which may not be durable yet.
    Latest,
    /// A state that is durable.
    Durable,
    /// Nothing, since it is to be replaced. So one that the store cannot give back is no obstacle.
    Nothing,
}

impl<'a> Turn<'a> {
    pub fn take(host: &'a Host, tenant: &'a Tenant, need: Need) -> Result<Turn<'a>, KbError> {
        let mut keeping = tenant.keeping.lock();
        if keeping.is_released {
            return Err(KbError::Unknown(tenant.key().clone()));
        }
        if let Some(journal) = &mut keeping.journal {
            let may_run_ahead = need == Need::Latest && tenant.is_in_memory();
            if if may_run_ahead { journal.review() } else { journal.settle() }.is_err() {
                tenant.forget(&mut keeping);
            }
        }
        if let Some(kb) = tenant.resident.read().clone() {
            return Ok(Turn { host, tenant, keeping, kb });
        }
        // Revisions go on rising, though nobody remembers the last.
        let now = SystemTime::now().duration_since(UNIX_EPOCH).map_or(0, |since| since.as_micros() as u64);
        let kb = Arc::new(Kb::empty(host.settings, if keeping.journal.is_some() { now } else { 0 }));
        let mut turn = Turn { host, tenant, keeping, kb };
        if need != Need::Nothing {
            turn.restore()?;
            turn.make_resident();
        }
        Ok(turn)
    }

    fn restore(&mut self) -> Result<(), KbError> {
        let Some(journal) = self.keeping.journal.as_mut().filter(|journal| journal.exists()) else {
            return self.reserve(EMPTY);
        };
        let unreadable = |error| {
            log::error!("a KB cannot be read from the store: {error}");
            KbError::Unreadable(error)
        };
        let text = journal.read().map_err(unreadable)?;
        let (mut notes, mut has_garbage) = Default::default();
        self.kb.edit(|terms, _| {
            let restored =
                self.host.reading(&Control::default(), || records::restore(&text, terms).map_err(unreadable))?;
            (notes, has_garbage) = (restored.notes, restored.has_garbage);
            Ok::<_, KbError>(Change { tell: restored.axioms, ..Change::default() })
        })?;
        *self.kb.notes() = notes;
        if has_garbage {
            self.kb.compact();
        }
        self.count_notes();
        // It may be close to expiring, so this use must not be lost in a crash.
        self.host.note_use([self.tenant]);
        self.reserve(EMPTY + self.kb.told_bytes() + self.keeping.noted)
    }

    pub fn make_resident(&mut self) {
        *self.tenant.resident.write() = Some(self.kb.clone());
        self.summarise();
    }

    /// Takes more of the budget, after making room if need be.
    pub fn reserve(&self, bytes: usize) -> Result<(), KbError> {
        self.host.make_room(bytes);
        self.tenant.share.grow(bytes).then_some(()).ok_or(self.host.no_room())
    }

    /// Takes what is still needed for the KB to hold just these axioms, and `notes` more bytes of notes.
    pub fn reserve_for<'x>(
        &self,
        terms: &Terms,
        axioms: impl Iterator<Item = &'x Axiom>,
        notes: usize,
    ) -> Result<(), KbError> {
        let needed = EMPTY + Kb::bytes_for(terms, axioms) + self.keeping.noted + notes;
        self.reserve(needed.saturating_sub(self.tenant.share.told()))
    }

    pub fn note(&mut self, note: Note) {
        records::apply(note, &mut self.kb.notes());
        if !matches!(note, Note::Warning(_)) {
            self.keeping.noted += records::bytes_of(note);
        }
    }

    pub fn count_notes(&mut self) {
        let mut noted = 0;
        let bytes = |note: Note| if matches!(note, Note::Warning(_)) { 0 } else { records::bytes_of(note) };
        records::each_note(&self.kb.notes(), |note| noted += bytes(note));
        self.keeping.noted = noted;
    }

    fn summarise(&self) -> Summary {
        let name = self.kb.notes().name.as_ref().map(|name| format!("{name:.200}")).filter(|name| !name.is_empty());
        let summary = Summary { axioms: self.kb.axiom_count(), name };
        self.tenant.summary.lock().clone_from(&summary);
        summary
    }

    pub fn is_stored(&self) -> bool {
        self.keeping.journal.is_some()
    }

    /// Submits the record of a change that was made. Without one, the receipt is that of the state that was met.
    pub fn append(mut self, record: Option<Text>) -> Option<Receipt> {
        let summary = self.summarise();
        let journal = self.keeping.journal.as_mut()?;
        let receipt = record.map(|text| journal.append(text, summary.clone())).or_else(|| journal.latest())?;
        if journal.is_wasteful() && receipt.wait().is_ok() {
            journal.rewrite(records::whole(&self.kb), summary);
        }
        Some(receipt)
    }

    /// Submits the whole KB in the place of its journal.
    pub fn replace(mut self) -> Option<Receipt> {
        let summary = self.summarise();
        Some(self.keeping.journal.as_mut()?.replace(records::whole(&self.kb), summary))
    }

    /// Stores a record now, if it can. The KB may do without it.
    pub fn try_append(mut self, record: Text) {
        let summary = self.summarise();
        if let Some(journal) = &mut self.keeping.journal {
            journal.append(record, summary);
            _ = journal.settle();
        }
    }
}

impl Drop for Turn<'_> {
    fn drop(&mut self) {
        // A panic may have come between a change and its record.
        if std::thread::panicking() && self.is_stored() || !self.tenant.is_in_memory() {
            self.tenant.forget(&mut self.keeping);
        } else {
            self.tenant.measure(&self.keeping);
        }
    }
}
