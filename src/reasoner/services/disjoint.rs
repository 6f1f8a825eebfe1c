//! Everything that is disjoint from a concept, a role or a data role.

use rustc_hash::FxHashMap;

use super::inquiry::Inquiry;
use super::placement::Place;
use super::selection::{Passes, is_named, listed, select};
use crate::ontology::{Concept, ConceptId, DataRole, Group, Name, Role};
use crate::reasoner::error::Error;

impl Inquiry<'_> {
    /// The classes at or below the complement.
    pub fn disjoint_classes(&mut self, concept: ConceptId) -> Result<Vec<Vec<Name>>, Error> {
        self.reasoner.profile().check_concept(&self.terms, concept)?;
        let taxonomy = self.reasoner.taxonomy(self.control)?;
        let complement = self.terms.concept(Concept::Not(concept));
        let highest = match self.place(&taxonomy, complement)? {
            Place::At(group) => vec![group],
            Place::Below(parents) => self.children(&taxonomy, complement, &parents)?,
        };
        Ok(taxonomy.synonyms(&taxonomy.downwards(&highest)))
    }

    /// Two roles are disjoint if nothing reaches one fresh individual by both.
    pub fn disjoint_roles(&mut self, role: Role) -> Result<Vec<Vec<Role>>, Error> {
        let hierarchy = self.reasoner.role_hierarchy(self.control)?;
        let shared = self.fresh_individual();
        let own = self.terms.concept(Concept::HasValue(role, shared));
        if self.is_impossible(&[own], &[])? {
            return Ok(listed(&hierarchy, hierarchy.groups(), is_named));
        }
        select(&hierarchy, is_named, Passes::Downwards, |other| {
            let other = self.terms.concept(Concept::HasValue(other, shared));
            self.is_impossible(&[own, other], &[])
        })
    }

    /// Each comparison needs axioms of its own, so the ontology is extended once, with those of all.
    pub fn disjoint_data_roles(&mut self, role: DataRole) -> Result<Vec<Vec<DataRole>>, Error> {
        let hierarchy = self.reasoner.data_role_hierarchy(self.control)?;
        match hierarchy.group_of(role) {
            Some(Group::TOP) => return Ok(hierarchy.synonyms(&[Group::BOTTOM])),
            Some(Group::BOTTOM) => return Ok(listed(&hierarchy, hierarchy.groups(), |_| true)),
            _ => {}
        }
        let (mut overlaps, mut axioms) = (FxHashMap::default(), Vec::new());
        for other in hierarchy.groups().skip(2).map(|group| hierarchy.members(group)[0]) {
            overlaps.insert(other, self.comparison(role, other, true, &mut axioms));
        }
        let extended = self.extended(axioms);
        let mut prover = extended.prover(self.control)?;
        select(
            &hierarchy,
            |_| true,
            Passes::Downwards,
            |other| Ok(!prover.is_satisfiable(&extended.ontology().terms, &[overlaps[&other]], &[])?),
        )
    }
}
