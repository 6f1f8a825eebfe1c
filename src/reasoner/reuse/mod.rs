//! Reasoning after an edit, by doing again only what the edit can affect.
//!
//! A class keeps its subsumers unless its locality module changes (Cuenca Grau, Halaschek-Wiener, Kazakov and
//! Suntisrivaraporn, "Incremental classification of description logics ontologies"). So only the module of the affected
//! classes is compiled, saturated and classified, in any logic. New assertions extend the model that was kept.

mod additions;
mod affected;
mod difference;
mod index;
mod patch;
mod update;

pub use additions::Anchor;
pub use update::{Earlier, Edit, Update};
