//! The rules about a context's successors: which existential restrictions share one, and what they pass back.

use smallvec::SmallVec;

use super::closure::{Closure, Label};
use super::context::{Backward, FunctionalSuccessor};
use crate::reasoner::compile::{Existential, Lit, Program, Restriction, RoleId, Roles};

/// `count` successors that are alike. Each has all the `edges`: it is reached by their roles, and in their fillers.
#[derive(PartialEq, Eq)]
pub(super) struct Link {
    pub count: u32,
    pub edges: SmallVec<[Existential; 2]>,
}

impl Link {
    fn is_by(&self, roles: &Roles, sup: RoleId) -> bool {
        self.edges.iter().any(|edge| roles.implies(edge.role, sup))
    }

    /// Whether, seen from the successor, the link is by this role.
    fn returns_by(&self, roles: &Roles, sup: RoleId) -> bool {
        self.is_by(roles, sup.inverse())
    }
}

/// That the single successor which `of` asks for is reached by `role` too.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) struct AddedRole {
    of: Existential,
    role: RoleId,
}

/// The ≥ rule: writes a link for each `M ⊑ ≥ n r.C`.
pub(super) fn at_least_rule(label: &Label, added: &[AddedRole], links: &mut Vec<Link>) {
    links.clear();
    links.extend(label.at_least.iter().map(|&Restriction { count, role, filler }| {
        let edge = Existential { role, filler };
        let more = added.iter().filter(|added| count == 1 && added.of == edge);
        let more = more.map(|added| Existential { role: added.role, filler: Lit::TOP });
        Link { count, edges: [edge].into_iter().chain(more).collect() }
    }));
}

/// The ≤ rule: `M ⊑ ≤ 1 s.C, M ⊑ ∃r₁.N₁, M ⊑ ∃r₂.N₂ ⟹ M ⊑ ∃(r₁ ⊓ r₂).(N₁ ⊓ N₂)`, where each `rᵢ ⊑ s` and `C` is `⊤` or
/// the filler of both. If such a link has two successors, `M ⊑ ⊥`.
pub(super) fn at_most_rule(roles: &Roles, label: &mut Label, links: &mut Vec<Link>) {
    loop {
        let before = links.len();
        for most in label.at_most.iter().filter(|most| most.count == 1) {
            let is_counted = |link: &Link| {
                link.is_by(roles, most.role)
                    && (most.is_functional() || link.edges.iter().any(|edge| edge.filler == most.filler))
            };
            let Some(first) = links.iter().position(is_counted) else { continue };
            for place in (first..links.len()).rev() {
                if is_counted(&links[place]) {
                    label.is_unsatisfiable |= links[place].count > 1;
                    if place > first {
                        let merged = links.swap_remove(place);
                        links[first].edges.extend(merged.edges);
                    }
                }
            }
        }
        // Only a qualified restriction can count a merged link where it counted neither part.
        if links.len() == before || label.at_most.iter().all(|most| most.filler == Lit::TOP) {
            return;
        }
    }
}

/// The ∀⁻ rule: `M ⊑ ∃r.N, N ⊑ ∀s.C, r⁻ ⊑ s ⟹ M ⊑ C`.
pub(super) fn inverse_all_rule(roles: &Roles, closure: &mut Closure, link: &Link, successor: &Backward) {
    for edge in &link.edges {
        let reaching_back = successor.universals.iter().filter(|all| roles.implies(edge.role.inverse(), all.role));
        reaching_back.for_each(|all| closure.add(all.filler));
    }
}

/// The ≤⁻ rule: `M ⊑ ∃r.N, N ⊑ ≤ 1 s.⊤, N ⊑ ∃t.C, r⁻ ⊑ s, t ⊑ s ⟹ M ⊑ C, M ⊑ ∃(r ⊓ t⁻).N`.
///
/// False if the successor may still count too many, with this element as its predecessor.
pub(super) fn inverse_at_most_rule(
    program: &Program,
    closure: &mut Closure,
    link: &Link,
    successor: &Backward,
    added: &mut Vec<AddedRole>,
) -> bool {
    let (roles, mut has_room) = (program.roles(), true);
    for most in successor.exhausted.iter().filter(|most| link.returns_by(roles, most.role)) {
        let replaced = successor.functional.iter().filter(|one| most.is_functional() && one.role == most.role);
        has_room &= replaced.clone().next().is_some();
        for FunctionalSuccessor { edge, .. } in replaced {
            let new = AddedRole { of: link.edges[0], role: edge.role.inverse() };
            closure.add(edge.filler);
            closure.add_all(program.rules.domain(new.role));
            if link.is_by(roles, new.role) {
                continue;
            } else if link.count > 1 {
                has_room = false;
            } else if !added.contains(&new) {
                added.push(new);
            }
        }
    }
    has_room
}

/// What the `≤` restrictions of a label make of its links, if each counts every neighbour by its role.
#[derive(Default)]
pub(super) struct Census {
    /// Whether no count is exceeded, and no link has roles that may be disjoint.
    pub fits: bool,
    /// As in [`Backward`].
    pub exhausted: SmallVec<[Restriction; 8]>,
    pub functional: SmallVec<[FunctionalSuccessor; 16]>,
}

impl Census {
    pub fn of(roles: &Roles, label: &Label, links: &[Link]) -> Census {
        let is_plain = |link: &Link| {
            let is_alone = link.edges.len() == 1 && !link.edges[0].role.is_data();
            is_alone || !link.edges.iter().any(|edge| roles.excludes_any(edge.role))
        };
        let mut census = Census { fits: links.iter().all(is_plain), ..Census::default() };
        for most in &label.at_most {
            let mut neighbours = u64::from(label.loops.iter().any(|&role| roles.implies(role, most.role)));
            for link in links.iter().filter(|link| link.is_by(roles, most.role)) {
                neighbours += u64::from(link.count);
                if most.is_functional() {
                    census
                        .functional
                        .extend(link.edges.iter().map(|&edge| FunctionalSuccessor { role: most.role, edge }));
                }
            }
            census.fits &= neighbours <= most.count.into();
            if neighbours >= most.count.into() {
                census.exhausted.push(*most);
            }
        }
        census
    }
}
