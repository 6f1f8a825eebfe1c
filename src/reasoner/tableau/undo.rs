//! The log by which a part of a branch takes back its changes.

/// Changes, by the decision level at which they were made.
#[derive(Clone)]
pub struct UndoLog<T> {
    changes: Vec<T>,
    /// For each open level, the number of changes before it.
    starts: Vec<usize>,
}

impl<T> Default for UndoLog<T> {
    fn default() -> UndoLog<T> {
        UndoLog { changes: Vec::new(), starts: Vec::new() }
    }
}

impl<T> UndoLog<T> {
    pub fn bytes(&self) -> usize {
        size_of_val(&*self.changes) + size_of_val(&*self.starts)
    }

    /// A change before the first level is never taken back, so it is not kept.
    #[inline]
    pub fn push(&mut self, change: T) {
        if !self.starts.is_empty() {
            self.changes.push(change);
        }
    }

    pub fn open_level(&mut self) {
        self.starts.push(self.changes.len());
    }

    /// Closes all but the first `kept` levels, and gives their changes, the last first.
    pub fn backtrack(&mut self, kept: usize) -> impl Iterator<Item = T> {
        let start = self.starts.get(kept).copied().unwrap_or(self.changes.len());
        self.starts.truncate(kept);
        self.changes.drain(start..).rev()
    }
}
