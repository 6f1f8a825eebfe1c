//! Two ways to the same answer must agree.

use std::sync::Arc;

use fastrand::Rng;

use super::case::{Case, Failure, Outcome, agree, control, listed, require};
use super::generator::{DATA_ROLES, VALUES};
use super::harness::{compare, compare_on};
use super::models::has_model;
use super::nominals::generate_nominals;
use crate::ontology::{
    Axiom, Concept, ConceptId, Copier, DataRole, Hierarchy, Individual, Name, Ontology, Part, Relation, Role, Terms,
    walk,
};
use crate::reasoner::datatypes::Value;
use crate::reasoner::settings::Shortcuts;
use crate::reasoner::{Reasoner, Settings};
use crate::syntax::functional::parse;

const INCONSISTENCY: Axiom = Axiom::SubClassOf(ConceptId::TOP, ConceptId::BOTTOM);

/// The case with the axioms of `text` as well.
fn with_text(case: &Case, text: &str) -> Case {
    let more = parse(text);
    let mut copier = Copier::new(&more.terms, Terms::clone(case.terms()));
    let axioms =
        case.ontology.axioms.iter().cloned().chain(more.axioms.iter().map(|axiom| copier.axiom(axiom))).collect();
    Case { ontology: Arc::new(Ontology { terms: Arc::new(copier.finish()), axioms }), ..case.clone() }
}

fn with_each_shortcut_off(case: &Case) -> Outcome {
    let (expected, mut outcome) = (case.findings(&case.reasoner())?, Ok(()));
    let each = Shortcuts::all().iter_names().map(|(name, shortcut)| (name, Shortcuts::all() - shortcut));
    for (name, shortcuts) in each.chain([("any shortcut", Shortcuts::empty())]) {
        match case.findings(&Reasoner::new(case.ontology.clone(), Settings { shortcuts, ..case.settings() })) {
            // The case counts as undecided, but the other shortcuts are still compared.
            Err(Failure::Undecided(_)) => {
                outcome = outcome.and(Err(Failure::Undecided(format!("the tableau without {name}"))))
            }
            found => agree(&format!("without {name}"), &expected, &found?)?,
        }
    }
    outcome
}

#[test]
fn shortcuts_change_no_answer() {
    compare("shortcuts", 100, with_each_shortcut_off);
}

#[test]
fn shortcuts_change_no_answer_where_nominals_count() {
    compare_on(generate_nominals, "nominals-shortcuts", 40, with_each_shortcut_off);
}

#[test]
fn a_test_does_not_depend_on_those_before_it() {
    compare_on(generate_nominals, "series", 100, |case| {
        let (reasoner, control, mut terms) = (case.reasoner(), control(), Terms::layer(case.terms().clone()));
        if !reasoner.is_consistent(&control)? {
            return Ok(());
        }
        let (signature, mut series) = (reasoner.signature(), reasoner.prover(&control)?);
        let subjects = [terms.fresh_name()].into_iter().chain(signature.individuals.iter().copied());
        for of in subjects.map(Individual::named) {
            for role in signature.roles.iter().flat_map(|&role| [Role::named(role), Role::named(role).inverse()]) {
                let fillers = [reasoner.prover(&control)?.fillers(of, role)?, series.fillers(of, role)?];
                let [alone, in_series] = fillers.map(|names| listed(&terms, names));
                agree("fillers", &[alone], &[in_series])?;
            }
            for concept in signature.classes.iter().filter_map(|&class| terms.find_class(class)).chain([case.concept]) {
                let alone = reasoner.is_satisfiable(&terms, concept, &control)?;
                require(series.is_satisfiable(&terms, &[concept], &[])? == alone, || "satisfiability differs".into())?;
            }
        }
        Ok(())
    });
}

#[test]
fn threads_change_no_answer() {
    compare("threads", 10, |case| {
        // Small ontologies are left to one thread, so this one gets many more classes.
        let mut random = Rng::with_seed(case.seed);
        let mut class = || random.char('A'..='F');
        let more =
            |n| format!("SubClassOf(X{n} ObjectIntersectionOf({} ObjectSomeValuesFrom(r {})))", class(), class());
        let case = with_text(case, &(0..300).map(more).collect::<String>());
        let parallel = Reasoner::new(case.ontology.clone(), Settings { threads: 4, ..case.settings() });
        agree("with four threads", &case.findings(&case.reasoner())?, &case.findings(&parallel)?)
    });
}

