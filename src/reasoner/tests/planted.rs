//! Ontologies with a planted model: a finite interpretation is drawn first, and only axioms that it satisfies are kept.
//!
//! The ontology is then consistent, and all that it entails holds in that model. Its counts are the tightest that hold.

use fastrand::Rng;

use super::case::{Case, Outcome, control, require};
use super::harness::compare_on;
use super::models::{Extensions, holds_in};
use super::nominals::{CLASSES, Generator, INDIVIDUALS, MOST_COUNTED, ROLES, SPY_ROLES};
use super::tree::{Tree, leaf, node, sub};
use crate::ontology::{Axiom, ConceptId, Individual, Name, Relation, Role};
use crate::syntax::functional::parse;

/// The ontology's names with their extensions.
fn draw(seed: u64) -> Extensions {
    let mut random = Rng::with_seed(!seed);
    let size = [1, 2, 3, 3, 3, 4, 4, 5, 6, MOST_COUNTED as usize][random.usize(..10)];
    let mut model = Extensions { size, ..Extensions::default() };
    for (place, individual) in INDIVIDUALS.into_iter().enumerate() {
        model.individuals.insert(individual, if place == 0 { 0 } else { random.usize(..size) });
    }
    for class in CLASSES.into_iter().chain(["Y"]) {
        let (all_but_first, chance) = (random.u8(..4) == 0, random.u8(1..4));
        let members = (0..size).filter(|&x| if all_but_first { x > 0 } else { random.u8(..4) < chance });
        model.facts.extend(members.map(|x| (class, x, 0)));
    }
    for role in ROLES.into_iter().chain(SPY_ROLES) {
        let (shape, shift, is_inverted) = (random.u8(..7), random.usize(1..3), random.bool());
        let (shape, is_inverted) = if SPY_ROLES.contains(&role) { (shape % 2, false) } else { (shape, is_inverted) };
        for (x, y) in (0..size).flat_map(|x| (0..size).map(move |y| (x, y))) {
            let is_related = match shape {
                0 => y == 0,
                1 => y == 0 && x > 0,
                2 => y == (x + shift) % size,
                3 => x > 0 && y == 1 + (x - 1 + shift) % (size - 1),
                4 => x != y && random.bool(),
                _ => random.u8(..3) == 0,
            };
            model.facts.extend(is_related.then_some(if is_inverted { (role, y, x) } else { (role, x, y) }));
        }
    }
    model
}

/// One axiom with each count, the strongest first.
fn counts(generator: &mut Generator) -> Vec<Tree> {
    let (role, filler, is_least) = (generator.role(), generator.filler(), generator.random.bool());
    let subject = if generator.random.bool() { Ok(generator.individual()) } else { Err(generator.filler()) };
    let axiom = |place: u32| {
        let (head, count) =
            if is_least { ("ObjectMinCardinality", MOST_COUNTED - place) } else { ("ObjectMaxCardinality", place) };
        let restriction = node(head, [leaf(count), role.clone(), filler.clone()]);
        match subject.clone() {
            Ok(individual) => node("ClassAssertion", [restriction, individual]),
            Err(class) => sub(class, restriction),
        }
    };
    (0..MOST_COUNTED).map(axiom).collect()
}

fn generate_planted(seed: u64) -> Vec<Tree> {
    let (model, mut generator) = (draw(seed), Generator::new(seed));
    let mut families: Vec<Vec<Tree>> = (0..generator.random.u8(4..12)).map(|_| counts(&mut generator)).collect();
    families.extend((0..3).flat_map(|_| generator.spy_point()).map(|axiom| vec![axiom]));
    families.extend((0..generator.random.u8(10..50)).map(|_| vec![generator.axiom()]));
    generator.random.shuffle(&mut families);
    let parsed = parse(&families.iter().flatten().map(Tree::to_string).collect::<String>());
    let mut truths = holds_in(&model, &parsed.terms, &parsed.axioms).into_iter();
    let first_true = |family: Vec<Tree>| {
        let truths: Vec<bool> = truths.by_ref().take(family.len()).collect();
        family.into_iter().zip(truths).find_map(|(axiom, holds)| holds.then_some(axiom))
    };
    let axioms = families.into_iter().filter_map(first_true).collect();
    generator.with_questions(axioms)
}

/// What the reasoner says to follow.
fn entailments(case: &Case) -> Outcome<Vec<Axiom>> {
    let (reasoner, control, terms) = (case.reasoner(), control(), case.terms());
    let (ask, signature) = (reasoner.ask(terms, &control), reasoner.signature());
    require(ask.is_consistent()?, || "an ontology with a model is called inconsistent".into())?;
    let class = |name: Name| {
        terms.find_class(name).unwrap_or(if name == Name::THING { ConceptId::TOP } else { ConceptId::BOTTOM })
    };
    let mut found = Vec::from_iter(ask.entails(std::slice::from_ref(&case.axiom))?.then(|| case.axiom.clone()));
    for sub in signature.classes.iter().copied().map(class).chain([case.concept]) {
        for relation in [Relation::Equivalents, Relation::Parents] {
            found.extend(
                ask.classes(relation, sub)?.into_iter().flatten().map(|sup| Axiom::SubClassOf(sub, class(sup))),
            );
        }
    }
    for one in signature.individuals.iter().copied().map(Individual::named) {
        found.extend(ask.types(one, true)?.into_iter().flatten().map(|name| Axiom::InstanceOf(one, class(name))));
        found.extend(
            ask.same_as(one)?.into_iter().map(|other| Axiom::SameIndividuals([one, Individual::named(other)].into())),
        );
        let differs = |other| Axiom::DifferentIndividuals([one, Individual::named(other)].into());
        found.extend(ask.different_from(one)?.into_iter().map(differs));
        for role in signature.roles.iter().copied().map(Role::named) {
            found
                .extend(ask.fillers(one, role)?.into_iter().map(|to| Axiom::Related(one, role, Individual::named(to))));
        }
    }
    Ok(found)
}

#[test]
fn all_that_is_entailed_holds_in_a_planted_model() {
    compare_on(generate_planted, "planted", 200, |case| {
        // Shrinking may have made an axiom false.
        let (model, told) = (draw(case.seed), &case.ontology.axioms);
        let truths = told.iter().zip(holds_in(&model, case.terms(), told));
        let case = case.with(truths.filter(|&(_, holds)| holds).map(|(axiom, _)| axiom.clone()));
        // A key speaks of the individuals that have names, and the planted model names all four.
        let entailed: Vec<Axiom> =
            entailments(&case)?.into_iter().filter(|axiom| !matches!(axiom, Axiom::HasKey(..))).collect();
        let mut truths = entailed.iter().zip(holds_in(&model, case.terms(), &entailed));
        truths.try_for_each(|(axiom, holds)| require(holds, || format!("{} fails in the model", case.written(axiom))))
    });
}

/// A block breaks below a blocked ancestor, and a later test uncovers it. The check of finished graphs would object.
#[test]
fn a_block_that_broke_out_of_sight_is_not_taken_for_valid() {
    let case = Case::read(1, include_str!("uncovered_block.ofn"));
    entailments(&case).expect("the ontology has a planted model");
}
