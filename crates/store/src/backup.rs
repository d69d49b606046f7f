//! Copies of the book, and the folder beside it that keeps them.

use std::{
    fs,
    path::{Path, PathBuf},
    time::{Duration, SystemTime},
};

use greenroom_model::{
    Backup, {self},
};
use greenroom_system::paths;
use sqlx::{ConnectOptions, Connection, SqliteConnection, sqlite::SqliteConnectOptions};

use super::{Result, Store, StoreError, open, select::is_book_empty, wal, with_suffix};

const DAYS_KEPT: usize = 7;
pub(super) const DRAFT: &str = ".greenroom-";

impl Store {
    /// Copies the book as it stands, while others go on using it.
    pub async fn back_up_to(&self, target: &Path) -> Result<()> {
        self.for_reading().await?;
        copy(self.path(), target).await
    }

    /// Adds a copy to the book's folder of backups, and says where it is.
    pub async fn back_up(&self) -> Result<PathBuf> {
        self.for_reading().await?;
        keep(self.path(), "manual").await
    }

    /// Makes today's backup if there is none yet and the book holds anything, and drops the oldest.
    pub async fn back_up_daily(&self) -> Result<()> {
        let target = folder(self.path()).join(format!("daily-{}.db", greenroom_model::today()));
        if target.exists() || is_book_empty(&mut self.read().await?.tx).await? {
            return Ok(());
        }
        let folder = made_folder(self.path())?;
        copy(self.path(), &target).await?;
        let mut dailies: Vec<_> = self.backups()?.into_iter().map(|backup| backup.name).collect();
        dailies.retain(|name| {
            chrono::NaiveDate::parse_from_str(name, "daily-%Y-%m-%d.db")
                .is_ok_and(|day| day <= greenroom_model::today())
        });
        dailies.sort();
        for name in dailies.iter().rev().skip(DAYS_KEPT) {
            // Another program may be at the same work.
            let _ = fs::remove_file(folder.join(name));
        }
        sweep_drafts(&folder);
        Ok(())
    }

    /// The backups beside the book, newest first.
    pub fn backups(&self) -> Result<Vec<Backup>> {
        list(self.path())
    }

    /// Those that could take the place of a book that does not open. A newer Greenroom's is left alone.
    pub fn backups_to_restore(book: &Path) -> Vec<Backup> {
        match open::check_header(book, &open::read_header(book).unwrap_or_default()) {
            Err(StoreError::Newer(_)) => Vec::new(),
            _ => list(book).unwrap_or_default(),
        }
    }

    /// Where a book's backup with this name is.
    pub fn backup_path(book: &Path, name: &str) -> Result<PathBuf> {
        match list(book)?.iter().any(|backup| backup.name == name) {
            true => Ok(folder(book).join(name)),
            false => Err(StoreError::Refused("that backup is no longer there".into())),
        }
    }
}

fn list(book: &Path) -> Result<Vec<Backup>> {
    let entries = match fs::read_dir(folder(book)) {
        Err(error) if error.kind() == std::io::ErrorKind::NotFound => return Ok(Vec::new()),
        entries => entries?,
    };
    let found = entries.flatten().filter_map(|entry| {
        let (name, metadata) = (entry.file_name().into_string().ok()?, entry.metadata().ok()?);
        let backup = Backup { name, bytes: metadata.len() };
        (metadata.is_file() && backup.name.ends_with(".db"))
            .then_some((metadata.modified().ok(), backup))
    });
    let mut found: Vec<_> = found.collect();
    found.sort_by_key(|(time, _)| std::cmp::Reverse(*time));
    Ok(found.into_iter().map(|(_, backup)| backup).collect())
}

pub(super) fn folder(book: &Path) -> PathBuf {
    with_suffix(&paths::resolved(book).unwrap_or_else(|_| book.to_owned()), ".backups")
}

pub(super) fn made_folder(book: &Path) -> Result<PathBuf> {
    let folder = folder(book);
    fs::create_dir_all(&folder)?;
    Ok(folder)
}

/// A name in the book's folder of backups that no file has.
pub(super) fn new_name(book: &Path, occasion: &str) -> Result<PathBuf> {
    let (folder, time) = (made_folder(book)?, chrono::Local::now().format("%Y-%m-%d-%H%M%S"));
    let (mut path, mut number) = (folder.join(format!("{occasion}-{time}.db")), 1);
    while path.exists() {
        number += 1;
        path = folder.join(format!("{occasion}-{time}-{number}.db"));
    }
    Ok(path)
}

pub(super) async fn keep(book: &Path, occasion: &str) -> Result<PathBuf> {
    let target = new_name(book, occasion)?;
    copy(book, &target).await?;
    Ok(target)
}

pub(super) async fn copy(source: &Path, target: &Path) -> Result<()> {
    let options = SqliteConnectOptions::new().filename(source).read_only(true);
    let mut connection = options.busy_timeout(super::PATIENCE).connect().await?;
    let copied = copy_from(&mut connection, target).await;
    connection.close().await?;
    copied
}

/// Copies one revision of a database. `target` is replaced only once the copy is whole and on the disk.
pub(super) async fn copy_from(source: &mut SqliteConnection, target: &Path) -> Result<()> {
    let target = paths::resolved(target).or_else(|_| std::path::absolute(target))?;
    if fs::metadata(&target).is_ok_and(|metadata| !metadata.is_file()) {
        return Err(StoreError::Refused(format!("{} is not a file", target.display())));
    }
    // SQLite would apply that log to the copy.
    if with_suffix(&target, "-wal").exists() {
        return Err(StoreError::Refused(format!("{} is in use as a book", target.display())));
    }
    let draft = draft_beside(&target)?;
    sqlx::query("VACUUM INTO CAST(? AS TEXT)")
        .bind(draft.path().as_os_str().as_encoded_bytes())
        .execute(source)
        .await?;
    wal::seal_copy(draft.path()).await?;
    put_in_place(draft, &target)
}

/// Moves a file, to another disk if need be.
pub(super) fn move_file(source: &Path, target: &Path) -> Result<()> {
    if fs::rename(source, target).is_err() {
        let mut draft = draft_beside(target)?;
        std::io::copy(&mut fs::File::open(source)?, &mut draft)?;
        put_in_place(draft, target)?;
        fs::remove_file(source)?;
    }
    Ok(())
}

fn draft_beside(target: &Path) -> std::io::Result<tempfile::NamedTempFile> {
    tempfile::Builder::new().prefix(DRAFT).tempfile_in(target.parent().unwrap_or(target))
}

fn put_in_place(draft: tempfile::NamedTempFile, target: &Path) -> Result<()> {
    draft.as_file().sync_all()?;
    draft.persist(target).map_err(|failure| failure.error)?;
    // Not every system can open a folder.
    let _ = target.parent().map(|folder| fs::File::open(folder).map(|folder| folder.sync_all()));
    Ok(())
}

/// Removes what copies that were cut short have left.
fn sweep_drafts(folder: &Path) {
    let is_old =
        |time: SystemTime| time.elapsed().is_ok_and(|age| age > Duration::from_secs(86_400));
    for entry in fs::read_dir(folder).into_iter().flatten().flatten() {
        if entry.file_name().to_string_lossy().starts_with(DRAFT)
            && entry.metadata().and_then(|metadata| metadata.modified()).is_ok_and(is_old)
        {
            let _ = fs::remove_file(entry.path()).or_else(|_| fs::remove_dir_all(entry.path()));
        }
    }
}
