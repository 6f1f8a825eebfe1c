//! The successors of a context: which existential restrictions share one, and how many there are.

use smallvec::SmallVec;

use super::closure::Label;
use super::context::Offer;
use crate::reasoner::compile::{Restriction, RoleId, Roles, Step};

/// `count` successors that are alike. Each has all the `edges`: it is reached by their roles, and in their fillers.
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
        if links.len() == before {
            return true;
        }
    }
}

/// How many neighbours `most` may count, a predecessor aside.
fn counted(roles: &Roles, label: &Label, links: &[Link], most: &Restriction) -> u64 {
    let successors = links.iter().filter(|link| link.is_by(roles, most.role)).map(|link| u64::from(link.count));
    successors.sum::<u64>() + u64::from(label.loops.iter().any(|&role| roles.implies(role, most.role)))
}

/// Whether no count is exceeded, and no link has roles that are disjoint.
pub(super) fn fit(roles: &Roles, label: &Label, links: &[Link]) -> bool {
    let is_plain = |link: &Link| {
        let is_alone = link.edges.len() == 1 && !link.edges[0].role.is_data();
        is_alone || !link.edges.iter().any(|edge| roles.excludes_any(edge.role))
    };
    links.iter().all(is_plain)
        && label.at_most.iter().all(|most| counted(roles, label, links, most) <= u64::from(most.count))
}

pub(super) fn offer(roles: &Roles, label: &Label, links: &[Link]) -> Offer {
    let is_full = |most: &&Restriction| counted(roles, label, links, most) >= u64::from(most.count);
    let claims = label.at_most.iter().filter(|most| most.is_functional()).flat_map(|most| {
        let edges = links.iter().filter(|link| link.is_by(roles, most.role)).flat_map(|link| &link.edges);
        edges.map(|&edge| (most.role, edge))
    });
    Offer {
        steps: label.steps.as_slice().into(),
        full: label.at_most.iter().filter(is_full).copied().collect(),
        claims: claims.collect(),
    }
}
