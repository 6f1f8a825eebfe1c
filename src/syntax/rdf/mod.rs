//! RDF/XML, Turtle and N-Triples, holding OWL or DAML+OIL.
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

pub use graph::Graph;
pub use mapping::interpret;
pub use parse::{read_turtle, read_xml};
pub use vocabulary::is_built_in;
