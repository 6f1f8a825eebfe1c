//! What the crate offers to other programs. Names go in and out as text, so no id or inner type is promised.
//!
//! It is a front like the others: it reads text into a question, puts it to a [`Snapshot`](crate::session::Snapshot),
//! and spells out the answer.

mod abox;
mod answers;
mod edits;
mod entailment;
mod error;
mod monitor;
mod ontology;
mod taxonomy;
mod tbox;

pub use answers::{Cause, Kind, Literal, Matches, Relation};
pub use error::Error;
pub use monitor::{Monitor, Progress};
pub use ontology::{Ontology, Options};
pub use taxonomy::Taxonomy;
