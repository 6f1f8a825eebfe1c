//! Answers every [`Query`](crate::ontology::Query) by reducing it to the snapshot's stages and satisfiability tests.

mod anonymous;
mod ask;
mod assertions;
mod disjoint;
mod entailment;
mod exclusion;
mod inquiry;
mod keys;
mod look_up;
mod nearest;
mod placement;
mod roles;
mod selection;
mod values;
