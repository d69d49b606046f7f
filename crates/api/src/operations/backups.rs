//! Backing the book up, and restoring it.

use greenroom_model::{Backup, errors::BookError};
#[cfg(feature = "local")]
use greenroom_store::{Store, StoreError};

use super::declare::operations;
#[cfg(feature = "local")]
use crate::OperationError;
use crate::{Api, FileToken, Result};

operations!(
    /// The backups beside the book, and why today's is missing if it is.
    #[operation(Read, Minute)]
    async fn backups(api: &Api) -> Result<(Vec<Backup>, Option<BookError>)> {
        Ok((api.store.backups()?, api.daily_backup_failure.borrow().clone()))
    }

    /// Adds a backup to those beside the book, and gives its path.
    #[operation(Write, Hour)]
    async fn back_up(api: &Api) -> Result<String> {
        Ok(api.store.back_up().await?.display().to_string())
    }

    /// Makes a backup in a file that can then be downloaded.
    #[operation(Write, Hour)]
    async fn stage_backup(api: &Api) -> Result<FileToken> {
        let path = tempfile::NamedTempFile::new().map_err(StoreError::from)?.into_temp_path();
        api.store.back_up_to(&path).await?;
        Ok(api.stage_temporary(format!("greenroom-{}.db", greenroom_model::today()), path))
    }

    /// Puts a file in the book's place, and says where the old content is kept.
    #[operation(Write, Hour)]
    async fn restore(api: &Api, file: FileToken) -> Result<String> {
        let staged = api.staging.find(file)?;
        let path = staged.path().ok_or(OperationError::BackupFromSharedFolder)?;
        Ok(api.store.restore(path).await?)
    }

    /// Restores one of the backups beside the book, and says where the old content is kept.
    #[operation(Write, Hour)]
    async fn restore_backup(api: &Api, name: String) -> Result<String> {
        let path = Store::backup_path(api.store.path(), &name)?;
        Ok(api.store.restore(&path).await?)
    }
);
