//! Answers to questions on one immutable ontology.

mod compile;
mod control;
mod datatypes;
mod error;
mod explain;
mod extras;
mod invariant;
mod locality;
mod parallel;
mod profile;
mod prover;
mod reuse;
mod saturation;
mod services;
mod settings;
mod snapshot;
mod stage;
mod statistics;
mod tableau;
mod taxonomy;
mod tester;
#[cfg(test)]
mod tests;

pub use control::{Control, Interrupt, MemoryBudget, Meter, Progress};
pub use datatypes::{Datatypes, Value, ValueSet, datatype_iris};
pub use error::{Error, Fault, Violation};
use invariant::invariant;
pub use profile::{Profile, weaken};
pub use reuse::Difference;
pub use services::Asker;
pub use settings::Settings;
pub use snapshot::Reasoner;
pub use statistics::Statistics;
pub use taxonomy::Types;
