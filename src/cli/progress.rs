//! A progress bar on standard error, for work that is long and watched from a terminal.

use std::io::{self, IsTerminal};
use std::sync::mpsc::{self, Receiver, RecvTimeoutError};
use std::thread;
use std::time::Duration;

use indicatif::{ProgressBar, ProgressStyle};

use crate::reasoner::{Control, Progress};
use crate::syntax::excerpt;
use crate::syntax::imports::{ImportOptions, Transfer};

/// Quick work shows no bar.
const DELAY: Duration = Duration::from_millis(400);
const TICK: Duration = Duration::from_millis(100);

/// Does the work, and shows meanwhile what `control` reports, or the download that is under way.
/// The bar is gone when this returns.
pub fn showing<T>(control: &Control, imports: &ImportOptions, work: impl FnOnce() -> T) -> T {
    if !io::stderr().is_terminal() {
        return work();
    }
    thread::scope(|scope| {
        let (_working, ended) = mpsc::channel();
        scope.spawn(move || draw(control, imports, &ended));
        work()
    })
}

fn draw(control: &Control, imports: &ImportOptions, ended: &Receiver<()>) {
    let goes_on = |wait| ended.recv_timeout(wait) == Err(RecvTimeoutError::Timeout);
    if !goes_on(DELAY) {
        return;
    }
    let bar = ProgressBar::no_length();
    loop {
        let transfer = imports.transfer.lock().clone();
        let (message, amount, done, total) = match (transfer, control.progress()) {
            (Some(Transfer { url, done, total }), _) => {
                let amount = if total.is_some() { "{bar:30} {bytes}/{total_bytes} " } else { "{bytes} " };
                (
                    format!("downloading {}", excerpt(&url).replace(char::is_control, " ")),
                    amount,
                    done,
                    total.unwrap_or(done),
                )
            }
            (None, Progress { stage, done, total }) => {
                let amount = if total == 0 { "" } else { "{bar:30} {pos}/{len} " };
                (if stage.is_empty() { "reading" } else { stage }.to_owned(), amount, done as u64, total as u64)
            }
        };
        let template = ["{spinner} {msg} ", amount, "{elapsed}"].concat();
        bar.set_style(ProgressStyle::with_template(&template).unwrap_or_else(|_| ProgressStyle::default_spinner()));
        bar.set_message(message);
        bar.update(|state| {
            state.set_len(total);
            state.set_pos(done.min(total));
        });
        bar.tick();
        if !goes_on(TICK) {
            return bar.finish_and_clear();
        }
    }
}
