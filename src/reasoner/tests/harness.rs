//! Runs a comparison on many seeds, and shrinks a failing ontology to the few axioms that matter.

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

/// Leaves out axioms and simplifies the rest for as long as the comparison finds something wrong.
fn shrink(comparison: Comparison, seed: u64, axioms: &mut Vec<Tree>, cause: &mut String) {
    let (mut place, mut has_shrunk) = (0, false);
    while place < axioms.len() {
        let is_question = place + 2 >= axioms.len();
        let mut replacements =
            (!is_question).then_some(None).into_iter().chain(axioms[place].simpler().into_iter().map(Some));
        let smaller = replacements.find_map(|replacement| {
            let mut smaller = axioms.clone();
            smaller.splice(place..=place, replacement);
            let Err(Failure::Wrong(cause)) = attempt(comparison, seed, &smaller) else { return None };
            Some((smaller, cause))
        });
        match smaller {
            Some(smaller) => ((*axioms, *cause), has_shrunk) = (smaller, true),
            None => place += 1,
        }
    }
    if has_shrunk {
        shrink(comparison, seed, axioms, cause);
    }
}

/// Whether `undecided.txt` has the seed for this comparison, with a reason.
fn is_listed(name: &str, seed: u64) -> bool {
    let entries = include_str!("undecided.txt").lines().filter_map(|line| line.split_once(": "));
    let mut seeds =
        entries.filter_map(|(seeds, _)| seeds.strip_prefix(name)?.strip_prefix(' ')).flat_map(|seeds| seeds.split(' '));
    seeds.any(|listed| listed.parse() == Ok(seed))
}

/// Tries a comparison on `cases` seeds, unless the environment says otherwise.
pub fn compare(name: &str, cases: u64, comparison: Comparison) {
    compare_on(generate, name, cases, comparison);
}

/// The same, for another kind of ontology.
pub fn compare_on(generate: fn(u64) -> Vec<Tree>, name: &str, cases: u64, comparison: Comparison) {
    let (first, cases) = (setting("DIGD_SEED").unwrap_or(0), setting("DIGD_CASES").unwrap_or(cases));
    let folder = std::env::var_os("DIGD_FAILURES");
    let (mut wrong, mut undecided) = (Vec::new(), Vec::new());
    for seed in first..first + cases {
        let mut axioms = generate(seed);
        let cause = match attempt(comparison, seed, &axioms) {
            Ok(()) => continue,
            Err(Failure::Undecided(search)) => {
                undecided.push(seed);
                format!("undecided by {search}")
            }
            Err(Failure::Wrong(mut cause)) => {
                wrong.push(seed);
                shrink(comparison, seed, &mut axioms, &mut cause);
                cause
            }
        };
        let report =
            format!("# {name}, seed {seed}: {cause}\n# The last two lines are the questions.\n{}", text(&axioms));
        match &folder {
            Some(folder) => std::fs::write(Path::new(folder).join(format!("{name}-{seed}.ofn")), report).unwrap(),
            None => assert!(wrong.is_empty(), "{report}"),
        }
    }
    println!("{name}: {cases} cases, {} wrong, {} undecided", wrong.len(), undecided.len());
    assert!(wrong.is_empty(), "{name} is wrong on the seeds {wrong:?}");
    undecided.retain(|&seed| !is_listed(name, seed));
    assert!(undecided.is_empty(), "{name} is undecided on seeds that undecided.txt lacks: {undecided:?}");
}
