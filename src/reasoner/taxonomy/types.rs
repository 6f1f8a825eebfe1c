//! The direct types of the named individuals.

use crate::ontology::{Group, Hierarchy, Lists, Name};
use crate::reasoner::compile::Program;

pub struct Types {
    /// Sorted.
    individuals: Vec<Name>,
    direct: Lists<Group>,
    instances: Lists<Name>,
}

impl Types {
    /// Takes the sorted individuals, and for each the numbers of all its classes.
    pub(in crate::reasoner) fn new<'a>(
        taxonomy: &Hierarchy<Name>,
        program: &Program,
        individuals: Vec<Name>,
        classes: impl Iterator<Item = &'a [u32]>,
    ) -> Types {
        let groups: Vec<Group> =
            program.classes.iter().map(|class| taxonomy.group_of(class.name).unwrap_or(Group::TOP)).collect();
        let mut covered_for = vec![usize::MAX; taxonomy.groups().len()];
        let mut direct = Lists::default();
        for (place, classes) in classes.enumerate() {
            let all = classes.iter().map(|&class| groups[class as usize]);
            all.clone()
                .flat_map(|group| taxonomy.parents(group))
                .for_each(|parent| covered_for[parent.index()] = place);
            direct.push(all.filter(|group| std::mem::replace(&mut covered_for[group.index()], place) != place));
        }
        Types::from_direct(taxonomy, individuals, direct)
    }

    pub(in crate::reasoner) fn from_direct(
        taxonomy: &Hierarchy<Name>,
        individuals: Vec<Name>,
        direct: Lists<Group>,
    ) -> Types {
        let instances = direct.pairs().map(|(place, group)| (group.index(), individuals[place]));
        Types { instances: Lists::grouped(taxonomy.groups().len(), instances), individuals, direct }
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
