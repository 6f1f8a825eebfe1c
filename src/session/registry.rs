//! All the KBs of one server: their names, their number and their expiry.

use std::collections::VecDeque;
use std::hash::BuildHasher;
use std::sync::Arc;
use std::time::{Duration, Instant};

use hashbrown::{DefaultHashBuilder, HashMap, HashSet};
use parking_lot::RwLock;

use super::kb::{Kb, Key};
use crate::reasoner::Settings;

/// How many expired KBs are remembered, so that a late client learns what became of its own.
const REMEMBERED: usize = 100_000;

/// How many KBs there may be, and for how long.
#[derive(Clone, Copy, Debug)]
pub struct Tenancy {
    /// The most KBs at once, not counting the default one, which always exists.
    pub max_kbs: usize,
    /// How long a KB may go unused.
    pub expiry: Duration,
}

/// Why a KB cannot be had.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
pub enum KbError {
    #[error("{0} is unknown: it was released, or never created on this server")]
    Unknown(Key),
    #[error("{0} expired after going unused for longer than the server allows")]
    Expired(Key),
    #[error("{0} exists already")]
    Exists(Key),
    #[error("the server holds its limit of {0} KBs")]
    TooMany(usize),
    #[error("the system gives no random numbers to make a KB's URI from")]
    NoRandomness,
}

/// The KBs by key. Its lock is never held while one of them is edited, asked or freed.
pub struct Registry {
    tenancy: Tenancy,
    settings: Settings,
    default: Arc<Kb>,
    table: RwLock<Table>,
}

#[derive(Default)]
struct Table {
    live: HashMap<Key, Arc<Kb>>,
    /// The hashes of expired keys, which clients choose and may make long.
    expired: HashSet<u64>,
    expiry_order: VecDeque<u64>,
    hasher: DefaultHashBuilder,
}

impl Registry {
    pub fn new(tenancy: Tenancy, settings: Settings) -> Registry {
        let default = Arc::new(Kb::new(Key::Default(String::new()), settings));
        Registry { tenancy, settings, default, table: RwLock::default() }
    }

    /// The KB that always exists.
    pub fn default_kb(&self) -> &Arc<Kb> {
        &self.default
    }

    /// A new KB and its URI, which holds 128 random bits.
    pub fn create(&self) -> Result<(String, Arc<Kb>), KbError> {
        let mut random = [0; 16];
        getrandom::fill(&mut random).map_err(|_| KbError::NoRandomness)?;
        let uri = format!("urn:digd:kb:{:032x}", u128::from_ne_bytes(random));
        self.create_as(Key::Uri(uri.clone())).map(|kb| (uri, kb))
    }

    /// A new KB under a key of the client's choice.
    pub fn create_as(&self, key: Key) -> Result<Arc<Kb>, KbError> {
        let table = &mut *self.table.write();
        if table.live.contains_key(&key) || key == *self.default.key() {
            return Err(KbError::Exists(key));
        }
        if table.live.len() >= self.tenancy.max_kbs {
            return Err(KbError::TooMany(self.tenancy.max_kbs));
        }
        table.expired.remove(&table.hasher.hash_one(&key));
        let kb = Arc::new(Kb::new(key.clone(), self.settings));
        table.live.insert(key, kb.clone());
        Ok(kb)
    }

    /// The KB with this key, which now counts as used. Nothing is created.
    pub fn find(&self, key: &Key) -> Result<Arc<Kb>, KbError> {
        let table = self.table.read();
        match table.live.get(key).or((key == self.default.key()).then_some(&self.default)) {
            Some(kb) => {
                kb.touch(Instant::now());
                Ok(kb.clone())
            }
            None if table.expired.contains(&table.hasher.hash_one(key)) => Err(KbError::Expired(key.clone())),
            None => Err(KbError::Unknown(key.clone())),
        }
    }

    /// As [`Self::find`], but a path's default KB comes into being when it is first used.
    ///
    /// One that expired does so only for a client that starts `afresh`. Any other would take it for the one it filled.
    pub fn open(&self, key: &Key, afresh: bool) -> Result<Arc<Kb>, KbError> {
        match self.find(key) {
            Err(KbError::Unknown(key @ Key::Default(_))) => self.create_or_find(key),
            Err(KbError::Expired(key @ Key::Default(_))) if afresh => self.create_or_find(key),
            found => found,
        }
    }

