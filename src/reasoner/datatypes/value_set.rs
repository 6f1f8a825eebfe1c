//! Sets of data values: closed under intersection, union and complement, and counted exactly.

use std::borrow::Cow;
use std::sync::{Arc, LazyLock};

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
}

impl ValueSet {
    pub fn all() -> ValueSet {
        static ALL: LazyLock<ValueSet> = LazyLock::new(|| ValueSet(Shape::Parts(Family::all().into())));
        ALL.clone()
    }

    pub fn none() -> ValueSet {
        ValueSet(Shape::Parts(Arc::default()))
    }

    pub fn single(value: &Value) -> ValueSet {
        ValueSet(Shape::Single(value.clone()))
    }

    /// Takes sets that are not empty, in the order of their families.
    pub(super) fn from_parts(parts: impl IntoIterator<Item = (Family, Set)>) -> ValueSet {
        ValueSet(Shape::Parts(parts.into_iter().collect()))
    }

    pub(super) fn parts(&self) -> Cow<'_, [(Family, Set)]> {
        match &self.0 {
            Shape::Single(value) => vec![(value.family, value.family.whole().only(&value.member))].into(),
            Shape::Parts(parts) => Cow::Borrowed(parts),
        }
    }

    fn combine(&self, operation: Operation, other: &ValueSet) -> ValueSet {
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

    /// The value, if the set was made by [`Self::single`].
    pub fn as_single(&self) -> Option<&Value> {
        if let Shape::Single(value) = &self.0 { Some(value) } else { None }
    }

    pub fn is_empty(&self) -> bool {
        matches!(&self.0, Shape::Parts(parts) if parts.is_empty())
    }

    pub fn contains(&self, value: &Value) -> bool {
        match &self.0 {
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
            Shape::Parts(parts) => {
                parts.iter().fold(0, |sum, (_, set)| if sum == limit { sum } else { sum + set.count(limit - sum) })
            }
        }
    }

    /// The values, or `limit` of them if there are more.
    pub fn values(&self, limit: usize) -> Vec<Value> {
        match &self.0 {
            Shape::Single(value) => std::iter::once(value.clone()).take(limit).collect(),
            Shape::Parts(parts) => {
                let values = parts.iter().flat_map(|&(family, ref set)| {
                    set.members(limit).into_iter().map(move |member| Value { family, member })
                });
                values.take(limit).collect()
            }
        }
    }
}
