//! A description-logic reasoner for OWL 2 DL.

#![allow(dead_code, unused_imports)]

mod cli;
mod conformance;
#[cfg(fuzzing)]
pub mod fuzzing;
mod ontology;
mod protocol;
mod reasoner;
mod report;
mod server;
mod session;
mod syntax;

pub use cli::run;
