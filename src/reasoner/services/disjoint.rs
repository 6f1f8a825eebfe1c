//! Everything that is disjoint from a concept, a role or a data role.

use rustc_hash::FxHashMap;

use super::entailment::comparison;
use super::inquiry::Inquiry;
use super::placement::Place;
use super::placement::{children, place};
use super::selection::{Passes, select};
use crate::ontology::{Concept, ConceptId, DataRole, Group, Name, Role, Synsets};
use crate::reasoner::error::Error;

/// The classes at or below the complement.
pub fn disjoint_classes(inquiry: &mut Inquiry, concept: ConceptId) -> Result<Synsets<Name>, Error> {
    let taxonomy = inquiry.reasoner.taxonomy(inquiry.control)?;
    let complement = inquiry.terms.concept(Concept::Not(concept));
    let highest = match place(inquiry, &taxonomy, complement)? {
        Place::At(group) => vec![group],
        Place::Below(parents) => children(inquiry, &taxonomy, complement, &parents)?,
    };
    Ok(taxonomy.synonyms(&taxonomy.downwards(&highest)))
}

/// Two roles are disjoint if nothing reaches one fresh individual by both.
pub fn disjoint_roles(inquiry: &mut Inquiry, role: Role) -> Result<Synsets<Role>, Error> {
    let hierarchy = inquiry.reasoner.role_hierarchy(inquiry.control)?;
    let shared = inquiry.fresh_individual();
    let own = inquiry.terms.concept(Concept::HasValue(role, shared));
    if inquiry.is_impossible(&[own], &[])? {
        return Ok(hierarchy.named(hierarchy.groups()));
    }
    select(&hierarchy, Passes::Downwards, |other| {
        let other = inquiry.terms.concept(Concept::HasValue(other, shared));
        inquiry.is_impossible(&[own, other], &[])
    })
}

/// Each comparison needs axioms of its own, so the ontology is extended once, with those of all.
pub fn disjoint_data_roles(inquiry: &mut Inquiry, role: DataRole) -> Result<Synsets<DataRole>, Error> {
    let hierarchy = inquiry.reasoner.data_role_hierarchy(inquiry.control)?;
    match hierarchy.group_of(role) {
        Some(Group::TOP) => return Ok(hierarchy.synonyms(&[Group::BOTTOM])),
        Some(Group::BOTTOM) => return Ok(hierarchy.named(hierarchy.groups())),
        _ => {}
    }
    let (mut overlaps, mut axioms) = (FxHashMap::default(), Vec::new());
    for other in hierarchy.groups().skip(2).map(|group| hierarchy.members(group)[0]) {
        overlaps.insert(other, comparison(inquiry, role, other, true, &mut axioms));
    }
    let extended = inquiry.extended(axioms);
    let mut prover = extended.prover(inquiry.control)?;
    select(&hierarchy, Passes::Downwards, |other| {
        Ok(!prover.is_satisfiable(&extended.ontology().terms, &[overlaps[&other]], &[])?)
    })
}
