//! The query box: a class expression or an axiom in Manchester syntax, and the names that complete a word of it.

use std::sync::Arc;

use serde_json::{Value, json};

use super::call::{Call, Result};
use super::view::{View, spelling};
use crate::ontology::{Axiom, ConceptId, Entity, Ontology, Part, Terms};
use crate::report::{self, Found, Placement};
use crate::syntax::manchester::{Writer, read_axioms, read_expression};

pub fn query(call: &Call) -> Result<Value> {
    let view = View::of(call)?;
    let (text, limits) = (call.text("text")?, &call.context.policy.limits);
    let as_expression = match read_expression(text, view.terms(), view.glossary(), limits) {
        Ok((terms, concept)) => return place(&view, &terms, concept, call.flag("direct")),
        Err(error) => error,
    };
    match read_axioms(text, view.terms(), view.glossary(), limits) {
        Ok(conclusion) => decide(&view, conclusion),
        // The reading that gets further is the one that was meant.
        Err(as_axiom) if as_axiom.column() > as_expression.column() => Err(as_axiom.into()),
        Err(_) => Err(as_expression.into()),
    }
}

fn place(view: &View, terms: &Arc<Terms>, concept: ConceptId, direct: bool) -> Result<Value> {
    let placement = view.reason("query", terms, |ask| Placement::of(concept, ask))?;
    let (writer, names) = view.writer(terms, [Axiom::SubClassOf(concept, concept)].iter());
    let text = writer.part(Part::Concept(concept));
    if !placement.is_satisfiable() {
        return Ok(json!({ "kind": "unsatisfiable", "text": text, "names": names }));
    }
    let list = |found: &[Found], direct: bool| {
        view.entities(found.iter().filter(|found| found.is_direct || !direct).map(|found| found.name))
    };
    Ok(json!({
        "kind": "class",
        "text": text,
        "names": names,
        "equivalents": view.entities(placement.equivalents.iter().copied()),
        "above": list(&placement.superclasses, direct),
        "below": list(&placement.subclasses, direct),
        "instances": list(&placement.instances, false),
    }))
}

fn decide(view: &View, Ontology { terms, axioms }: Ontology) -> Result<Value> {
    let holds = view.reason("query", &terms, |ask| ask.entails(&axioms))?;
    let (writer, names) = view.writer(&terms, axioms.iter());
    let text = conjunction(&axioms, &writer);
    Ok(json!({ "kind": "axiom", "text": text, "names": names, "holds": holds }))
}

/// The axioms of one conclusion, on one line.
pub fn conjunction(axioms: &[Axiom], writer: &Writer) -> String {
    axioms.iter().map(|axiom| writer.axiom(axiom)).collect::<Vec<_>>().join(", ")
}

/// The shortest names that start with a text, and then the shortest with a later word that does.
pub fn complete(call: &Call) -> Result<Value> {
    const OFFERED: usize = 8;
    let view = View::of(call)?;
    let (start, naming) = (call.text("start")?.to_lowercase(), view.naming());
    let later_word = format!(" {start}");
    let rank = |entity: Entity| {
        let text = naming.text(entity.name()).to_lowercase();
        let is_usable = !matches!(entity, Entity::AnnotationProperty(_));
        let is_first = text.starts_with(&start);
        (is_usable && (is_first || text.contains(&later_word))).then_some((!is_first, text.len(), text, entity))
    };
    let mut matches: Vec<_> = report::entities(view.ontology()).into_iter().filter_map(rank).collect();
    matches.sort_unstable();
    let writer = Writer::new(naming.distinguishing(matches.iter().map(|&(.., entity)| entity.name())));
    let names = matches.iter().take(OFFERED).map(|&(.., entity)| spelling(entity, view.terms(), &writer));
    Ok(json!({ "names": Value::from_iter(names) }))
}
