//! Retrieval: the classes around a concept, the individuals in it, and the pairs in a role.

use super::inquiry::Inquiry;
use super::look_up::{group_of, instances_at, instances_below};
use super::placement::Place;
use super::placement::{children, place};
use crate::ontology::{ConceptId, Individual, Name, Relation, Role, Synsets, checkpoint};
use crate::reasoner::error::Error;

/// The relatives of a concept that is no class name.
pub fn classes(inquiry: &mut Inquiry, relation: Relation, concept: ConceptId) -> Result<Synsets<Name>, Error> {
    let taxonomy = inquiry.reasoner.taxonomy(inquiry.control)?;
    let groups = match (place(inquiry, &taxonomy, concept)?, relation) {
        (Place::At(group), _) => taxonomy.related(group, relation),
        (Place::Below(_), Relation::Equivalents) => Vec::new(),
        (Place::Below(parents), Relation::Parents) => parents,
        (Place::Below(parents), Relation::Ancestors) => taxonomy.upwards(&parents),
        (Place::Below(parents), Relation::Children) => children(inquiry, &taxonomy, concept, &parents)?,
        (Place::Below(parents), Relation::Descendants) => {
            taxonomy.downwards(&children(inquiry, &taxonomy, concept, &parents)?)
        }
    };
    Ok(taxonomy.synonyms(&groups))
}

pub fn instances(inquiry: &mut Inquiry, concept: ConceptId) -> Result<Vec<Name>, Error> {
    inquiry.consider_types(concept)?;
    if let Some((taxonomy, types)) = inquiry.reasoner.known_taxonomy().zip(inquiry.reasoner.known_types())
        && let Some(group) = group_of(&taxonomy, &inquiry.terms, concept)
    {
        return Ok(instances_at(&taxonomy, &types, group, false));
    }
    inquiry.prover.instances(&inquiry.terms, concept)
}

/// The instances that belong to no named class strictly below the concept.
pub fn direct_instances(inquiry: &mut Inquiry, concept: ConceptId) -> Result<Vec<Name>, Error> {
    let (taxonomy, types) = (inquiry.reasoner.taxonomy(inquiry.control)?, inquiry.reasoner.types(inquiry.control)?);
    let parents = match place(inquiry, &taxonomy, concept)? {
        Place::At(group) => return Ok(instances_at(&taxonomy, &types, group, true)),
        Place::Below(parents) => parents,
    };
    let mut found = inquiry.prover.instances(&inquiry.terms, concept)?;
    if !found.is_empty() {
        let indirect = instances_below(&taxonomy, &types, &children(inquiry, &taxonomy, concept, &parents)?);
        found.retain(|individual| indirect.binary_search(individual).is_err());
    }
    Ok(found)
}

pub fn pairs(inquiry: &mut Inquiry, role: Role) -> Result<Vec<(Name, Name)>, Error> {
    let mut pairs = Vec::new();
    for &from in &inquiry.reasoner.signature().individuals {
        checkpoint(size_of_val(&*pairs));
        pairs.extend(inquiry.prover.fillers(Individual::named(from), role)?.into_iter().map(|to| (from, to)));
    }
    Ok(pairs)
}
