//! The completion graph: nodes, and a trail of statements about them. Nothing outside this folder writes either.
//!
//! A *root* is an individual, the element under test, or a node that the NI rule made. Every other node is
//! *blockable*: it hangs in a tree below a root, and has edges only to its parent, its children, itself and roots.

mod labels;
mod node;
mod read;
mod store;
mod trail;

pub use node::{List, Place};
pub use read::{Edge, Fact, Truth};
pub use store::Graph;
pub use trail::{EntryId, NodeId, Statement};
