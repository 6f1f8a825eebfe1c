//! What the page shows of one class beyond its place in the hierarchy: its instances, and the axioms about it.

use rustc_hash::FxHashSet;
use serde_json::{Value, json};

use super::call::{Call, Result};
use super::hierarchy::named_conjuncts;
use super::view::View;
use crate::ontology::{Axiom, ConceptId, Name};

/// All the instances, each marked if it was told to be one.
pub fn instances(call: &Call) -> Result<Value> {
    let view = View::of(call)?;
    let (terms, class) = (view.terms(), view.name(call.text("class")?)?);
    if view.snapshot.signature().individuals.is_empty() {
        return Ok(json!({ "instances": [] }));
    }
    // People go from class to class, so the types of all individuals are worth finding at once.
    let found: FxHashSet<Name> = view.reason("instances", terms, |ask| {
        let (taxonomy, types) = (ask.taxonomy()?, ask.realisation()?);
        let groups = taxonomy.downwards(taxonomy.group_of(class).as_slice());
        Ok(groups.into_iter().flat_map(|group| types.direct_instances(group)).copied().collect())
    })?;
    let mut told = FxHashSet::default();
    for axiom in &view.ontology().axioms {
        if let Axiom::InstanceOf(one, concept) = *axiom {
            named_conjuncts(terms, concept, |named| told.extend((named == class).then_some(one.name())));
        }
    }
    let instances = view.labelled(found.iter().copied()).into_iter().map(|(one, label)| {
        json!({ "iri": terms[one], "label": label, "told": class == Name::THING || told.contains(&one) })
    });
    Ok(json!({ "instances": Value::from_iter(instances) }))
}

/// The axioms that an editor would list under the class.
pub fn told(call: &Call) -> Result<Value> {
    const LISTED: usize = 100;
    let view = View::of(call)?;
    let class = view.terms().find_class(view.name(call.text("class")?)?);
    let axioms = &view.ontology().axioms;
    let mut about = (0..axioms.len()).filter(|&number| class.is_some_and(|class| describes(&axioms[number], class)));
    let listed = [about.by_ref().take(LISTED).collect()];
    let (writer, names) = view.writer(view.terms(), view.numbered(&listed));
    Ok(json!({ "axioms": view.written(&listed, &writer)[0], "unlisted": about.count(), "names": names }))
}

fn describes(axiom: &Axiom, class: ConceptId) -> bool {
    match axiom {
        Axiom::SubClassOf(subject, _) | Axiom::HasKey(subject, _) => *subject == class,
        Axiom::EquivalentClasses(set) | Axiom::DisjointClasses(set) => set.contains(&class),
        Axiom::DisjointUnion(whole, parts) => *whole == class || parts.contains(&class),
        _ => false,
    }
}
