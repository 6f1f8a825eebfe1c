//! The line protocol, which digd's own jar speaks: functional syntax in, rows of fields out.
//!
//! It has what an OWL API reasoner needs and OWLlink lacks: inverses in answers, justifications, progress, and an
//! account of each axiom that is not reasoned with. docs/lines.md specifies it.

mod answers;
mod edits;
mod reply;
mod requests;
#[cfg(test)]
mod tests;

pub use reply::OPERATION;
pub use requests::{is_request, respond};
