//! A compiled ontology: all that saturation and the tableau read.

use super::assertions::Assertion;
use super::concepts::Concepts;
use super::dictionary::Dictionary;
use super::lit::Lit;
use super::roles::{RoleId, Roles};
use super::rules::Rules;
use super::translate::{Translator, Vocabulary};
use crate::ontology::{Lists, Name, Role};

/// A named class.
#[derive(Clone, Copy)]
pub struct Class {
    pub name: Name,
    pub lit: Lit,
    /// In a finished model, the class holds only where this is in the label. It is `lit` itself unless the class was
    /// replaced by its definition, which can hold at a node without being in its label.
    pub trigger: Lit,
}

/// Named individuals in `class` are equal if they share a value of each role.
pub struct Key {
    pub class: Lit,
    pub trigger: Lit,
    /// For each object role, a sorted range of atoms: one for each named individual, which holds wherever that
    /// individual is a value.
    pub marks: Vec<Vec<Lit>>,
    pub data_roles: Vec<RoleId>,
}

pub struct Program {
    pub(super) vocabulary: Vocabulary,
    pub(super) dictionary: Dictionary,
    pub concepts: Concepts<'static>,
    pub rules: Rules,
    /// The first is `owl:Thing`; `owl:Nothing` is not among them.
    pub classes: Vec<Class>,
    /// By literal, the numbers of the classes that it is, or is the trigger of.
    pub(super) signalled: Lists<u32>,
    /// Whether some class can hold at a node without being in its label.
    pub has_candidates: bool,
    /// The nominal of each individual. The named ones come first.
    pub nominals: Vec<Lit>,
    pub individual_names: Vec<Name>,
    pub assertions: Vec<Assertion>,
    pub keys: Vec<Key>,
    /// Whether the rules or classes can lead from an anonymous element to an individual. If not, a model of a concept
    /// without nominals can stand beside any model of the assertions.
    pub reaches_individuals: bool,
}

impl Program {
    #[inline]
    pub fn roles(&self) -> &Roles {
        &self.vocabulary.roles
    }

    /// Whether queries may use the top role.
    pub fn has_top_role(&self) -> bool {
        self.dictionary.role(Role::TOP).is_some()
    }

    /// A translator for queries, with a layer of its own over the concepts.
    pub fn translator(&self) -> Translator<'_, '_> {
        Translator::above(&self.vocabulary, &self.dictionary, &self.concepts)
    }

    /// The numbers of the classes that hold, or may hold, where `lit` is in a label.
    #[inline]
    pub fn signalled_by(&self, lit: Lit) -> &[u32] {
        &self.signalled[lit.index()]
    }

    /// Whether the values of this data role take part in a key.
    pub fn is_key_role(&self, role: RoleId) -> bool {
        self.keys.iter().flat_map(|key| &key.data_roles).any(|&part| self.roles().implies(role, part))
    }
}
