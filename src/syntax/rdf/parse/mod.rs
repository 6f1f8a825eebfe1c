//! Text to triples.

mod header;
mod json;
mod json_ld;
mod json_terms;
mod nodes;
mod turtle;
mod xml;
mod xml_literal;

pub use header::end_cut_file;
pub use json_ld::{Contexts, expand_json_ld};
pub use turtle::read_turtle;
pub use xml::read_xml;
