//! The reasoner against the semantics, and against itself on seeded random ontologies.
//!
//! `DIGD_SEED` sets the first seed, `DIGD_CASES` the number of ontologies for each comparison, and `DIGD_STEPS` each
//! reasoner's budget. With `DIGD_FAILURES` naming a folder, a run goes on after a wrong answer, and saves each wrong or
//! undecided case there.

mod case;
mod comparisons;
mod edge;
mod edits;
mod generator;
mod harness;
mod models;
mod nominals;
mod opaque;
mod planted;
mod rewriting;
mod searches;
mod semantics;
mod sizes;
mod tree;