    fn create_or_find(&self, key: Key) -> Result<Arc<Kb>, KbError> {
        match self.create_as(key) {
            Err(KbError::Exists(key)) => self.find(&key),
            created => created,
        }
    }

    /// Forgets a KB; asks that are running on it go on. The KB that always exists is emptied instead.
    pub fn release(&self, key: &Key) -> Result<(), KbError> {
        let kb = self.find(key)?;
        if self.table.write().live.remove(key).is_none() {
            kb.replace(Default::default());
        }
        Ok(())
    }

    /// Drops the KBs that have gone unused for too long, and counts them.
    pub fn expire(&self, now: Instant) -> usize {
        let mut guard = self.table.write();
        let table = &mut *guard;
        let is_idle = |_: &Key, kb: &mut Arc<Kb>| {
            if !kb.running().is_empty() {
                kb.touch(now);
            }
            // Whoever holds the KB may be editing it, or only listing it: that defers its end, but is no use.
            Arc::strong_count(kb) == 1 && now.saturating_duration_since(kb.last_used()) > self.tenancy.expiry
        };
        let idle: Vec<_> = table.live.extract_if(is_idle).collect();
        for (key, _) in &idle {
            let hash = table.hasher.hash_one(key);
            table.expired.insert(hash);
            table.expiry_order.push_back(hash);
        }
        for forgotten in table.expiry_order.drain(..table.expiry_order.len().saturating_sub(REMEMBERED)) {
            table.expired.remove(&forgotten);
        }
        drop(guard);
        idle.len()
    }

    /// Every KB, in the order of their keys.
    pub fn all(&self) -> Vec<Arc<Kb>> {
        let mut all: Vec<_> = self.table.read().live.values().chain([&self.default]).cloned().collect();
        all.sort_unstable_by(|first, second| first.key().cmp(second.key()));
        all
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    const HOUR: Duration = Duration::from_secs(3600);

    fn registry(max_kbs: usize) -> Registry {
        Registry::new(Tenancy { max_kbs, expiry: HOUR }, Settings::default())
    }

    #[test]
    fn releasing_makes_room() {
        let registry = registry(1);
        let key = Key::Uri(registry.create().unwrap().0);
        assert_eq!(registry.create().err(), Some(KbError::TooMany(1)));
        registry.release(&key).unwrap();
        assert_eq!(registry.find(&key).err(), Some(KbError::Unknown(key)));
        assert!(registry.create().is_ok());
    }

    #[test]
    fn only_idle_kbs_expire() {
        let registry = registry(9);
        let idle = Key::Uri(registry.create().unwrap().0);
        let (_, in_use) = registry.create().unwrap();
        assert_eq!(registry.expire(Instant::now() + HOUR / 2), 0);
        assert_eq!(registry.expire(Instant::now() + 2 * HOUR), 1);
        assert_eq!(registry.open(&idle, true).err(), Some(KbError::Expired(idle)));
        assert!(registry.find(in_use.key()).is_ok() && registry.find(&Key::Default(String::new())).is_ok());
    }

    #[test]
    fn running_work_is_use_and_being_listed_is_not() {
        let (registry, later) = (registry(9), Instant::now() + 2 * HOUR);
        let (_, worked_on) = registry.create().unwrap();
        let only_listed = Key::Uri(registry.create().unwrap().0);
        let held = (registry.all(), worked_on.begin("a long ask", &Default::default()));
        assert_eq!(registry.expire(later), 0);
        drop(held);
        drop(worked_on);
        assert_eq!(registry.expire(later), 1);
        assert_eq!(registry.find(&only_listed).err(), Some(KbError::Expired(only_listed)));
    }

    #[test]
    fn an_expired_default_kb_comes_back_only_for_a_fresh_start() {
        let (registry, key) = (registry(9), Key::Default("ann".into()));
        registry.open(&key, false).unwrap();
        registry.expire(Instant::now() + 2 * HOUR);
        assert_eq!(registry.open(&key, false).err(), Some(KbError::Expired(key.clone())));
        assert!(registry.open(&key, true).is_ok() && registry.open(&key, false).is_ok());
    }
}
