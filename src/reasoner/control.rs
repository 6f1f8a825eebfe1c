//! How a caller limits, watches and stops a piece of reasoning.

use std::sync::Arc;
use std::sync::atomic::{AtomicBool, AtomicUsize, Ordering::Relaxed};
use std::time::{Duration, Instant};

use parking_lot::Mutex;

use crate::ontology::supervised;

/// Why reasoning stopped without an answer.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
pub enum Interrupt {
    #[error("the work was cancelled")]
    Cancelled,
    #[error("no answer was found within the time limit")]
    TimedOut,
    #[error("the search outgrew the memory budget")]
    OutOfMemory,
}

/// A number of bytes that all running searches share.
#[derive(Debug)]
pub struct MemoryBudget {
    limit: usize,
    used: AtomicUsize,
    searches: AtomicUsize,
}

impl MemoryBudget {
    pub fn new(limit: usize) -> MemoryBudget {
        MemoryBudget { limit, used: AtomicUsize::new(0), searches: AtomicUsize::new(0) }
    }
}

/// The stage that is running, and how many of its steps are done. `total` is zero where it is not known.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Progress {
    pub stage: &'static str,
    pub done: usize,
    pub total: usize,
}

/// The limits on one piece of work. Clones share the cancel flag and the progress.
#[derive(Clone, Debug, Default)]
pub struct Control {
    shared: Arc<Shared>,
    deadline: Option<Instant>,
    budget: Option<Arc<MemoryBudget>>,
    /// How many steps the tableau may still take.
    #[cfg(test)]
    steps_left: Option<Arc<AtomicUsize>>,
}

#[derive(Debug, Default)]
struct Shared {
    cancelled: AtomicBool,
    stage: Mutex<(&'static str, usize)>,
    done: AtomicUsize,
}

impl Control {
    /// The same control, ending at the latest when `timeout` has passed from now.
    pub fn with_timeout(mut self, timeout: Option<Duration>) -> Control {
        self.deadline = timeout.and_then(|timeout| Instant::now().checked_add(timeout));
        self
    }

    pub fn with_budget(mut self, budget: Arc<MemoryBudget>) -> Control {
        self.budget = Some(budget);
        self
    }

    /// The same control, with a limit on work in place of one on time.
    #[cfg(test)]
    pub(super) fn with_steps(mut self, steps: usize) -> Control {
        self.steps_left = Some(Arc::new(steps.into()));
        self
    }

    pub fn cancel(&self) {
        self.shared.cancelled.store(true, Relaxed);
    }

    /// Whether the work may go on.
    pub fn check(&self) -> Result<(), Interrupt> {
        if self.shared.cancelled.load(Relaxed) {
            Err(Interrupt::Cancelled)
        } else if self.deadline.is_some_and(|deadline| Instant::now() >= deadline) {
            Err(Interrupt::TimedOut)
        } else {
            Ok(())
        }
    }

    /// Runs `work`, and puts its [checkpoints](crate::ontology::checkpoint) on this thread under these limits.
    pub fn supervise<T, E: From<Interrupt>>(&self, work: impl FnOnce() -> Result<T, E>) -> Result<T, E> {
        let (control, mut meter) = (self.clone(), None);
        // Work that meets no checkpoint is no search, and takes no share of the budget.
        supervised(move |bytes| meter.get_or_insert_with(|| control.meter()).check(bytes), work)?
    }

    pub fn progress(&self) -> Progress {
        let (stage, total) = *self.shared.stage.lock();
        Progress { stage, done: self.shared.done.load(Relaxed), total }
    }

    pub(super) fn begin(&self, stage: &'static str, total: usize) {
        *self.shared.stage.lock() = (stage, total);
        self.shared.done.store(0, Relaxed);
    }

    pub(super) fn advance(&self, steps: usize) {
        self.shared.done.fetch_add(steps, Relaxed);
    }

    /// Opens one search's account with the memory budget.
    pub fn meter(&self) -> Meter {
        self.budget.iter().for_each(|budget| _ = budget.searches.fetch_add(1, Relaxed));
        Meter { control: self.clone(), held: 0 }
    }
}

/// One search's share of the memory budget, given back when it is dropped.
pub struct Meter {
    control: Control,
    held: usize,
}

impl Meter {
    /// Records the search's size and says whether it may go on.
    ///
    /// When the budget is spent, only a search with more than an equal share is stopped, so that small ones survive
    /// beside one that grows without bound.
    pub fn check(&mut self, bytes: usize) -> Result<(), Interrupt> {
        if let Some(budget) = &self.control.budget {
            let change = bytes.wrapping_sub(std::mem::replace(&mut self.held, bytes));
            let used = budget.used.fetch_add(change, Relaxed).wrapping_add(change);
            if used > budget.limit && bytes >= budget.limit / budget.searches.load(Relaxed) {
                return Err(Interrupt::OutOfMemory);
            }
        }
        self.control.check()
    }

    /// Takes steps of the tableau from the budget that a test has set.
    #[cfg(test)]
    pub(super) fn spend(&self, steps: usize) -> Result<(), Interrupt> {
        let spend = |left: &AtomicUsize| left.fetch_update(Relaxed, Relaxed, |left| left.checked_sub(steps));
        self.control.steps_left.iter().try_for_each(|left| spend(left).map(drop).map_err(|_| Interrupt::TimedOut))
    }
}

impl Drop for Meter {
    fn drop(&mut self) {
        if let Some(budget) = &self.control.budget {
            budget.used.fetch_sub(self.held, Relaxed);
            budget.searches.fetch_sub(1, Relaxed);
        }
    }
}
