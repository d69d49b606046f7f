//! Backing the book up, and restoring it.

use std::{path::Path, time::Duration};

use greenroom_model::Backup;
use greenroom_store::{Store, StoreError};

use super::Api;
use crate::{Error, FileToken, Result};

impl Api {
    /// Copies the book to a file, which is replaced only once the new one is whole.
    pub async fn back_up_to(&self, path: &Path) -> Result<()> {
        if self.files.is_of_book(path) {
            return Err(Error::Failed("that file is the book itself, or its log".into()));
        }
        Ok(self.store.back_up_to(path).await?)
    }

    /// Makes today's backup, unless there is one.
    pub async fn back_up_daily(&self) -> Result<()> {
        let outcome = self.store.back_up_daily().await;
        let failure = outcome.as_ref().err().map(|error| format!("today’s backup failed: {error}"));
        self.daily_failure.send_replace(failure);
        Ok(outcome?)
    }

    /// Makes the daily backups for as long as the app runs. Settings shows a failure.
    pub(super) async fn keep_backing_up(&self) {
        // Not at once, when the first page wants the disk.
        tokio::time::sleep(Duration::from_secs(3)).await;
        loop {
            let _ = self.back_up_daily().await;
            tokio::time::sleep(Duration::from_secs(900)).await;
        }
    }

    /// Restores a book that is not open, and returns where its old content is kept.
    pub async fn restore_file(book: &Path, backup: &Path) -> Result<String> {
        Ok(Store::restore_file(book, backup).await?)
    }

    /// The backups that could take the place of a book that does not open, newest first.
    pub fn backups_to_restore(book: &Path) -> Vec<Backup> {
        Store::backups_to_restore(book)
    }

    /// Restores one of those, by its name.
    pub async fn restore_named(book: &Path, name: &str) -> Result<String> {
        Self::restore_file(book, &Store::backup_path(book, name)?).await
    }

    pub(crate) async fn stage_backup_copy(&self) -> Result<FileToken> {
        let path = tempfile::NamedTempFile::new().map_err(StoreError::from)?.into_temp_path();
        self.store.back_up_to(&path).await?;
        Ok(self.stage_temporary(format!("greenroom-{}.db", greenroom_model::today()), path))
    }

    pub(crate) async fn restore_staged(&self, token: FileToken) -> Result<String> {
        let staged = self.staging.find(token)?;
        let path =
            staged.path().ok_or_else(|| Error::Failed("choose the backup as a file".into()))?;
        Ok(self.store.restore(path).await?)
    }
}
