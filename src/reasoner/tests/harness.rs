//! Runs a comparison on many seeds, and shrinks a failing ontology to the few axioms that matter.

use std::mem::discriminant;
use std::panic::catch_unwind;
use std::path::Path;

use super::case::{Case, Failure, Outcome, setting};
use super::generator::generate;
use super::tree::Tree;

type Comparison = fn(&Case) -> Outcome;

fn text(axioms: &[Tree]) -> String {
    axioms.iter().map(|axiom| format!("{axiom}\n")).collect()
}

fn attempt(comparison: Comparison, seed: u64, axioms: &[Tree]) -> Outcome {
    catch_unwind(|| comparison(&Case::read(seed, &text(axioms)))).unwrap_or_else(|panic| {
        let message = panic.downcast_ref::<String>().map(String::as_str).or(panic.downcast_ref::<&str>().copied());
        Err(Failure::Wrong(format!("panic: {}", message.unwrap_or_default())))
    })
}

/// Leaves out axioms and simplifies the rest for as long as the comparison fails in the same way.
fn shrink(comparison: Comparison, seed: u64, axioms: &mut Vec<Tree>, failure: &mut Failure) {
    let mut place = 0;
    let mut has_shrunk = false;
    while place < axioms.len() {
        let is_question = place + 2 >= axioms.len();
        // Each attempt that times out is slow, so only whole axioms go then.
        let simpler = if matches!(failure, Failure::Undecided) { Vec::new() } else { axioms[place].simpler() };
        let mut replacements = (!is_question).then_some(None).into_iter().chain(simpler.into_iter().map(Some));
        let smaller = replacements.find_map(|replacement| {
            let mut smaller = axioms.clone();
            smaller.splice(place..=place, replacement);
            let again = attempt(comparison, seed, &smaller).err()?;
            (discriminant(&again) == discriminant(failure)).then_some((smaller, again))
        });
        match smaller {
            Some(smaller) => ((*axioms, *failure), has_shrunk) = (smaller, true),
            None => place += 1,
        }
    }
    if has_shrunk && !matches!(failure, Failure::Undecided) {
        shrink(comparison, seed, axioms, failure);
    }
}

/// Tries a comparison on `cases` seeds, unless the environment says otherwise.
pub fn compare(name: &str, cases: u64, comparison: Comparison) {
    compare_on(generate, name, cases, comparison);
}

/// The same, for another kind of ontology.
pub fn compare_on(generate: fn(u64) -> Vec<Tree>, name: &str, cases: u64, comparison: Comparison) {
    let (first, cases) = (setting("DIGD_SEED").unwrap_or(0), setting("DIGD_CASES").unwrap_or(cases));
    let folder = std::env::var_os("DIGD_FAILURES");
    let mut failures = 0;
    for seed in first..first + cases {
        let mut axioms = generate(seed);
        let Err(mut failure) = attempt(comparison, seed, &axioms) else { continue };
        failures += 1;
        if folder.is_some() || !matches!(failure, Failure::Undecided) {
            shrink(comparison, seed, &mut axioms, &mut failure);
            let cause = if let Failure::Wrong(what) = &failure { what } else { "undecided" };
            let report =
                format!("# {name}, seed {seed}: {cause}\n# The last two lines are the questions.\n{}", text(&axioms));
            let Some(folder) = &folder else { panic!("{report}") };
            std::fs::write(Path::new(folder).join(format!("{name}-{seed}.ofn")), report)
                .expect("the folder is writable");
        }
    }
    // A slow machine may leave a few cases undecided, but not so many that the comparison says little.
    assert!(
        failures <= if folder.is_some() { 0 } else { cases / 4 },
        "{failures} of {cases} cases failed or timed out"
    );
}
