//! One request's hold on a KB: all that may need the store, or may have to wait for another request.

use std::ops::Deref;
use std::sync::Arc;

use super::edit::Edit;
use super::error::KbError;
use super::host::Host;
use super::records::{self, bytes_of};
use super::tenant::Tenant;
use super::turn::{Need, Turn};
use crate::ontology::{Ontology, Terms, unsupervised};
use crate::reasoner::Control;
use crate::session::{Axioms, Change, Loaded, Notes, Snapshot};
use crate::store::{Note, Receipt, Record};

/// A KB that is in use, and so does not expire. When the lease ends, what was derived meanwhile joins the budget.
pub struct Lease<'a> {
    pub(super) host: &'a Host,
    pub(super) tenant: Arc<Tenant>,
}

impl Lease<'_> {
    /// Runs `work` within a turn. No checkpoint may stop it halfway.
    fn with_turn<T, E: From<KbError>>(&self, need: Need, work: impl FnOnce(Turn) -> Result<T, E>) -> Result<T, E> {
        unsupervised(|| work(Turn::take(self.host, &self.tenant, need)?))
    }

    /// The same for work that submits a write. It returns when that is durable.
    fn change<E: From<KbError>>(
        &self,
        need: Need,
        work: impl FnOnce(Turn) -> Result<Option<Receipt>, E>,
    ) -> Result<(), E> {
        let Some(Err(error)) = self.with_turn(need, work)?.map(|receipt| receipt.wait()) else { return Ok(()) };
        // This turn takes the change out of memory again.
        _ = self.with_turn(Need::Durable, |_| Ok::<_, KbError>(()));
        Err(KbError::Unwritable(error).into())
    }

    /// The present state, to be asked. It holds every edit that was acknowledged, and none that may still be lost.
    pub fn snapshot(&self) -> Result<Arc<Snapshot>, KbError> {
        self.ready_snapshot().map_or_else(|| self.with_turn(Need::Durable, |turn| Ok(turn.kb.snapshot())), Ok)
    }

    pub fn notes(&self) -> Result<Notes, KbError> {
        let resident = self.resident.read().clone();
        let kb =
            resident.map_or_else(|| self.with_turn(Need::Durable, |turn| Ok(turn.kb.clone())), Ok::<_, KbError>)?;
        Ok(kb.notes().clone())
    }

    /// Makes one atomic edit. `read` interns into the terms that it is given, and sees the axioms held so far.
    ///
    /// After an error the KB is as it was. Edits of one KB take turns.
    pub fn edit<C: Into<Edit>, E: From<KbError>>(
        &self,
        read: impl FnOnce(&mut Terms, &Axioms) -> Result<C, E>,
    ) -> Result<(), E> {
        self.change(Need::Latest, |mut turn| {
            let (mut edit, mut record, mut is_tight) = (Edit::default(), None, false);
            let outcome = turn.kb.edit(|terms, held| {
                let before = terms.bytes();
                edit = self.host.reading(&Control::default(), || read(terms, held))?.into();
                is_tight = admit(&turn, &edit, terms, terms.bytes().saturating_sub(before), held)?;
                if turn.is_stored() && !edit.change.clear {
                    record = records::difference(terms, held, &edit);
                }
                let rest = Change { clear: edit.change.clear, ..Change::default() };
                Ok::<_, E>(std::mem::replace(&mut edit.change, rest))
            })?;
            turn.keeping.has_garbage |= outcome.removed > 0;
            if is_tight && std::mem::take(&mut turn.keeping.has_garbage) {
                turn.kb.compact();
            }
            if edit.change.clear {
                turn.count_notes();
            }
            edit.notes().for_each(|note| turn.note(note));
            if !edit.labels.is_empty() {
                turn.kb.notes_changed();
            }
            Ok(if edit.change.clear { turn.replace() } else { turn.append(record) })
        })
    }

    /// Sets a name, prefixes or settings. With no notes, it still stores that the KB exists.
    pub fn annotate(&self, notes: &[Note]) -> Result<(), KbError> {
        self.change(Need::Latest, |mut turn| {
            turn.reserve(notes.iter().copied().map(bytes_of).sum())?;
            notes.iter().for_each(|&note| turn.note(note));
            turn.kb.notes_changed();
            let record = turn.is_stored().then(|| Record::of_notes(notes));
            Ok(turn.append(record))
        })
    }

    /// Keeps a warning that goes with no edit, such as that one has failed, if there is room for it.
    pub fn warn(&self, warning: &str) {
        let note = Note::Warning(warning);
        _ = self.with_turn(Need::Durable, |mut turn| {
            turn.reserve(bytes_of(note))?;
            turn.note(note);
            turn.try_append(Record::of_notes(&[note]));
            Ok::<_, KbError>(())
        });
    }

    /// Puts an ontology from files, with their name and labels, in the place of all that the KB holds.
    pub fn load(&self, loaded: Loaded, notes: &[Note]) -> Result<(), KbError> {
        self.change(Need::Nothing, |mut turn| {
            let Ontology { terms, axioms } = &*loaded.ontology;
            let labels: usize =
                loaded.labels().map(|(name, label, tag)| bytes_of(Note::FileLabel(name, label, tag))).sum();
            // The files' own list of axioms is kept for their lines.
            let bytes = terms.bytes() + 2 * axioms.iter().map(Axioms::bytes_of).sum::<usize>() + labels;
            turn.reserve(bytes.saturating_sub(self.share.told()))?;
            turn.kb.load(loaded);
            notes.iter().for_each(|&note| turn.note(note));
            turn.count_notes();
            turn.make_resident();
            Ok(turn.replace())
        })
    }

    /// Makes it an empty KB.
    pub(super) fn empty(&self) -> Result<(), KbError> {
        self.change(Need::Nothing, |mut turn| {
            turn.kb.replace(Default::default());
            turn.count_notes();
            turn.make_resident();
            Ok(turn.replace())
        })
    }
}

/// Reserves room for an edit whose reading has `grown` the terms. True if it fits only once garbage is collected.
fn admit(turn: &Turn, edit: &Edit, terms: &Terms, grown: usize, held: &Axioms) -> Result<bool, KbError> {
    let (Change { clear, tell, .. }, notes) = (&edit.change, edit.notes().map(bytes_of).sum::<usize>());
    let told = if tell.is_empty() { 0 } else { grown + tell.iter().map(Axioms::bytes_of).sum::<usize>() };
    if turn.reserve(told + notes).is_ok() {
        return Ok(false);
    }
    // That was an upper bound. Only now is it worth a pass over the whole KB.
    let added = tell.iter().filter(|axiom| *clear || !held.contains(axiom));
    turn.reserve_for(terms, held.iter().filter(|_| !clear).chain(added), notes).map(|()| true)
}

impl Deref for Lease<'_> {
    type Target = Tenant;

    fn deref(&self) -> &Tenant {
        &self.tenant
    }
}

impl Drop for Lease<'_> {
    fn drop(&mut self) {
        // Whoever has the turn measures at its end.
        if let Some(keeping) = self.keeping.try_lock() {
            self.measure(&keeping);
        }
        self.host.make_room(0);
    }
}
