//! What is kept of a finished context.

use crate::reasoner::compile::{Existential, Lit, Program, Restriction, RoleId, Universal};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Status {
    /// `M ⊑ ⊥`.
    Unsatisfiable,
    /// The context and its successors unravel into a model of the TBox that has no individual in it. So no atom outside
    /// its label follows from the core.
    Sufficient,
    /// Its consequences hold, but a disjunction, a count or a nominal may bring more.
    Insufficient,
}

pub struct Context {
    pub status: Status,
    /// The literals of the label that signal classes, if the core is a single concept.
    pub signals: Box<[Lit]>,
    pub backward: Backward,
}

/// What a context means to its predecessors.
#[derive(Default)]
pub struct Backward {
    /// The universal restrictions, which may reach back.
    pub universals: Box<[Universal]>,
    /// The `≤` restrictions that leave no room for a predecessor.
    pub exhausted: Box<[Restriction]>,
    pub functional: Box<[FunctionalSuccessor]>,
}

/// `M ⊑ ≤ 1 role.⊤`, and the one successor by that role has this edge. So a predecessor by that role has it too.
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct FunctionalSuccessor {
    pub role: RoleId,
    pub edge: Existential,
}

/// The ∀ rule: `M ⊑ ∃r.N, M ⊑ ∀s.C, r ⊑ s ⟹ M ⊑ ∃r.(N ⊓ C)`. The range of `r` is such a `C` too.
///
/// Writes the core of the successor that has the `edges`, sorted.
#[inline]
pub fn successor_core(
    program: &Program,
    edges: &[Existential],
    universals: impl Iterator<Item = Universal> + Clone,
    core: &mut Vec<Lit>,
) {
    core.clear();
    for edge in edges {
        core.push(edge.filler);
        core.extend(program.rules.range(edge.role));
        core.extend(
            universals.clone().filter(|all| program.roles().implies(edge.role, all.role)).map(|all| all.filler),
        );
    }
    core.retain(|&lit| lit != Lit::TOP);
    core.sort_unstable();
    core.dedup();
}
