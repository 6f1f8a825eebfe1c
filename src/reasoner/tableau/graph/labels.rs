//! The hash tables in which nodes look up their concepts, all in one arena.
//!
//! Entries leave in the reverse of the order that they came in. So a removal only clears a slot, and a table that grew
//! is given up by going back to the old one, which has not been touched.

use super::trail::EntryId;
use crate::reasoner::compile::Lit;

/// One node's table. It has no slots until it gets its first concept.
#[derive(Clone, Copy, Default)]
pub struct Label {
    start: u32,
    size: u32,
    pub len: u32,
    /// Equal labels have equal hashes.
    pub hash: u64,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Slot {
    pub lit: Lit,
    pub entry: EntryId,
}

/// A free slot holds top, which no label does. The slot before a table holds the start of the table before it.
#[derive(Clone)]
pub struct Labels {
    slots: Vec<Slot>,
}

const FREE: Slot = Slot { lit: Lit::TOP, entry: EntryId::NONE };
const FIRST_SIZE: u32 = 16;
const GROWTH: u32 = 4;

impl Default for Labels {
    /// The one slot serves all empty labels.
    fn default() -> Labels {
        Labels { slots: vec![FREE] }
    }
}

fn mix(lit: Lit) -> u64 {
    let spread = (lit.index() as u64).wrapping_mul(0x9E37_79B9_7F4A_7C15);
    (spread ^ spread >> 32).wrapping_mul(0xD6E8_FEB8_6659_FD93)
}

impl Labels {
    pub fn bytes(&self) -> usize {
        size_of_val(&*self.slots)
    }

    /// The slot that has the literal or its complement, or else a free one.
    #[inline(always)]
    fn slot(&self, label: &Label, lit: Lit) -> usize {
        let mask = label.size.saturating_sub(1);
        let mut place = (lit.variable() as u32).wrapping_mul(0x9E37_79B1).rotate_left(16);
        loop {
            let slot = (label.start + (place & mask)) as usize;
            let held = self.slots[slot].lit;
            if held.variable() == lit.variable() || held == Lit::TOP {
                return slot;
            }
            place = place.wrapping_add(1);
        }
    }

    /// The literal or its complement, with its entry; top if the label has neither.
    #[inline(always)]
    pub fn get(&self, label: &Label, lit: Lit) -> Slot {
        self.slots[self.slot(label, lit)]
    }

    #[inline]
    pub fn insert(&mut self, label: &mut Label, lit: Lit, entry: EntryId) {
        if label.len == label.size / 2 {
            self.grow(label);
        }
        let slot = self.slot(label, lit);
        self.slots[slot] = Slot { lit, entry };
        label.len += 1;
        label.hash ^= mix(lit);
    }

    fn grow(&mut self, label: &mut Label) {
        let old = label.start as usize..(label.start + label.size) as usize;
        self.slots.push(Slot { entry: EntryId(label.start), ..FREE });
        label.start = self.slots.len() as u32;
        label.size = FIRST_SIZE.max(label.size * GROWTH);
        self.slots.resize(self.slots.len() + label.size as usize, FREE);
        for place in old {
            let held = self.slots[place];
            if held != FREE {
                let slot = self.slot(label, held.lit);
                self.slots[slot] = held;
            }
        }
    }

    /// Removes the literal that was inserted last, into any label.
    #[inline]
    pub fn remove(&mut self, label: &mut Label, lit: Lit) {
        label.len -= 1;
        label.hash ^= mix(lit);
        let smaller = if label.size == FIRST_SIZE { 0 } else { label.size / GROWTH };
        if label.len == smaller / 2 {
            let header = label.start as usize - 1;
            (label.start, label.size) = (self.slots[header].entry.0, smaller);
            self.slots.truncate(header);
        } else {
            let slot = self.slot(label, lit);
            self.slots[slot] = FREE;
        }
    }
}
