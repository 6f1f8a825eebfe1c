//! Reasoning after an edit, by doing again only what the edit can affect.
//!
//! A class keeps its subsumers unless its locality module changes (Cuenca Grau, Halaschek-Wiener, Kazakov and
//! Suntisrivaraporn, "Incremental classification of description logics ontologies"). So only the module of the affected
//! classes is compiled, saturated and classified, in any logic. Added assertions extend the model that was kept, and
//! retracted ones make a part of it again.

mod affected;
mod delta;
mod difference;
mod extension;
mod index;
mod island;
mod patch;
mod update;

pub use delta::Anchor;
pub use difference::Difference;
pub use update::{Earlier, Edit, Update};
