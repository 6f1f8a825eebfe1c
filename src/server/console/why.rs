//! "Why?": the justifications of a fact that the page shows, and the root causes of the unsatisfiable classes.

use std::sync::Arc;

use serde_json::{Value, json};

use super::call::{Call, Failure, Result};
use super::query::conjunction;
use super::view::View;
use crate::ontology::{Axiom, ConceptId, Individual, Name, Ontology, Terms};
use crate::syntax::manchester::read_expression;

/// Up to `limit` justifications. Those found before a time-out or a cancellation stand, with the reason for stopping.
pub fn why(call: &Call) -> Result<Value> {
    let view = View::of(call)?;
    let limit = usize::try_from(call.number("limit")?).unwrap_or(usize::MAX).max(1);
    let Ontology { terms, axioms: conclusion } = conclusion(&view, &call.arguments["fact"])?;
    let mut found = Vec::new();
    let search = view.reason("explanation", &terms, |ask| {
        for justification in ask.justifications(&conclusion)?.take(limit) {
            found.push(justification?);
        }
        Ok(())
    });
    let stopped = match search {
        Err(failure) if found.is_empty() => return Err(failure),
        search => search.err().map(|failure| failure.message),
    };
    let (writer, names) = view.writer(&terms, conclusion.iter().chain(view.numbered(&found)));
    Ok(json!({
        "conclusion": conjunction(&conclusion, &writer),
        "justifications": view.written(&found, &writer),
        "complete": stopped.is_none() && found.len() < limit,
        "stopped": stopped,
        "names": names,
    }))
}

/// A fact is an `axiom` as it was typed, or a `subject`, a `relation` and an `object`.
fn conclusion(view: &View, fact: &Value) -> Result<Ontology> {
    if let Some(text) = fact["axiom"].as_str() {
        return Ok(view.snapshot.read_axioms(text, &view.context.policy.limits)?);
    }
    let mut terms = view.terms().clone();
    let mut class = |side: &str| concept(view, &fact[side], &mut terms);
    let axiom = match fact["relation"].as_str() {
        Some("SubClassOf") => Axiom::SubClassOf(class("subject")?, class("object")?),
        Some("EquivalentTo") => Axiom::EquivalentClasses([class("subject")?, class("object")?].into()),
        Some("Type") => Axiom::InstanceOf(Individual::named(name(view, &fact["subject"])?), class("object")?),
        _ => return Err(Failure::request("the relation of a fact is SubClassOf, EquivalentTo or Type")),
    };
    Ok(Ontology { terms, axioms: vec![axiom] })
}

/// A class by its `iri`, or an `expression` as it was typed. `terms` becomes a layer that holds it.
fn concept(view: &View, term: &Value, terms: &mut Arc<Terms>) -> Result<ConceptId> {
    let (layer, concept) = match term["expression"].as_str() {
        Some(text) => read_expression(text, terms, view.snapshot.glossary(), &view.context.policy.limits)?,
        None => {
            let mut layer = Terms::layer(terms.clone());
            let class = layer.class(name(view, term)?);
            (Arc::new(layer), class)
        }
    };
    *terms = layer;
    Ok(concept)
}

fn name(view: &View, term: &Value) -> Result<Name> {
    view.name(term["iri"].as_str().ok_or_else(|| Failure::request("a term of a fact needs its `iri`"))?)
}

pub fn causes(call: &Call) -> Result<Value> {
    let view = View::of(call)?;
    let causes = view.reason("root causes", view.terms(), |ask| ask.root_causes())?;
    let justifications: Vec<_> = causes.iter().map(|cause| cause.justification.clone()).collect();
    let (writer, names) = view.writer(view.terms(), view.numbered(&justifications));
    let causes = causes.iter().zip(view.written(&justifications, &writer)).map(|(cause, justification)| {
        json!({
            "class": view.entities([cause.class].into_iter())[0],
            "justification": justification,
            "dependants": view.entities(cause.dependants.iter().copied()),
        })
    });
    Ok(json!({ "causes": Value::from_iter(causes), "names": names }))
}
