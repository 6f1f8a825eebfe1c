//! The hierarchies of object and data roles, as the whole ontology entails them.
//!
//! Each role gets a concept, and each concept a fresh class above it. One model of the concept then shows which roles
//! may lie above the role, so few pairs are tested.

use std::hash::Hash;
use std::sync::Arc;

use rustc_hash::{FxHashMap, FxHashSet};

use super::entailment::comparison;
use super::inquiry::Inquiry;
use crate::ontology::{Axiom, Concept, ConceptId, DataRole, Group, Hierarchy, Lists, RangeId, Role};
use crate::reasoner::control::Control;
use crate::reasoner::error::Error;
use crate::reasoner::snapshot::Reasoner;

/// The places of the roles at or above a role, or `None` if it is empty. The top role has place zero.
type Above = Option<Vec<usize>>;

impl Reasoner {
    /// The hierarchy of the named roles, their inverses, and the top and bottom roles.
    pub fn role_hierarchy(&self, control: &Control) -> Result<Arc<Hierarchy<Role>>, Error> {
        let compute = || order_roles(&mut Inquiry::new(self, &self.ontology().terms, control)?);
        self.extras.roles.get(control, compute).cloned()
    }

    /// The hierarchy of the named data roles, and the top and bottom ones.
    pub fn data_role_hierarchy(&self, control: &Control) -> Result<Arc<Hierarchy<DataRole>>, Error> {
        let compute = || order_data_roles(&mut Inquiry::new(self, &self.ontology().terms, control)?);
        self.extras.data_roles.get(control, compute).cloned()
    }
}

/// `r ⊑ s` if `∃r.X ⊑ ∃s.X` for a fresh `X`. A role stands at an odd place and its inverse at the next.
fn order_roles(inquiry: &mut Inquiry) -> Result<Hierarchy<Role>, Error> {
    let named = inquiry.reasoner.signature().roles.iter().map(|&name| Role::named(name));
    let roles: Vec<Role> = [Role::TOP].into_iter().chain(named.flat_map(|role| [role, role.inverse()])).collect();
    let end = inquiry.fresh_class();
    let concepts: Vec<ConceptId> = roles.iter().map(|&role| inquiry.terms.concept(Concept::Some(role, end))).collect();
    let asked: Vec<ConceptId> = concepts[..1].iter().chain(concepts[1..].iter().step_by(2)).copied().collect();
    let mut above = subsumers_among(inquiry, &asked, &concepts[1..])?;
    let mirror = |found: &Above| Some(found.as_ref()?.iter().map(|place| ((place - 1) ^ 1) + 1).collect());
    let rest = above.split_off(1);
    above.extend(rest.into_iter().flat_map(|found| [found.clone(), mirror(&found)]));
    Ok(reduce(&roles, above, Role::BOTTOM))
}

/// `u ⊑ v` only if whatever has a value for `u` has one for `v`. The pairs that pass are then tested.
fn order_data_roles(inquiry: &mut Inquiry) -> Result<Hierarchy<DataRole>, Error> {
    let named = inquiry.reasoner.signature().data_roles.iter().map(|&name| DataRole(name));
    let roles: Vec<DataRole> = [DataRole::TOP].into_iter().chain(named).collect();
    let has_value = |&role| inquiry.terms.concept(Concept::DataSome(role, RangeId::LITERAL));
    let concepts: Vec<ConceptId> = roles[1..].iter().map(has_value).collect();
    let mut above = subsumers_among(inquiry, &concepts, &concepts)?;
    above.insert(0, Some(Vec::new()));

    let (mut axioms, mut tests) = (Vec::new(), Vec::new());
    for (sub, candidates) in above.iter().enumerate() {
        for &sup in candidates.iter().flatten().filter(|&&sup| sup != sub) {
            tests.push((sub, sup, comparison(inquiry, roles[sub], roles[sup], false, &mut axioms)));
        }
    }
    if !tests.is_empty() {
        let extended = inquiry.extended(axioms);
        let mut prover = extended.prover(inquiry.control)?;
        for (sub, sup, counterexample) in tests {
            if prover.is_satisfiable(&extended.ontology().terms, &[counterexample], &[])? {
                above[sub].iter_mut().for_each(|found| found.retain(|&other| other != sup));
            }
        }
    }
    Ok(reduce(&roles, above, DataRole::BOTTOM))
}

/// For each concept that is `asked`, the `candidates` that subsume it, numbered from one.
fn subsumers_among(inquiry: &mut Inquiry, asked: &[ConceptId], candidates: &[ConceptId]) -> Result<Vec<Above>, Error> {
    if candidates.is_empty() {
        return Ok(vec![Some(Vec::new()); asked.len()]);
    }
    let (mut places, mut axioms) = (FxHashMap::default(), Vec::new());
    for (&candidate, place) in candidates.iter().zip(1..) {
        let name = inquiry.terms.fresh_name();
        let class = inquiry.terms.class(name);
        places.insert(name, (place, class));
        axioms.push(Axiom::SubClassOf(candidate, class));
    }
    let extended = inquiry.extended(axioms);
    let (terms, mut prover) = (&extended.ontology().terms, extended.prover(inquiry.control)?);
    let mut subsumers = |concept| {
        inquiry.control.check()?;
        let Some([certain, possible]) = prover.subsumers(terms, concept)? else { return Ok(None) };
        let mut found: Vec<usize> =
            certain.iter().filter_map(|name| places.get(name).map(|&(place, _)| place)).collect();
        for &(place, class) in possible.iter().filter_map(|name| places.get(name)) {
            if !prover.is_satisfiable(terms, &[concept], &[class])? {
                found.push(place);
            }
        }
        Ok(Some(found))
    };
    asked.iter().map(|&concept| subsumers(concept)).collect()
}

/// Builds a hierarchy from what lies above each role. Roles are equivalent if the same ones lie above them.
fn reduce<T: Copy + Eq + Hash>(roles: &[T], mut above: Vec<Above>, bottom: T) -> Hierarchy<T> {
    for places in above.iter_mut().flatten() {
        places.push(0);
        places.sort_unstable();
    }
    let mut distinct: Vec<&Above> = vec![&above[0], &None];
    let mut numbers = FxHashMap::from_iter([(distinct[0], Group::TOP), (distinct[1], Group::BOTTOM)]);
    let number = |places| {
        *numbers.entry(places).or_insert_with(|| {
            distinct.push(places);
            Group(distinct.len() as u32 - 1)
        })
    };
    let groups: Vec<Group> = above.iter().map(number).collect();
    let strictly_above = |group: Group| {
        distinct[group.index()].iter().flatten().map(|&place| groups[place]).filter(move |&other| other != group)
    };
    let mut parents = Lists::default();
    for group in (0..distinct.len() as u32).map(Group) {
        let mut passed: FxHashSet<Group> = strictly_above(group).flat_map(strictly_above).collect();
        parents.push(strictly_above(group).filter(|&parent| passed.insert(parent)));
    }
    let members = groups.iter().zip(roles).map(|(group, &role)| (group.index(), role));
    Hierarchy::new(
        Lists::grouped(distinct.len(), [(Group::BOTTOM.index(), bottom)].into_iter().chain(members)),
        &parents,
    )
}
