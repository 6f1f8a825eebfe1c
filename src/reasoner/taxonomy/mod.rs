//! Classification and realisation.

mod classify;
mod order;
mod realise;
mod types;

pub use classify::{Above, classify};
pub use order::hierarchy;
pub use realise::realise;
pub use types::Types;
