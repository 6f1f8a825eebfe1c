//! What the user may say about the files that are read beside the first.

use std::path::PathBuf;
use std::sync::Arc;
use std::time::Duration;

use parking_lot::Mutex;

/// By default imports come from the folders around a file, and one that is missing is an error.
#[derive(Clone, Debug, Default)]
pub struct ImportOptions {
    /// More files to read, as if the first imported them (`--with`).
    pub with: Vec<PathBuf>,
    /// Catalogs to try before those of the folders (`--catalog`).
    pub catalogs: Vec<PathBuf>,
    /// Whether to go on without an import that cannot be had (`--ignore-missing-imports`).
    pub ignore_missing: bool,
    /// Whether to fetch what is not found here (`--download`).
    pub download: bool,
    /// How long one download may take, if not ten minutes (`--download-timeout`).
    pub download_timeout: Option<Duration>,
    /// The folder that keeps downloads (`--cache`). With `None` none is read or kept.
    pub cache: Option<PathBuf>,
    /// The download that is under way, for a progress bar to watch.
    pub transfer: Arc<Mutex<Option<Transfer>>>,
}

/// How far a download has come, in bytes.
#[derive(Clone, Debug)]
pub struct Transfer {
    pub url: String,
    pub done: u64,
    pub total: Option<u64>,
}