#[test]
fn ids_and_the_order_of_axioms_change_no_answer() {
    compare("shuffled", 300, |case| {
        let mut random = Rng::with_seed(case.seed);
        let mut names: Vec<Name> = (0..case.terms().name_count()).map(Name::from_index).collect();
        let mut axioms = case.ontology.axioms.clone();
        random.shuffle(&mut names);
        random.shuffle(&mut axioms);
        let mut terms = Terms::default();
        names.into_iter().for_each(|name| _ = terms.name(&case.terms()[name]));
        let shuffled = case.with(axioms).copied_to(terms);
        agree("shuffled", &case.findings(&case.reasoner())?, &shuffled.findings(&shuffled.reasoner())?)
    });
}

/// Decides subsumption by the consistency of the ontology with a counterexample, so without any stage or kept model.
fn is_subsumed(case: &Case, sub: Concept, sup: Concept) -> Outcome<bool> {
    let mut terms = Terms::clone(case.terms());
    let (sub, sup) = (terms.concept(sub), terms.concept(sup));
    let witness = Individual::anonymous(terms.fresh_name());
    let counterexample = [sub, terms.concept(Concept::Not(sup))].map(|concept| Axiom::InstanceOf(witness, concept));
    let axioms = case.ontology.axioms.iter().cloned().chain(counterexample).collect();
    Ok(!Reasoner::new(Arc::new(Ontology { terms: Arc::new(terms), axioms }), case.settings())
        .is_consistent(&control())?)
}

#[test]
fn stages_agree_with_single_consistency_tests() {
    compare("stages", 100, |case| {
        let (reasoner, terms) = (case.reasoner(), case.terms());
        if !reasoner.is_consistent(&control())? {
            return Ok(());
        }
        let signature = reasoner.signature();
        let classes: Vec<Name> = signature.classes.iter().copied().chain([Name::THING, Name::NOTHING]).collect();
        let nominal = |name| Concept::OneOf([Individual::named(name)].into());
        let control = control();
        let ask = reasoner.ask(terms, &control);
        // The answer must be the candidates that pass the test.
        let check = |what: &str, found: Vec<Name>, candidates: &[Name], test: &dyn Fn(Name) -> Outcome<bool>| {
            let mut expected = Vec::new();
            for &candidate in candidates {
                expected.extend(test(candidate)?.then_some(candidate));
            }
            agree(what, &[listed(terms, expected)], &[listed(terms, found)])
        };
        for of in [case.concept].into_iter().chain(classes.iter().filter_map(|&class| terms.find_class(class))) {
            let concept = || terms[of].clone();
            let with_own = |side| -> Outcome<Vec<Name>> {
                Ok([ask.classes(side, of)?, ask.classes(Relation::Equivalents, of)?].concat().concat())
            };
            check("instances", ask.instances(of, false)?, &signature.individuals, &|one| {
                is_subsumed(case, nominal(one), concept())
            })?;
            if !matches!(terms[of], Concept::Class(name) if !classes.contains(&name)) {
                check("ancestors", with_own(Relation::Ancestors)?, &classes, &|sup| {
                    is_subsumed(case, concept(), Concept::Class(sup))
                })?;
            }
            if !matches!(terms[of], Concept::Class(_)) {
                check("descendants", with_own(Relation::Descendants)?, &classes, &|sub| {
                    is_subsumed(case, Concept::Class(sub), concept())
                })?;
            }
        }
        for &name in &signature.individuals {
            let (of, is) = (Individual::named(name), |concept| is_subsumed(case, nominal(name), concept));
            check("types", ask.types(of, false)?.concat(), &classes, &|class| is(Concept::Class(class)))?;
            check("same as", ask.same_as(of)?, &signature.individuals, &|other| is(nominal(other)))?;
            for role in signature.roles.iter().flat_map(|&role| [Role::named(role), Role::named(role).inverse()]) {
                check("fillers", ask.fillers(of, role)?, &signature.individuals, &|to| {
                    is(Concept::HasValue(role, Individual::named(to)))
                })?;
            }
        }
        Ok(())
    });
}

#[test]
fn role_hierarchies_agree_with_single_entailments() {
    fn check<T: Copy + Eq + std::hash::Hash>(
        case: &Case,
        hierarchy: &Hierarchy<T>,
        inclusion: fn(T, T) -> Axiom,
    ) -> Outcome {
        let roles =
            || hierarchy.groups().flat_map(|group| hierarchy.members(group).iter().map(move |&role| (role, group)));
        for (sub, sup) in roles().flat_map(|sub| roles().map(move |sup| (sub, sup))) {
            let (axiom, listed) = (inclusion(sub.0, sup.0), hierarchy.is_below(sub.1, sup.1));
            require(case.entails(&axiom)? == listed, || {
                format!("the hierarchy says {listed} to {}", case.written(&axiom))
            })?;
        }
        Ok(())
    }
    compare("roles", 60, |case| {
        let reasoner = case.reasoner();
        if reasoner.is_consistent(&control())? {
            check(case, &*reasoner.role_hierarchy(&control())?, Axiom::SubRoleOf)?;
            check::<DataRole>(case, &*reasoner.data_role_hierarchy(&control())?, Axiom::SubDataRoleOf)?;
        }
        Ok(())
    });
}

