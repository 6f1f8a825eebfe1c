//! A result that is computed once, when first needed, and shared by all who wait for it.

use std::sync::{Arc, OnceLock};
use std::time::Duration;

use parking_lot::Mutex;

use super::control::Control;
use super::error::Error;

/// One stage of reasoning. The first caller does the work; if it is interrupted, one who waits takes over.
pub(super) struct Stage<T> {
    result: OnceLock<Result<Arc<T>, Error>>,
    running: Mutex<()>,
}

impl<T> Default for Stage<T> {
    fn default() -> Self {
        Stage { result: OnceLock::new(), running: Mutex::new(()) }
    }
}

impl<T> Stage<T> {
    /// The result, if the stage has succeeded.
    pub fn known(&self) -> Option<&Arc<T>> {
        self.result.get()?.as_ref().ok()
    }

    /// How the stage ended, if it has.
    pub fn outcome(&self) -> Option<Result<(), &Error>> {
        self.result.get().map(|result| result.as_ref().map(drop))
    }

    pub fn get(&self, control: &Control, compute: impl FnOnce() -> Result<T, Error>) -> Result<&Arc<T>, Error> {
        self.share(control, || compute().map(Arc::new))
    }

    /// The same, for a result that another stage may hold too.
    pub fn share(&self, control: &Control, compute: impl FnOnce() -> Result<Arc<T>, Error>) -> Result<&Arc<T>, Error> {
        let mut turn = None;
        while self.result.get().is_none() && turn.is_none() {
            control.check()?;
            turn = self.running.try_lock_for(Duration::from_millis(20));
        }
        let result = match self.result.get() {
            Some(result) => result,
            None => match control.supervise(compute) {
                Err(interrupted @ Error::Interrupted(_)) => return Err(interrupted),
                result => self.result.get_or_init(|| result),
            },
        };
        result.as_ref().map_err(Error::clone)
    }
}
