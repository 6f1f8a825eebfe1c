//! Compiled concepts, and the forms that the rules tell apart.

use std::ops::Not;

use super::roles::RoleId;

/// A concept in negation normal form. The low bit is the negation, so a concept and its complement share a variable.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct Lit(pub(super) u32);

impl Lit {
    pub const TOP: Lit = Lit(0);
    pub const BOTTOM: Lit = Lit(1);

    #[inline]
    pub fn index(self) -> usize {
        self.0 as usize
    }

    #[inline]
    pub fn variable(self) -> usize {
        (self.0 >> 1) as usize
    }

    #[inline]
    pub fn is_negative(self) -> bool {
        self.0 & 1 == 1
    }
}

impl Not for Lit {
    type Output = Lit;

    #[inline]
    fn not(self) -> Lit {
        Lit(self.0 ^ 1)
    }
}

/// `∀role.filler` over single edges: it reaches the neighbours by a sub-role, and follows no chain.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct Universal {
    pub role: RoleId,
    pub filler: Lit,
}

/// `∃role.filler`, as one edge.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Existential {
    pub role: RoleId,
    pub filler: Lit,
}

/// The operands of `≥ count role.filler` or `≤ count role.filler`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Restriction {
    pub count: u32,
    pub role: RoleId,
    pub filler: Lit,
}

impl Restriction {
    /// Whether this at-most restriction is `≤ 1 role.⊤`.
    pub fn is_functional(self) -> bool {
        self.count == 1 && self.filler == Lit::TOP
    }
}

/// What a [`Lit`] says.
///
/// Atoms, nominals and loops hold in a finished model exactly where they are in a label. So their complements,
/// [`Form::Absent`], hold wherever they are not, and ask for no work.
#[derive(Clone, Copy, Debug)]
pub enum Form<'a> {
    /// A named class, a trigger, or top.
    Atom,
    /// The individual with this number.
    Nominal(u32),
    /// `∃role.Self`.
    Loop(RoleId),
    Absent,
    And(&'a [Lit]),
    /// The *complements* of the disjuncts.
    Or(&'a [Lit]),
    /// A universal restriction, as one state of its role's automaton: what holds here, and what holds an edge away.
    All(Lit, &'a [Universal]),
    /// `∃r.C` is `≥ 1 r.C`.
    AtLeast(Restriction),
    /// The count is at least one: `≤ 0 r.C` is `∀r.¬C`.
    AtMost(Restriction),
    /// A data range.
    Values,
}
