//! The Manchester syntax: whole documents, and the single expressions and axioms that people type and read.

mod words;
mod writer;

pub use writer::Writer;
