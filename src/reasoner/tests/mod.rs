//! The reasoner against the semantics, and against itself on seeded random ontologies.
//!
//! `DIGD_SEED` sets the first seed, `DIGD_CASES` the number of ontologies for each comparison, and
//! `DIGD_MILLISECONDS` each reasoner's time. With `DIGD_FAILURES` naming a folder, a run goes on after a failure,
//! saves each there, and counts time-outs as failures.

mod case;
mod comparisons;
mod edits;
mod generator;
mod harness;
mod insertions;
mod models;
mod searches;
mod semantics;
mod sizes;
mod tree;
