//! DIG 1.1, and DIG 1.0 through the default KB.

mod answers;
mod asks;
mod explain;
mod identifier;
mod reply;
mod requests;

pub use reply::{Code, malformed, refusal};
pub use requests::{respond, respond_at_once};
