//! From each kind of query to the stages and tests that answer it.

use std::sync::Arc;

use rustc_hash::{FxHashMap, FxHashSet};

use super::inquiry::Inquiry;
use super::look_up::{class_name, group_of, instances, instances_below, related, types_from};
use super::placement::Place;
use crate::ontology::{
    Answer, Axiom, ConceptId, DataRole, Individual, Literal, Name, Query, Relation, Role, Terms, checkpoint,
};
use crate::reasoner::control::Control;
use crate::reasoner::error::Error;
use crate::reasoner::profile::logic_name;
use crate::reasoner::snapshot::Reasoner;

impl Reasoner {
    /// Answers a query whose ids are those of `terms`: the ontology's own store or a layer over it.
    pub fn ask(&self, terms: &Arc<Terms>, query: &Query, control: &Control) -> Result<Answer, Error> {
        match *query {
            Query::Consistent => return self.is_consistent(control).map(Answer::Truth),
            Query::Classes(..) => _ = self.taxonomy(control)?,
            Query::Types { .. } | Query::Instances { direct: true, .. } => _ = self.types(control)?,
            Query::Instances { .. } => self.catch_up(true, control)?,
            Query::Satisfiable(_) => self.catch_up(false, control)?,
            Query::Entails(ref axioms) => self.catch_up(matches!(axioms[..], [Axiom::InstanceOf(..)]), control)?,
            _ => {}
        }
        let inquire = || Inquiry::new(self, terms, control)?.answer(query);
        self.look_up(terms, query).map_or_else(|| control.supervise(inquire), Ok)
    }

    /// The name of the ontology's logic, such as `SHOIN(D)`.
    pub fn logic(&self) -> &str {
        self.extras.logic.get_or_init(|| logic_name(self.ontology()))
    }

    pub(super) fn told_values(&self, individual: Individual, role: DataRole) -> Vec<Literal> {
        let index = self.extras.told_values.get_or_init(|| {
            let mut index = FxHashMap::<_, Vec<Literal>>::default();
            for axiom in &self.ontology().axioms {
                if let Axiom::Value(individual, role, value) = *axiom {
                    index.entry((individual, role)).or_default().push(value);
                }
            }
            index
        });
        let mut seen = FxHashSet::default();
        index.get(&(individual, role)).into_iter().flatten().copied().filter(|&value| seen.insert(value)).collect()
    }
}

