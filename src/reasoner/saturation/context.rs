//! What is kept of a finished context.

use crate::reasoner::compile::{Lit, Program, Restriction, RoleId, Step};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Verdict {
    /// The core is unsatisfiable.
    Clashed,
    /// The context and its successors unravel into a model of the terminology that has no individual in it. So no atom
    /// outside its label follows from the core.
    Sufficient,
    /// Its consequences hold, but a choice, a count or a nominal may bring more.
    Insufficient,
}

pub struct Context {
    pub verdict: Verdict,
    /// The literals of the label that signal classes, if the core is a single concept.
    pub signals: Box<[Lit]>,
    pub offer: Offer,
}

/// What a context means to its predecessors.
#[derive(Default)]
pub struct Offer {
    /// The universal restrictions, which may reach back.
    pub steps: Box<[Step]>,
    /// The at-most restrictions that leave no room for a predecessor.
    pub full: Box<[Restriction]>,
    /// For each functional role, the roles and fillers of the one successor: a predecessor by that role must be it.
    pub claims: Box<[(RoleId, Step)]>,
}

/// Writes the core of a successor into `core`: its fillers, its roles' ranges, and what the `steps` pass to it.
#[inline]
pub fn successor_core(
    program: &Program,
    edges: &[Step],
    steps: impl Iterator<Item = Step> + Clone,
    core: &mut Vec<Lit>,
) {
    core.clear();
    for edge in edges {
        core.push(edge.filler);
        core.extend(program.rules.range(edge.role));
        core.extend(steps.clone().filter(|step| program.roles().implies(edge.role, step.role)).map(|step| step.filler));
    }
    core.retain(|&lit| lit != Lit::TOP);
    core.sort_unstable();
    core.dedup();
}
