//! What the page shows of one entity beyond its place in the hierarchy: the axioms about it, and a class's instances.

use rustc_hash::FxHashSet;
use serde_json::{Value, json};

use super::call::{Call, Kind, Result};
use super::hierarchy::named_conjuncts;
use super::view::View;
use crate::ontology::{Axiom, ConceptId, Name, Part};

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
    Ok(json!({ "instances": view.marked(found.iter().copied(), |one| class == Name::THING || told.contains(&one)) }))
}

/// The axioms that an editor would list under the entity.
pub fn told(call: &Call) -> Result<Value> {
    const LISTED: usize = 100;
    let view = View::of(call)?;
    let (kind, name) = (Kind::of(&call.arguments)?, view.name(call.text("iri")?)?);
    let (axioms, class) = (&view.ontology().axioms, view.terms().find_class(name));
    let mut about = (0..axioms.len()).filter(|&number| match kind {
        Kind::Class => class.is_some_and(|class| describes(&axioms[number], class)),
        _ => mentions(&axioms[number], kind, name),
    });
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

/// Whether an individual stands in an assertion, or a property in an axiom about properties.
fn mentions(axiom: &Axiom, kind: Kind, name: Name) -> bool {
    let (mut is_found, mut is_assertion) = (false, false);
    axiom.parts(|part| match part {
        Part::Individual(one) => {
            (is_found, is_assertion) = (is_found || kind == Kind::Individual && one.name() == name, true)
        }
        Part::Role(role) => is_found |= kind == Kind::Object && role.name() == name,
        Part::DataRole(role) => is_found |= kind == Kind::Data && role.0 == name,
        _ => {}
    });
    is_found && is_assertion == (kind == Kind::Individual) && !matches!(axiom, Axiom::Declaration(_))
}
