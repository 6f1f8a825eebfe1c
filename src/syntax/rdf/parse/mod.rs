//! Text to triples.

mod header;
mod turtle;
mod xml;
mod xml_literal;

pub use turtle::read_turtle;
pub use xml::read_xml;
