//! The one thread that writes. All that is submitted during one flush shares the next.

use std::io;
use std::sync::atomic::{AtomicU64, Ordering::Relaxed};
use std::sync::{Arc, OnceLock, mpsc};
use std::thread::JoinHandle;

use parking_lot::Mutex;

use super::database::{Database, Write};
use super::error::StoreError;
use super::folder::Folder;

/// The bytes that are written between two moves of the log into the database.
const LOG_SIZE: usize = 4 << 20;

/// The outcome of a write, once there is one.
#[derive(Clone, Default)]
pub struct Receipt(Arc<OnceLock<Result<(), StoreError>>>);

impl Receipt {
    /// Returns when the write is durable, or has failed.
    pub fn wait(&self) -> Result<(), StoreError> {
        self.0.wait().clone()
    }

    pub fn outcome(&self) -> Option<&Result<(), StoreError>> {
        self.0.get()
    }
}

struct Job {
    write: Write,
    receipt: Receipt,
}

impl Job {
    fn settle(&self, outcome: Result<(), StoreError>) {
        _ = self.receipt.0.set(outcome);
    }
}

/// Nobody waits for ever for a job that no thread takes.
impl Drop for Job {
    fn drop(&mut self) {
        self.settle(Err(StoreError::Closed));
    }
}

/// Makes writes in the order in which they are submitted.
pub(super) struct Writer {
    running: Mutex<Option<(mpsc::Sender<Job>, JoinHandle<()>)>>,
    flushes: Arc<AtomicU64>,
}

impl Writer {
    pub fn start(database: Database, folder: Folder) -> io::Result<Writer> {
        let ((jobs, queue), flushes) = (mpsc::channel(), Arc::<AtomicU64>::default());
        let desk = Desk { database, folder, flushes: flushes.clone() };
        let thread = std::thread::Builder::new().name("store".into()).spawn(move || desk.work(&queue))?;
        Ok(Writer { running: Mutex::new(Some((jobs, thread))), flushes })
    }

    pub fn submit(&self, write: Write) -> Receipt {
        let receipt = Receipt::default();
        let job = Job { write, receipt: receipt.clone() };
        if let Some((jobs, _)) = &*self.running.lock() {
            _ = jobs.send(job);
        }
        receipt
    }

    pub fn flushes(&self) -> u64 {
        self.flushes.load(Relaxed)
    }

    /// Returns when all that was submitted is done.
    pub fn stop(&self) {
        let Some((jobs, thread)) = self.running.lock().take() else { return };
        drop(jobs);
        _ = thread.join();
    }
}

/// What the thread owns. The database is closed before the folder is unlocked.
struct Desk {
    database: Database,
    folder: Folder,
    flushes: Arc<AtomicU64>,
}

impl Desk {
    fn work(mut self, queue: &mpsc::Receiver<Job>) {
        let mut logged = 0;
        while let Ok(first) = queue.recv() {
            let batch: Vec<Job> = [first].into_iter().chain(queue.try_iter()).collect();
            // A write that fails may fill the disk with log. Only a log that holds nothing else can then be emptied.
            if batch.iter().any(|job| job.write.weight() > LOG_SIZE / 4) {
                self.database.empty_log();
            }
            if self.flush(&batch).is_err() {
                // An empty log may make room, and one write that does not fit should not fail the others.
                for job in &batch {
                    self.database.empty_log();
                    if let Err(error) = self.flush(std::slice::from_ref(job)) {
                        log::error!("a write to the store has failed: {error}");
                        self.database.empty_log();
                        job.settle(Err(error));
                    }
                }
            }
            logged += batch.iter().map(|job| job.write.weight()).sum::<usize>();
            if logged > LOG_SIZE {
                logged = 0;
                self.database.checkpoint();
            }
        }
    }

    fn flush(&mut self, batch: &[Job]) -> Result<(), StoreError> {
        let made = self.database.commit(batch.iter().map(|job| &job.write), self.folder.flushes + 1)?;
        self.folder.count_flush();
        self.flushes.fetch_add(1, Relaxed);
        batch.iter().zip(made).for_each(|(job, made)| job.settle(made.then_some(()).ok_or(StoreError::Stale)));
        Ok(())
    }
}
