//! From told axioms to a [`Program`]: concepts in negation normal form, and rules with triggers.

mod absorb;
mod assertions;
mod automaton;
mod axioms;
mod concepts;
mod dictionary;
mod lit;
mod program;
mod role_axioms;
mod roles;
mod rules;
mod translate;

pub use assertions::Assertion;
pub use axioms::compile;
pub use concepts::Concepts;
pub use lit::{Existential, Form, Lit, Restriction, Universal};
pub use program::{Class, Key, Program};
pub use roles::{RoleId, Roles};
pub use rules::Rules;
pub use translate::Translator;
