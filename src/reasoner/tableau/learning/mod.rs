//! Conflict-driven learning, as in a SAT solver: from a clash to a learned clause, and from clauses to consequences.

mod activity;
mod analysis;
mod learner;
mod nogoods;

pub use learner::Learner;
