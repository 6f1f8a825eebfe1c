//! Where a class expression stands among the named classes and individuals.

use rustc_hash::FxHashSet;

use super::outline::by_iri;
use crate::ontology::{ConceptId, Name, Relation};
use crate::reasoner::{Asker, Error};

/// The neighbours of an expression, each list in the order of the IRIs. No unsatisfiable class is among the subclasses.
pub struct Placement {
    pub superclasses: Vec<Found>,
    pub equivalents: Vec<Name>,
    pub subclasses: Vec<Found>,
    pub instances: Vec<Found>,
}

#[derive(Clone, Copy)]
pub struct Found {
    pub name: Name,
    /// Whether no named class lies between it and the expression.
    pub is_direct: bool,
}

impl Placement {
    pub fn of(concept: ConceptId, ask: Asker) -> Result<Placement, Error> {
        let classes = |relation| {
            let mut synsets = ask.classes(relation, concept)?;
            if matches!(relation, Relation::Children | Relation::Descendants) {
                synsets.retain(|synset| !synset.contains(&Name::NOTHING));
            }
            Ok::<_, Error>(synsets.concat())
        };
        let found = |direct: Vec<Name>, all: Vec<Name>| {
            let direct = FxHashSet::from_iter(direct);
            by_iri(ask.terms(), all).into_iter().map(|name| Found { name, is_direct: direct.contains(&name) }).collect()
        };
        Ok(Placement {
            superclasses: found(classes(Relation::Parents)?, classes(Relation::Ancestors)?),
            equivalents: by_iri(ask.terms(), classes(Relation::Equivalents)?),
            subclasses: found(classes(Relation::Children)?, classes(Relation::Descendants)?),
            instances: found(ask.instances(concept, true)?, ask.instances(concept, false)?),
        })
    }

    pub fn is_satisfiable(&self) -> bool {
        !self.equivalents.contains(&Name::NOTHING)
    }
}
