//! What `classify` and `realize` have found.

use crate::ontology::{Axiom, Entity, Group, Individual, Name, Terms};
use crate::reasoner::Types;
use crate::report::Outline;
use crate::syntax::{Naming, Notes};

/// A taxonomy, and the direct types if the individuals are what was asked for.
pub struct Inferences<'a> {
    pub terms: &'a Terms,
    pub notes: &'a Notes,
    pub outline: Outline<'a>,
    pub types: Option<&'a Types>,
    /// In the order of their IRIs. Empty without `types`.
    pub individuals: Vec<Name>,
}

/// How a class stands to the representative of a group.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Link {
    Equivalent,
    Below,
}

impl<'a> Inferences<'a> {
    /// Each class's link to its representative, or else its links to its direct parents other than `owl:Thing`.
    pub fn links(&self) -> impl Iterator<Item = (Name, Link, Name)> {
        self.outline.classes().iter().flat_map(|&(class, group)| {
            let representative = self.outline.representative(group);
            let has_parents = class == representative && group != Group::BOTTOM;
            let parents = self.outline.in_order(if has_parents { self.outline.taxonomy.parents(group) } else { &[] });
            let above = parents.filter(|&parent| parent != Name::THING).map(move |parent| (class, Link::Below, parent));
            (class != representative).then_some((class, Link::Equivalent, representative)).into_iter().chain(above)
        })
    }

    /// The representatives of an individual's direct types other than `owl:Thing`.
    pub fn types_of(&self, individual: Name) -> impl Iterator<Item = Name> {
        let groups = self.types.map_or(&[][..], |types| types.of(individual));
        self.outline.in_order(groups).filter(|&class| class != Name::THING)
    }

    /// The hierarchy or the types as axioms, with a declaration of each class or individual.
    pub fn axioms(&self) -> Vec<Axiom> {
        // Only a class that is merely declared lacks a concept, and nothing is inferred of such a class.
        let concept = |class| self.terms.find_class(class);
        if self.types.is_some() {
            let assertions = self.individuals.iter().flat_map(|&one| {
                self.types_of(one)
                    .filter_map(concept)
                    .map(move |class| Axiom::InstanceOf(Individual::named(one), class))
            });
            return self
                .individuals
                .iter()
                .map(|&one| Axiom::Declaration(Entity::Individual(one)))
                .chain(assertions)
                .collect();
        }
        let links = self.links().filter_map(|(class, link, other)| match link {
            Link::Equivalent => Some(Axiom::EquivalentClasses([concept(class)?, concept(other)?].into())),
            Link::Below => Some(Axiom::SubClassOf(concept(class)?, concept(other)?)),
        });
        self.outline.classes().iter().map(|&(class, _)| Axiom::Declaration(Entity::Class(class))).chain(links).collect()
    }

    /// Short names that keep all classes and individuals apart.
    pub fn naming(&self) -> Naming<'a> {
        let classes = self.outline.classes().iter().map(|&(class, _)| class);
        Naming::short(self.terms, &self.notes.labels)
            .distinguishing(classes)
            .distinguishing(self.individuals.iter().copied())
    }

    /// The captions of a group's classes, joined by ` ≡ `.
    pub fn caption(&self, group: Group, naming: &Naming) -> String {
        let mut members = self.outline.taxonomy.members(group).to_vec();
        members.sort_by_key(|&class| (class > Name::NOTHING, naming.text(class), &self.terms[class]));
        members.into_iter().map(|class| naming.caption(class)).collect::<Vec<_>>().join(" ≡ ")
    }

    /// For each group, whether a picture of the result shows it: all, or only those that have instances.
    pub fn shown(&self) -> Vec<bool> {
        let taxonomy = self.outline.taxonomy;
        let mut shown = vec![self.types.is_none(); taxonomy.groups().len()];
        if let Some(types) = self.types {
            let direct: Vec<_> = taxonomy.groups().filter(|&group| !types.direct_instances(group).is_empty()).collect();
            taxonomy.upwards(&direct).iter().for_each(|group| shown[group.index()] = true);
        }
        shown[Group::TOP.index()] = true;
        shown[Group::BOTTOM.index()] = false;
        shown
    }
}
