//! Long work that other threads can follow and stop.

use std::sync::{
    Arc,
    atomic::{AtomicBool, AtomicU64, Ordering::Relaxed},
};

use crate::{FileError, Result};

/// The progress of a piece of work, and whether it is to stop. Clones share both.
#[derive(Clone, Default)]
pub struct Job(Arc<JobState>);

#[derive(Default)]
struct JobState {
    is_cancelled: AtomicBool,
    bytes_done: AtomicU64,
    bytes_planned: AtomicU64,
}

impl Job {
    pub fn cancel(&self) {
        self.0.is_cancelled.store(true, Relaxed);
    }

    /// Fails with [`FileError::Stopped`] if the job has been cancelled.
    pub fn check(&self) -> Result<()> {
        if self.0.is_cancelled.load(Relaxed) { Err(FileError::Stopped) } else { Ok(()) }
    }

    /// Adds to the bytes that there are to do.
    pub fn plan(&self, bytes: u64) {
        self.0.bytes_planned.fetch_add(bytes, Relaxed);
    }

    /// Adds to the bytes that are done, and fails if the job has been cancelled.
    pub fn advance(&self, bytes: u64) -> Result<()> {
        self.0.bytes_done.fetch_add(bytes, Relaxed);
        self.check()
    }

    /// The bytes that are done, and all that are planned.
    pub fn progress(&self) -> (u64, u64) {
        (self.0.bytes_done.load(Relaxed), self.0.bytes_planned.load(Relaxed))
    }
}
