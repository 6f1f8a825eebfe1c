//! The OWL 2 functional-style syntax.

mod axioms;
mod expressions;
mod keywords;
mod reader;
mod writer;

#[cfg(test)]
pub use reader::parse;
pub use reader::{read, stream};
pub use writer::Writer;
