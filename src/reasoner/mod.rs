//! Answers to queries on one immutable ontology.

mod control;
mod datatypes;
mod error;
mod services;
mod settings;
mod snapshot;
mod stage;

pub use control::{Control, Interrupt, MemoryBudget, Progress};
pub use error::{Error, Fault, Violation};
pub use settings::{Settings, Shortcuts};
pub use snapshot::{Prover, Reasoner, Statistics, Types};
