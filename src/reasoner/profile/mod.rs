//! The restrictions that keep SROIQ(D) decidable, and the name of the logic that an ontology needs.

mod check;
mod logic;
mod roles;
#[cfg(test)]
mod tests;
mod weakening;

pub use check::Profile;
pub use logic::logic_name;
pub use roles::inclusions;
pub use weakening::weaken;
