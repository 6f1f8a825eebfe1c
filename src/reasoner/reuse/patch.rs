//! Puts the hierarchy of a module into that of the whole ontology.

use crate::ontology::{Group, Hierarchy, Lists, Name};

/// The hierarchy of the sorted `classes`: as in `part` for those that it has, and else as in `old`.
///
/// `part` has all that lies above its members, so no old group but the bottom one is split between the two.
pub(super) fn patch(
    old: &Hierarchy<Name>,
    part: &Hierarchy<Name>,
    rename: impl Fn(Name) -> Name,
    classes: &[Name],
) -> Hierarchy<Name> {
    let size = classes.last().map_or(0, |last| last.index()).max(Name::NOTHING.index()) + 1;
    let mut groups: Vec<Option<Group>> = vec![None; size];
    let mut is_left = vec![false; size];
    classes.iter().for_each(|class| is_left[class.index()] = true);

    let (mut members, mut parents) = (Lists::default(), Lists::default());
    let is_left_over = |name: &Name, is_left: &[bool]| is_left.get(name.index()) == Some(&true);
    for group in part.groups() {
        for name in part.members(group).iter().map(|&name| rename(name)) {
            (groups[name.index()], is_left[name.index()]) = (Some(group), false);
        }
    }
    for group in part.groups() {
        let unsatisfiable = if group == Group::BOTTOM { old.members(group) } else { &[] };
        let kept = unsatisfiable.iter().copied().filter(|name| is_left_over(name, &is_left));
        members.push(part.members(group).iter().map(|&name| rename(name)).chain(kept));
        parents.push(part.parents(group).iter().copied());
    }

    let is_kept = |&group: &Group| is_left_over(&old.members(group)[0], &is_left);
    let kept: Vec<Group> = old.groups().skip(2).filter(is_kept).collect();
    for &group in &kept {
        groups[old.members(group)[0].index()] = Some(Group(members.len() as u32));
        members.push(old.members(group).iter().copied());
    }
    for &group in &kept {
        parents.push(old.parents(group).iter().filter_map(|&parent| groups[old.members(parent)[0].index()]));
    }
    Hierarchy::new(members, &parents)
}
