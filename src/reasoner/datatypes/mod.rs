//! The datatypes of OWL 2, XML Schema and RDF: data values, and sets of them that are combined and counted exactly.
//!
//! The data domain is cut into disjoint families. Each family's values are numbers, words or pairs of these, so
//! intervals and automata describe every data range. What has no known meaning is opaque, and is decided by cases.

mod agreement;
mod automaton;
mod built_in;
mod duration;
mod facets;
mod language;
mod lexical;
mod line;
mod literal;
mod number;
mod operation;
mod pattern;
mod period;
mod ranges;
mod set;
#[cfg(test)]
mod tests;
mod time;
mod value;
mod value_set;
mod witness;

pub use built_in::datatype_iris;
pub use lexical::literal_text;
pub use ranges::{Agreement, Datatypes};
pub use value::Value;
pub use value_set::ValueSet;
