//! Finds the roles of which something holds, testing only those that their neighbours in the hierarchy leave open.

use std::hash::Hash;

use rustc_hash::{FxHashMap, FxHashSet};

use crate::ontology::{Group, Hierarchy, Role};
use crate::reasoner::error::Error;

/// Which way a fact about a role passes through the hierarchy.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Passes {
    /// To super-roles, as an assertion does. It holds of the top role and not of the bottom one.
    Upwards,
    /// To sub-roles, as a negative assertion does. It holds of the bottom role and not of the top one.
    Downwards,
}

/// The members of each group of which a fact holds. Only those that are `shown` are tested and listed.
///
/// Either way, the search goes down from the top, and tests a group only if all its parents side with the top.
pub fn select<T: Copy + Eq + Hash>(
    hierarchy: &Hierarchy<T>,
    shown: impl Fn(&T) -> bool,
    passes: Passes,
    mut holds: impl FnMut(T) -> Result<bool, Error>,
) -> Result<Vec<Vec<T>>, Error> {
    let holds_at_top = passes == Passes::Upwards;
    let mut with_top = FxHashSet::from_iter([Group::TOP]);
    let mut agreeing_parents = FxHashMap::<Group, usize>::default();
    let mut open = vec![Group::TOP];
    while let Some(parent) = open.pop() {
        for &group in hierarchy.children(parent).iter().filter(|&&child| child != Group::BOTTOM) {
            let count = agreeing_parents.entry(group).or_default();
            *count += 1;
            if *count < hierarchy.parents(group).len() {
                continue;
            }
            let member = hierarchy.members(group).iter().find(|member| shown(member));
            if member.map_or(Ok(holds_at_top), |&member| holds(member))? == holds_at_top {
                with_top.insert(group);
                open.push(group);
            }
        }
    }
    Ok(listed(hierarchy, hierarchy.groups().filter(|group| with_top.contains(group) == holds_at_top), shown))
}

/// The members that are `shown`, of each of these groups that has any.
pub fn listed<T: Copy + Eq + Hash>(
    hierarchy: &Hierarchy<T>,
    groups: impl IntoIterator<Item = Group>,
    shown: impl Fn(&T) -> bool,
) -> Vec<Vec<T>> {
    let members = |group| hierarchy.members(group).iter().copied().filter(&shown).collect::<Vec<_>>();
    groups.into_iter().map(members).filter(|members| !members.is_empty()).collect()
}

pub fn is_named(role: &Role) -> bool {
    !role.is_inverse()
}
