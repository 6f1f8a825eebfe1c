//! Where a class expression stands among the named classes and individuals.

use std::sync::Arc;

use rustc_hash::FxHashSet;

use super::outline::by_iri;
use crate::ontology::{Answer, ConceptId, Name, Query, Relation, Terms};
use crate::reasoner::{Control, Error, Reasoner};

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
    pub fn of(reasoner: &Reasoner, terms: &Arc<Terms>, of: ConceptId, control: &Control) -> Result<Placement, Error> {
        let names = |query: Query| -> Result<Vec<Name>, Error> {
            let is_below = matches!(query, Query::Classes(Relation::Children | Relation::Descendants, _));
            let names = match reasoner.ask(terms, &query, control)? {
                Answer::Classes(mut groups) => {
                    groups.retain(|group| !(is_below && group.contains(&Name::NOTHING)));
                    groups.concat()
                }
                Answer::Individuals(names) => names,
                answer => unreachable!("{query:?} was answered with {answer:?}"),
            };
            Ok(by_iri(terms, names))
        };
        let found = |all, direct| -> Result<Vec<Found>, Error> {
            let direct = FxHashSet::from_iter(names(direct)?);
            Ok(names(all)?.into_iter().map(|name| Found { name, is_direct: direct.contains(&name) }).collect())
        };
        let classes = |relation| Query::Classes(relation, of);
        Ok(Placement {
            superclasses: found(classes(Relation::Ancestors), classes(Relation::Parents))?,
            equivalents: names(classes(Relation::Equivalents))?,
            subclasses: found(classes(Relation::Descendants), classes(Relation::Children))?,
            instances: found(Query::Instances { of, direct: false }, Query::Instances { of, direct: true })?,
        })
    }

    pub fn is_satisfiable(&self) -> bool {
        !self.equivalents.contains(&Name::NOTHING)
    }
}
