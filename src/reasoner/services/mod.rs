//! The reasoning services: each question, reduced to the snapshot's stages and to satisfiability tests.
//!
//! [`Asker`] lists the questions. The other files hold the reductions, as functions over one [`inquiry::Inquiry`].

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
mod newcomers;
mod opaque;
mod placement;
mod retrieval;
mod roles;
mod selection;
mod values;

pub use ask::Asker;
