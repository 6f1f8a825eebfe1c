//! Answers to queries on one immutable ontology.

mod control;
mod datatypes;
mod error;
mod explain;
mod locality;
mod profile;
mod services;
mod settings;
mod snapshot;
mod stage;

pub use control::{Control, Interrupt, MemoryBudget, Progress};
pub use datatypes::datatype_iris;
pub use error::{Error, Fault, Violation};
pub use explain::Cause;
pub use profile::{Profile, logic_name};
pub use settings::{Settings, Shortcuts};
pub use snapshot::{Prover, Reasoner, Statistics, Types};
