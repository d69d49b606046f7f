//! The daily backups, backups to a path, and restoring a book that is not open.

use std::{path::Path, time::Duration};

use greenroom_files::FileError;
use greenroom_model::Backup;
use greenroom_store::{Store, StoreError};

use super::{api::Api, tasks::BoxFuture};
use crate::Result;

/// The wait before the first daily backup, while the first page wants the disk.
const FIRST_BACKUP_AFTER: Duration = Duration::from_secs(3);
/// How often to see whether today has its backup.
const CHECK_EVERY: Duration = Duration::from_secs(15 * 60);

impl Api {
    /// Copies the book to a file, which is replaced only once the new one is whole.
    pub fn back_up_to<'a>(&'a self, path: &'a Path) -> BoxFuture<'a, Result<()>> {
        Box::pin(async move {
            if self.files.is_book_file(path) {
                return Err(FileError::WouldOverwriteBook.into());
            }
            Ok(self.store.back_up_to(path).await?)
        })
    }

    /// Makes today's backup, unless there is one.
    pub fn back_up_daily(&self) -> BoxFuture<'_, Result<()>> {
        Box::pin(async move {
            let outcome = self.store.back_up_daily().await;
            let failure = outcome.as_ref().err().map(StoreError::to_book_error);
            self.daily_backup_failure.send_replace(failure);
            Ok(outcome?)
        })
    }

    /// Makes the daily backups for as long as the app runs. The Settings page shows a failure.
    pub(super) async fn keep_backing_up(&self) {
        tokio::time::sleep(FIRST_BACKUP_AFTER).await;
        loop {
            let _ = self.back_up_daily().await;
            tokio::time::sleep(CHECK_EVERY).await;
        }
    }

    /// Restores a book that is not open, and says where its old content is kept.
    pub fn restore_file<'a>(book: &'a Path, backup: &'a Path) -> BoxFuture<'a, Result<String>> {
        Box::pin(async move { Ok(Store::restore_file(book, backup).await?) })
    }

    /// The backups that could take the place of a book that does not open, newest first.
    pub fn backups_to_restore(book: &Path) -> Vec<Backup> {
        Store::backups_to_restore(book)
    }

    /// Restores the one of [`Self::backups_to_restore`] that has this name.
    pub fn restore_named<'a>(book: &'a Path, name: &'a str) -> BoxFuture<'a, Result<String>> {
        Box::pin(async move {
            let backup = Store::backup_path(book, name)?;
            Self::restore_file(book, &backup).await
        })
    }
}
