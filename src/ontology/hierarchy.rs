//! A finished hierarchy of classes or roles: groups of equivalent members, and the direct links between them.

use std::hash::Hash;

use rustc_hash::{FxHashMap, FxHashSet};

use super::axiom::Entity;
use super::expression::{DataRole, Role};
use super::lists::Lists;
use super::names::Name;
use super::query::Synsets;

/// A set of equivalent members of a [`Hierarchy`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct Group(pub u32);

impl Group {
    pub const TOP: Group = Group(0);
    pub const BOTTOM: Group = Group(1);

    #[inline]
    pub fn index(self) -> usize {
        self.0 as usize
    }
}

/// Which part of a hierarchy is wanted, seen from one place in it. Only `Equivalents` holds that place itself.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Relation {
    Equivalents,
    Parents,
    Children,
    Ancestors,
    Descendants,
}

/// A partial order, reduced to its direct links.
///
/// Top and bottom are ordinary groups that hold the top and bottom entities: a root's parent is the top group, and a
/// leaf's child is the bottom group.
#[derive(Clone, Debug)]
pub struct Hierarchy<T> {
    members: Lists<T>,
    parents: Lists<Group>,
    children: Lists<Group>,
    groups: FxHashMap<T, Group>,
}

impl<T: Copy + Eq + Hash> Hierarchy<T> {
    /// Takes each group's members and direct parents. Those of the bottom group are ignored and worked out here.
    pub fn new(members: Lists<T>, direct: &Lists<Group>) -> Hierarchy<T> {
        let count = members.len();
        let mut is_leaf = vec![true; count];
        is_leaf[Group::BOTTOM.index()] = false;
        let links = direct.pairs().filter(|link| link.0 != Group::BOTTOM.index());
        links.clone().for_each(|(_, parent)| is_leaf[parent.index()] = false);
        let leaves = (0..count).filter(|&group| is_leaf[group]);
        let links = links.chain(leaves.map(|leaf| (Group::BOTTOM.index(), Group(leaf as u32))));
        let parents = Lists::grouped(count, links);
        let children = Lists::grouped(count, parents.pairs().map(|(child, up)| (up.index(), Group(child as u32))));
        let mut groups = FxHashMap::with_capacity_and_hasher(count, Default::default());
        groups.extend(members.pairs().map(|(group, member)| (member, Group(group as u32))));
        Hierarchy { members, parents, children, groups }
    }

    /// Every group, the top and bottom ones first.
    pub fn groups(&self) -> impl ExactSizeIterator<Item = Group> + Clone + use<T> {
        (0..self.members.len() as u32).map(Group)
    }

    pub fn member_count(&self) -> usize {
        self.groups.len()
    }

    pub fn group_of(&self, member: T) -> Option<Group> {
        self.groups.get(&member).copied()
    }

    /// The members, in no particular order.
    pub fn members(&self, group: Group) -> &[T] {
        &self.members[group.index()]
    }

    pub fn parents(&self, group: Group) -> &[Group] {
        &self.parents[group.index()]
    }

    pub fn children(&self, group: Group) -> &[Group] {
        &self.children[group.index()]
    }

    /// The given groups and all above them.
    pub fn upwards(&self, from: &[Group]) -> Vec<Group> {
        reach(&self.parents, from)
    }

    /// The given groups and all below them.
    pub fn downwards(&self, from: &[Group]) -> Vec<Group> {
        reach(&self.children, from)
    }

    /// Whether `sub` is `sup` or lies below it.
    pub fn is_below(&self, sub: Group, sup: Group) -> bool {
        sub == Group::BOTTOM || sup == Group::TOP || self.upwards(&[sub]).contains(&sup)
    }

    pub fn related(&self, group: Group, relation: Relation) -> Vec<Group> {
        match relation {
            Relation::Equivalents => vec![group],
            Relation::Parents => self.parents(group).to_vec(),
            Relation::Children => self.children(group).to_vec(),
            Relation::Ancestors => self.upwards(self.parents(group)),
            Relation::Descendants => self.downwards(self.children(group)),
        }
    }

    /// As [`Self::related`], in the order of the groups that count. The top and bottom groups must count.
    pub fn related_among(&self, group: Group, relation: Relation, counts: impl Fn(Group) -> bool) -> Vec<Group> {
        let mut found = self.related(group, relation);
        if matches!(relation, Relation::Parents | Relation::Children) && !found.iter().all(|&next| counts(next)) {
            let links = if relation == Relation::Parents { &self.parents } else { &self.children };
            found = reach(links, &found);
            let next = found.iter().filter(|&&near| counts(near)).flat_map(|near| &links[near.index()]);
            let farther = FxHashSet::from_iter(reach(links, &next.copied().collect::<Vec<_>>()));
            found.retain(|near| !farther.contains(near));
        }
        found.retain(|&near| counts(near));
        found
    }

    /// The members of each of these groups.
    pub fn synonyms(&self, groups: &[Group]) -> Synsets<T> {
        groups.iter().map(|&group| self.members(group).to_vec()).collect()
    }
}

/// What a [`Hierarchy`] orders: classes, roles or data roles.
pub trait Member: Copy + Eq + Hash {
    /// `None` for an inverse role, which has no name of its own.
    fn entity(self) -> Option<Entity>;

    fn is_named(self) -> bool {
        self.entity().is_some()
    }
}

impl Member for Name {
    fn entity(self) -> Option<Entity> {
        Some(Entity::Class(self))
    }
}

impl Member for Role {
    fn entity(self) -> Option<Entity> {
        (!self.is_inverse()).then_some(Entity::Role(self.name()))
    }
}

impl Member for DataRole {
    fn entity(self) -> Option<Entity> {
        Some(Entity::DataRole(self.0))
    }
}

/// The hierarchy as it is without its inverse roles.
impl<T: Member> Hierarchy<T> {
    pub fn has_name(&self, group: Group) -> bool {
        self.members(group).iter().any(|member| member.is_named())
    }

    /// The named members of each of these groups that has any.
    pub fn named(&self, groups: impl IntoIterator<Item = Group>) -> Synsets<T> {
        let named = |group| self.members(group).iter().copied().filter(|member| member.is_named()).collect();
        groups.into_iter().filter(|&group| self.has_name(group)).map(named).collect()
    }

    /// The named relatives of a member. One that the hierarchy lacks stands alone between top and bottom.
    pub fn relatives(&self, member: T, relation: Relation) -> Synsets<T> {
        match (self.group_of(member), relation) {
            (Some(own), _) => self.named(self.related_among(own, relation, |group| self.has_name(group))),
            (None, Relation::Equivalents) => member.is_named().then(|| vec![member]).into_iter().collect(),
            (None, Relation::Parents | Relation::Ancestors) => self.named([Group::TOP]),
            (None, Relation::Children | Relation::Descendants) => self.named([Group::BOTTOM]),
        }
    }
}

fn reach(links: &Lists<Group>, from: &[Group]) -> Vec<Group> {
    let mut seen = FxHashSet::default();
    let mut found: Vec<Group> = from.iter().copied().filter(|&group| seen.insert(group)).collect();
    let mut next = 0;
    while let Some(group) = found.get(next) {
        found.extend(links[group.index()].iter().filter(|&&linked| seen.insert(linked)));
        next += 1;
    }
    found
}
