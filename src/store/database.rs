//! The tables, and every statement that reads or writes them.
//!
//! SQLite does not notice a changed byte within a value, so each journal and each row of `kbs` has a checksum.

use std::path::Path;
use std::time::{Duration, SystemTime, UNIX_EPOCH};

use rusqlite::config::DbConfig;
use rusqlite::{Connection, OpenFlags, OptionalExtension, TransactionBehavior, params};

use super::error::{OpenError, StoreError};

/// The version of the format that is written.
const FORMAT: i64 = 1;

const APPLICATION: i32 = i32::from_be_bytes(*b"digd");

const TABLES: &str = "
CREATE TABLE store (flushes INTEGER NOT NULL);
CREATE TABLE kbs (
    id INTEGER PRIMARY KEY, key TEXT NOT NULL UNIQUE, used INTEGER NOT NULL, axioms INTEGER NOT NULL,
    name TEXT NOT NULL, length INTEGER NOT NULL, checksum INTEGER NOT NULL, seal INTEGER NOT NULL
);
CREATE TABLE pieces (id INTEGER PRIMARY KEY, kb INTEGER NOT NULL, text BLOB NOT NULL);
CREATE INDEX pieces_by_kb ON pieces (kb);
CREATE TABLE expired (id INTEGER PRIMARY KEY, fingerprint INTEGER NOT NULL UNIQUE);
INSERT INTO store VALUES (0);
";

const COLUMNS: &str = "id, key, used, axioms, name, length, checksum, seal";

/// How long a statement waits for another program that has locked the database.
const PATIENCE: Duration = Duration::from_secs(5);

/// The most bytes of a journal in one row.
const PIECE: usize = 1 << 20;

/// How many expired KBs are remembered, so that a late client learns what became of its own.
pub const REMEMBERED: usize = 100_000;

/// What stands for an expired KB's key, which a client may make long: its 64-bit FNV-1a hash.
pub fn fingerprint(key: &str) -> u64 {
    key.bytes().fold(0xcbf2_9ce4_8422_2325, |hash, byte| (hash ^ u64::from(byte)).wrapping_mul(0x100_0000_01b3))
}

/// The length and the CRC-32 of a journal.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(super) struct Extent {
    pub length: i64,
    checksum: u32,
}

impl Extent {
    pub fn followed_by(self, text: &[u8]) -> Extent {
        let mut hasher = crc32fast::Hasher::new_with_initial(self.checksum);
        hasher.update(text);
        Extent { length: self.length + text.len() as i64, checksum: hasher.finalize() }
    }
}

/// What a list of KBs shows of one.
#[derive(Clone, Default)]
pub struct Summary {
    pub axioms: usize,
    /// The start of its name for people. It is not empty.
    pub name: Option<String>,
}

/// What is known of a KB without reading its journal.
pub struct Entry {
    pub key: String,
    pub used: SystemTime,
    pub summary: Summary,
    pub(super) extent: Extent,
}

impl Entry {
    fn milliseconds(&self) -> i64 {
        self.used.duration_since(UNIX_EPOCH).map_or(0, |since| since.as_millis() as i64)
    }

    fn name(&self) -> &str {
        self.summary.name.as_deref().unwrap_or_default()
    }

    fn seal(&self) -> u32 {
        let Entry { key, summary: Summary { axioms, .. }, extent: Extent { length, checksum }, .. } = self;
        crc32fast::hash(
            format!("{} {axioms} {length} {checksum} {key} {}", self.milliseconds(), self.name()).as_bytes(),
        )
    }

    /// The id and the entry of a row that has [`COLUMNS`].
    fn read(row: &rusqlite::Row) -> Result<(i64, Entry), StoreError> {
        let used = UNIX_EPOCH.checked_add(Duration::from_millis(row.get::<_, i64>(2)? as u64)).unwrap_or(UNIX_EPOCH);
        let name = Some(row.get::<_, String>(4)?).filter(|name| !name.is_empty());
        let summary = Summary { axioms: row.get::<_, i64>(3)? as usize, name };
        let extent = Extent { length: row.get(5)?, checksum: row.get(6)? };
        let (id, entry) = (row.get(0)?, Entry { key: row.get(1)?, used, summary, extent });
        if entry.seal() != row.get::<_, u32>(7)? {
            return Err(StoreError::Damaged(format!("row {id} of the table kbs fails its checksum")));
        }
        Ok((id, entry))
    }
}

/// All that is read at the start.
#[derive(Default)]
pub struct Catalogue {
    pub kbs: Vec<Entry>,
    /// The [`fingerprint`]s of expired KBs, oldest first.
    pub expired: Vec<u64>,
    pub(super) flushes: i64,
}

