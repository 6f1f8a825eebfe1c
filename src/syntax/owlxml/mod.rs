//! The OWL 2 XML syntax: whole files, and single axioms and expressions inside other documents.

mod axiom;
mod expression;
mod file;
mod parser;
#[cfg(test)]
mod tests;

pub use file::read;
pub use parser::{ElementError, Parser, Prefixes};
