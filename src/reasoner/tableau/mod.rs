//! The tableau for SROIQ(D): the one complete procedure. It is built like a SAT solver, with one trail, unit
//! propagation, backjumping and learned nogoods.
//!
//! docs/calculus.md has the calculus and its proofs, under the names that the code uses. [`search`] is the main loop,
//! [`rules`] has one function for each rule, and [`check`] says what a finished graph must be like.

mod agenda;
mod blocking;
mod branch;
mod cache;
#[cfg(test)]
mod check;
mod counting;
mod graph;
mod learning;
mod model;
mod rules;
mod search;
mod state;
mod undo;
mod view;

pub use branch::Branch;
pub use model::{Assumption, Model, Subject, Support};
pub use search::{Goal, Outcome};
pub use state::{Memory, Tableau};
pub use view::Theory;
