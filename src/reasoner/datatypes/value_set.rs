//! Sets of data values: closed under intersection, union and complement, and counted exactly.
//!
//! An *opaque* set depends on what nobody has defined: opaque datatypes, their literals and their facets. Each such
//! thing is an [`Unknown`], a property that any value may have or lack, and the set is a decision diagram over them
//! with ordinary sets for its leaves. What is said of it errs on the side of a model: it is empty if it is under all
//! meanings of the unknowns, and is counted by the most values that it has under any.

use std::borrow::Cow;
use std::collections::BTreeSet;
use std::sync::{Arc, LazyLock};

use super::operation::{Operation, aligned};
use super::set::Set;
use super::value::{Family, Value};
use crate::ontology::{checkpoint, deeper};

/// A set of data values. Clones are cheap.
#[derive(Clone, Debug)]
pub struct ValueSet(Shape);

#[derive(Clone, Debug)]
enum Shape {
    /// Most sets are the value of an assertion, which only needs to be looked up in others.
    Single(Value),
    /// In the order of the families, and none empty.
    Parts(Arc<[(Family, Set)]>),
    /// An opaque set, which is never empty.
    Cases(Arc<Cases>),
}

static ALL: LazyLock<Arc<[(Family, Set)]>> = LazyLock::new(|| Family::all().into());

impl ValueSet {
    pub fn all() -> ValueSet {
        ValueSet(Shape::Parts(ALL.clone()))
    }

    pub fn none() -> ValueSet {
        ValueSet(Shape::Parts(Arc::default()))
    }

    pub fn single(value: &Value) -> ValueSet {
        if value.is_opaque() { Unknown::Is(value.clone()).values() } else { ValueSet(Shape::Single(value.clone())) }
    }

    pub(super) fn from_cases(cases: Cases) -> ValueSet {
        ValueSet(Shape::Cases(Arc::new(cases)))
    }

    pub(super) fn cases(&self) -> Option<&Cases> {
        if let Shape::Cases(cases) = &self.0 { Some(cases) } else { None }
    }

    pub fn is_opaque(&self) -> bool {
        self.cases().is_some()
    }

    /// Whether it was made by [`Self::all`].
    pub(super) fn is_known_as_all(&self) -> bool {
        matches!(&self.0, Shape::Parts(parts) if Arc::ptr_eq(parts, &ALL))
    }

    /// What it may hold among the values that no opaque literal stands for, other than `own`.
    pub(super) fn apart_from_other_literals(&self, own: &Value) -> ValueSet {
        self.cases().map_or_else(|| self.clone(), |cases| cases.apart_from_other_literals(own))
    }

    /// Sets that are not opaque, and tell apart any two values that this one may.
    pub fn distinctions(&self) -> Vec<ValueSet> {
        let Some(cases) = self.cases() else { return vec![self.clone()] };
        let mut leaves = Vec::new();
        cases.leaves(&mut leaves);
        leaves
    }

    /// Takes sets that are not empty, in the order of their families.
    pub(super) fn from_parts(parts: impl IntoIterator<Item = (Family, Set)>) -> ValueSet {
        ValueSet(Shape::Parts(parts.into_iter().collect()))
    }