/// One change, which is made whole or not at all.
pub(super) enum Write {
    /// Adds `text` to a journal, or `replaces` the journal with it, so that the KB's row becomes `entry`.
    ///
    /// It is [stale](StoreError::Stale) unless the journal is as `expected`. A new KB expects nothing.
    Record {
        entry: Entry,
        expected: Option<Extent>,
        replaces: bool,
        text: Vec<u8>,
    },
    Remove(String),
    Expire(Vec<String>),
    Use(Vec<(String, SystemTime)>),
}

impl Write {
    /// About the bytes of the pages that it changes.
    pub fn weight(&self) -> usize {
        const ROW: usize = 16 << 10;
        match self {
            Write::Record { text, .. } => ROW + text.len(),
            Write::Remove(_) => ROW,
            Write::Expire(keys) => ROW * keys.len(),
            Write::Use(kbs) => ROW * kbs.len(),
        }
    }
}

pub(super) struct Database(Connection);

impl Database {
    fn connect(path: &Path) -> rusqlite::Result<Connection> {
        Connection::open_with_flags(path, OpenFlags::SQLITE_OPEN_READ_WRITE | OpenFlags::SQLITE_OPEN_NO_MUTEX)
    }

    /// Makes an empty file into an empty store.
    pub fn create(path: &Path) -> rusqlite::Result<()> {
        let marks = format!("PRAGMA application_id = {APPLICATION}; PRAGMA user_version = {FORMAT};");
        Database::connect(path)?.execute_batch(&format!("PRAGMA journal_mode = OFF; BEGIN; {marks} {TABLES} COMMIT;"))
    }

    /// Reads the catalogue and checks it, or everything if `thoroughly`. It changes no file.
    pub fn inspect(path: &Path, has_log: bool, thoroughly: bool) -> Result<Catalogue, OpenError> {
        let connection = Database::connect(path)?;
        // Closing would move a log into the database. An exclusive lock spares the file of shared memory.
        connection.set_db_config(DbConfig::SQLITE_DBCONFIG_NO_CKPT_ON_CLOSE, has_log)?;
        connection.execute_batch("PRAGMA locking_mode = EXCLUSIVE")?;
        let number = |query| connection.query_row(query, [], |row| row.get::<_, i64>(0));
        match (number("PRAGMA application_id")? == i64::from(APPLICATION), number("PRAGMA user_version")?) {
            (true, FORMAT) => {}
            (true, found) if found > FORMAT => return Err(OpenError::Newer { found, known: FORMAT }),
            _ => return Err(OpenError::Damaged("the database is not marked as one of digd".into())),
        }
        if thoroughly {
            let verdict: String = connection.query_row("PRAGMA integrity_check(1)", [], |row| row.get(0))?;
            if verdict != "ok" {
                return Err(OpenError::Damaged(verdict.replace('\n', " ")));
            }
        }
        let mut catalogue = Catalogue { flushes: number("SELECT flushes FROM store")?, ..Catalogue::default() };
        for row in connection.prepare(&format!("SELECT {COLUMNS} FROM kbs"))?.query_and_then([], Entry::read)? {
            let (id, entry) = row?;
            if thoroughly {
                journal(&connection, id, entry.extent)?;
            }
            catalogue.kbs.push(entry);
        }
        // This counts the index.
        if number("SELECT count(*) FROM kbs")? != catalogue.kbs.len() as i64 {
            return Err(OpenError::Damaged("the table kbs and its index differ".into()));
        }
        let mut expired = connection.prepare("SELECT fingerprint FROM expired ORDER BY id")?;
        catalogue.expired = expired.query_map([], |row| Ok(row.get::<_, i64>(0)? as u64))?.collect::<Result<_, _>>()?;
        Ok(catalogue)
    }

    /// Opens a store that has passed [`Self::inspect`]. A commit returns once the disk has it.
    pub fn open(path: &Path) -> rusqlite::Result<Database> {
        let connection = Database::connect(path)?;
        connection.busy_timeout(PATIENCE)?;
        connection.execute_batch(
            "PRAGMA journal_mode = WAL; PRAGMA synchronous = FULL; PRAGMA fullfsync = ON; PRAGMA temp_store = MEMORY;
             PRAGMA wal_autocheckpoint = 0; PRAGMA journal_size_limit = 16777216",
        )?;
        Ok(Database(connection))
    }

    /// A KB's journal.
    pub fn read(&mut self, key: &str) -> Result<(Extent, Vec<u8>), StoreError> {
        let reading = self.0.transaction()?;
        let (id, entry) = find(&reading, key)?.ok_or_else(|| StoreError::Damaged("the KB's row is gone".into()))?;
        Ok((entry.extent, journal(&reading, id, entry.extent)?))
    }

