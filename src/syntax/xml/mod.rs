//! The one XML layer, under DIG, OWLlink, OWL/XML, RDF/XML and XML catalogs.
//!
//! [`Reader`] pulls elements from text that [`decode`](super::encoding::decode) made, and [`escape`] serves the
//! writers. Nothing outside the text is ever read: no external entity, DTD or schema.

mod entities;
mod escape;
mod reader;
mod scope;
mod tag;
#[cfg(test)]
mod tests;

pub use entities::is_xml_char;
pub use escape::{Escaped, escape};
pub use reader::{Node, Reader};
pub use tag::{Attribute, Element};
