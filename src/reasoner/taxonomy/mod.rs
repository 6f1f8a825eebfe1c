//! Classification and realisation.

mod classify;
mod order;
mod realise;
mod types;

pub use classify::classify;
pub use realise::{Realisation, realise};
pub use types::Types;
