//! OWLlink over HTTP/XML, with the retraction extension, on the same KBs as DIG.

mod answers;
mod declarations;
mod edits;
mod failure;
mod load;
mod management;
mod message;
mod questions;
mod reply;
mod requests;
#[cfg(test)]
mod tests;

pub use requests::{ROOT, respond, respond_at_once};
