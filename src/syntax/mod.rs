//! Bytes to axioms and back: a reader or a writer for each syntax. Every reader fills a [`Document`].

mod detect;
pub mod dig;
mod document;
pub mod encoding;
mod error;
#[cfg(test)]
mod expected;
pub mod functional;
pub mod imports;
pub mod iri;
mod labels;
mod limits;
mod load;
mod loader;
pub mod manchester;
mod naming;
pub mod obo;
pub mod owlxml;
pub mod prefixes;
pub mod rdf;
mod scanner;
mod slips;
mod structural;
#[cfg(test)]
mod tests;
pub mod xml;

#[cfg(fuzzing)]
pub use detect::detect;
pub use document::{Departure, Document, File, Leave, LeftOut, Notes, Place};
pub use error::{Lines, SyntaxError, excerpt};
pub use labels::Labels;
pub use limits::{Advice, Limits};
#[cfg(any(test, fuzzing))]
pub use load::load;
pub use load::{Source, load_with};
pub use loader::{LoadError, Loader};
pub use naming::Naming;
