//! The TBox as rules, indexed by what triggers them.

use super::concepts::Concepts;
use super::lit::Lit;
use super::roles::{RoleId, Roles};
use crate::ontology::Lists;

/// Rules as they are found.
#[derive(Default)]
pub(super) struct RuleList {
    pub everywhere: Vec<Lit>,
    pub unary: Vec<(Lit, Lit)>,
    pub binary: Vec<(Lit, Lit, Lit)>,
    pub domains: Vec<(RoleId, Lit)>,
}

impl RuleList {
    /// Whether some rule can put a nominal into a label.
    pub fn concludes_nominal(&self, concepts: &Concepts) -> bool {
        let unary = self.unary.iter().map(|&(_, then)| then);
        let others = self.binary.iter().map(|&(_, _, then)| then).chain(self.domains.iter().map(|&(_, then)| then));
        self.everywhere.iter().copied().chain(unary).chain(others).any(|lit| concepts.has_nominal(lit))
    }
}

/// `A ⊓ partner ⊑ conclusion`, as the premise `A` lists it.
#[derive(Clone, Copy)]
pub struct BinaryRule {
    pub partner: Lit,
    pub conclusion: Lit,
}

/// The premises are atomic: atoms, nominals and loops, which a model makes true only where a label has them.
pub struct Rules {
    everywhere: Vec<Lit>,
    unary: Lists<Lit>,
    binary: Lists<BinaryRule>,
    domains: Lists<Lit>,
}

impl Rules {
    pub(super) fn new(mut list: RuleList, variables: usize, roles: &Roles) -> Rules {
        list.everywhere.sort_unstable();
        list.everywhere.dedup();
        let mut binary: Vec<_> = list.binary.iter().flat_map(|&(a, b, then)| [(a, b, then), (b, a, then)]).collect();
        binary.sort_unstable();
        let inherited = list
            .domains
            .iter()
            .flat_map(|&(role, lit)| roles.subs(role).iter().copied().chain([role]).map(move |sub| (sub.index(), lit)));
        let mut domains: Vec<_> = inherited.collect();
        domains.sort_unstable();
        domains.dedup();
        Rules {
            everywhere: list.everywhere,
            unary: Lists::grouped(variables, list.unary.iter().map(|&(premise, then)| (premise.variable(), then))),
            binary: Lists::grouped(
                variables,
                binary.iter().map(|&(a, partner, conclusion)| (a.variable(), BinaryRule { partner, conclusion })),
            ),
            domains: Lists::grouped(roles.size(), domains.into_iter()),
        }
    }

    /// `⊤ ⊑ C`: the GCIs that no trigger could be found for.
    pub fn everywhere(&self) -> &[Lit] {
        &self.everywhere
    }

    /// `A ⊑ C`: each `C`.
    #[inline]
    pub fn unfolding(&self, premise: Lit) -> &[Lit] {
        &self.unary[premise.variable()]
    }

    /// `A ⊓ B ⊑ C`: sorted by `B`.
    #[inline]
    pub fn binary(&self, premise: Lit) -> &[BinaryRule] {
        &self.binary[premise.variable()]
    }

    /// The conclusions of those of [`Self::binary`] with this `B`.
    #[inline]
    pub fn with_partner(rules: &[BinaryRule], partner: Lit) -> impl Iterator<Item = Lit> {
        let start = rules.partition_point(|rule| rule.partner < partner);
        rules[start..].iter().take_while(move |rule| rule.partner == partner).map(|rule| rule.conclusion)
    }

    /// What holds at the start of an edge with this role.
    #[inline]
    pub fn domain(&self, role: RoleId) -> &[Lit] {
        &self.domains[role.index()]
    }

    /// What holds at its end.
    #[inline]
    pub fn range(&self, role: RoleId) -> &[Lit] {
        self.domain(role.inverse())
    }
}
