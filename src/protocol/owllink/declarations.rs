//! Whether a KB declares its entities as OWL 2 asks.

use rustc_hash::FxHashSet;

use crate::ontology::{Axiom, Entity, Ontology};
use crate::reasoner::datatype_iris;
use crate::report::entities;

/// The entities that these axioms declare.
pub(super) fn declared<'a>(axioms: impl IntoIterator<Item = &'a Axiom>) -> impl Iterator<Item = Entity> {
    axioms.into_iter().filter_map(|axiom| if let Axiom::Declaration(entity) = *axiom { Some(entity) } else { None })
}

/// Whether each entity is declared or built in, and no name is two kinds of property, or a class and a datatype.
pub(super) fn is_consistently_declared(ontology: &Ontology) -> bool {
    let built_in = datatype_iris().filter_map(|iri| ontology.terms.find_name(&iri)).map(Entity::Datatype);
    let declared: FxHashSet<Entity> = declared(&ontology.axioms).chain(built_in).collect();
    entities(ontology).into_iter().all(|entity| {
        let rivals = match entity {
            Entity::Class(name) => &[Entity::Datatype(name)][..],
            Entity::Role(name) => &[Entity::DataRole(name), Entity::AnnotationProperty(name)],
            Entity::DataRole(name) => &[Entity::AnnotationProperty(name)],
            _ => &[],
        };
        declared.contains(&entity) && !rivals.iter().any(|rival| declared.contains(rival))
    })
}
