//! Sets of data values: closed under intersection, union and complement, and counted exactly.
//!
//! An opaque set has other values under each meaning of its datatypes and literals. What is said of it errs on the
//! side of a model: it is empty if it is under all meanings, and holds a value if it does under some.

use std::borrow::Cow;
use std::sync::{Arc, LazyLock};

use super::opaque::{self, Cases, Unknown};
use super::operation::{Operation, aligned};
use super::set::Set;
use super::value::{Family, Value};
use crate::ontology::checkpoint;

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
            return opaque::combine(self, operation, other);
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
            (Shape::Cases(_), _) | (_, Shape::Cases(_)) => opaque::combine(self, Operation::And, other),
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