    /// The values by family, of a set that is not opaque.
    pub(super) fn parts(&self) -> Cow<'_, [(Family, Set)]> {
        match &self.0 {
            Shape::Single(value) => vec![(value.family, value.family.whole().only(&value.member))].into(),
            Shape::Parts(parts) => Cow::Borrowed(parts),
            Shape::Cases(_) => unreachable!("an opaque set is taken apart by its cases"),
        }
    }

    pub(super) fn combine(&self, operation: Operation, other: &ValueSet) -> ValueSet {
        if self.is_opaque() || other.is_opaque() {
            return combine_by_cases(self, operation, other);
        }
        checkpoint(0);
        let (left, right) = (self.parts(), other.parts());
        ValueSet::from_parts(aligned(&left, &right, |part| &part.0).filter_map(|(_, left, right)| {
            operation.on_options(left, right, |left, right| Some((left.0, left.1.combine(operation, &right.1)?)))
        }))
    }

    /// The intersection or the union, unless patterns would need too large an automaton for it.
    pub(super) fn try_combine(&self, operation: Operation, other: &ValueSet) -> Option<ValueSet> {
        if let (Shape::Parts(left), Shape::Parts(right)) = (&self.0, &other.0) {
            let mut shared = aligned(left, right, |part| &part.0).filter_map(|(_, left, right)| left.zip(right));
            if !shared.all(|(left, right)| left.1.can_combine(operation, &right.1)) {
                return None;
            }
        }
        Some(if matches!(operation, Operation::And) {
            self.intersection(other)
        } else {
            self.combine(operation, other)
        })
    }

    pub fn intersection(&self, other: &ValueSet) -> ValueSet {
        match (&self.0, &other.0) {
            (Shape::Cases(_), _) | (_, Shape::Cases(_)) => combine_by_cases(self, Operation::And, other),
            (Shape::Single(value), _) if other.contains(value) => self.clone(),
            (Shape::Single(_), _) => ValueSet::none(),
            (_, Shape::Single(_)) => other.intersection(self),
            _ => self.combine(Operation::And, other),
        }
    }

    pub fn union(&self, other: &ValueSet) -> ValueSet {
        self.combine(Operation::Or, other)
    }

    pub fn complement(&self) -> ValueSet {
        ValueSet::all().combine(Operation::Minus, self)
    }

    /// The value, if the set was made by [`Self::single`] and is not opaque.
    pub fn as_single(&self) -> Option<&Value> {
        if let Shape::Single(value) = &self.0 { Some(value) } else { None }
    }

    pub fn is_empty(&self) -> bool {
        matches!(&self.0, Shape::Parts(parts) if parts.is_empty())
    }

    pub fn contains(&self, value: &Value) -> bool {
        match &self.0 {
            _ if value.is_opaque() => !self.intersection(&ValueSet::single(value)).is_empty(),
            Shape::Cases(_) => !self.intersection(&ValueSet::single(value)).is_empty(),
            Shape::Single(only) => only == value,
            Shape::Parts(parts) => {
                parts.iter().any(|(family, set)| *family == value.family && set.contains(&value.member))
            }
        }
    }

    /// The number of values, or `limit` if there are more.
    pub fn count(&self, limit: u64) -> u64 {
        match &self.0 {
            Shape::Single(_) => limit.min(1),
            Shape::Cases(cases) => {
                let cover = cases.cover(limit);
                cover.ordinary.count(limit).saturating_add(cover.literals.len() as u64).min(limit)
            }
            Shape::Parts(parts) => {
                parts.iter().fold(0, |sum, (_, set)| if sum == limit { sum } else { sum + set.count(limit - sum) })
            }
        }
    }

    /// All that the value of a set of one is known as: an ordinary value, the values of opaque literals, or both.
    pub fn identities(&self) -> Vec<Value> {
        self.cases().map_or_else(|| self.values(1), Cases::identities)
    }

    /// The values, or `limit` of them if there are more.
    pub fn values(&self, limit: usize) -> Vec<Value> {
        match &self.0 {
            Shape::Single(value) => std::iter::once(value.clone()).take(limit).collect(),
            Shape::Cases(cases) => {
                // The choice of the first value has to bring a small set nearer to its end.
                let cover = cases.cover(u64::MAX);
                cover.literals.into_iter().chain(cover.ordinary.values(limit)).take(limit).collect()
            }
            Shape::Parts(parts) => {
                let values = parts.iter().flat_map(|&(family, ref set)| {
                    set.members(limit).into_iter().map(move |member| Value { family, member })
                });
                values.take(limit).collect()
            }
        }
    }
}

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
fn combine_by_cases(left: &ValueSet, operation: Operation, right: &ValueSet) -> ValueSet {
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
    let [no, yes] =
        [0, 1].map(|holds| deeper(|| combine_by_cases(&branch(left, holds), operation, &branch(right, holds))));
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
            let is_within = |one, two| combine_by_cases(one, Operation::Minus, two).is_empty();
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
        let union = |one, two| combine_by_cases(one, Operation::Or, two);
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
            Unknown::IsIn(_) => combine_by_cases(&branch(false), Operation::Or, &branch(true)),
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
