//! Why a store cannot be opened, read or written.

use std::io;

use rusqlite::ErrorCode;

/// Why a KB cannot be read or written. The text is meant for the client, and names no path.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
pub enum StoreError {
    #[error("the server's disk is full")]
    Full,
    #[error("the server's disk is full or failing: {0}")]
    Io(String),
    #[error("the store is damaged: {0}")]
    Damaged(String),
    #[error("it was stored by a newer digd, and holds `{0}`, which this one does not know")]
    Newer(String),
    #[error("it builds on an edit that could not be stored")]
    Stale,
    #[error("the server is stopping")]
    Closed,
}

impl From<rusqlite::Error> for StoreError {
    fn from(error: rusqlite::Error) -> StoreError {
        use ErrorCode::{DatabaseCorrupt, DiskFull, NotADatabase, Unknown};
        match error.sqlite_error_code() {
            Some(DiskFull) => StoreError::Full,
            // The statements are fixed, so one that does not fit the tables or their values has met damage.
            Some(DatabaseCorrupt | NotADatabase | Unknown) | None => StoreError::Damaged(error.to_string()),
            Some(_) => StoreError::Io(error.to_string()),
        }
    }
}

/// Why a folder is refused. The text is meant for the operator, and follows the folder's name.
#[derive(Debug, thiserror::Error)]
pub enum OpenError {
    #[error("another digd is using this folder; stop it, or give each server a folder of its own")]
    InUse,
    #[error("the store has format {found}, and this digd reads up to format {known}; use a newer digd")]
    Newer { found: i64, known: i64 },
    #[error("the store is damaged: {0}. Nothing was changed; restore a backup into an empty folder")]
    Damaged(String),
    #[error("cannot use the folder: {0}")]
    Io(String),
}

impl From<io::Error> for OpenError {
    fn from(error: io::Error) -> OpenError {
        OpenError::Io(error.to_string())
    }
}

impl From<StoreError> for OpenError {
    fn from(error: StoreError) -> OpenError {
        match error {
            StoreError::Damaged(what) => OpenError::Damaged(what),
            other => OpenError::Io(other.to_string()),
        }
    }
}

impl From<rusqlite::Error> for OpenError {
    fn from(error: rusqlite::Error) -> OpenError {
        StoreError::from(error).into()
    }
}
