//! "Why?": the justifications of a fact that the page shows, and the root causes of the unsatisfiable classes.

use std::sync::Arc;

use serde_json::{Value, json};

use super::call::{Call, Failure, Kind, Result};
use super::individual::literal;
use super::query::conjunction;
use super::view::View;
use crate::ontology::{Axiom, ConceptId, DataRole, Individual, Name, Ontology, Role, Terms};
use crate::syntax::manchester::{read_axioms, read_expression};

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

/// A fact is an `axiom` as it was typed, or a `subject`, a `relation` and an `object` or a `value`.
fn conclusion(view: &View, fact: &Value) -> Result<Ontology> {
    if let Some(text) = fact["axiom"].as_str() {
        return Ok(read_axioms(text, view.terms(), view.glossary(), &view.context.policy.limits)?);
    }
    let mut terms = view.terms().clone();
    let mut class = |side: &str| concept(view, &fact[side], &mut terms);
    let named = |side: &str| name(view, &fact[side]);
    let (role, data_role) = (|side| named(side).map(Role::named), |side| named(side).map(DataRole));
    let individual = |side| named(side).map(Individual::named);
    let axiom = match (fact["relation"].as_str().unwrap_or_default(), Kind::of(fact)?) {
        ("SubClassOf", _) => Axiom::SubClassOf(class("subject")?, class("object")?),
        ("EquivalentTo", Kind::Class) => Axiom::EquivalentClasses([class("subject")?, class("object")?].into()),
        ("SubPropertyOf", Kind::Object) => Axiom::SubRoleOf(role("subject")?, role("object")?),
        ("EquivalentTo", Kind::Object) => Axiom::EquivalentRoles([role("subject")?, role("object")?].into()),
        ("SubPropertyOf", Kind::Data) => Axiom::SubDataRoleOf(data_role("subject")?, data_role("object")?),
        ("EquivalentTo", Kind::Data) => {
            Axiom::EquivalentDataRoles([data_role("subject")?, data_role("object")?].into())
        }
        ("Type", _) => Axiom::InstanceOf(individual("subject")?, class("object")?),
        ("SameAs", _) => Axiom::SameIndividuals([individual("subject")?, individual("object")?].into()),
        ("Fact", Kind::Object) => Axiom::Related(individual("subject")?, role("property")?, individual("object")?),
        ("Fact", Kind::Data) => {
            let (mut layer, part) = (Terms::layer(terms), |key: &str| fact["value"][key].as_str());
            let (text, datatype) = part("text")
                .zip(part("datatype"))
                .ok_or_else(|| Failure::request("a value needs its `text` and `datatype`"))?;
            let value = literal(&mut layer, text, datatype, part("language"));
            terms = Arc::new(layer);
            Axiom::Value(individual("subject")?, data_role("property")?, value)
        }
        _ => return Err(Failure::request("a fact of this kind has no such relation")),
    };
    Ok(Ontology { terms, axioms: vec![axiom] })
}

/// A class by its `iri`, or an `expression` as it was typed. `terms` becomes a layer that holds it.
fn concept(view: &View, term: &Value, terms: &mut Arc<Terms>) -> Result<ConceptId> {
    let (layer, concept) = match term["expression"].as_str() {
        Some(text) => read_expression(text, terms, view.glossary(), &view.context.policy.limits)?,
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
