//! Knowledge bases that clients create, edit and ask, and the registry that holds them.

mod axioms;
mod compact;
mod kb;
mod origin;
mod registry;
mod told;
mod work;

pub use axioms::Axioms;
pub use kb::{Kb, Key};
pub use origin::Origin;
pub use registry::{KbError, Registry, Tenancy};
pub use told::Change;
pub use work::Work;
