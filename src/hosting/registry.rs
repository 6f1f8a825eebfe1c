//! All the KBs of one server: how they are found, created and released, and their expiry.

use std::path::Path;
use std::sync::Arc;
use std::time::{Duration, Instant, SystemTime};

use super::budget::Share;
use super::error::KbError;
use super::host::Host;
use super::key::Key;
use super::lease::Lease;
use super::tenant::Tenant;
use crate::reasoner::{Control, Settings};
use crate::session::Loaded;
use crate::store::{Journal, Note, OpenError, REMEMBERED, Record, Store, Summary, fingerprint};

/// The setting that tells which ontology the shared KB was last filled with at a start.
const PRELOADED: &str = "preloaded";

/// How many KBs there may be, how large, and for how long.
#[derive(Clone, Copy, Debug)]
pub struct Tenancy {
    /// The most KBs at once, not counting the shared one, which always exists.
    pub max_kbs: usize,
    /// The bytes that KBs may hold in memory together.
    pub max_memory: usize,
    /// How long a KB may go unused.
    pub expiry: Duration,
    /// How long a stored KB stays in memory unused.
    pub residence: Duration,
}

#[cfg(any(test, fuzzing))]
impl Tenancy {
    pub fn for_tests(max_kbs: usize) -> Tenancy {
        let hour = Duration::from_secs(3600);
        Tenancy { max_kbs, max_memory: 256 << 20, expiry: hour, residence: hour / 4 }
    }
}

/// The KBs by key.
pub struct Registry {
    tenancy: Tenancy,
    host: Host,
}

impl Registry {
    /// One whose KBs are in memory only.
    pub fn new(tenancy: Tenancy, settings: Settings) -> Registry {
        Registry::over(None, tenancy, settings)
    }

    fn over(store: Option<Arc<Store>>, tenancy: Tenancy, settings: Settings) -> Registry {
        let registry = Registry { tenancy, host: Host::new(store, tenancy.max_memory, settings) };
        registry.host.table.write().live.insert(Key::SHARED, registry.new_tenant(Key::SHARED));
        registry
    }

    /// One that has the KBs of the store in a folder, and keeps all its KBs there. None is read yet.
    pub fn stored_in(folder: &Path, tenancy: Tenancy, settings: Settings) -> Result<Registry, OpenError> {
        let (store, catalogue) = Store::open(folder)?;
        let mut registry = Registry::over(Some(store.clone()), tenancy, settings);
        let (table, now, clock) = (registry.host.table.get_mut(), Instant::now(), SystemTime::now());
        table.live.reserve(catalogue.kbs.len());
        for entry in catalogue.kbs {
            let key = Key::from_id(&entry.key).ok_or_else(|| OpenError::Damaged("a key is malformed".into()))?;
            let used = clock.duration_since(entry.used).ok().and_then(|age| now.checked_sub(age)).unwrap_or(now);
            let (summary, share) = (entry.summary.clone(), Share::new(registry.host.budget.clone()));
            let tenant = Tenant::new(key.clone(), Some(Journal::of(store.clone(), entry)), share, summary, used);
            table.live.insert(key, Arc::new(tenant));
        }
        table.expired.extend(&catalogue.expired);
        table.expiry_order.extend(catalogue.expired);
        Ok(registry)
    }

    fn new_tenant(&self, key: Key) -> Arc<Tenant> {
        let journal = self.host.store.clone().map(|store| Journal::new(store, key.id()));
        Arc::new(Tenant::new(key, journal, Share::new(self.host.budget.clone()), Summary::default(), Instant::now()))
    }

    // Finding, creating and releasing