#[test]
fn told_axioms_are_entailed() {
    compare("told", 100, |case| {
        let check = |axiom| require(case.entails(axiom)?, || format!("{} does not follow", case.written(axiom)));
        case.ontology.axioms.iter().try_for_each(check)
    });
}

fn against_small_models(case: &Case) -> Outcome {
    // With the domain and the data values closed, the small models are all the models.
    let size = 2 + case.seed as usize / 2 % 2;
    let mut closure = format!("SubClassOf(owl:Thing ObjectOneOf({}))", ["_:x", "_:y", "_:z"][..size].join(" "));
    closure.extend(DATA_ROLES.map(|role| format!("DataPropertyRange({role} DataOneOf({}))", VALUES.join(" "))));
    let closed = with_text(case, &closure);
    let (mut operands, mut values) = (Vec::new(), Vec::new());
    closed.ontology.axioms.iter().rev().take(1).for_each(|axiom| axiom.parts(|part| operands.push(part)));
    walk(closed.terms(), operands, |part| {
        if let Part::Literal(literal) = part {
            values.extend(Value::of(closed.terms(), literal));
        }
    });
    // A key in a conclusion speaks of individuals that have no names yet.
    let questions = [INCONSISTENCY, Axiom::SubClassOf(case.concept, ConceptId::BOTTOM), case.axiom.clone()];
    for axiom in questions.iter().filter(|axiom| !matches!(axiom, Axiom::HasKey(..))) {
        let is_refuted = has_model(&case.ontology, axiom, size, &values)
            .ok_or_else(|| Failure::Undecided("the search for small models".into()))?;
        let claim = |domain| format!("{} is {is_refuted} to be refuted, in {domain} domain", case.written(axiom));
        require(!is_refuted || !case.entails(axiom)?, || claim("an open"))?;
        require(is_refuted != closed.entails(axiom)?, || claim("a closed"))?;
    }
    Ok(())
}

#[test]
fn entailment_agrees_with_a_search_for_small_models() {
    compare("models", 100, against_small_models);
}

#[test]
fn entailment_agrees_with_small_models_where_nominals_count() {
    compare_on(generate_nominals, "nominals-models", 60, against_small_models);
}

#[test]
fn justifications_are_sufficient_minimal_and_all_found() {
    compare("justifications", 60, |case| {
        let (reasoner, control, told) = (case.reasoner(), control(), &case.ontology.axioms);
        let class =
            |place: usize| reasoner.signature().classes.get(place).and_then(|&name| case.terms().find_class(name));
        let subsumption = Axiom::SubClassOf(class(0).unwrap_or(case.concept), class(1).unwrap_or(ConceptId::BOTTOM));
        for goal in [&case.axiom, &subsumption] {
            let follows = |axioms: &mut dyn Iterator<Item = usize>| {
                let part = case.with(axioms.map(|axiom| told[axiom].clone()));
                // Leaving out an equivalence can make a chain irregular.
                part.reasoner().profile().violations().is_empty().then(|| part.entails(goal)).transpose()
            };
            let found = reasoner.justifications(case.terms(), std::slice::from_ref(goal), &control)?;
            let found = found.take(5).collect::<Result<Vec<_>, _>>()?;
            for (place, axioms) in found.iter().enumerate() {
                let fault = |what| move || format!("{axioms:?} is {what} for {}", case.written(goal));
                require(follows(&mut axioms.iter().copied())? != Some(false), fault("not sufficient"))?;
                require(
                    found[..place].iter().all(|other| other.iter().any(|axiom| !axioms.contains(axiom))),
                    fault("repeated"),
                )?;
                for &needed in axioms {
                    require(
                        follows(&mut axioms.iter().copied().filter(|&axiom| axiom != needed))? != Some(true),
                        fault("not minimal"),
                    )?;
                }
            }
            let repair: Option<Vec<usize>> = found.iter().map(|axioms| axioms.first().copied()).collect();
            if let Some(repair) = repair.filter(|_| found.len() < 5) {
                let is_mended = follows(&mut (0..told.len()).filter(|axiom| !repair.contains(axiom)))? != Some(true);
                require(is_mended, || format!("{found:?} are not all for {}", case.written(goal)))?;
            }
        }
        Ok(())
    });
}
