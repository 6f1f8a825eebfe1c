//! Finds the roles of which something holds, testing only those that their neighbours in the hierarchy leave open.

use rustc_hash::{FxHashMap, FxHashSet};

use crate::ontology::{Group, Hierarchy, Member, Synsets};
use crate::reasoner::error::Error;

/// Which way a fact about a role passes through the hierarchy.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Passes {
    /// To super-roles, as an assertion does. It holds of the top role and not of the bottom one.
    Upwards,
    /// To sub-roles, as a negative assertion does. It holds of the bottom role and not of the top one.
    Downwards,
}

/// The members of each group of which a fact holds. Only named ones are tested and listed.
///
/// Either way, the search goes down from the top, and tests a group only if all its parents side with the top.
pub fn select<T: Member>(
    hierarchy: &Hierarchy<T>,
    passes: Passes,
    mut holds: impl FnMut(T) -> Result<bool, Error>,
) -> Result<Synsets<T>, Error> {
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
            let member = hierarchy.members(group).iter().find(|member| member.is_named());
            if member.map_or(Ok(holds_at_top), |&member| holds(member))? == holds_at_top {
                with_top.insert(group);
                open.push(group);
            }
        }
    }
    Ok(hierarchy.named(hierarchy.groups().filter(|group| with_top.contains(group) == holds_at_top)))
}
