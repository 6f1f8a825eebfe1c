//! The finished contexts, by core.

use std::hash::BuildHasher;
use std::sync::atomic::{AtomicU32, AtomicUsize, Ordering};

use parking_lot::RwLock;
use rustc_hash::{FxBuildHasher, FxHashMap};

use super::context::Context;
use crate::reasoner::compile::Lit;

const SHARDS: usize = 16;

/// Two threads may finish the same context. Both results are right, so either may stay.
#[derive(Default)]
pub struct Saturation {
    contexts: boxcar::Vec<Context>,
    /// By literal, one more than the number of the context with that core. The empty core stands under top.
    singles: Vec<AtomicU32>,
    others: [RwLock<FxHashMap<Box<[Lit]>, u32>>; SHARDS],
    bytes: AtomicUsize,
}

impl Saturation {
    pub(super) fn new(variables: usize) -> Saturation {
        Saturation { singles: (0..2 * variables).map(|_| AtomicU32::new(0)).collect(), ..Saturation::default() }
    }

    pub fn len(&self) -> usize {
        self.contexts.count()
    }

    /// Roughly the memory that the contexts take.
    pub fn bytes(&self) -> usize {
        self.bytes.load(Ordering::Relaxed)
    }

    fn shard(&self, core: &[Lit]) -> &RwLock<FxHashMap<Box<[Lit]>, u32>> {
        &self.others[(FxBuildHasher.hash_one(core) >> 40) as usize % SHARDS]
    }

    /// The context of a sorted core.
    #[inline]
    pub fn find(&self, core: &[Lit]) -> Option<&Context> {
        let number = match *core {
            [] => return self.of(Lit::TOP),
            [only] => return self.of(only),
            _ => *self.shard(core).read().get(core)?,
        };
        self.contexts.get(number as usize)
    }

    /// The context whose core is one concept.
    #[inline]
    pub fn of(&self, lit: Lit) -> Option<&Context> {
        self.contexts.get(self.singles.get(lit.index())?.load(Ordering::Acquire).checked_sub(1)? as usize)
    }

    pub(super) fn publish(&self, core: &[Lit], context: Context) {
        let number = self.contexts.push(context) as u32;
        match *core {
            [] => self.singles[Lit::TOP.index()].store(number + 1, Ordering::Release),
            [only] => self.singles[only.index()].store(number + 1, Ordering::Release),
            _ => _ = self.shard(core).write().insert(core.into(), number),
        }
    }

    pub(super) fn account(&self, bytes: usize) {
        self.bytes.fetch_add(bytes, Ordering::Relaxed);
    }
}
