//! Long work that others can follow and stop.

use std::sync::{
    Arc,
    atomic::{AtomicBool, AtomicU64, Ordering::Relaxed},
};

use super::{FileError, Result};

/// Clones share it.
#[derive(Clone, Default)]
pub struct Job(Arc<(AtomicBool, AtomicU64, AtomicU64)>);

impl Job {
    pub fn cancel(&self) {
        self.0.0.store(true, Relaxed);
    }

    pub fn check(&self) -> Result<()> {
        if self.0.0.load(Relaxed) { Err(FileError::Stopped) } else { Ok(()) }
    }

    /// Says that there are so many bytes more to do.
    pub fn plan(&self, bytes: u64) {
        self.0.2.fetch_add(bytes, Relaxed);
    }

    pub fn advance(&self, bytes: u64) -> Result<()> {
        self.0.1.fetch_add(bytes, Relaxed);
        self.check()
    }

    /// The bytes that are done, and all that are planned.
    pub fn progress(&self) -> (u64, u64) {
        (self.0.1.load(Relaxed), self.0.2.load(Relaxed))
    }
}
