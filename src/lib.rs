//! A description-logic reasoner for OWL 2 DL.

#![allow(dead_code, unused_imports)]

mod cli;
mod ontology;
mod reasoner;
mod report;
mod session;
mod syntax;

pub use cli::run;
