//! The reasoning that is running on one KB, so that it can be watched and cancelled.

use std::sync::atomic::{AtomicU64, Ordering::Relaxed};
use std::time::Instant;

use parking_lot::Mutex;

use crate::reasoner::Control;

/// One piece of running work.
#[derive(Clone, Debug)]
pub struct Work {
    /// Unique within its KB.
    pub id: u64,
    pub description: String,
    pub started: Instant,
    pub control: Control,
}

#[derive(Default)]
pub struct WorkList {
    running: Mutex<Vec<Work>>,
    next_id: AtomicU64,
}

impl WorkList {
    pub fn begin(&self, description: String, control: &Control) -> Running<'_> {
        let id = self.next_id.fetch_add(1, Relaxed);
        self.running.lock().push(Work { id, description, started: Instant::now(), control: control.clone() });
        Running { list: self, id }
    }

    pub fn all(&self) -> Vec<Work> {
        self.running.lock().clone()
    }
}

/// Keeps a piece of work on its KB's list until it is dropped.
#[must_use]
pub struct Running<'a> {
    list: &'a WorkList,
    id: u64,
}

impl Drop for Running<'_> {
    fn drop(&mut self) {
        self.list.running.lock().retain(|work| work.id != self.id);
    }
}
