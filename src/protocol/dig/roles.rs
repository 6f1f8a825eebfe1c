//! The role hierarchy as DIG sees it: names only, with no inverse and no top or bottom role.

use std::hash::Hash;

use rustc_hash::FxHashSet;

use crate::ontology::{DataRole, Group, Hierarchy, Name, Relation, Role};

/// A member of a role hierarchy.
pub(super) trait Member: Copy + Eq + Hash {
    /// Its name, if DIG can show it.
    fn shown(self) -> Option<Name>;
}

impl Member for Role {
    fn shown(self) -> Option<Name> {
        Some(self.name()).filter(|&name| !self.is_inverse() && name != Name::TOP_ROLE && name != Name::BOTTOM_ROLE)
    }
}

impl Member for DataRole {
    fn shown(self) -> Option<Name> {
        (self != DataRole::TOP && self != DataRole::BOTTOM).then_some(self.0)
    }
}

/// The names in each of these groups that has any.
pub(super) fn synonyms<T: Member>(hierarchy: &Hierarchy<T>, groups: impl IntoIterator<Item = Group>) -> Vec<Vec<Name>> {
    let names = |group| hierarchy.members(group).iter().filter_map(|member| member.shown()).collect::<Vec<_>>();
    groups.into_iter().map(names).filter(|names| !names.is_empty()).collect()
}

/// The named groups in this relation to `role`. Ancestors and descendants include the role's own group.
pub(super) fn related<T: Member>(hierarchy: &Hierarchy<T>, role: T, relation: Relation) -> Vec<Vec<Name>> {
    let (beyond, far_end) = match relation {
        Relation::Parents | Relation::Ancestors => (Relation::Ancestors, Group::TOP),
        _ => (Relation::Descendants, Group::BOTTOM),
    };
    // A role that the KB lacks lies directly between the top and bottom roles.
    let own = hierarchy.group_of(role);
    let mut reached = own.map_or(vec![far_end], |own| hierarchy.related(own, beyond));
    reached.retain(|&group| hierarchy.members(group).iter().any(|member| member.shown().is_some()));
    if relation == beyond {
        let own = own.map_or_else(
            || role.shown().into_iter().map(|name| vec![name]).collect(),
            |own| synonyms(hierarchy, [own]),
        );
        return [own, synonyms(hierarchy, reached)].concat();
    }
    // A group of inverses alone may lie between two named ones, so the direct links do not give the nearest.
    let next: Vec<_> = reached.iter().flat_map(|&group| hierarchy.related(group, relation)).collect();
    let farther = if beyond == Relation::Ancestors { hierarchy.upwards(&next) } else { hierarchy.downwards(&next) };
    let farther = FxHashSet::from_iter(farther);
    synonyms(hierarchy, reached.into_iter().filter(|group| !farther.contains(group)))
}
