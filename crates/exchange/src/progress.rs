//! How far an import has come, and the way to stop it.

use std::sync::{
    Arc, Mutex, MutexGuard, PoisonError,
    atomic::{AtomicBool, Ordering},
};

use greenroom_model::{ImportFailure, ImportProgress, ImportStage};

/// A handle on one import's progress. Its clones share the same state.
#[derive(Clone, Default)]
pub struct Progress(Arc<SharedProgress>);

#[derive(Default)]
struct SharedProgress {
    reached: Mutex<ImportProgress>,
    is_cancelled: AtomicBool,
}

impl Progress {
    pub fn get(&self) -> ImportProgress {
        *self.lock()
    }

    /// Records how far the import has come, and fails if it has been cancelled.
    pub fn report(
        &self,
        stage: ImportStage,
        rows: u64,
        total: Option<u64>,
    ) -> Result<(), ImportFailure> {
        *self.lock() = ImportProgress { stage, rows, total };
        self.check()
    }

    /// Fails if the import has been cancelled.
    pub fn check(&self) -> Result<(), ImportFailure> {
        if self.0.is_cancelled.load(Ordering::Relaxed) {
            return Err(ImportFailure::Cancelled);
        }
        Ok(())
    }

    pub fn cancel(&self) {
        self.0.is_cancelled.store(true, Ordering::Relaxed);
    }

    fn lock(&self) -> MutexGuard<'_, ImportProgress> {
        self.0.reached.lock().unwrap_or_else(PoisonError::into_inner)
    }
}
