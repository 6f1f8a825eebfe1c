//! Spreads independent jobs over threads.
//!
//! Each call has threads of its own, so the system's scheduler keeps a hard question from starving an easy one.

use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};
use std::time::{Duration, Instant};

use super::control::{Control, Interrupt};

/// Work that ends sooner is not worth a thread. But where each thread gets one job, they all start at once.
const ALONE: Duration = Duration::from_micros(300);

/// The results of `job` for `0..count`, in order. Each thread makes one `worker`, and jobs start in order.
pub fn map<W, T: Send>(
    count: usize,
    threads: usize,
    control: &Control,
    worker: impl Fn() -> W + Sync,
    job: impl Fn(&mut W, usize) -> Result<T, Interrupt> + Sync,
) -> Result<Vec<T>, Interrupt> {
    let chunk = (count / (64 * threads.max(1))).clamp(1, 128);
    let next = AtomicUsize::new(0);
    let take_jobs = |between: &mut dyn FnMut()| {
        let (mut state, mut done) = (worker(), Vec::new());
        loop {
            let start = next.fetch_add(chunk, Relaxed);
            if start >= count {
                return Ok(done);
            }
            between();
            let mut results = Vec::with_capacity(chunk);
            for place in start..count.min(start + chunk) {
                results.push(job(&mut state, place)?);
            }
            control.check()?;
            control.advance(results.len());
            done.push((start, results));
        }
    };
    let work = |between: &mut dyn FnMut()| {
        control.supervise(|| take_jobs(between)).inspect_err(|_: &Interrupt| next.store(count, Relaxed))
    };
    let started = Instant::now();
    let mut chunks = std::thread::scope(|scope| {
        let mut helpers = Vec::new();
        let mut is_alone = true;
        let mut all = work(&mut || {
            if is_alone && next.load(Relaxed) < count && (count <= threads || started.elapsed() > ALONE) {
                is_alone = false;
                // A thread that the system refuses only leaves more for the others.
                let spawn = |_| std::thread::Builder::new().spawn_scoped(scope, || work(&mut || ())).ok();
                helpers.extend((1..threads).filter_map(spawn));
            }
        })?;
        for helper in helpers {
            all.extend(helper.join().unwrap_or_else(|panic| std::panic::resume_unwind(panic))?);
        }
        Ok(all)
    })?;
    chunks.sort_unstable_by_key(|&(start, _)| start);
    let mut results = Vec::with_capacity(count);
    chunks.into_iter().for_each(|(_, chunk)| results.extend(chunk));
    Ok(results)
}
