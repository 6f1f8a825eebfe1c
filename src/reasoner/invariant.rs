//! Assertions that cost nothing in the shipped program.

/// Like `debug_assert!`, but also checked in tests that are built for speed.
macro_rules! invariant {
    ($($condition:tt)*) => {
        if cfg!(any(test, debug_assertions)) {
            assert!($($condition)*);
        }
    };
}

pub(super) use invariant;
