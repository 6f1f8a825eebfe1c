//! The log. A thread of its own writes it, so no request waits for whoever reads standard error.

use std::io::{self, Write};
use std::sync::atomic::{AtomicU64, Ordering::Relaxed};
use std::time::Duration;

use parking_lot::{Condvar, Mutex};

use crate::protocol::one_line;

/// The bytes that may wait to be written. A line that finds them taken is dropped.
const BACKLOG: usize = 1 << 20;

/// How long the end of the process waits for the last lines.
const LAST_WORDS: Duration = Duration::from_millis(500);

struct Backlog {
    text: Vec<u8>,
    is_being_written: bool,
}

static WAITING: Mutex<Backlog> = Mutex::new(Backlog { text: Vec::new(), is_being_written: false });
static FILLED: Condvar = Condvar::new();
static EMPTIED: Condvar = Condvar::new();
static DROPPED: AtomicU64 = AtomicU64::new(0);

/// The running log. Dropping it writes the last lines, if they are taken soon.
pub struct Log(());

impl Log {
    /// Starts logging what `RUST_LOG` asks for, and panics.
    pub fn start() -> io::Result<Log> {
        std::thread::Builder::new().name("log".into()).spawn(write_for_ever)?;
        env_logger::Builder::from_env(env_logger::Env::default().default_filter_or("info"))
            .format_target(false)
            .target(env_logger::Target::Pipe(Box::new(Queue)))
            .init();
        std::panic::set_hook(Box::new(|panic| log::error!("{}", one_line(&panic.to_string()))));
        Ok(Log(()))
    }
}

impl Drop for Log {
    fn drop(&mut self) {
        let is_busy = |backlog: &mut Backlog| backlog.is_being_written || !backlog.text.is_empty();
        EMPTIED.wait_while_for(&mut WAITING.lock(), is_busy, LAST_WORDS);
    }
}

/// How many lines have been dropped.
pub(super) fn dropped_lines() -> u64 {
    DROPPED.load(Relaxed)
}

/// Takes one whole line with each write.
struct Queue;

impl Write for Queue {
    fn write(&mut self, line: &[u8]) -> io::Result<usize> {
        let mut backlog = WAITING.lock();
        if backlog.text.len() < BACKLOG {
            backlog.text.extend_from_slice(line);
            FILLED.notify_one();
        } else {
            DROPPED.fetch_add(1, Relaxed);
        }
        Ok(line.len())
    }

    fn flush(&mut self) -> io::Result<()> {
        Ok(())
    }
}

fn write_for_ever() {
    let (mut text, mut reported) = (Vec::new(), 0);
    loop {
        let mut backlog = WAITING.lock();
        backlog.is_being_written = false;
        while backlog.text.is_empty() {
            EMPTIED.notify_all();
            FILLED.wait(&mut backlog);
        }
        backlog.is_being_written = true;
        std::mem::swap(&mut backlog.text, &mut text);
        drop(backlog);

        if io::stderr().write_all(&text).is_err() {
            DROPPED.fetch_add(memchr::memchr_iter(b'\n', &text).count() as u64, Relaxed);
        } else if dropped_lines() > reported {
            let before = std::mem::replace(&mut reported, dropped_lines());
            // The backlog is likely to be full just now, so this line does not join it.
            _ = writeln!(
                io::stderr(),
                "[{} lines of the log were dropped: it was not read in time]",
                reported - before
            );
        }
        text.clear();
    }
}
