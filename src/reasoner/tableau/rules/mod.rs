//! The expansion rules, each a method of the tableau under the name that docs/calculus.md gives it.
//!
//! In their comments `x : C` is a fact, `r(x, y)` an edge by a sub-role of `r`, `x = y` a merge and `x ≠ y` a
//! difference. The premises stand before `⟹`. Where `|` parts conclusions, the rule decides on the first, and a
//! backjump brings the other.

mod at_least;
mod at_most;
mod data;
mod deterministic;
mod disjunction;
mod keys;
mod merge;
mod pigeonhole;
