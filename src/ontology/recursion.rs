//! Recursion that deep input cannot overflow.

/// Runs one step of a recursion over nested expressions, on a new stack segment if this one is nearly full.
#[inline]
pub fn deeper<T>(step: impl FnOnce() -> T) -> T {
    stacker::maybe_grow(64 << 10, 2 << 20, step)
}
