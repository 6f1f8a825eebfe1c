//! The OBO flat file format, versions 1.2 and 1.4, with the meaning that the OBO 1.4 specification gives it in OWL.

mod continuation;
mod frames;
mod header;
mod identifiers;
mod stanzas;
#[cfg(test)]
mod tests;

pub use frames::read;
