//! What each told name and expression became.

use rustc_hash::FxHashMap;

use super::lit::Lit;
use super::roles::RoleId;
use crate::ontology::{DataRole, Individual, Name, RangeId, Role};
use crate::reasoner::datatypes::Value;

/// A table from small numbers to literals. Zero marks a gap, so that untouched pages cost nothing.
#[derive(Default)]
pub(super) struct Memo(Vec<u32>);

impl Memo {
    pub fn with_size(size: usize) -> Memo {
        Memo(vec![0; size])
    }

    #[inline]
    pub fn get(&self, index: usize) -> Option<Lit> {
        self.0.get(index)?.checked_sub(1).map(Lit)
    }

    #[inline]
    pub fn set(&mut self, index: usize, lit: Lit) -> Lit {
        if index >= self.0.len() {
            let mut larger = vec![0; 2 * index + 16];
            larger[..self.0.len()].copy_from_slice(&self.0);
            self.0 = larger;
        }
        self.0[index] = lit.0 + 1;
        lit
    }
}

#[derive(Default)]
pub(super) struct Dictionary {
    /// By name.
    pub classes: Memo,
    /// By told concept.
    pub concepts: Memo,
    /// By [`place_of`] an individual.
    pub nominals: Memo,
    /// The number of individuals.
    pub individuals: u32,
    /// By name, and whether it is a data role.
    pub roles: FxHashMap<(Name, bool), RoleId>,
    pub ranges: FxHashMap<RangeId, Lit>,
    pub values: FxHashMap<Value, Lit>,
}

impl Dictionary {
    pub fn role(&self, role: Role) -> Option<RoleId> {
        self.roles.get(&(role.name(), false)).map(|id| if role.is_inverse() { id.inverse() } else { *id })
    }

    pub fn data_role(&self, role: DataRole) -> Option<RoleId> {
        self.roles.get(&(role.0, true)).copied()
    }
}

pub(super) fn place_of(individual: Individual) -> usize {
    2 * individual.name().index() + usize::from(individual.is_anonymous())
}
