//! The reasoner's findings in words and in order, shared by the command line, the protocols and the console.

mod entities;
mod justification;
mod outline;
mod placement;
mod review;
mod unsupported;
mod untyped;
mod violation;
mod warnings;

pub use entities::{entities, entities_in, writer_for};
pub use justification::{Step, steps};
pub use outline::{Outline, by_iri, unsatisfiable};
pub use placement::{Found, Placement};
pub use unsupported::{Refusal, Tolerance, admit, admit_conclusion, left_out_lines, refusal, repaired};
pub use violation::violation;
pub use warnings::{omissions, repairs, warnings};
