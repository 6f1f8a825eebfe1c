//! Axioms as an RDF document. A reader needs the declarations of the properties, which the axioms should hold.

mod triples;
mod turtle;
mod xml;

pub use turtle::{write_n_triples, write_turtle};
pub use xml::write_xml;
