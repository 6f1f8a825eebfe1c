//! Long work that leaves Python free: other threads run, and Ctrl-C ends the wait.

use std::sync::mpsc::{self, RecvTimeoutError};
use std::thread;
use std::time::Duration;

use pyo3::prelude::*;

use crate::errors::{Error, exception};

/// How long a signal may go unnoticed.
const TICK: Duration = Duration::from_millis(20);

/// As much as a program's main thread has.
const STACK: usize = 8 << 20;

/// Does the work on a thread of its own, since only the caller's thread can run Python's signal handlers.
///
/// If a handler raises, so does this, at once. The work is left behind, for the caller to cancel.
pub fn interruptibly<T: Send + 'static>(
    py: Python<'_>,
    work: impl FnOnce() -> Result<T, digd::Error> + Send + 'static,
) -> PyResult<T> {
    let (sender, receiver) = mpsc::channel();
    thread::Builder::new().stack_size(STACK).spawn(move || _ = sender.send(work()))?;
    py.detach(move || {
        loop {
            match receiver.recv_timeout(TICK) {
                Ok(result) => return result.map_err(exception),
                Err(RecvTimeoutError::Timeout) => Python::attach(|py| py.check_signals())?,
                Err(RecvTimeoutError::Disconnected) => return Err(Error::new_err("digd has failed; this is a bug")),
            }
        }
    })
}
