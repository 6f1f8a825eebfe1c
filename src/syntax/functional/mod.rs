//! The OWL 2 functional-style syntax.

mod axioms;
mod expressions;
mod fragment;
pub mod keywords;
mod reader;
#[cfg(test)]
mod tests;
mod writer;

pub use fragment::{Fragment, Statement};
#[cfg(test)]
pub use reader::parse;
pub use reader::{read, stream};
pub use writer::Writer;
