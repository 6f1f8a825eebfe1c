//! Where the time went, and how much work was done.

use std::time::{Duration, Instant};

use parking_lot::Mutex;

/// The time that each stage took, and counts of the work done so far.
#[derive(Clone, Debug, Default)]
pub struct Statistics {
    pub stages: Vec<(&'static str, Duration)>,
    pub counts: Vec<(&'static str, u64)>,
}

/// One thread's counts of the tableau's work.
#[derive(Clone, Copy, Default)]
pub struct Counts {
    pub tests: u64,
    pub nodes: u64,
    pub branches: u64,
    pub clashes: u64,
    pub cache_hits: u64,
}

/// Gathers the statistics of all threads.
#[derive(Default)]
pub struct Recorder(Mutex<Statistics>);

impl Recorder {
    pub fn time<T>(&self, stage: &'static str, work: impl FnOnce() -> T) -> T {
        let started = Instant::now();
        let result = work();
        add(&mut self.0.lock().stages, stage, started.elapsed());
        result
    }

    pub fn count(&self, what: &'static str, count: u64) {
        add(&mut self.0.lock().counts, what, count);
    }

    pub fn count_search(&self, counts: Counts) {
        let Counts { tests, nodes, branches, clashes, cache_hits } = counts;
        let all = [
            ("tests", tests),
            ("nodes", nodes),
            ("branches", branches),
            ("clashes", clashes),
            ("cache hits", cache_hits),
        ];
        all.into_iter().for_each(|(what, count)| self.count(what, count));
    }

    pub fn read(&self) -> Statistics {
        self.0.lock().clone()
    }
}

fn add<T: std::ops::AddAssign>(totals: &mut Vec<(&'static str, T)>, name: &'static str, amount: T) {
    match totals.iter_mut().find(|(known, _)| *known == name) {
        Some((_, total)) => *total += amount,
        None => totals.push((name, amount)),
    }
}
