//! Tests against a consistent ontology: which graph each one extends, and how few of them settle many claims.

mod basis;
mod bench;
mod claims;

pub use basis::Basis;
pub use bench::Tester;
pub use claims::{Claim, Subsumers};
