//! Tests against a consistent ontology: which graph each one extends, and how few of them settle many candidates.

mod candidates;
mod prepared;
mod satisfiability;

pub use candidates::{Candidate, Subsumers};
pub use prepared::PreparedOntology;
pub use satisfiability::Tester;
