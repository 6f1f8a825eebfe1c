//! A taxonomy in a stable order: by IRI, whatever the order of the axioms and the number of threads.

use crate::ontology::{Group, Hierarchy, Name, Terms};

/// The classes of a taxonomy in the order of their IRIs, and one representative for each group.
pub struct Outline<'a> {
    pub taxonomy: &'a Hierarchy<Name>,
    classes: Vec<(Name, Group)>,
    /// For each group, the position of its representative in `classes`.
    representatives: Vec<u32>,
}

impl<'a> Outline<'a> {
    pub fn new(taxonomy: &'a Hierarchy<Name>, terms: &Terms) -> Outline<'a> {
        // Files mostly declare their classes in order, so starting from the order of the ids makes the sort one pass.
        let mut groups = vec![None; terms.name_count()];
        for group in taxonomy.groups() {
            taxonomy.members(group).iter().for_each(|class| groups[class.index()] = Some(group));
        }
        let classes = groups.iter().enumerate().filter_map(|(index, group)| Some((Name::from_index(index), (*group)?)));
        let mut classes: Vec<_> = classes.collect();
        classes.sort_by_key(|&(class, _)| &terms[class]);

        let mut representatives = vec![u32::MAX; taxonomy.groups().len()];
        for (position, &(class, group)) in classes.iter().enumerate() {
            if representatives[group.index()] == u32::MAX || class == Name::THING || class == Name::NOTHING {
                representatives[group.index()] = position as u32;
            }
        }
        Outline { taxonomy, classes, representatives }
    }

    /// Every class with its group, `owl:Thing` and `owl:Nothing` included.
    pub fn classes(&self) -> &[(Name, Group)] {
        &self.classes
    }

    /// `owl:Thing` or `owl:Nothing` if the group holds it, else the class with the smallest IRI.
    pub fn representative(&self, group: Group) -> Name {
        self.classes[self.representatives[group.index()] as usize].0
    }

    /// The representatives of some groups, in order.
    pub fn in_order(&self, groups: &[Group]) -> impl Iterator<Item = Name> {
        let positions = groups.iter().map(|group| self.representatives[group.index()]);
        let mut positions: smallvec::SmallVec<[u32; 8]> = positions.collect();
        positions.sort_unstable();
        positions.into_iter().map(|position| self.classes[position as usize].0)
    }
}

/// Names in the order of their IRIs.
pub fn by_iri(terms: &Terms, names: impl IntoIterator<Item = Name>) -> Vec<Name> {
    let mut names: Vec<Name> = names.into_iter().collect();
    names.sort_by_key(|&name| &terms[name]);
    names
}

/// The unsatisfiable classes other than `owl:Nothing`, in the order of their IRIs.
pub fn unsatisfiable(taxonomy: &Hierarchy<Name>, terms: &Terms) -> Vec<Name> {
    by_iri(terms, taxonomy.members(Group::BOTTOM).iter().copied().filter(|&class| class != Name::NOTHING))
}
