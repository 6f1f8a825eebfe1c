//! The queries that search a hierarchy, against one entailment test for each candidate.

use std::fmt::Debug;
use std::sync::Arc;

use super::case::{Case, Outcome, control, require};
use super::harness::compare;
use crate::ontology::{Axiom, ConceptId, DataRole, Ends, Individual, Link, Literal, Name, Relation, Role, Terms};
use crate::reasoner::{Asker, Error, Reasoner};

struct Judge {
    reasoner: Reasoner,
    terms: Arc<Terms>,
    classes: Vec<ConceptId>,
    roles: Vec<Role>,
    data_roles: Vec<DataRole>,
    individuals: Vec<Individual>,
    values: Vec<Literal>,
}

impl Judge {
    /// `None` for an inconsistent ontology.
    fn of(case: &Case) -> Outcome<Option<Judge>> {
        let (reasoner, mut terms) = (case.reasoner(), Terms::layer(case.terms().clone()));
        let signature = reasoner.signature().clone();
        let classes =
            signature.classes.iter().chain(&[Name::THING, Name::NOTHING]).map(|&name| terms.class(name)).collect();
        let roles = signature.roles.into_iter().map(Role::named).chain([Role::TOP, Role::BOTTOM]).collect();
        let data_roles = signature.data_roles.into_iter().map(DataRole).chain([DataRole::BOTTOM]).collect();
        let individuals = signature.individuals.into_iter().map(Individual::named).collect();
        let values = ["0", "1", "2"].map(|text| terms.literal(text, Name::INTEGER)).into();
        let judge = Judge { reasoner, terms: Arc::new(terms), classes, roles, data_roles, individuals, values };
        Ok(judge.reasoner.is_consistent(&control())?.then_some(judge))
    }

    fn ask<T>(&self, question: impl FnOnce(Asker) -> Result<T, Error>) -> Outcome<T> {
        Ok(question(self.reasoner.ask(&self.terms, &control()))?)
    }

    fn entails(&self, axiom: Axiom) -> Outcome<bool> {
        self.ask(|ask| ask.entails(&[axiom]))
    }

    fn entails_any(&self, axioms: impl IntoIterator<Item = Axiom>) -> Outcome<bool> {
        axioms.into_iter().try_fold(false, |found, axiom| Ok(found || self.entails(axiom)?))
    }

    /// Requires that the answer lists just those candidates of which `holds` is true.
    fn check<T: Copy + Debug + PartialEq>(
        &self,
        what: &str,
        question: impl FnOnce(Asker) -> Result<Vec<T>, Error>,
        candidates: &[T],
        holds: impl Fn(T) -> Outcome<bool>,
    ) -> Outcome {
        let listed = self.ask(question)?;
        candidates.iter().try_for_each(|&candidate| {
            let is_listed = listed.contains(&candidate);
            require(holds(candidate)? == is_listed, || format!("the {what} say {is_listed} to {candidate:?}"))
        })
    }

    /// Whether `sub` is strictly below `sup` with none of `names` strictly between, by the definition.
    fn is_direct<T: Copy>(&self, sub: T, sup: T, names: &[T], inclusion: fn(T, T) -> Axiom) -> Outcome<bool> {
        let is_strict = |sub, sup| -> Outcome<bool> {
            Ok(self.entails(inclusion(sub, sup))? && !self.entails(inclusion(sup, sub))?)
        };
        names.iter().try_fold(is_strict(sub, sup)?, |direct, &name| {
            Ok(direct && !(is_strict(sub, name)? && is_strict(name, sup)?))
        })
    }
}

