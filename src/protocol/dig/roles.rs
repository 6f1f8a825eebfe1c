//! The role hierarchy as DIG sees it: names only, with no inverse and no top or bottom role.

use std::hash::Hash;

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
    let with_own = matches!(relation, Relation::Ancestors | Relation::Descendants);
    let Some(own) = hierarchy.group_of(role) else {
        // A role that the KB lacks lies directly between the top and bottom roles.
        let is_upwards = matches!(relation, Relation::Parents | Relation::Ancestors);
        let mut groups = synonyms(hierarchy, [if is_upwards { Group::TOP } else { Group::BOTTOM }]);
        groups.extend(role.shown().filter(|_| with_own).map(|name| vec![name]));
        return groups;
    };
    let counts = |group| {
        matches!(group, Group::TOP | Group::BOTTOM)
            || hierarchy.members(group).iter().any(|member| member.shown().is_some())
    };
    synonyms(hierarchy, with_own.then_some(own).into_iter().chain(hierarchy.related_among(own, relation, counts)))
}
