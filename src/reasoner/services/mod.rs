//! Answers every [`Query`](crate::ontology::Query) by reducing it to the snapshot's stages and satisfiability tests.

mod anonymous;
mod ask;
mod entailment;
mod inquiry;
mod keys;
mod look_up;
mod placement;
mod roles;
mod stages;

pub(super) use stages::Stages;
