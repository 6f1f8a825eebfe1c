//! RDF/XML, Turtle and its kin, and JSON-LD, holding OWL or DAML+OIL.
//!
//! A triple means nothing until one knows what its names are declared as, perhaps in another file. So reading takes two
//! steps: every file of an import closure is parsed into one [`Graph`], which is then [`interpret`]ed.

mod graph;
mod mapping;
mod parse;
pub mod schema;
#[cfg(test)]
mod tests;
mod vocabulary;
mod write;

pub use graph::Graph;
pub use mapping::interpret;
pub use parse::{Contexts, end_cut_file, expand_json_ld, read_turtle, read_xml};
pub use vocabulary::is_built_in;
pub use write::{write_n_triples, write_turtle, write_xml};
