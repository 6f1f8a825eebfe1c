//! The operations that every kind of set offers. A complement is a difference from the whole.

/// A way to combine two sets.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Operation {
    And,
    Or,
    Minus,
}

impl Operation {
    /// Whether the result holds an element, given whether each operand does.
    pub fn keeps(self, left: bool, right: bool) -> bool {
        match self {
            Operation::And => left && right,
            Operation::Or => left || right,
            Operation::Minus => left && !right,
        }
    }

    /// Combines two sets of which `None` is the empty one. `both` is called if neither is.
    pub fn on_options<T: Clone>(
        self,
        left: Option<&T>,
        right: Option<&T>,
        both: impl FnOnce(&T, &T) -> Option<T>,
    ) -> Option<T> {
        match (left, right) {
            (Some(left), Some(right)) => both(left, right),
            _ => left.or(right).filter(|_| self.keeps(left.is_some(), right.is_some())).cloned(),
        }
    }
}

/// Walks two lists that are strictly sorted by `key`, giving for each key the item that either has.
pub fn aligned<'a, T, K: Ord + ?Sized>(
    mut left: &'a [T],
    mut right: &'a [T],
    key: impl Fn(&T) -> &K,
) -> impl Iterator<Item = (&'a T, Option<&'a T>, Option<&'a T>)> {
    std::iter::from_fn(move || {
        let order = match (left.first(), right.first()) {
            (Some(first), Some(second)) => key(first).cmp(key(second)),
            (first, second) => first.is_none().cmp(&second.is_none()),
        };
        let first = order.is_le().then(|| left.split_off_first()).flatten();
        let second = order.is_ge().then(|| right.split_off_first()).flatten();
        Some((first.or(second)?, first, second))
    })
}
