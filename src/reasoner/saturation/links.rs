//! The successors of a context: which existential restrictions share one, how many there are, and what they pass back.

use smallvec::SmallVec;

use super::closure::{Closure, Label};
use super::context::Offer;
use crate::reasoner::compile::{Lit, Program, Restriction, RoleId, Roles, Step};

/// `count` successors that are alike. Each has all the `edges`: it is reached by their roles, and in their fillers.
#[derive(PartialEq, Eq)]
pub(super) struct Link {
    pub count: u32,
    pub edges: SmallVec<[Step; 2]>,
}

impl Link {
    pub fn is_by(&self, roles: &Roles, sup: RoleId) -> bool {
        self.edges.iter().any(|edge| roles.implies(edge.role, sup))
    }

    /// Whether, seen from the successor, the link is by this role.
    pub fn returns_by(&self, roles: &Roles, sup: RoleId) -> bool {
        self.is_by(roles, sup.inverse())
    }
}

/// Writes the label's links into `links`. False if a functional role would need two successors.
///
/// An entry of `widened` says that the single successor with the first edge also has the second.
pub(super) fn gather(roles: &Roles, label: &Label, widened: &[(Step, Step)], links: &mut Vec<Link>) -> bool {
    links.clear();
    links.extend(label.at_least.iter().map(|&Restriction { count, role, filler }| {
        let edge = Step { role, filler };
        let more = widened.iter().filter(|wider| count == 1 && wider.0 == edge).map(|wider| wider.1);
        Link { count, edges: [edge].into_iter().chain(more).collect() }
    }));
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
                    if links[place].count > 1 {
                        return false;
                    } else if place > first {
                        let merged = links.swap_remove(place);
                        links[first].edges.extend(merged.edges);
                    }
                }
            }
        }
        // Only a qualified restriction can count a merged link where it counted neither part.
        if links.len() == before || label.at_most.iter().all(|most| most.filler == Lit::TOP) {
            return true;
        }
    }
}

/// What the counts of a label make of its links.
#[derive(Default)]
pub(super) struct Count {
    /// Whether no count is exceeded, and no link has roles that may be disjoint.
    pub fits: bool,
    /// As in [`Offer`].
    pub full: SmallVec<[Restriction; 8]>,
    pub claims: SmallVec<[(RoleId, Step); 16]>,
}

pub(super) fn count(roles: &Roles, label: &Label, links: &[Link]) -> Count {
    let is_plain = |link: &Link| {
        let is_alone = link.edges.len() == 1 && !link.edges[0].role.is_data();
        is_alone || !link.edges.iter().any(|edge| roles.excludes_any(edge.role))
    };
    let mut found = Count { fits: links.iter().all(is_plain), ..Count::default() };
    for most in &label.at_most {
        let mut neighbours = u64::from(label.loops.iter().any(|&role| roles.implies(role, most.role)));
        for link in links.iter().filter(|link| link.is_by(roles, most.role)) {
            neighbours += u64::from(link.count);
            if most.is_functional() {
                found.claims.extend(link.edges.iter().map(|&edge| (most.role, edge)));
            }
        }
        found.fits &= neighbours <= most.count.into();
        if neighbours >= most.count.into() {
            found.full.push(*most);
        }
    }
    found
}

/// Takes a successor's offer: its universal restrictions that reach back, and the successors of its own that a
/// functional role makes this very element. False if one of its counts may still be exceeded.
pub(super) fn accept(
    program: &Program,
    closure: &mut Closure,
    link: &Link,
    offer: &Offer,
    widened: &mut Vec<(Step, Step)>,
) -> bool {
    let roles = program.roles();
    for edge in &link.edges {
        let back = edge.role.inverse();
        offer.steps.iter().filter(|step| roles.implies(back, step.role)).for_each(|step| closure.add(step.filler));
    }
    let mut has_room = true;
    for most in offer.full.iter().filter(|most| link.returns_by(roles, most.role)) {
        let claims = offer.claims.iter().filter(|claim| most.is_functional() && claim.0 == most.role);
        has_room &= claims.clone().next().is_some();
        for &(_, claim) in claims {
            closure.add(claim.filler);
            let edge = Step { role: claim.role.inverse(), filler: Lit::TOP };
            closure.add_all(program.rules.domain(edge.role));
            if link.is_by(roles, edge.role) {
                continue;
            } else if link.count > 1 {
                has_room = false;
            } else if !widened.contains(&(link.edges[0], edge)) {
                widened.push((link.edges[0], edge));
            }
        }
    }
    has_room
}
