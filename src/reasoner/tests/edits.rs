//! Random walks of tells and retractions, with each state's answers compared to those of a fresh start.

use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};

use fastrand::Rng;
use rustc_hash::FxHashSet;

use super::case::{Case, Outcome, agree, control};
use super::generator::{generate_facts, generate_terminology};
use super::harness::{compare, compare_on};
use crate::ontology::{Axiom, Terms};
use crate::reasoner::Difference;
use crate::reasoner::statistics::Statistics;

const STEPS: usize = 16;

/// How many tells, and how many retractions, changed an answer by reuse.
struct Reuses {
    /// Whether an edited reasoner's statistics show reuse.
    shown_by: fn(&Statistics) -> bool,
    counts: [AtomicUsize; 2],
}

fn classified_a_module(work: &Statistics) -> bool {
    work.counts.iter().any(|count| count.0 == "axioms looked at again")
}

fn kept_the_model(work: &Statistics) -> bool {
    work.stages.iter().all(|stage| stage.0 != "realise")
}

impl Reuses {
    const fn of(shown_by: fn(&Statistics) -> bool) -> Reuses {
        Reuses { shown_by, counts: [const { AtomicUsize::new(0) }; 2] }
    }

    /// A walk that always falls back to a fresh run compares nothing.
    fn assert_reached(&self) {
        let counts = [0, 1].map(|kind| self.counts[kind].load(Relaxed));
        println!("{counts:?} tells and retractions were answered by reuse");
        assert!(!counts.contains(&0));
    }
}

/// Tells and retracts the axioms that `may_change`, one or two at a time.
fn walk(case: &Case, may_change: fn(&Axiom) -> bool, reuses: &Reuses) -> Outcome {
    let (mut random, mut all) = (Rng::with_seed(case.seed), case.ontology.axioms.clone());
    // A KB holds no axiom twice.
    let mut seen = FxHashSet::default();
    all.retain(|axiom| seen.insert(axiom.clone().canonical()));
    let changing: Vec<usize> = (0..all.len()).filter(|&place| may_change(&all[place])).collect();
    let mut is_told: Vec<bool> = all.iter().map(|axiom| !may_change(axiom) || random.u8(..3) > 0).collect();
    let mut reasoner = case.with([]).copied_to(Terms::default()).reasoner();
    let mut before = Vec::new();
    for step in 0..STEPS {
        let changed = random.choose_multiple(changing.iter().copied(), 1 + step % 3 / 2);
        changed.iter().for_each(|&place| is_told[place] ^= true);
        let now = case.with(all.iter().zip(&is_told).filter(|told| *told.1).map(|told| told.0.clone()));
        let now = now.copied_to(Terms::clone(&reasoner.ontology().terms));
        let (what, fresh) = (format!("step {step}, axioms {changed:?} of {is_told:?}"), now.reasoner());
        let (old, new) = (&reasoner.ontology().axioms, &now.ontology.axioms);
        let only_in =
            |one: &[Axiom], other: &[Axiom]| one.iter().filter(|axiom| !other.contains(axiom)).cloned().collect();
        let known = (step % 5 > 0).then(|| Difference { removed: only_in(old, new), added: only_in(new, old) });
        reasoner = reasoner.edited(now.ontology.clone(), known);
        // Later states start from whichever stages the earlier ones have reached.
        match random.u8(..12) {
            _ if !fresh.profile().violations().is_empty() => {}
            0 => {}
            1 if reasoner.is_consistent(&control())? => _ = reasoner.taxonomy(&control())?,
            2 => agree(&what, &now.findings(&fresh)?, &now.findings(&reasoner)?)?,
            _ => {
                let expected = now.stages(&fresh)?;
                agree(&what, &expected, &now.stages(&reasoner)?)?;
                if (reuses.shown_by)(&reasoner.statistics())
                    && expected != before
                    && expected.len().min(before.len()) > 1
                {
                    changed
                        .iter()
                        .for_each(|&place| _ = reuses.counts[usize::from(!is_told[place])].fetch_add(1, Relaxed));
                }
                before = expected;
            }
        }
    }
    Ok(())
}

#[test]
fn edits_of_any_axiom_give_the_answers_of_a_fresh_start() {
    static REUSES: Reuses = Reuses::of(classified_a_module);
    compare("edits", 60, |case| walk(case, |_| true, &REUSES));
    REUSES.assert_reached();
}

#[test]
fn edits_of_assertions_give_the_answers_of_a_fresh_start() {
    static REUSES: Reuses = Reuses::of(kept_the_model);
    compare_on(generate_facts, "facts", 30, |case| walk(case, Axiom::is_assertion, &REUSES));
    REUSES.assert_reached();
}

#[test]
fn edits_of_a_larger_terminology_give_the_answers_of_a_fresh_start() {
    static REUSES: Reuses = Reuses::of(classified_a_module);
    compare_on(generate_terminology, "terminology", 10, |case| walk(case, |_| true, &REUSES));
    REUSES.assert_reached();
}