    /// A lease on one of [`Self::all`], which does not count as a use.
    pub fn lease(&self, tenant: Arc<Tenant>) -> Lease<'_> {
        Lease { host: &self.host, tenant }
    }

    /// The KB with this key, which now counts as used, for a request that may not wait. Nothing is created.
    pub fn peek(&self, key: &Key) -> Result<Arc<Tenant>, KbError> {
        let table = self.host.table.read();
        match table.live.get(key) {
            Some(tenant) => {
                tenant.touch(Instant::now());
                Ok(tenant.clone())
            }
            None if table.expired.contains(&fingerprint(&key.id())) => Err(KbError::Expired(key.clone())),
            None => Err(KbError::Unknown(key.clone())),
        }
    }

    /// The same, for any other request.
    pub fn find(&self, key: &Key) -> Result<Lease<'_>, KbError> {
        self.peek(key).map(|tenant| self.lease(tenant))
    }

    /// As [`Self::find`], but a path's default KB comes into being when it is first used.
    ///
    /// One that expired does so only for a client that starts `afresh`. Any other would take it for the one it filled.
    pub fn open(&self, key: &Key, afresh: bool) -> Result<Lease<'_>, KbError> {
        let added = match self.find(key) {
            Err(KbError::Unknown(key @ Key::Default(_))) => self.add(key),
            Err(KbError::Expired(key @ Key::Default(_))) if afresh => self.add(key),
            found => return found,
        };
        added.or_else(|error| if let KbError::Exists(key) = error { self.find(&key) } else { Err(error) })
    }

    fn add(&self, key: Key) -> Result<Lease<'_>, KbError> {
        let (tenant, fingerprint) = (self.new_tenant(key.clone()), fingerprint(&key.id()));
        if tenant.share.told() > 0 {
            self.host.make_room(0);
            (self.host.budget.told() <= self.host.budget.limit).then_some(()).ok_or(self.host.no_room())?;
        }
        let table = &mut *self.host.table.write();
        if table.live.contains_key(&key) {
            return Err(KbError::Exists(key));
        }
        if table.live.len() > self.tenancy.max_kbs {
            return Err(KbError::TooMany(self.tenancy.max_kbs));
        }
        table.expired.remove(&fingerprint);
        table.live.insert(key, tenant.clone());
        Ok(self.lease(tenant))
    }

    /// A new key, for a client that has sent its request to `/kb/NAME` with this name, or else to any other path.
    pub fn new_key(path_name: &str) -> Result<Key, KbError> {
        Key::random(path_name).ok_or(KbError::NoRandomness)
    }

    /// A new KB with these notes.
    pub fn create(&self, key: Key, notes: &[Note]) -> Result<Lease<'_>, KbError> {
        self.create_by(key, |kb| kb.annotate(notes)).map(|(kb, ())| kb)
    }

    /// A new KB with an ontology from files.
    pub fn create_loaded(&self, key: Key, loaded: Loaded) -> Result<Lease<'_>, KbError> {
        self.create_by(key, |kb| kb.load(loaded, &[])).map(|(kb, ())| kb)
    }

    /// A new KB that `fill` makes one change to. If that fails, there is none.
    pub fn create_by<T, E: From<KbError>>(
        &self,
        key: Key,
        fill: impl FnOnce(&Lease) -> Result<T, E>,
    ) -> Result<(Lease<'_>, T), E> {
        let kb = self.add(key)?;
        fill(&kb).inspect_err(|_| _ = self.remove(&kb)).map(|outcome| (kb, outcome))
    }

    /// Fills the shared KB at a start, unless the store holds what clients have made of this very ontology.
    pub fn preload(&self, loaded: Loaded) -> Result<(), KbError> {
        let kb = self.find(&Key::SHARED)?;
        if self.host.store.is_none() {
            return kb.load(loaded, &[]);
        }
        let mut record = Record::new(&loaded.ontology.terms);
        loaded.ontology.axioms.iter().for_each(|axiom| record.tell(axiom));
        loaded.labels().for_each(|(name, label, tag)| record.note(Note::FileLabel(name, label, tag)));
        let mark = record.finish().digest();
        if kb.axiom_count() > 0 {
            if kb.notes()?.settings.get(PRELOADED) == Some(&mark) {
                return Ok(());
            }
            log::warn!("the file is new or has changed, so it replaces the stored default KB");
        }
        kb.load(loaded, &[Note::Setting(PRELOADED, &mark)])
    }

    /// Forgets a KB; asks that are running on it go on. The KB that always exists is emptied instead.
    pub fn release(&self, key: &Key) -> Result<(), KbError> {
        let kb = self.find(key)?;
        if *key == Key::SHARED { kb.empty() } else { self.remove(&kb) }
    }

    fn remove(&self, tenant: &Tenant) -> Result<(), KbError> {
        let keeping = &mut *tenant.keeping.lock();
        if keeping.is_released {
            return Err(KbError::Unknown(tenant.key().clone()));
        }
        if keeping.journal.as_mut().is_some_and(|journal| journal.settle().is_err()) {
            tenant.forget(keeping);
        }
        keeping.journal.as_mut().map_or(Ok(()), Journal::remove).map_err(KbError::Unwritable)?;
        keeping.is_released = true;
        self.host.table.write().live.remove(tenant.key());
        tenant.forget(keeping);
        Ok(())
    }

    /// Every KB, in no order.
    pub fn all(&self) -> Vec<Arc<Tenant>> {
        self.host.all()
    }

    // Memory

    /// The bytes that KBs hold.
    pub fn memory(&self) -> usize {
        self.host.budget.used()
    }

    /// See [`Host::reading`].
    pub fn reading<T, E: From<KbError>>(&self, control: &Control, read: impl FnOnce() -> Result<T, E>) -> Result<T, E> {
        self.host.reading(control, read)
    }

    // Time

    /// How often to [sweep](Self::sweep).
    pub fn sweep_period(&self) -> Duration {
        let Tenancy { expiry, residence, .. } = self.tenancy;
        (expiry.min(residence) / 4).clamp(Duration::from_millis(10), Duration::from_secs(60))
    }

    /// Drops the KBs that have gone unused for too long and counts them, unloads idle ones, and stores the times of
    /// use.
    pub fn sweep(&self, now: Instant) -> usize {
        let count = self.expire(now);
        if self.host.store.is_some() {
            let all = self.all();
            self.host.note_use(all.iter().map(|tenant| &**tenant));
            let is_idle =
                |tenant: &&Arc<Tenant>| now.saturating_duration_since(tenant.last_used()) > self.tenancy.residence;
            all.iter().filter(is_idle).filter(|tenant| tenant.is_in_memory()).for_each(|tenant| tenant.unload());
        }
        count
    }

    fn expire(&self, now: Instant) -> usize {
        let mut guard = self.host.table.write();
        let table = &mut *guard;
        let is_idle = |key: &Key, tenant: &mut Arc<Tenant>| {
            if !tenant.running().is_empty() {
                tenant.touch(now);
            }
            // Whoever holds the KB may be editing it, or only listing it: that defers its end, but is no use.
            now.saturating_duration_since(tenant.last_used()) > self.tenancy.expiry
                && Arc::strong_count(tenant) == 1
                && *key != Key::SHARED
        };
        let idle: Vec<_> = table.live.extract_if(is_idle).collect();
        let ids: Vec<String> = idle.iter().map(|(key, _)| key.id()).collect();
        for fingerprint in ids.iter().map(|id| fingerprint(id)) {
            table.expired.insert(fingerprint);
            table.expiry_order.push_back(fingerprint);
        }
        for forgotten in table.expiry_order.drain(..table.expiry_order.len().saturating_sub(REMEMBERED)) {
            table.expired.remove(&forgotten);
        }
        // Within the lock, so that it comes before the first write of a new KB with one of these keys.
        if let Some(store) = self.host.store.as_ref().filter(|_| !ids.is_empty()) {
            store.expire(ids);
        }
        drop(guard);
        idle.len()
    }

    /// How many transactions the store has made durable since the start.
    pub fn flushes(&self) -> u64 {
        self.host.store.as_ref().map_or(0, |store| store.flushes())
    }

    /// Finishes the store's writes and frees its folder.
    pub fn close(&self) {
        self.host.note_use(self.all().iter().map(|tenant| &**tenant));
        self.host.store.iter().for_each(|store| store.close());
    }
}
