//! The one interface through which every front reasons.
//!
//! | To | Use |
//! |---|---|
//! | open or create a KB | [`Loaded::read`] and [`Kb::open`]; on a server, the registry in `hosting` |
//! | tell and retract | [`Kb::edit`] with a [`Change`] |
//! | ask and explain | [`Kb::snapshot`], then [`Snapshot::ask`] and a method of [`Asker`](crate::reasoner::Asker) |
//! | watch and cancel | the [`Control`](crate::reasoner::Control) of a question; a [`WorkList`] lists it for others |
//!
//! No error here names a flag or a protocol's code. Each front adds its own.

mod axioms;
mod compact;
mod kb;
mod loaded;
mod origin;
mod snapshot;
mod told;
mod work;

pub use axioms::Axioms;
pub use kb::{Kb, Notes};
pub use loaded::{Loaded, OpenError, Reading};
pub use origin::Origin;
pub use snapshot::Snapshot;
pub use told::Change;
pub use work::{Running, Work, WorkList};
