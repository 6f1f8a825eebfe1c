//! Answers that are read from finished stages.

use std::hash::Hash;

use crate::ontology::{Answer, Axiom, Concept, ConceptId, Group, Hierarchy, Individual, Name, Query, Relation, Terms};
use crate::reasoner::snapshot::Reasoner;
use crate::reasoner::taxonomy::Types;

impl Reasoner {
    /// The answer, if it can be read from finished stages without reasoning or waiting.
    pub fn look_up(&self, terms: &Terms, query: &Query) -> Option<Answer> {
        match *query {
            Query::Consistent => self.known_consistency().map(Answer::Truth),
            Query::Satisfiable(concept) => {
                self.known_subsumption(terms, concept, ConceptId::BOTTOM).map(|empty| Answer::Truth(!empty))
            }
            Query::Entails(ref axioms) => match axioms[..] {
                [Axiom::SubClassOf(sub, sup)] => self.known_subsumption(terms, sub, sup).map(Answer::Truth),
                [Axiom::InstanceOf(individual, class)] => {
                    self.known_instance(terms, individual, class).map(Answer::Truth)
                }
                _ => None,
            },
            Query::Classes(relation, concept) => {
                let taxonomy = self.known_taxonomy()?;
                let groups = taxonomy.related(group_of(&taxonomy, terms, concept)?, relation);
                Some(Answer::Classes(taxonomy.synonyms(&groups)))
            }
            Query::DataRoles(relation, role) => {
                Some(Answer::DataRoles(related(self.extras.data_roles.known()?, role, relation)))
            }
            Query::Types { of, direct } if !of.is_anonymous() => {
                let (taxonomy, types) = (self.known_taxonomy()?, self.known_types()?);
                Some(types_from(&taxonomy, types.of(of.name()), direct))
            }
            Query::Instances { of, direct } => {
                let (taxonomy, types) = (self.known_taxonomy()?, self.known_types()?);
                Some(Answer::Individuals(instances(&taxonomy, &types, group_of(&taxonomy, terms, of)?, direct)))
            }
            _ => None,
        }
    }

    pub(super) fn known_subsumption(&self, terms: &Terms, sub: ConceptId, sup: ConceptId) -> Option<bool> {
        let taxonomy = self.known_taxonomy()?;
        Some(taxonomy.is_below(group_of(&taxonomy, terms, sub)?, group_of(&taxonomy, terms, sup)?))
    }

    pub(super) fn known_instance(&self, terms: &Terms, individual: Individual, class: ConceptId) -> Option<bool> {
        let (taxonomy, types) = (self.known_taxonomy()?, self.known_types()?);
        let group = group_of(&taxonomy, terms, class).filter(|_| !individual.is_anonymous())?;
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

/// The relatives of a role. One that the hierarchy lacks stands alone between top and bottom.
pub fn related<T: Copy + Eq + Hash>(hierarchy: &Hierarchy<T>, role: T, relation: Relation) -> Vec<Vec<T>> {
    match (hierarchy.group_of(role), relation) {
        (Some(group), _) => hierarchy.synonyms(&hierarchy.related(group, relation)),
        (None, Relation::Equivalents) => vec![vec![role]],
        (None, Relation::Parents | Relation::Ancestors) => hierarchy.synonyms(&[Group::TOP]),
        (None, Relation::Children | Relation::Descendants) => hierarchy.synonyms(&[Group::BOTTOM]),
    }
}

/// The direct types of an individual, or all that follow from them.
pub fn types_from(taxonomy: &Hierarchy<Name>, types: &[Group], direct: bool) -> Answer {
    Answer::Classes(if direct { taxonomy.synonyms(types) } else { taxonomy.synonyms(&taxonomy.upwards(types)) })
}

pub fn instances(taxonomy: &Hierarchy<Name>, types: &Types, group: Group, direct: bool) -> Vec<Name> {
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
