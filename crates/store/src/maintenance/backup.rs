//! Making and listing a book's backups.

use std::{
    fs,
    path::{Path, PathBuf},
};

use chrono::NaiveDate;
use greenroom_model::{Backup, errors::Refusal, today};

use crate::{
    error::{Result, StoreError},
    file::{backups, header, sidecar},
    sql::select::is_book_empty,
    store::Store,
};

const DAILY_BACKUPS_KEPT: usize = 7;

impl Store {
    /// Copies the book as it stands, while others go on using it.
    pub async fn back_up_to(&self, target: &Path) -> Result<()> {
        self.file.for_reading().await?;
        backups::copy(self.path(), target).await
    }

    /// Adds a copy to the book's folder of backups, and returns its path.
    pub async fn back_up(&self) -> Result<PathBuf> {
        self.file.for_reading().await?;
        backups::add(self.path(), "manual").await
    }

    /// Makes today's backup if there is none and the book holds anything, and deletes the oldest.
    pub async fn back_up_daily(&self) -> Result<()> {
        let target = sidecar::backups_folder(self.path()).join(format!("daily-{}.db", today()));
        if target.exists() || is_book_empty(&mut self.read().await?.tx).await? {
            return Ok(());
        }
        let folder = backups::create_folder(self.path())?;
        backups::copy(self.path(), &target).await?;
        let mut dailies: Vec<_> = self.backups()?.into_iter().map(|backup| backup.name).collect();
        dailies.retain(|name| {
            NaiveDate::parse_from_str(name, "daily-%Y-%m-%d.db").is_ok_and(|day| day <= today())
        });
        dailies.sort();
        for name in dailies.iter().rev().skip(DAILY_BACKUPS_KEPT) {
            // Another program may have deleted the same backup already.
            let _ = fs::remove_file(folder.join(name));
        }
        backups::remove_abandoned_copies(&folder);
        Ok(())
    }

    /// The backups beside the book, newest first.
    pub fn backups(&self) -> Result<Vec<Backup>> {
        backups::list(self.path())
    }

    /// The backups that could replace a book that does not open. There are none for a newer
    /// Greenroom's book, which is left alone.
    pub fn backups_to_restore(book: &Path) -> Vec<Backup> {
        match header::check(book, &header::read(book).unwrap_or_default()) {
            Err(StoreError::Newer(_)) => Vec::new(),
            _ => backups::list(book).unwrap_or_default(),
        }
    }

    /// The path of a book's backup with this name.
    pub fn backup_path(book: &Path, name: &str) -> Result<PathBuf> {
        if !backups::list(book)?.iter().any(|backup| backup.name == name) {
            return Err(Refusal::BackupGone.into());
        }
        Ok(sidecar::backups_folder(book).join(name))
    }
}
