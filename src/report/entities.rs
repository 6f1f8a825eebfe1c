//! The entities that axioms use, each with its kind.

use rustc_hash::FxHashSet;

use crate::ontology::{Axiom, Entity, Name, Ontology, Part, Signature, Terms, walk};
use crate::syntax::manchester::Writer;
use crate::syntax::{Labels, Naming};

/// Every entity that an ontology declares or uses, without the top and bottom ones.
pub fn entities(ontology: &Ontology) -> Vec<Entity> {
    let Signature { classes, roles, data_roles, individuals, datatypes } = Signature::of(ontology);
    let kinds = [
        (classes, Entity::Class as fn(Name) -> Entity),
        (roles, Entity::Role),
        (data_roles, Entity::DataRole),
        (individuals, Entity::Individual),
        (datatypes, Entity::Datatype),
    ];
    let annotation_properties = ontology.axioms.iter().filter_map(|axiom| match *axiom {
        Axiom::Declaration(entity @ Entity::AnnotationProperty(_)) => Some(entity),
        _ => None,
    });
    kinds.into_iter().flat_map(|(names, kind)| names.into_iter().map(kind)).chain(annotation_properties).collect()
}

/// The entities of a few axioms, each once. It costs nothing for the other names of `terms`.
pub fn entities_in<'a>(terms: &Terms, axioms: impl IntoIterator<Item = &'a Axiom>) -> Vec<Entity> {
    let mut roots = Vec::new();
    axioms.into_iter().for_each(|axiom| axiom.parts(|part| roots.push(part)));
    let (mut seen, mut found) = (FxHashSet::default(), Vec::new());
    walk(terms, roots, |part| {
        let entity = match part {
            Part::Class(name) => Entity::Class(name),
            Part::Role(role) => Entity::Role(role.name()),
            Part::DataRole(role) => Entity::DataRole(role.0),
            Part::Individual(one) if !one.is_anonymous() => Entity::Individual(one.name()),
            Part::Datatype(name) => Entity::Datatype(name),
            _ => return,
        };
        found.extend(seen.insert(entity).then_some(entity));
    });
    found
}

/// A Manchester writer with short names, which keeps apart those of `axioms` that look alike.
pub fn writer_for<'a, 'x>(
    terms: &'a Terms,
    labels: &'a Labels,
    axioms: impl IntoIterator<Item = &'x Axiom>,
) -> Writer<'a> {
    let axioms: Vec<_> = axioms.into_iter().collect();
    let names = entities_in(terms, axioms.iter().copied()).into_iter().map(Entity::name);
    Writer::new(Naming::short(terms, labels).distinguishing(names)).clarifying(axioms)
}
