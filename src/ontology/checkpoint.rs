//! A way to stop code that has no error to return, such as the product of two automata or the interning of a name.
//!
//! Such code calls [`checkpoint`] now and then. Within [`supervised`] that asks the supervisor, and a refusal unwinds
//! to there, without the message of a panic. Anywhere else, and in a build that aborts on panic, it does nothing.
//!
//! So a checkpoint must not lie within a change to shared state, nor in a `LazyLock`, which unwinding would poison.

use std::any::Any;
use std::cell::RefCell;
use std::convert::Infallible;
use std::panic::{AssertUnwindSafe, catch_unwind, resume_unwind};
use std::sync::Arc;
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};

type Payload = Box<dyn Any + Send>;

struct Supervisor {
    check: Box<dyn FnMut(usize) -> Result<(), Payload>>,
    /// The sum of the live [`Charge`]s that were made under it.
    charged: Arc<AtomicUsize>,
}

thread_local! {
    static SUPERVISOR: RefCell<Option<Supervisor>> = const { RefCell::new(None) };
}

/// What unwinds from a checkpoint, as opposed to a panic.
struct Refused<E>(E);

/// Runs `work` until it ends or `check` refuses. `check` is given the bytes in use at each checkpoint of this thread.
///
/// Of nested supervisors, only the innermost is asked.
pub fn supervised<T, E: Send + 'static>(
    mut check: impl FnMut(usize) -> Result<(), E> + 'static,
    work: impl FnOnce() -> T,
) -> Result<T, E> {
    let check = Box::new(move |bytes| check(bytes).map_err(|error| Box::new(Refused(error)) as Payload));
    let outer = SUPERVISOR.replace(cfg!(panic = "unwind").then(|| Supervisor { check, charged: Arc::default() }));
    let outcome = catch_unwind(AssertUnwindSafe(work));
    SUPERVISOR.set(outer);
    outcome.map_err(|payload| payload.downcast::<Refused<E>>().unwrap_or_else(|panic| resume_unwind(panic)).0)
}

/// Runs `work` to its end, whatever checkpoints it passes.
pub fn unsupervised<T>(work: impl FnOnce() -> T) -> T {
    let Ok(result) = supervised(|_| Ok::<_, Infallible>(()), work);
    result
}

/// Returns only if the work may go on. `bytes` is the size of what the caller is building.
#[cold]
pub fn checkpoint(bytes: usize) {
    let verdict = SUPERVISOR.with_borrow_mut(|supervisor| match supervisor {
        Some(Supervisor { check, charged }) => check(bytes.saturating_add(charged.load(Relaxed))),
        None => Ok(()),
    });
    verdict.unwrap_or_else(|refused| resume_unwind(refused));
}

/// A checkpoint for each 64 KiB by which something grows.
#[inline]
pub fn grown(bytes_before: usize, bytes: usize) {
    if bytes >> 16 != bytes_before >> 16 {
        checkpoint(bytes);
    }
}

/// The bytes of something finished, which count at later checkpoints until this is dropped.
#[derive(Debug)]
pub struct Charge {
    bytes: usize,
    account: Option<Arc<AtomicUsize>>,
}

impl Charge {
    pub fn new(bytes: usize) -> Charge {
        let account = SUPERVISOR.with_borrow(|supervisor| Some(supervisor.as_ref()?.charged.clone()));
        account.iter().for_each(|account| _ = account.fetch_add(bytes, Relaxed));
        Charge { bytes, account }
    }
}

impl Drop for Charge {
    fn drop(&mut self) {
        self.account.iter().for_each(|account| _ = account.fetch_sub(self.bytes, Relaxed));
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn at_most(limit: usize) -> impl FnMut(usize) -> Result<(), usize> {
        move |bytes| if bytes > limit { Err(bytes) } else { Ok(()) }
    }

    #[test]
    fn a_refusal_ends_the_innermost_work_only() {
        let outer = supervised(at_most(10), || {
            assert_eq!(supervised(at_most(1), || checkpoint(2)), Err(2));
            checkpoint(3);
            checkpoint(11);
        });
        assert_eq!(outer, Err(11));
        checkpoint(usize::MAX);
    }

    #[test]
    fn a_charge_counts_while_it_lives() {
        let outcome = supervised(at_most(10), || {
            drop(Charge::new(100));
            checkpoint(10);
            let _kept = Charge::new(7);
            checkpoint(5);
        });
        assert_eq!(outcome, Err(12));
    }

    #[test]
    #[should_panic = "on purpose"]
    fn a_panic_passes_through() {
        _ = supervised(at_most(0), || panic!("on purpose"));
    }
}
