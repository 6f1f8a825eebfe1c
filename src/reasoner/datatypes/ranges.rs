//! From data ranges to the sets of values that they stand for.

use std::sync::Arc;

use rustc_hash::FxHashMap;

use super::built_in::BuiltIn;
use super::facets::restrict;
use super::operation::Operation;
use super::value::Value;
use super::value_set::{Unknown, ValueSet};
use crate::ontology::{Axiom, DataRange, DataRole, Facet, Literal, Name, Ontology, RangeId, Terms, checkpoint, deeper};
use crate::reasoner::error::Fault;

/// The tautologies that make all elements of one ontology agree on opaque values.
#[derive(Debug, Default)]
pub struct Agreement {
    /// The roles that opaque values or sets bear on.
    pub roles: Vec<DataRole>,
    /// Each is `c ⊓ T` and `c ⊓ ¬T`. No model has values of the roles in both.
    pub splits: Vec<[ValueSet; 2]>,
    /// Whether more are needed than can be had. There are then none, and a consequence may be missed.
    pub is_lacking: bool,
}

/// The datatypes of one ontology: the built-in ones and those that it defines. Any other is opaque.
#[derive(Clone, Debug, Default)]
pub struct Datatypes {
    definitions: Arc<FxHashMap<Name, RangeId>>,
    /// Empty until a [`Profile`](crate::reasoner::Profile) has found something opaque.
    pub agreement: Arc<Agreement>,
}

impl Datatypes {
    /// Of two definitions of one name, the first counts.
    pub fn new(ontology: &Ontology) -> Datatypes {
        let definitions = ontology.axioms.iter().rev().filter_map(|axiom| match *axiom {
            Axiom::DatatypeDefinition(name, range) => Some((name, range)),
            _ => None,
        });
        Datatypes { definitions: Arc::new(definitions.collect()), agreement: Arc::default() }
    }

    pub fn is_built_in(terms: &Terms, name: Name) -> bool {
        BuiltIn::named(&terms[name]).is_some()
    }

    /// Whether it is in the datatype map of OWL 2.
    pub fn is_standard(terms: &Terms, name: Name) -> bool {
        BuiltIn::named(&terms[name]).is_some_and(BuiltIn::is_standard)
    }

    pub fn definition(&self, name: Name) -> Option<RangeId> {
        self.definitions.get(&name).copied()
    }

    pub fn defines_none(&self) -> bool {
        self.definitions.is_empty()
    }

    /// The values of a datatype.
    pub fn named(&self, terms: &Terms, name: Name) -> Result<ValueSet, Fault> {
        self.evaluation(terms).datatype(name)
    }

    /// The values of a data range.
    pub fn range(&self, terms: &Terms, range: RangeId) -> Result<ValueSet, Fault> {
        self.evaluation(terms).range(range)
    }

    /// The set of just the value of a literal. An opaque one is at least in its datatype, unless it is ill-formed.
    pub fn only(&self, terms: &Terms, literal: Literal, value: &Value) -> Result<ValueSet, Fault> {
        self.evaluation(terms).only(literal, value)
    }

    fn evaluation<'a>(&'a self, terms: &'a Terms) -> Evaluation<'a> {
        Evaluation { datatypes: self, terms, seen: FxHashMap::default(), defining: Vec::new() }
    }
}

struct Evaluation<'a> {
    datatypes: &'a Datatypes,
    terms: &'a Terms,
    seen: FxHashMap<RangeId, ValueSet>,
    /// The datatypes whose definitions are being evaluated.
    defining: Vec<Name>,
}

impl Evaluation<'_> {
    fn range(&mut self, id: RangeId) -> Result<ValueSet, Fault> {
        if let Some(values) = self.seen.get(&id) {
            return Ok(values.clone());
        }
        checkpoint(0);
        let values = deeper(|| self.evaluate(id))?;
        self.seen.insert(id, values.clone());
        Ok(values)
    }

    fn evaluate(&mut self, id: RangeId) -> Result<ValueSet, Fault> {
        let terms = self.terms;
        match terms[id] {
            DataRange::Datatype(name) => self.datatype(name),
            DataRange::Restriction(name, ref facets) => self.restriction(name, facets),
            DataRange::OneOf(ref literals) => {
                let singles = literals.iter().map(|&literal| self.only(literal, &Value::of(terms, literal)?));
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

    fn datatype(&mut self, name: Name) -> Result<ValueSet, Fault> {
        match (BuiltIn::named(&self.terms[name]), self.datatypes.definition(name)) {
            (Some(datatype), _) => Ok(datatype.values()),
            (None, None) => Ok(Unknown::IsIn(self.terms[name].into()).values()),
            (None, Some(_)) if self.defining.contains(&name) => Err(Fault::BadDefinition(name)),
            (None, Some(definition)) => {
                self.defining.push(name);
                let values = self.range(definition);
                self.defining.pop();
                values
            }
        }
    }

    fn only(&mut self, literal: Literal, value: &Value) -> Result<ValueSet, Fault> {
        let single = ValueSet::single(value);
        // A definition may list literals of the datatype itself.
        if !value.is_opaque() || Value::is_ill_formed(self.terms, literal) || self.defining.contains(&literal.datatype)
        {
            return Ok(single);
        }
        Ok(single.intersection(&self.datatype(literal.datatype)?))
    }

    /// A facet without a known meaning is a fault on a datatype of OWL 2, and is opaque on any other.
    fn restriction(&mut self, name: Name, facets: &[(Facet, Literal)]) -> Result<ValueSet, Fault> {
        let (terms, whole) = (self.terms, self.datatype(name)?);
        facets.iter().try_fold(whole.clone(), |values, &(facet, literal)| {
            let value = Value::of(terms, literal)?;
            let allowed = match (!whole.is_opaque()).then(|| restrict(&whole, facet, &value)) {
                Some(Ok(allowed)) => allowed,
                Some(Err(reason)) if Datatypes::is_standard(terms, name) => return Err(Fault::BadFacet(name, reason)),
                _ => Unknown::IsIn(format!("{} {facet:?} {value:?}", &terms[name]).into()).values(),
            };
            combined(&values, Operation::And, &allowed)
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
