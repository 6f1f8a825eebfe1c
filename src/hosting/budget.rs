//! The memory that KBs hold between requests. Sizes are estimates, made from the lengths of their tables.

use std::sync::Arc;
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};

/// The sums over all KBs.
pub(super) struct Budget {
    pub limit: usize,
    told: AtomicUsize,
    derived: AtomicUsize,
}

impl Budget {
    pub fn new(limit: usize) -> Budget {
        Budget { limit, told: AtomicUsize::new(0), derived: AtomicUsize::new(0) }
    }

    /// The bytes of what clients told, which only a store can take out of memory.
    pub fn told(&self) -> usize {
        self.told.load(Relaxed)
    }

    /// Those, and the bytes of what was derived and can be derived again.
    pub fn used(&self) -> usize {
        self.told() + self.derived.load(Relaxed)
    }
}

/// One KB's part of the budget, given back when it is dropped.
pub(super) struct Share {
    budget: Arc<Budget>,
    told: AtomicUsize,
    derived: AtomicUsize,
}

impl Share {
    pub fn new(budget: Arc<Budget>) -> Share {
        Share { budget, told: AtomicUsize::new(0), derived: AtomicUsize::new(0) }
    }

    pub fn told(&self) -> usize {
        self.told.load(Relaxed)
    }

    /// Takes more bytes for told axioms, if the told axioms of all KBs leave that many.
    pub fn grow(&self, bytes: usize) -> bool {
        let grown = |told: usize| told.checked_add(bytes).filter(|&told| bytes == 0 || told <= self.budget.limit);
        let fits = self.budget.told.fetch_update(Relaxed, Relaxed, grown).is_ok();
        self.told.fetch_add(if fits { bytes } else { 0 }, Relaxed);
        fits
    }

    /// Records what the KB has turned out to hold.
    pub fn set(&self, told: usize, derived: usize) {
        for (sum, own, bytes) in [(&self.budget.told, &self.told, told), (&self.budget.derived, &self.derived, derived)]
        {
            sum.fetch_add(bytes.wrapping_sub(own.swap(bytes, Relaxed)), Relaxed);
        }
    }
}

impl Drop for Share {
    fn drop(&mut self) {
        self.set(0, 0);
    }
}
