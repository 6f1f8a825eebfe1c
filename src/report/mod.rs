//! The reasoner's findings in words, shared by the command line, the protocols and the console.

mod violation;

pub use violation::{fault_kind, violation};
