//! DIG's expressions and tells, in a message or in a file, with repairs for what real clients send.

mod constructor;
mod fault;
mod operand;
mod reader;
mod tells;
#[cfg(test)]
mod tests;
mod verb;

pub use fault::{Flaw, FlawKind, ReadError};
pub use operand::{Operand, Path, mismatch};
pub use reader::Expressions;
pub use tells::{Skipped, Tells, read};
pub use verb::Verb;
