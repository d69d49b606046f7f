//! How far an import has come, and the way to stop it.

use std::sync::{
    Arc, Mutex, MutexGuard, PoisonError,
    atomic::{AtomicBool, Ordering},
};

use greenroom_model::{ImportProgress, ImportStage};

use super::ImportError;

/// Clones share it.
#[derive(Clone, Default)]
pub struct Progress(Arc<(Mutex<ImportProgress>, AtomicBool)>);

impl Progress {
    pub fn get(&self) -> ImportProgress {
        *self.lock()
    }

    /// Fails once the import has been cancelled.
    pub fn reach(
        &self,
        stage: ImportStage,
        rows: u64,
        total: Option<u64>,
    ) -> Result<(), ImportError> {
        *self.lock() = ImportProgress { stage, rows, total };
        self.check()
    }

    pub fn check(&self) -> Result<(), ImportError> {
        if self.0.1.load(Ordering::Relaxed) { Err(ImportError::Cancelled) } else { Ok(()) }
    }

    pub fn cancel(&self) {
        self.0.1.store(true, Ordering::Relaxed);
    }

    fn lock(&self) -> MutexGuard<'_, ImportProgress> {
        self.0.0.lock().unwrap_or_else(PoisonError::into_inner)
    }
}
