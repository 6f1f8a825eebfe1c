//! The reasoner's findings in words and in order, shared by the command line, the protocols and the console.

mod entities;
mod outline;
mod unsupported;
mod violation;

pub use entities::{entities, entities_in, writer_for};
pub use outline::{Outline, by_iri, unsatisfiable};
pub use unsupported::{admit, left_out_lines, omissions, refusal};
pub use violation::violation;
