//! Holds `--timeout` for work that does not watch the clock, such as reading a large file or a stalled pipe.

use std::io::{self, IsTerminal, Write};
use std::sync::mpsc::{self, RecvTimeoutError};
use std::time::{Duration, Instant};
use std::{process, thread};

use super::outcome::ERROR;
use crate::reasoner::Interrupt;

/// Reasoning gets this long to stop by itself, which lets the command close its output and print `--stats`.
const GRACE: Duration = Duration::from_secs(1);

/// The error of a command that ran out of time.
pub fn message() -> String {
    format!("{}; raise --timeout", Interrupt::TimedOut)
}

/// Does the work, and ends the process with an error if it goes on past the deadline.
pub fn guarded<T>(deadline: Option<Instant>, work: impl FnOnce() -> T) -> T {
    let Some(deadline) = deadline else { return work() };
    thread::scope(|scope| {
        let (_working, ended) = mpsc::channel::<()>();
        scope.spawn(move || {
            let left = deadline.saturating_duration_since(Instant::now());
            if ended.recv_timeout(left + GRACE) == Err(RecvTimeoutError::Timeout) {
                // The lock keeps the progress bar from drawing over the message.
                let mut errors = io::stderr().lock();
                let erase_bar = if errors.is_terminal() { "\r\x1b[2K" } else { "" };
                _ = writeln!(errors, "{erase_bar}error: {}", message());
                process::exit(ERROR.into());
            }
        });
        work()
    })
}
