//! The Manchester syntax: whole documents, and the single expressions and axioms that people type and read.

mod expressions;
mod file;
mod glossary;
mod names;
mod sections;
#[cfg(test)]
mod tests;
mod typed;
mod words;
mod writer;

pub use file::{Outlined, outline};
pub use glossary::Glossary;
pub use typed::{Object, Property, read_axioms, read_expression, read_individual, read_object, read_property};
pub use writer::Writer;
