//! The KBs of one server: their keys and expiry, the memory that they share, and their place in the store.
//!
//! A front gets a [`Lease`] from the [`Registry`] for each request. Every change goes through it, and so is within the
//! budget and durable when it returns.

mod budget;
mod edit;
mod error;
mod host;
mod key;
mod lease;
mod records;
mod registry;
mod tenant;
#[cfg(test)]
mod tests;
mod turn;

pub use edit::Edit;
pub use error::KbError;
pub use key::Key;
pub use lease::Lease;
pub use registry::{Registry, Tenancy};
pub use tenant::Tenant;

pub use crate::store::Note;