impl Inquiry<'_> {
    fn answer(&mut self, query: &Query) -> Result<Answer, Error> {
        let (reasoner, control) = (self.reasoner, self.control);
        if let Query::Satisfiable(concept) | Query::Classes(_, concept) | Query::Instances { of: concept, .. } = *query
        {
            reasoner.profile().check_concept(&self.terms, concept)?;
        }
        Ok(match *query {
            Query::Consistent => Answer::Truth(true),
            Query::Satisfiable(concept) => Answer::Truth(!self.is_subsumed(concept, ConceptId::BOTTOM)?),
            Query::Entails(ref axioms) => Answer::Truth(self.entails(axioms)?),
            Query::Classes(relation, concept) => Answer::Classes(self.classes(relation, concept)?),
            Query::DataRoles(relation, role) => {
                Answer::DataRoles(related(&*reasoner.data_role_hierarchy(control)?, role, relation))
            }
            Query::Types { of, direct } => {
                let (taxonomy, nominal) = (reasoner.taxonomy(control)?, self.nominal(of));
                match self.place(&taxonomy, nominal)? {
                    Place::At(group) => types_from(&taxonomy, &[group], direct),
                    Place::Below(parents) => types_from(&taxonomy, &parents, direct),
                }
            }
            Query::Instances { of, direct: false } => Answer::Individuals(self.instances(of)?),
            Query::Instances { of, direct: true } => Answer::Individuals(self.direct_instances(of)?),
            Query::Fillers(individual, role) => Answer::Individuals(self.prover.fillers(individual, role)?),
            Query::Pairs(role) => Answer::Pairs(self.pairs(role)?),
            Query::SameAs(individual) => {
                let mut same = self.prover.same_as(individual)?;
                if !individual.is_anonymous() && !same.contains(&individual.name()) {
                    same.push(individual.name());
                }
                Answer::Individuals(same)
            }
            Query::ToldValues(individual, role) => Answer::Literals(reasoner.told_values(individual, role)),
            Query::Values(individual, role) => Answer::Values(self.spelt_values(individual, role)?),
            Query::Holders { role, value, negative } => Answer::Individuals(self.holders(role, value, negative)?),
            Query::NonFillers(individual, role) => {
                Answer::Individuals(self.non_fillers(individual, role, usize::MAX)?)
            }
            Query::DifferentFrom(individual) => Answer::Individuals(self.different_from(individual)?),
            Query::Synonyms(ref names) => Answer::Synonyms(self.synonyms(names)?),
            Query::RolesOf { ends, negative } => Answer::Roles(self.roles_of(ends, negative)?),
            Query::DataRolesOf { ends, negative } => Answer::DataRoles(self.data_roles_of(ends, negative)?),
            Query::Roles(relation, role) => Answer::Roles(self.named_roles(relation, role)?),
            Query::EntailsDirectly(link) => Answer::Truth(self.is_direct(link)?),
            Query::DisjointClasses(concept) => Answer::Classes(self.disjoint_classes(concept)?),
            Query::DisjointRoles(role) => Answer::Roles(self.disjoint_roles(role)?),
            Query::DisjointDataRoles(role) => Answer::DataRoles(self.disjoint_data_roles(role)?),
        })
    }

    /// The relatives of a concept that is not one of the taxonomy's classes.
    fn classes(&mut self, relation: Relation, concept: ConceptId) -> Result<Vec<Vec<Name>>, Error> {
        let taxonomy = self.reasoner.taxonomy(self.control)?;
        if let Some(fresh) = class_name(&self.terms, concept) {
            return Ok(related(&taxonomy, fresh, relation));
        }
        let groups = match (self.place(&taxonomy, concept)?, relation) {
            (Place::At(group), _) => taxonomy.related(group, relation),
            (Place::Below(_), Relation::Equivalents) => Vec::new(),
            (Place::Below(parents), Relation::Parents) => parents,
            (Place::Below(parents), Relation::Ancestors) => taxonomy.upwards(&parents),
            (Place::Below(parents), Relation::Children) => self.children(&taxonomy, concept, &parents)?,
            (Place::Below(parents), Relation::Descendants) => {
                taxonomy.downwards(&self.children(&taxonomy, concept, &parents)?)
            }
        };
        Ok(taxonomy.synonyms(&groups))
    }

    fn instances(&mut self, concept: ConceptId) -> Result<Vec<Name>, Error> {
        self.consider_types(concept)?;
        if let Some((taxonomy, types)) = self.reasoner.known_taxonomy().zip(self.reasoner.known_types())
            && let Some(group) = group_of(&taxonomy, &self.terms, concept)
        {
            return Ok(instances(&taxonomy, &types, group, false));
        }
        self.prover.instances(&self.terms, concept)
    }

    /// The instances that belong to no named class strictly below the concept.
    fn direct_instances(&mut self, concept: ConceptId) -> Result<Vec<Name>, Error> {
        let (taxonomy, types) = (self.reasoner.taxonomy(self.control)?, self.reasoner.types(self.control)?);
        let parents = match self.place(&taxonomy, concept)? {
            Place::At(group) => return Ok(instances(&taxonomy, &types, group, true)),
            Place::Below(parents) => parents,
        };
        let mut found = self.prover.instances(&self.terms, concept)?;
        if !found.is_empty() {
            let indirect = instances_below(&taxonomy, &types, &self.children(&taxonomy, concept, &parents)?);
            found.retain(|individual| indirect.binary_search(individual).is_err());
        }
        Ok(found)
    }

    fn pairs(&mut self, role: Role) -> Result<Vec<(Name, Name)>, Error> {
        let mut pairs = Vec::new();
        for &from in &self.reasoner.signature().individuals {
            checkpoint(size_of_val(&*pairs));
            pairs.extend(self.prover.fillers(Individual::named(from), role)?.into_iter().map(|to| (from, to)));
        }
        Ok(pairs)
    }
}
