//! The reasoner's findings in words and in order, shared by the command line, the protocols and the console.

mod entities;
mod justification;
mod outline;
mod placement;
mod unsupported;
mod violation;

pub use entities::{entities, entities_in, writer_for};
pub use justification::{Step, steps};
pub use outline::{Outline, by_iri, unsatisfiable};
pub use placement::{Found, Placement};
pub use unsupported::{Refusal, admit, left_out_lines, omissions, refusal};
pub use violation::violation;
