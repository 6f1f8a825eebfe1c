//! A progress bar on standard error, for work that is long and watched from a terminal.

use std::io::{self, IsTerminal};
use std::sync::mpsc::{self, Receiver, RecvTimeoutError};
use std::thread;
use std::time::Duration;

use indicatif::{ProgressBar, ProgressStyle};

use crate::reasoner::{Control, Progress};

/// Quick work shows no bar.
const DELAY: Duration = Duration::from_millis(400);
const TICK: Duration = Duration::from_millis(100);

/// Does the work, and shows meanwhile what `control` reports. The bar is gone when this returns.
pub fn showing<T>(control: &Control, work: impl FnOnce() -> T) -> T {
    if !io::stderr().is_terminal() {
        return work();
    }
    thread::scope(|scope| {
        let (_working, ended) = mpsc::channel();
        scope.spawn(move || draw(control, &ended));
        work()
    })
}

fn draw(control: &Control, ended: &Receiver<()>) {
    let goes_on = |wait| ended.recv_timeout(wait) == Err(RecvTimeoutError::Timeout);
    if !goes_on(DELAY) {
        return;
    }
    let bar = ProgressBar::no_length();
    loop {
        let Progress { stage, done, total } = control.progress();
        let template =
            if total == 0 { "{spinner} {msg} {elapsed}" } else { "{spinner} {msg} {bar:30} {pos}/{len} {elapsed}" };
        bar.set_style(ProgressStyle::with_template(template).unwrap_or_else(|_| ProgressStyle::default_spinner()));
        bar.set_message(if stage.is_empty() { "reading" } else { stage });
        bar.update(|state| {
            state.set_len(total as u64);
            state.set_pos(done.min(total) as u64);
        });
        bar.tick();
        if !goes_on(TICK) {
            return bar.finish_and_clear();
        }
    }
}
