//! Saturation: one deterministic, consequence-based pass over the TBox (Kazakov, "Consequence-driven reasoning for Horn
//! SHIQ ontologies"). docs/calculus.md has its rules and proofs.
//!
//! A *context* stands for any element that has the concepts of its *core* `M`, and gathers each `M ⊑ C` that follows
//! without a decision. Its successors are the contexts whose cores hold all that it passes to them. So a context never
//! depends on its predecessors, and once finished it is immutable and shared by all threads.

mod batch;
mod closure;
mod context;
mod links;
mod store;

pub use batch::saturate;
pub use context::{Context, Status, successor_core};
pub use store::Saturation;
