//! The OWL 2 functional-style syntax.

mod axioms;
mod expressions;
pub mod keywords;
mod reader;
#[cfg(test)]
mod tests;
mod writer;

#[cfg(test)]
pub use reader::parse;
pub use reader::{read, stream};
pub use writer::Writer;
