//! Syntactic locality modules: the axioms that can matter to anything said with a given set of names.
//!
//! A module holds every justification of every such statement (Cuenca Grau, Horrocks, Kazakov and Sattler, "Modular
//! reuse of ontologies").

mod extract;
mod view;

pub use extract::{Extractor, ModuleIndex, names_in};
pub use view::{Blank, View};
