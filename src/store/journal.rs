//! One KB's journal, as its owner writes it.
//!
//! A write is submitted without waiting for those before it, so that edits of one KB can share a flush. Each names
//! the journal that it expects, so all that follow a failed write fail too.

use std::sync::Arc;
use std::time::SystemTime;

use super::Store;
use super::database::{Entry, Extent, Summary, Write};
use super::error::StoreError;
use super::record::{Text, garbage_in, garbage_of};
use super::writer::Receipt;

/// The bytes of outdated records that are never worth a rewrite.
const TOLERATED: usize = 64 << 10;

pub struct Journal {
    store: Arc<Store>,
    key: String,
    /// What is known to be on disk. `None` if nothing is.
    durable: Option<Extent>,
    /// The writes that were submitted since then, each with what it makes of the journal.
    pending: Vec<(Receipt, Extent)>,
    /// About the bytes that a rewrite would save.
    garbage: usize,
}

impl Journal {
    /// The journal of a new KB. Nothing is stored before its first write.
    pub fn new(store: Arc<Store>, key: String) -> Journal {
        Journal { store, key, durable: None, pending: Vec::new(), garbage: 0 }
    }

    pub fn of(store: Arc<Store>, entry: Entry) -> Journal {
        Journal { durable: Some(entry.extent), ..Journal::new(store, entry.key) }
    }

    fn expected(&self) -> Option<Extent> {
        self.pending.last().map(|last| last.1).or(self.durable)
    }

    /// Whether it has been written to.
    pub fn exists(&self) -> bool {
        self.expected().is_some()
    }

    /// The receipt of the latest write, if that may not be durable yet.
    pub fn latest(&self) -> Option<Receipt> {
        self.pending.last().map(|last| last.0.clone())
    }

    /// Whether every write has ended.
    pub fn is_idle(&self) -> bool {
        self.latest().is_none_or(|receipt| receipt.outcome().is_some())
    }

    /// Waits for all writes. After an error the journal holds less than was submitted, and should be read again.
    pub fn settle(&mut self) -> Result<(), StoreError> {
        let mut outcome = Ok(());
        for (receipt, extent) in self.pending.drain(..) {
            outcome = outcome.and(receipt.wait().map(|()| self.durable = Some(extent)));
        }
        outcome
    }

    /// As [`Self::settle`], but it waits only if a write is known to have failed.
    pub fn review(&mut self) -> Result<(), StoreError> {
        let done = self.pending.iter().take_while(|(receipt, _)| receipt.outcome() == Some(&Ok(()))).count();
        self.durable = self.pending.drain(..done).next_back().map(|last| last.1).or(self.durable);
        let has_ended = self.pending.first().is_some_and(|(receipt, _)| receipt.outcome().is_some());
        if has_ended { self.settle() } else { Ok(()) }
    }

    /// The whole text, for [`replay`](super::replay()). All writes must have settled.
    pub fn read(&mut self) -> Result<Vec<u8>, StoreError> {
        if self.durable.is_none() {
            return Ok(Vec::new());
        }
        let (extent, text) = self.store.reader.lock().as_mut().ok_or(StoreError::Closed)?.read(&self.key)?;
        self.durable = Some(extent);
        self.garbage = garbage_in(&text);
        Ok(text)
    }

    /// Adds a record, after which the KB has this `summary`.
    pub fn append(&mut self, record: Text, summary: Summary) -> Receipt {
        if !self.exists() {
            return self.replace(record, summary);
        }
        self.garbage += garbage_of(&record.0);
        self.submit(record, false, summary)
    }

    /// Puts one record in the place of all.
    pub fn replace(&mut self, record: Text, summary: Summary) -> Receipt {
        self.garbage = 0;
        self.submit(record, true, summary)
    }

    fn submit(&mut self, Text(text): Text, replaces: bool, summary: Summary) -> Receipt {
        let expected = self.expected();
        let extent = expected.filter(|_| !replaces).unwrap_or_default().followed_by(&text);
        let entry = Entry { key: self.key.clone(), used: SystemTime::now(), summary, extent };
        let receipt = self.store.writer.submit(Write::Record { entry, expected, replaces, text });
        self.pending.push((receipt.clone(), extent));
        receipt
    }

    /// Whether half of it is outdated. Replacing it then costs no more than the writes that made it so.
    pub fn is_wasteful(&self) -> bool {
        self.garbage > TOLERATED + self.expected().map_or(0, |extent| extent.length as usize) / 2
    }

    /// Puts a record in the place of others that say the same, all of them durable. If that fails, they stay.
    pub fn rewrite(&mut self, record: Text, summary: Summary) {
        self.replace(record, summary);
        _ = self.settle();
    }

    /// Deletes it durably. All writes must have settled.
    pub fn remove(&mut self) -> Result<(), StoreError> {
        if self.exists() {
            self.store.writer.submit(Write::Remove(self.key.clone())).wait()?;
        }
        (self.durable, self.garbage) = (None, 0);
        Ok(())
    }
}
