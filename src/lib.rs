#![doc = include_str!("../docs/library.md")]
// The lower floors serve the fronts too. The build with all of them finds what nobody uses.
#![cfg_attr(not(feature = "cli"), allow(dead_code, unused_imports))]

#[cfg(feature = "cli")]
mod cli;
#[cfg(feature = "cli")]
mod conformance;
#[cfg(fuzzing)]
pub mod fuzzing;
#[cfg(feature = "cli")]
mod hosting;
mod library;
mod ontology;
#[cfg(feature = "cli")]
mod protocol;
mod reasoner;
mod report;
#[cfg(feature = "cli")]
mod server;
mod session;
#[cfg(feature = "cli")]
mod store;
mod syntax;

#[cfg(feature = "cli")]
pub use cli::{run, run_with};
pub use library::{Cause, Error, Kind, Literal, Matches, Monitor, Ontology, Options, Progress, Relation, Taxonomy};
pub use report::Step;
