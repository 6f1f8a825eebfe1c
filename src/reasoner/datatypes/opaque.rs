//! Sets of values that depend on what nobody has defined: opaque datatypes, their literals and their facets.
//!
//! Each such thing is an [`Unknown`], a property that any value may have or lack. A set is a decision diagram over the
//! unknowns, with ordinary sets for its leaves. It is empty just if it is so under every meaning of the unknowns, and it
//! is counted by the most values that it has under any.

use std::collections::BTreeSet;
use std::sync::Arc;

use super::operation::Operation;
use super::value::Value;
use super::value_set::ValueSet;
use crate::ontology::{checkpoint, deeper};

/// Something that may or may not hold of a value.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Unknown {
    /// It is in the datatype, or within the facet, that this text identifies.
    IsIn(Arc<str>),
    /// It is the value of this opaque literal, as one value at most is.
    Is(Value),
}

/// A set that depends on an unknown. Its branches differ, and depend only on greater unknowns.
#[derive(Debug)]
pub struct Cases {
    unknown: Unknown,
    /// Among the values of which it does not hold, and among those of which it does.
    branches: [ValueSet; 2],
}

impl Drop for Cases {
    /// An enumeration is as deep as it is long.
    fn drop(&mut self) {
        let branches = std::mem::replace(&mut self.branches, [ValueSet::all(), ValueSet::all()]);
        deeper(|| drop(branches));
    }
}

impl Unknown {
    /// The values of which it holds.
    pub fn values(self) -> ValueSet {
        ValueSet::from_cases(Cases { unknown: self, branches: [ValueSet::none(), ValueSet::all()] })
    }
}

/// Combines two sets of which at least one has cases.
pub fn combine(left: &ValueSet, operation: Operation, right: &ValueSet) -> ValueSet {
    let fixed = |set: &ValueSet| if set.is_empty() { Some(false) } else { set.is_known_as_all().then_some(true) };
    match (fixed(left), operation, fixed(right)) {
        (_, Operation::And, Some(true)) | (_, Operation::Or | Operation::Minus, Some(false)) => return left.clone(),
        (Some(true), Operation::And, _) | (Some(false), Operation::Or, _) => return right.clone(),
        (Some(true), Operation::Or, _) | (_, Operation::Or, Some(true)) => return ValueSet::all(),
        (Some(false), ..) | (.., Some(_)) => return ValueSet::none(),
        _ => {}
    }
    let Some(unknown) = [left, right].into_iter().filter_map(ValueSet::cases).map(|cases| &cases.unknown).min() else {
        return left.combine(operation, right);
    };
    checkpoint(0);
    let branch = |set: &ValueSet, holds: usize| match set.cases() {
        Some(cases) if cases.unknown == *unknown => cases.branches[holds].clone(),
        _ => set.clone(),
    };
    let [no, yes] = [0, 1].map(|holds| deeper(|| combine(&branch(left, holds), operation, &branch(right, holds))));
    if are_equal(&no, &yes) {
        no
    } else {
        ValueSet::from_cases(Cases { unknown: unknown.clone(), branches: [no, yes] })
    }
}

fn are_equal(left: &ValueSet, right: &ValueSet) -> bool {
    match (left.cases(), right.cases()) {
        (Some(one), Some(two)) => {
            let branches_agree = || (0..2).all(|holds| are_equal(&one.branches[holds], &two.branches[holds]));
            std::ptr::eq(one, two) || one.unknown == two.unknown && deeper(branches_agree)
        }
        (None, None) => {
            let is_within = |one, two| combine(one, Operation::Minus, two).is_empty();
            is_within(left, right) && is_within(right, left)
        }
        _ => false,
    }
}

/// The values that a set may have: ordinary ones, and those of some opaque literals.
pub struct Cover {
    pub ordinary: ValueSet,
    pub literals: Vec<Value>,
}

impl Cases {
    /// As small a cover as is found, among those with up to `limit` values.
    ///
    /// The set has a cover of one value as soon as it is narrowed down to a member of its cover.
    pub fn cover(&self, limit: u64) -> Cover {
        let survey = self.survey();
        let (limit, ordinary) = (limit.max(2), survey.possible);
        if ordinary.count(2) == 1 {
            return Cover { ordinary, literals: Vec::new() };
        }
        if let Some(&literal) = survey.necessary.first() {
            return Cover { ordinary: ValueSet::none(), literals: vec![literal.clone()] };
        }
        let by_literals = survey.unnamed.count(limit).saturating_add(survey.literals.len() as u64);
        if by_literals < ordinary.count(limit) {
            return Cover { ordinary: survey.unnamed, literals: survey.literals.into_iter().cloned().collect() };
        }
        Cover { ordinary, literals: Vec::new() }
    }

    pub fn identities(&self) -> Vec<Value> {
        let Survey { possible, necessary, .. } = self.survey();
        let ordinary = if possible.count(2) == 1 { possible.values(1) } else { Vec::new() };
        ordinary.into_iter().chain(necessary.into_iter().cloned()).collect()
    }

    fn survey(&self) -> Survey<'_> {
        let [no, yes] = self.branches.each_ref().map(|branch| match branch.cases() {
            Some(cases) => deeper(|| cases.survey()),
            None => {
                Survey { possible: branch.clone(), unnamed: branch.clone(), literals: [].into(), necessary: [].into() }
            }
        });
        let union = |one, two| combine(one, Operation::Or, two);
        let mut necessary = match self.branches.each_ref().map(ValueSet::is_empty) {
            [true, _] => yes.necessary,
            [_, true] => no.necessary,
            _ => &no.necessary & &yes.necessary,
        };
        let mut literals = no.literals;
        literals.extend(yes.literals);
        let unnamed = match &self.unknown {
            Unknown::IsIn(_) => union(&no.unnamed, &yes.unnamed),
            Unknown::Is(literal) => {
                literals.extend((!self.branches[1].is_empty()).then_some(literal));
                necessary.extend(self.branches[0].is_empty().then_some(literal));
                no.unnamed.clone()
            }
        };
        Survey { possible: union(&no.possible, &yes.possible), unnamed, literals, necessary }
    }

    pub fn apart_from_other_literals(&self, own: &Value) -> ValueSet {
        let branch = |holds: bool| deeper(|| self.branches[usize::from(holds)].apart_from_other_literals(own));
        match &self.unknown {
            Unknown::IsIn(_) => combine(&branch(false), Operation::Or, &branch(true)),
            Unknown::Is(literal) => branch(literal == own),
        }
    }

    /// Adds the ordinary sets at the ends of the diagram.
    pub fn leaves(&self, leaves: &mut Vec<ValueSet>) {
        for branch in &self.branches {
            match branch.cases() {
                Some(cases) => deeper(|| cases.leaves(leaves)),
                None => leaves.push(branch.clone()),
            }
        }
    }
}

/// What is known of a set's values under all meanings of the unknowns.
struct Survey<'a> {
    /// Those that it has under some meaning.
    possible: ValueSet,
    /// Those that it may have without their being the value of an opaque literal.
    unnamed: ValueSet,
    /// The opaque literals through which it may have the others.
    literals: BTreeSet<&'a Value>,
    /// The opaque literals of which each of its values is the value.
    necessary: BTreeSet<&'a Value>,
}