#[test]
fn disjoint_and_direct_relatives_agree_with_single_entailments() {
    compare("relatives", 40, |case| {
        let Some(judge) = Judge::of(case)? else { return Ok(()) };
        let Judge { classes, roles, data_roles, terms, .. } = &judge;
        let names: Vec<Name> = judge.reasoner.signature().classes.clone();
        let class = |name| terms.find_class(name).unwrap();
        for concept in [case.concept, classes[0]] {
            let is_disjoint = |name| judge.entails(Axiom::DisjointClasses([concept, class(name)].into()));
            judge.check("disjoint classes", |ask| Ok(ask.disjoint_classes(concept)?.concat()), &names, is_disjoint)?;
            for link in classes.iter().flat_map(|&other| [(concept, other), (other, concept)]) {
                let (query, expected) =
                    (Link::Classes(link.0, link.1), judge.is_direct(link.0, link.1, classes, Axiom::SubClassOf)?);
                require(judge.ask(|ask| ask.entails_directly(query))? == expected, || format!("{query:?}"))?;
            }
        }
        for role in [roles[0], roles[0].inverse()] {
            let is_disjoint = |other| judge.entails(Axiom::DisjointRoles([role, other].into()));
            judge.check("disjoint roles", |ask| Ok(ask.disjoint_roles(role)?.concat()), roles, is_disjoint)?;
            let is_parent = |other| judge.is_direct(role, other, roles, Axiom::SubRoleOf);
            judge.check("parents", |ask| Ok(ask.roles(Relation::Parents, role)?.concat()), roles, is_parent)?;
            let is_child = |other| judge.is_direct(other, role, roles, Axiom::SubRoleOf);
            judge.check("children", |ask| Ok(ask.roles(Relation::Children, role)?.concat()), roles, is_child)?;
        }
        let is_disjoint = |other| judge.entails(Axiom::DisjointDataRoles([data_roles[0], other].into()));
        let disjoint = |ask: Asker| Ok(ask.disjoint_data_roles(data_roles[0])?.concat());
        judge.check("disjoint data roles", disjoint, data_roles, is_disjoint)
    });
}

#[test]
fn open_assertions_agree_with_single_entailments() {
    compare("assertions", 40, |case| {
        let Some(judge) = Judge::of(case)?.filter(|judge| !judge.individuals.is_empty()) else { return Ok(()) };
        let Judge { roles, data_roles, individuals, values, .. } = &judge;
        let (one, two) = (individuals[0], individuals[individuals.len() - 1]);
        let differs = |other| judge.entails(Axiom::DifferentIndividuals([one, other].into()));
        let named = |names: Vec<Name>| names.into_iter().map(Individual::named).collect();
        judge.check("different individuals", |ask| ask.different_from(one).map(named), individuals, differs)?;
        let is_apart = |other| judge.entails(Axiom::NotRelated(one, roles[0], other));
        judge.check("non-fillers", |ask| ask.non_fillers(one, roles[0]).map(named), individuals, is_apart)?;
        for &role in data_roles {
            let has = |value| judge.entails(Axiom::Value(one, role, value));
            let entailed = |ask: Asker| {
                let found = ask.values(one, role)?;
                Ok(values
                    .iter()
                    .copied()
                    .filter(|value| found.iter().any(|one| one.text == judge.terms[value.text]))
                    .collect())
            };
            judge.check("values", entailed, values, has)?;
        }
        for negative in [false, true] {
            let related = if negative { Axiom::NotRelated } else { Axiom::Related };
            let valued = if negative { Axiom::NotValue } else { Axiom::Value };
            let everyone = || individuals.iter().copied();
            let roles_of = |ends, holds: &dyn Fn(Role) -> _| {
                judge.check("roles", |ask| Ok(ask.roles_of(ends, negative)?.concat()), roles, holds)
            };
            roles_of(Ends::Both(one, two), &|role| judge.entails(related(one, role, two)))?;
            roles_of(Ends::Source(one), &|role| judge.entails_any(everyone().map(|to| related(one, role, to))))?;
            roles_of(Ends::Target(one), &|role| judge.entails_any(everyone().map(|from| related(from, role, one))))?;
            let data_roles_of = |ends, holds: &dyn Fn(DataRole) -> _| {
                judge.check("data roles", |ask| Ok(ask.data_roles_of(ends, negative)?.concat()), data_roles, holds)
            };
            data_roles_of(Ends::Both(one, values[0]), &|role| judge.entails(valued(one, role, values[0])))?;
            data_roles_of(Ends::Target(values[1]), &|role| {
                judge.entails_any(everyone().map(|from| valued(from, role, values[1])))
            })?;
        }
        Ok(())
    });
}
