//! Justifications: minimal sets of told axioms from which a conclusion follows.
//!
//! The reasoner is used as a black box on small subsets, so whatever it can prove can be explained.

mod causes;
mod hitting_sets;
mod search;

pub use causes::Cause;
pub use search::Justification;
