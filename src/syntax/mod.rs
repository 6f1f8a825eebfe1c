//! Bytes to axioms and back: a reader or a writer for each syntax. Every reader fills a [`Document`].

mod document;
mod labels;

pub use document::{Document, File, LeftOut, Notes, Place};
pub use labels::Labels;
