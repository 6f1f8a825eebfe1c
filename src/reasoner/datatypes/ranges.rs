//! From data ranges to the sets of values that they stand for.

use std::sync::Arc;

use rustc_hash::FxHashMap;

use super::built_in::BuiltIn;
use super::facets::restrict;
use super::operation::Operation;
use super::value::Value;
use super::value_set::ValueSet;
use crate::ontology::{Axiom, DataRange, Facet, Literal, Name, Ontology, RangeId, Terms, deeper};
use crate::reasoner::error::Fault;

/// The datatypes of one ontology: the built-in ones and those that it defines.
#[derive(Clone, Debug, Default)]
pub struct Datatypes {
    definitions: Arc<FxHashMap<Name, RangeId>>,
}

impl Datatypes {
    /// Of two definitions of one name, the first counts.
    pub fn new(ontology: &Ontology) -> Datatypes {
        let definitions = ontology.axioms.iter().rev().filter_map(|axiom| match *axiom {
            Axiom::DatatypeDefinition(name, range) => Some((name, range)),
            _ => None,
        });
        Datatypes { definitions: Arc::new(definitions.collect()) }
    }

    pub fn is_built_in(terms: &Terms, name: Name) -> bool {
        BuiltIn::named(&terms[name]).is_some()
    }

    pub fn definition(&self, name: Name) -> Option<RangeId> {
        self.definitions.get(&name).copied()
    }

    /// The values of a data range.
    pub fn range(&self, terms: &Terms, range: RangeId) -> Result<ValueSet, Fault> {
        Evaluation { datatypes: self, terms, seen: FxHashMap::default() }.range(range)
    }
}

struct Evaluation<'a> {
    datatypes: &'a Datatypes,
    terms: &'a Terms,
    /// `None` while a range is being evaluated.
    seen: FxHashMap<RangeId, Option<ValueSet>>,
}

impl Evaluation<'_> {
    fn range(&mut self, id: RangeId) -> Result<ValueSet, Fault> {
        match (self.seen.get(&id), &self.terms[id]) {
            (Some(Some(values)), _) => return Ok(values.clone()),
            (Some(None), &DataRange::Datatype(name)) => return Err(Fault::BadDefinition(name)),
            _ => self.seen.insert(id, None),
        };
        let values = deeper(|| self.evaluate(id))?;
        self.seen.insert(id, Some(values.clone()));
        Ok(values)
    }

    fn evaluate(&mut self, id: RangeId) -> Result<ValueSet, Fault> {
        let terms = self.terms;
        match terms[id] {
            DataRange::Datatype(name) => match BuiltIn::named(&terms[name]) {
                Some(datatype) => Ok(datatype.values()),
                None => self.range(self.datatypes.definition(name).ok_or(Fault::UnknownDatatype(name))?),
            },
            DataRange::Restriction(name, ref facets) => self.restriction(name, facets),
            DataRange::OneOf(ref literals) => {
                let singles = literals.iter().map(|&literal| Ok(ValueSet::single(&Value::of(terms, literal)?)));
                union(&singles.collect::<Result<Vec<_>, Fault>>()?)
            }
            DataRange::Not(operand) => Ok(self.range(operand)?.complement()),
            DataRange::And(ref operands) => operands
                .iter()
                .try_fold(ValueSet::all(), |all, &operand| combined(&all, Operation::And, &self.range(operand)?)),
            DataRange::Or(ref operands) => {
                union(&operands.iter().map(|&operand| self.range(operand)).collect::<Result<Vec<_>, _>>()?)
            }
        }
    }

    fn restriction(&self, name: Name, facets: &[(Facet, Literal)]) -> Result<ValueSet, Fault> {
        let Some(datatype) = BuiltIn::named(&self.terms[name]) else {
            let defined = |_| Fault::BadFacet(name, "a defined datatype takes no facets".into());
            return Err(self.datatypes.definition(name).map_or(Fault::UnknownDatatype(name), defined));
        };
        let whole = datatype.values();
        facets.iter().try_fold(whole.clone(), |values, &(facet, literal)| {
            let allowed = restrict(&whole, facet, &Value::of(self.terms, literal)?);
            combined(&values, Operation::And, &allowed.map_err(|reason| Fault::BadFacet(name, reason))?)
        })
    }
}

/// Unites halves, so that a long enumeration is not copied once for each member.
fn union(sets: &[ValueSet]) -> Result<ValueSet, Fault> {
    match sets {
        [] => Ok(ValueSet::none()),
        [only] => Ok(only.clone()),
        _ => combined(&union(&sets[..sets.len() / 2])?, Operation::Or, &union(&sets[sets.len() / 2..])?),
    }
}

fn combined(left: &ValueSet, operation: Operation, right: &ValueSet) -> Result<ValueSet, Fault> {
    left.try_combine(operation, right).ok_or(Fault::LargePatterns)
}
