//! The folder of a store: its lock, who may read its files, and the checks before anything in it is changed.

use std::fs::{self, DirBuilder, File, TryLockError};
use std::io::{self, Read, Seek, Write};
#[cfg(unix)]
use std::os::unix::fs::{DirBuilderExt, OpenOptionsExt, PermissionsExt};
use std::path::{Path, PathBuf};

use super::database::{Catalogue, Database};
use super::error::OpenError;

const DATABASE: &str = "kbs.sqlite";
/// SQLite's write-ahead log, and its index.
const LOG: &str = "kbs.sqlite-wal";
const LOG_INDEX: &str = "kbs.sqlite-shm";
/// The file that a server locks. It holds the number of the last flush.
const LOCK: &str = "lock";

/// The largest store that is checked byte by byte at the start.
const CHECKED_WHOLE: u64 = 16 << 20;

/// A folder that is locked for as long as this lives.
pub(super) struct Folder {
    path: PathBuf,
    lock: File,
    /// The number of the store's last flush.
    pub flushes: i64,
}

impl Folder {
    pub fn open(path: &Path) -> Result<(Folder, Catalogue), OpenError> {
        // SQLite gives some relative names a meaning of their own.
        let path = std::path::absolute(path)?;
        let mut builder = DirBuilder::new();
        #[cfg(unix)]
        builder.mode(0o700);
        builder.recursive(true).create(&path)?;

        let had_lock = path.join(LOCK).exists();
        let lock = private_file(&path.join(LOCK))?;
        lock.try_lock().map_err(|error| match error {
            TryLockError::WouldBlock => OpenError::InUse,
            TryLockError::Error(error) => error.into(),
        })?;
        let mut folder = Folder { path, lock, flushes: 0 };
        let catalogue = folder.inspect().inspect_err(|_| {
            if !had_lock {
                _ = fs::remove_file(folder.path.join(LOCK));
            }
        })?;
        // A backup may have come back with other permissions.
        #[cfg(unix)]
        for name in [DATABASE, LOG, LOG_INDEX, LOCK].into_iter().filter(|name| folder.size_of(name).is_some()) {
            fs::set_permissions(folder.path.join(name), fs::Permissions::from_mode(0o600))?;
        }
        folder.flushes = catalogue.flushes;
        Ok((folder, catalogue))
    }

    pub fn database(&self) -> PathBuf {
        self.path.join(DATABASE)
    }

    fn size_of(&self, name: &str) -> Option<u64> {
        fs::metadata(self.path.join(name)).ok().map(|about| about.len())
    }

    fn inspect(&self) -> Result<Catalogue, OpenError> {
        let (witnessed, log) = (self.witnessed()?, self.size_of(LOG));
        let size = match self.size_of(DATABASE) {
            None if witnessed == 0 && log.is_none() => return self.create().map(|()| Catalogue::default()),
            // SQLite would take either for a new database, and delete the log.
            None | Some(0) => return Err(OpenError::Damaged(format!("{DATABASE} is missing or empty"))),
            Some(size) => size + log.unwrap_or(0),
        };
        let catalogue = Database::inspect(&self.database(), log.is_some(), size <= CHECKED_WHOLE)?;
        // SQLite takes a damaged log for one that a crash cut short, and would silently drop the edits in it.
        if catalogue.flushes < witnessed {
            return Err(OpenError::Damaged(format!(
                "it lacks its last {} of {witnessed} flushes, as if {LOG} were damaged or lost, or {DATABASE} were an \
                 older copy (to go on without them, delete the file `{LOCK}`)",
                witnessed - catalogue.flushes
            )));
        }
        Ok(catalogue)
    }

    /// The database appears whole or not at all.
    fn create(&self) -> Result<(), OpenError> {
        let draft = self.path.join("kbs.new");
        private_file(&draft)?.set_len(0)?;
        Database::create(&draft)?;
        private_file(&draft)?.sync_all()?;
        fs::rename(draft, self.database())?;
        // The new names must be on the disk too. A folder above may not be ours to open.
        #[cfg(unix)]
        for folder in self.path.ancestors().filter_map(|folder| File::open(folder).ok()) {
            _ = folder.sync_all();
        }
        Ok(())
    }

    /// The number in the lock file. It is never flushed, so it may lag or be missing, but it is never ahead.
    fn witnessed(&self) -> io::Result<i64> {
        let mut bytes = Vec::new();
        (&self.lock).take(64).read_to_end(&mut bytes)?;
        Ok(String::from_utf8_lossy(&bytes).trim().parse().unwrap_or(0))
    }

    /// Counts a flush that is durable.
    pub fn count_flush(&mut self) {
        self.flushes += 1;
        _ = self.lock.rewind().and_then(|()| self.lock.write_all(format!("{:020}\n", self.flushes).as_bytes()));
    }
}

/// Opens a file, and makes it for the owner alone if it is missing. SQLite's own files copy the database's permissions.
fn private_file(path: &Path) -> io::Result<File> {
    let mut options = File::options();
    #[cfg(unix)]
    options.mode(0o600);
    options.read(true).write(true).create(true).truncate(false).open(path)
}
