//! Tests that span the syntaxes, and what the tests of single readers share.

mod generator;
mod round_trip;
mod slips;
mod support;
mod writers;

pub use support::{assert_same_axioms, error_of, read};
