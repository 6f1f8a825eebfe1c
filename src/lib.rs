#![doc = include_str!("../docs/library.md")]

mod cli;
mod conformance;
#[cfg(fuzzing)]
pub mod fuzzing;
mod library;
mod ontology;
mod protocol;
mod reasoner;
mod report;
mod server;
mod session;
mod syntax;

pub use cli::run;
pub use library::{Error, Matches, Ontology, Options, Taxonomy};
pub use report::Step;
