//! Ontologies grown to the edge of consistency, where one wrong step changes the verdict.
//!
//! Most random ontologies have many models, or a short refutation. So each axiom in turn is kept only if a model is
//! left. Every set that was found to have none, and the last that has one, must get the same verdict when it is
//! rewritten.

use super::case::{Case, Outcome, control, require};
use super::generator::generate;
use super::harness::compare_on;
use super::nominals::generate_nominals;
use super::rewriting::Rewriting;

fn is_consistent(case: &Case) -> Outcome<bool> {
    Ok(case.reasoner().is_consistent(&control())?)
}

fn confirm(case: &Case, verdict: bool) -> Outcome {
    for rewriting in Rewriting::ALL.into_iter().filter(|rewriting| !verdict || rewriting.keeps_every_model()) {
        let rewritten = rewriting.apply(case);
        // A new inverse can make a chain irregular, and a count of one needs no simple role.
        if rewritten.reasoner().profile().violations().is_empty() {
            require(is_consistent(&rewritten)? == verdict, || {
                let axioms: Vec<String> = case.ontology.axioms.iter().map(|axiom| case.written(axiom)).collect();
                format!("consistency is {verdict}, but not with {rewriting:?}, for {}", axioms.join(" "))
            })?;
        }
    }
    Ok(())
}

fn grow(case: &Case) -> Outcome {
    let mut kept = Vec::new();
    for axiom in &case.ontology.axioms {
        let larger = case.with(kept.iter().chain([axiom]).cloned());
        if !larger.reasoner().profile().violations().is_empty() {
            continue;
        } else if is_consistent(&larger)? {
            kept.push(axiom.clone());
        } else {
            confirm(&larger, false)?;
        }
    }
    confirm(&case.with(kept), true)
}

#[test]
fn rewritings_keep_the_verdict_at_the_edge_of_consistency() {
    compare_on(generate, "edge", 100, grow);
}

#[test]
fn rewritings_keep_the_verdict_where_nominals_count() {
    compare_on(generate_nominals, "nominals-edge", 200, grow);
}