    /// Makes the writes durable, as the flush with this number, and says of each whether it was made or was stale.
    pub fn commit<'w>(&mut self, writes: impl Iterator<Item = &'w Write>, flush: i64) -> Result<Vec<bool>, StoreError> {
        let transaction = self.0.transaction_with_behavior(TransactionBehavior::Immediate)?;
        let made = writes.map(|write| apply(&transaction, write)).collect::<Result<_, _>>()?;
        transaction.prepare_cached("UPDATE store SET flushes = ?")?.execute([flush])?;
        transaction.commit()?;
        Ok(made)
    }

    /// Moves the log into the database, as far as there is room and no reader needs it. Failing loses nothing.
    pub fn checkpoint(&self) {
        _ = self.0.execute_batch("PRAGMA wal_checkpoint(PASSIVE)");
    }

    /// The same, and then gives the log's room back to the disk. It waits for no reader, such as a backup.
    pub fn empty_log(&self) {
        _ = self.0.busy_timeout(Duration::ZERO);
        _ = self.0.execute_batch("PRAGMA wal_checkpoint(TRUNCATE)");
        _ = self.0.busy_timeout(PATIENCE);
    }
}

fn find(connection: &Connection, key: &str) -> Result<Option<(i64, Entry)>, StoreError> {
    let mut query = connection.prepare_cached(&format!("SELECT {COLUMNS} FROM kbs WHERE key = ?"))?;
    query.query_and_then([key], Entry::read)?.next().transpose()
}

fn journal(connection: &Connection, kb: i64, extent: Extent) -> Result<Vec<u8>, StoreError> {
    let mut query = connection.prepare_cached("SELECT text FROM pieces WHERE kb = ? ORDER BY id")?;
    let (mut pieces, mut text) = (query.query([kb])?, Vec::with_capacity(extent.length as usize));
    while let Some(piece) = pieces.next()? {
        text.extend_from_slice(piece.get_ref(0)?.as_bytes().unwrap_or_default());
    }
    if Extent::default().followed_by(&text) != extent {
        return Err(StoreError::Damaged(format!("the journal of KB number {kb} fails its checksum")));
    }
    Ok(text)
}

fn apply(connection: &Connection, write: &Write) -> Result<bool, StoreError> {
    let run = |statement, number: i64| connection.prepare_cached(statement)?.execute([number]);
    match write {
        Write::Record { entry, expected, replaces, text } => {
            let id = match (expected, find(connection, &entry.key)?) {
                (Some(expected), Some((id, old))) if old.extent == *expected => Some(id),
                (Some(_), _) => return Ok(false),
                (None, old) => {
                    run("DELETE FROM expired WHERE fingerprint = ?", fingerprint(&entry.key) as i64)?;
                    old.map(|(id, _)| id)
                }
            };
            let id = put(connection, id, entry)?;
            if *replaces {
                run("DELETE FROM pieces WHERE kb = ?", id)?;
            }
            let mut insert = connection.prepare_cached("INSERT INTO pieces (kb, text) VALUES (?, ?)")?;
            text.chunks(PIECE).try_for_each(|piece| insert.execute(params![id, piece]).map(drop))?;
        }
        Write::Remove(key) => remove(connection, key)?,
        Write::Expire(keys) => {
            for key in keys {
                remove(connection, key)?;
                run("INSERT OR REPLACE INTO expired (fingerprint) VALUES (?)", fingerprint(key) as i64)?;
            }
            run("DELETE FROM expired WHERE id <= (SELECT max(id) FROM expired) - ?", REMEMBERED as i64)?;
        }
        Write::Use(kbs) => {
            for (key, used) in kbs {
                if let Some((id, old)) = find(connection, key)?.filter(|(_, old)| old.used < *used) {
                    put(connection, Some(id), &Entry { used: *used, ..old })?;
                }
            }
        }
    }
    Ok(true)
}

/// Writes the row with this id, or else a new one, and gives its id.
fn put(connection: &Connection, id: Option<i64>, entry: &Entry) -> rusqlite::Result<i64> {
    let statement = match id {
        Some(_) => {
            "UPDATE kbs SET used = ?3, axioms = ?4, name = ?5, length = ?6, checksum = ?7, seal = ?8 WHERE id = ?1"
        }
        None => "INSERT INTO kbs VALUES (?1, ?2, ?3, ?4, ?5, ?6, ?7, ?8)",
    };
    let Entry { key, summary: Summary { axioms, .. }, extent: Extent { length, checksum }, .. } = entry;
    let values = params![id, key, entry.milliseconds(), *axioms as i64, entry.name(), length, checksum, entry.seal()];
    connection.prepare_cached(statement)?.execute(values)?;
    Ok(id.unwrap_or_else(|| connection.last_insert_rowid()))
}

fn remove(connection: &Connection, key: &str) -> rusqlite::Result<()> {
    let mut delete = connection.prepare_cached("DELETE FROM kbs WHERE key = ? RETURNING id")?;
    if let Some(id) = delete.query_row([key], |row| row.get::<_, i64>(0)).optional()? {
        connection.prepare_cached("DELETE FROM pieces WHERE kb = ?")?.execute([id])?;
    }
    Ok(())
}
