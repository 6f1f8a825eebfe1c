//! Answers that are read from finished stages.

use super::newcomers::is_newcomer;
use crate::ontology::{Concept, ConceptId, Group, Hierarchy, Individual, Name, Synsets, Terms};
use crate::reasoner::snapshot::Reasoner;
use crate::reasoner::taxonomy::Types;

impl Reasoner {
    pub(super) fn known_subsumption(&self, terms: &Terms, sub: ConceptId, sup: ConceptId) -> Option<bool> {
        let taxonomy = self.known_taxonomy()?;
        Some(taxonomy.is_below(group_of(&taxonomy, terms, sub)?, group_of(&taxonomy, terms, sup)?))
    }

    pub(super) fn known_instance(&self, terms: &Terms, individual: Individual, class: ConceptId) -> Option<bool> {
        let (taxonomy, types) = (self.known_taxonomy()?, self.known_types()?);
        let group = group_of(&taxonomy, terms, class)
            .filter(|_| !individual.is_anonymous() && !is_newcomer(self, individual))?;
        Some(taxonomy.upwards(types.of(individual.name())).contains(&group))
    }
}

pub fn class_name(terms: &Terms, concept: ConceptId) -> Option<Name> {
    if let Concept::Class(name) = terms[concept] { Some(name) } else { None }
}

/// The group of a concept that is a named class of the ontology.
pub fn group_of(taxonomy: &Hierarchy<Name>, terms: &Terms, concept: ConceptId) -> Option<Group> {
    taxonomy.group_of(class_name(terms, concept)?)
}

/// The direct types of an individual, or all that follow from them.
pub fn types_from(taxonomy: &Hierarchy<Name>, types: &[Group], direct: bool) -> Synsets<Name> {
    if direct { taxonomy.synonyms(types) } else { taxonomy.synonyms(&taxonomy.upwards(types)) }
}

pub fn instances_at(taxonomy: &Hierarchy<Name>, types: &Types, group: Group, direct: bool) -> Vec<Name> {
    if direct { types.direct_instances(group).to_vec() } else { instances_below(taxonomy, types, &[group]) }
}

/// The instances of any of these groups, sorted.
pub fn instances_below(taxonomy: &Hierarchy<Name>, types: &Types, groups: &[Group]) -> Vec<Name> {
    let below = taxonomy.downwards(groups);
    let mut found: Vec<Name> = below.into_iter().flat_map(|group| types.direct_instances(group)).copied().collect();
    found.sort_unstable();
    found.dedup();
    found
}
