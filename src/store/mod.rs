//! KBs on disk, in SQLite. Each is a *journal*: the records of its edits, one after another.
//!
//! `docs/storage.md` defines the format, which every later release must read. Nothing here knows of the reasoner.

mod database;
mod error;
mod folder;
mod journal;
mod record;
mod replay;
#[cfg(test)]
mod tests;
mod writer;

use std::path::Path;
use std::sync::Arc;
use std::time::SystemTime;

pub use database::{Catalogue, REMEMBERED, Summary, fingerprint};
use database::{Database, Write};
pub use error::{OpenError, StoreError};
use folder::Folder;
pub use journal::Journal;
use parking_lot::Mutex;
pub use record::{Note, Record, Text};
pub use replay::{Statement, replay};
pub use writer::Receipt;
use writer::Writer;

/// An open store. No other process can open its folder meanwhile.
pub struct Store {
    /// `None` once it is closed.
    reader: Mutex<Option<Database>>,
    writer: Writer,
}

impl Store {
    /// Opens the store in a folder, and makes either if need be. A refusal leaves the folder as it was.
    pub fn open(path: &Path) -> Result<(Arc<Store>, Catalogue), OpenError> {
        let (folder, catalogue) = Folder::open(path)?;
        let (writing, reading) = (Database::open(&folder.database())?, Database::open(&folder.database())?);
        let store = Store { reader: Mutex::new(Some(reading)), writer: Writer::start(writing, folder)? };
        Ok((Arc::new(store), catalogue))
    }

    /// Notes when these KBs were last used.
    pub fn note_use(&self, kbs: Vec<(String, SystemTime)>) -> Receipt {
        self.writer.submit(Write::Use(kbs))
    }

    /// Deletes these KBs, and remembers that they expired.
    pub fn expire(&self, keys: Vec<String>) -> Receipt {
        self.writer.submit(Write::Expire(keys))
    }

    /// How many transactions this process has made durable.
    pub fn flushes(&self) -> u64 {
        self.writer.flushes()
    }

    /// Finishes the writes that were submitted, and frees the folder. All later use fails.
    pub fn close(&self) {
        self.reader.lock().take();
        self.writer.stop();
    }
}

impl Drop for Store {
    fn drop(&mut self) {
        self.close();
    }
}
