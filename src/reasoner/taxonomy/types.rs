//! The direct types of the named individuals.

use crate::ontology::{Group, Hierarchy, Lists, Name};

pub struct Types {
    /// Sorted.
    individuals: Vec<Name>,
    direct: Lists<Group>,
    instances: Lists<Name>,
}

impl Types {
    /// Takes the sorted individuals, and for the one at each place all its types, repeated or not.
    pub(in crate::reasoner) fn new<I: Iterator<Item = Group>>(
        taxonomy: &Hierarchy<Name>,
        individuals: Vec<Name>,
        all_types: impl Fn(usize) -> I,
    ) -> Types {
        let mut covered_for = vec![usize::MAX; taxonomy.groups().len()];
        let mut direct = Lists::default();
        for place in 0..individuals.len() {
            all_types(place)
                .flat_map(|group| taxonomy.parents(group))
                .for_each(|parent| covered_for[parent.index()] = place);
            direct.push(
                all_types(place).filter(|group| std::mem::replace(&mut covered_for[group.index()], place) != place),
            );
        }
        let instances = direct.pairs().map(|(place, group)| (group.index(), individuals[place]));
        Types { instances: Lists::grouped(covered_for.len(), instances), individuals, direct }
    }

    /// The direct types: the top group if there is no other, or if the ontology lacks the name.
    pub fn of(&self, individual: Name) -> &[Group] {
        self.individuals.binary_search(&individual).map_or(&[Group::TOP], |place| &self.direct[place])
    }

    /// The individuals that have this direct type.
    pub fn direct_instances(&self, group: Group) -> &[Name] {
        &self.instances[group.index()]
    }
}
