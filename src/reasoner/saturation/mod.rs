//! Saturation: one deterministic, consequence-based pass over the terminology (Kazakov, "Consequence-driven reasoning
//! for Horn SHIQ ontologies").
//!
//! A *context* stands for any element that has the concepts of its *core*, and gathers what follows for it without a
//! choice. Its successors are the contexts whose cores hold all that it passes to them. So a context never depends on
//! its predecessors, and once finished it is immutable and shared by all threads.

mod batch;
mod closure;
mod context;
mod links;
mod store;

pub use batch::saturate;
pub use context::{Verdict, successor_core};
pub use store::Saturation;
