//! What the crate offers to other programs. Names go in and out as text, so no id or inner type is promised.

mod error;
mod ontology;
mod taxonomy;

pub use error::Error;
pub use ontology::{Matches, Ontology, Options};
pub use taxonomy::Taxonomy;
