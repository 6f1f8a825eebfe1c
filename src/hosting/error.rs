//! Why a KB cannot be had or changed.

use super::key::Key;
use crate::store::StoreError;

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
    #[error("there is no room for this within the {0} bytes that KBs may hold")]
    NoRoom(usize),
    #[error("the KB cannot be read from the store: {0}")]
    Unreadable(StoreError),
    #[error("the change cannot be stored, and is not made: {0}")]
    Unwritable(StoreError),
    #[error("the system gives no random numbers to make a KB's URI from")]
    NoRandomness,
}
