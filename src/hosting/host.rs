//! What the KBs of one server share: the table of them all, the store, and the memory in which each makes room for
//! others.

use std::collections::VecDeque;
use std::sync::Arc;
use std::time::SystemTime;

use hashbrown::{HashMap, HashSet};
use parking_lot::{Mutex, RwLock};

use super::budget::Budget;
use super::error::KbError;
use super::key::Key;
use super::tenant::Tenant;
use crate::reasoner::{Control, Interrupt, MemoryBudget, Settings};
use crate::store::Store;

pub(super) struct Host {
    pub settings: Settings,
    pub store: Option<Arc<Store>>,
    pub budget: Arc<Budget>,
    /// Its lock is never held while a KB is edited, asked, read or freed.
    pub table: RwLock<Table>,
    /// For the axioms that are being read, and belong to no KB yet.
    reading: Arc<MemoryBudget>,
    /// Held while room is made, so that many requests do not all make it.
    making_room: Mutex<()>,
}

#[derive(Default)]
pub(super) struct Table {
    pub live: HashMap<Key, Arc<Tenant>>,
    /// The fingerprints of expired keys.
    pub expired: HashSet<u64>,
    pub expiry_order: VecDeque<u64>,
}

impl Host {
    pub fn new(store: Option<Arc<Store>>, max_memory: usize, settings: Settings) -> Host {
        let (budget, reading) = (Arc::new(Budget::new(max_memory)), Arc::new(MemoryBudget::new(max_memory)));
        Host { settings, store, budget, table: RwLock::default(), reading, making_room: Mutex::default() }
    }

    pub fn all(&self) -> Vec<Arc<Tenant>> {
        self.table.read().live.values().cloned().collect()
    }

    pub fn no_room(&self) -> KbError {
        KbError::NoRoom(self.budget.limit)
    }

    /// Runs `read`, which interns what is to join a KB. All that are reading share as much again as the budget.
    ///
    /// Cancelling `control` ends it with the same error as a spent budget, since nobody is left to hear.
    pub fn reading<T, E: From<KbError>>(&self, control: &Control, read: impl FnOnce() -> Result<T, E>) -> Result<T, E> {
        control
            .clone()
            .with_budget(self.reading.clone())
            .supervise(|| Ok(read()))
            .map_err(|_: Interrupt| self.no_room())?
    }

    /// Makes room for more bytes as far as it can: it drops what was derived, and then unloads stored KBs.
    ///
    /// The KBs that were used least recently go first. It frees a little more than is needed, so that it is rarely
    /// needed.
    pub fn make_room(&self, bytes: usize) {
        let (budget, limit) = (&*self.budget, self.budget.limit);
        let is_past = |used: usize, limit: usize| used.saturating_add(bytes) > limit;
        if !is_past(budget.used(), limit) || bytes > limit {
            return;
        }
        let _alone = self.making_room.lock();
        let (before, goal) = (budget.used(), limit - limit / 8);
        let mut residents = if is_past(before, limit) { self.all() } else { Vec::new() };
        residents.retain(|tenant| tenant.is_in_memory());
        residents.sort_by_cached_key(|tenant| tenant.last_used());
        // Where told axioms alone are past the goal, dropping all else in pursuit of it would be in vain.
        let reachable = if is_past(budget.told(), goal) { limit } else { goal };
        residents.iter().take_while(|_| is_past(budget.used(), reachable)).for_each(|tenant| tenant.shed());
        if is_past(budget.told(), limit) {
            residents.iter().take_while(|_| is_past(budget.told(), goal)).for_each(|tenant| tenant.unload());
        }
        if budget.used() < before {
            log::info!(
                "KBs have reached --max-kb-memory, so {} bytes were dropped",
                before.saturating_sub(budget.used())
            );
        }
    }

    /// Tells the store when these KBs were last used, where that is news.
    pub fn note_use<'a>(&self, tenants: impl IntoIterator<Item = &'a Tenant>) {
        let Some(store) = &self.store else { return };
        let when = |tenant: &Tenant| SystemTime::now().checked_sub(tenant.new_use()?.elapsed());
        let used = tenants.into_iter().filter_map(|tenant| when(tenant).map(|when| (tenant.key().id(), when)));
        let used: Vec<_> = used.collect();
        if !used.is_empty() {
            store.note_use(used);
        }
    }
}
