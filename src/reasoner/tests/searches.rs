//! The queries that search a hierarchy, against one entailment test for each candidate.

use std::fmt::Debug;
use std::sync::Arc;

use super::case::{Case, Outcome, control, require};
use super::harness::compare;
use crate::ontology::{
    Answer, Axiom, ConceptId, DataRole, Ends, Individual, Link, Literal, Name, Query, Relation, Role, Terms,
};
use crate::reasoner::Reasoner;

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

    fn ask(&self, query: &Query) -> Outcome<Answer> {
        Ok(self.reasoner.ask(&self.terms, query, &control())?)
    }

    fn entails(&self, axiom: Axiom) -> Outcome<bool> {
        Ok(self.ask(&Query::Entails(vec![axiom]))? == Answer::Truth(true))
    }

    fn entails_any(&self, axioms: impl IntoIterator<Item = Axiom>) -> Outcome<bool> {
        axioms.into_iter().try_fold(false, |found, axiom| Ok(found || self.entails(axiom)?))
    }

    /// Requires that the answer lists just those candidates of which `holds` is true.
    fn check<T: Copy + Debug>(
        &self,
        query: Query,
        candidates: &[T],
        name: impl Fn(T) -> Name,
        holds: impl Fn(T) -> Outcome<bool>,
    ) -> Outcome {
        let listed = match self.ask(&query)? {
            Answer::Classes(groups) => groups.concat(),
            Answer::Roles(groups) => groups.concat().into_iter().map(Role::name).collect(),
            Answer::DataRoles(groups) => groups.concat().into_iter().map(|role| role.0).collect(),
            Answer::Individuals(names) => names,
            Answer::Values(values) => values.iter().filter_map(|value| self.terms.find_name(&value.text)).collect(),
            other => panic!("no search gives {other:?}"),
        };
        candidates.iter().try_for_each(|&candidate| {
            let is_listed = listed.contains(&name(candidate));
            require(holds(candidate)? == is_listed, || {
                format!("{query:?} says {is_listed} to {}", &self.terms[name(candidate)])
            })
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
            judge.check(Query::DisjointClasses(concept), &names, |name| name, is_disjoint)?;
            for link in classes.iter().flat_map(|&other| [(concept, other), (other, concept)]) {
                let (query, expected) =
                    (Link::Classes(link.0, link.1), judge.is_direct(link.0, link.1, classes, Axiom::SubClassOf)?);
                require(judge.ask(&Query::EntailsDirectly(query))? == Answer::Truth(expected), || {
                    format!("{query:?}")
                })?;
            }
        }
        for role in [roles[0], roles[0].inverse()] {
            let is_disjoint = |other| judge.entails(Axiom::DisjointRoles([role, other].into()));
            judge.check(Query::DisjointRoles(role), roles, Role::name, is_disjoint)?;
            let is_parent = |other| judge.is_direct(role, other, roles, Axiom::SubRoleOf);
            judge.check(Query::Roles(Relation::Parents, role), roles, Role::name, is_parent)?;
            let is_child = |other| judge.is_direct(other, role, roles, Axiom::SubRoleOf);
            judge.check(Query::Roles(Relation::Children, role), roles, Role::name, is_child)?;
        }
        let is_disjoint = |other| judge.entails(Axiom::DisjointDataRoles([data_roles[0], other].into()));
        judge.check(Query::DisjointDataRoles(data_roles[0]), data_roles, |role| role.0, is_disjoint)
    });
}

#[test]
fn open_assertions_agree_with_single_entailments() {
    compare("assertions", 40, |case| {
        let Some(judge) = Judge::of(case)?.filter(|judge| !judge.individuals.is_empty()) else { return Ok(()) };
        let Judge { roles, data_roles, individuals, values, .. } = &judge;
        let (one, two) = (individuals[0], individuals[individuals.len() - 1]);
        let differs = |other| judge.entails(Axiom::DifferentIndividuals([one, other].into()));
        judge.check(Query::DifferentFrom(one), individuals, Individual::name, differs)?;
        let is_apart = |other| judge.entails(Axiom::NotRelated(one, roles[0], other));
        judge.check(Query::NonFillers(one, roles[0]), individuals, Individual::name, is_apart)?;
        for &role in data_roles {
            let has = |value| judge.entails(Axiom::Value(one, role, value));
            judge.check(Query::Values(one, role), values, |value| value.text, has)?;
        }
        for negative in [false, true] {
            let related = if negative { Axiom::NotRelated } else { Axiom::Related };
            let valued = if negative { Axiom::NotValue } else { Axiom::Value };
            let everyone = || individuals.iter().copied();
            let roles_of = |ends, holds: &dyn Fn(Role) -> _| {
                judge.check(Query::RolesOf { ends, negative }, roles, Role::name, holds)
            };
            roles_of(Ends::Both(one, two), &|role| judge.entails(related(one, role, two)))?;
            roles_of(Ends::Source(one), &|role| judge.entails_any(everyone().map(|to| related(one, role, to))))?;
            roles_of(Ends::Target(one), &|role| judge.entails_any(everyone().map(|from| related(from, role, one))))?;
            let data_roles_of = |ends, holds: &dyn Fn(DataRole) -> _| {
                judge.check(Query::DataRolesOf { ends, negative }, data_roles, |role| role.0, holds)
            };
            data_roles_of(Ends::Both(one, values[0]), &|role| judge.entails(valued(one, role, values[0])))?;
            data_roles_of(Ends::Target(values[1]), &|role| {
                judge.entails_any(everyone().map(|from| valued(from, role, values[1])))
            })?;
        }
        Ok(())
    });
}
