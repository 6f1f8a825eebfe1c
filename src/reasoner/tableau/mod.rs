//! The tableau for SROIQ(D) (Horrocks, Kutz and Sattler, "The even more irresistible SROIQ"): the one complete
//! procedure. It is built like a SAT solver, with one trail, unit propagation, backjumping and learned nogoods.
//!
//! [`search`] has the main loop. The rules are methods of one `Tableau`, grouped by file.

mod agenda;
mod backjump;
mod blocking;
mod cache;
#[cfg(debug_assertions)]
mod check;
mod counting;
mod data;
mod disjunction;
mod dormant;
mod expand;
mod graph;
mod keys;
mod labels;
mod memory;
mod merge;
mod model;
mod nogoods;
mod pigeonhole;
mod propagate;
mod proxies;
mod retain;
mod search;
mod state;
mod trail;

pub use graph::Graph;
pub use memory::Memory;
pub use model::{Model, Support};
pub use search::{Goal, Outcome};
pub use state::{Subject, Tableau, Theory};
