//! What users say and ask: names, expressions and axioms of SROIQ(D), exactly as told.
//!
//! Everything is a small id into [`Terms`]. Text appears only when a reader interns it and a writer looks it up.

mod axiom;
mod checkpoint;
mod copier;
mod expression;
mod hierarchy;
mod lists;
mod names;
mod query;
mod recursion;
mod signature;
mod terms;
mod told;
mod weaken;

pub use axiom::{Axiom, Characteristic, Entity};
pub use checkpoint::{Charge, checkpoint, grown, supervised, unsupervised};
pub use copier::Copier;
pub use expression::{Concept, ConceptId, DataRange, DataRole, Facet, Individual, Literal, RangeId, Role};
pub use hierarchy::{Group, Hierarchy, Member, Relation};
pub use lists::Lists;
pub use names::Name;
pub use query::{Ends, Link, LiteralText, Synsets};
pub use recursion::deeper;
pub use signature::{Part, Signature, walk};
pub use terms::Terms;
pub use told::Ontology;
pub use weaken::Weakener;
