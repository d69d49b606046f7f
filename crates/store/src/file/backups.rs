//! Copying a book's file safely, and the folder beside it that keeps the copies.

use std::{
    fs,
    path::{Path, PathBuf},
    time::{Duration, SystemTime},
};

use greenroom_model::{Backup, errors::Refusal};
use greenroom_system::paths;
use sqlx::{ConnectOptions, Connection, SqliteConnection, sqlite::SqliteConnectOptions};
use tempfile::NamedTempFile;

use super::{sidecar, wal};
use crate::error::Result;

/// What the name of a copy starts with until the copy is finished.
pub const TEMPORARY_PREFIX: &str = ".greenroom-";
/// An unfinished copy that is older than this was cut short.
const ABANDONED_AFTER: Duration = Duration::from_secs(24 * 60 * 60);

/// A book's backups, newest first.
pub fn list(book: &Path) -> Result<Vec<Backup>> {
    let entries = match fs::read_dir(sidecar::backups_folder(book)) {
        Err(error) if error.kind() == std::io::ErrorKind::NotFound => return Ok(Vec::new()),
        entries => entries?,
    };
    let mut found = Vec::new();
    for entry in entries.flatten() {
        let Ok(name) = entry.file_name().into_string() else { continue };
        let Ok(metadata) = entry.metadata() else { continue };
        if metadata.is_file() && name.ends_with(".db") {
            found.push((metadata.modified().ok(), Backup { name, bytes: metadata.len() }));
        }
    }
    found.sort_by_key(|(time, _)| std::cmp::Reverse(*time));
    Ok(found.into_iter().map(|(_, backup)| backup).collect())
}

/// Makes the book's folder of backups if it is missing, and returns its path.
pub fn create_folder(book: &Path) -> Result<PathBuf> {
    let folder = sidecar::backups_folder(book);
    fs::create_dir_all(&folder)?;
    Ok(folder)
}

/// A path in the book's folder of backups that no file has, named for the occasion and the time.
pub fn unused_path(book: &Path, occasion: &str) -> Result<PathBuf> {
    let folder = create_folder(book)?;
    let time = chrono::Local::now().format("%Y-%m-%d-%H%M%S");
    let mut path = folder.join(format!("{occasion}-{time}.db"));
    let mut number = 1;
    while path.exists() {
        number += 1;
        path = folder.join(format!("{occasion}-{time}-{number}.db"));
    }
    Ok(path)
}

/// Adds a copy of the book to its folder of backups, and returns the copy's path.
pub async fn add(book: &Path, occasion: &str) -> Result<PathBuf> {
    let target = unused_path(book, occasion)?;
    copy(book, &target).await?;
    Ok(target)
}

/// Copies the database at `source`, through a connection of its own.
pub async fn copy(source: &Path, target: &Path) -> Result<()> {
    let options = SqliteConnectOptions::new().filename(source).read_only(true);
    let mut connection = options.busy_timeout(wal::BUSY_TIMEOUT).connect().await?;
    let outcome = copy_from(&mut connection, target).await;
    connection.close().await?;
    outcome
}

/// Copies one revision of a database. `target` is replaced only once the copy is whole on the disk.
pub async fn copy_from(source: &mut SqliteConnection, target: &Path) -> Result<()> {
    let target = paths::resolved(target).or_else(|_| std::path::absolute(target))?;
    if fs::metadata(&target).is_ok_and(|metadata| !metadata.is_file()) {
        return Err(Refusal::TargetNotAFile(target.display().to_string()).into());
    }
    // SQLite would apply a log that lies beside the target to the copy.
    if sidecar::with_suffix(&target, "-wal").exists() {
        return Err(Refusal::TargetInUse(target.display().to_string()).into());
    }
    let temporary = temporary_beside(&target)?;
    sqlx::query("VACUUM INTO CAST(? AS TEXT)")
        .bind(temporary.path().as_os_str().as_encoded_bytes())
        .execute(source)
        .await?;
    wal::seal_copy(temporary.path()).await?;
    persist(temporary, &target)
}

/// Moves a file, to another disk if need be.
pub fn move_file(source: &Path, target: &Path) -> Result<()> {
    if fs::rename(source, target).is_err() {
        let mut temporary = temporary_beside(target)?;
        std::io::copy(&mut fs::File::open(source)?, &mut temporary)?;
        persist(temporary, target)?;
        fs::remove_file(source)?;
    }
    Ok(())
}

fn temporary_beside(target: &Path) -> std::io::Result<NamedTempFile> {
    let folder = target.parent().unwrap_or(target);
    tempfile::Builder::new().prefix(TEMPORARY_PREFIX).tempfile_in(folder)
}

fn persist(temporary: NamedTempFile, target: &Path) -> Result<()> {
    temporary.as_file().sync_all()?;
    temporary.persist(target).map_err(|failure| failure.error)?;
    // Not every system can open a folder to sync it.
    if let Some(folder) = target.parent()
        && let Ok(folder) = fs::File::open(folder)
    {
        let _ = folder.sync_all();
    }
    Ok(())
}

/// Removes the temporary files and folders of copies that were cut short.
pub fn remove_abandoned_copies(folder: &Path) {
    let is_old = |time: SystemTime| time.elapsed().is_ok_and(|age| age > ABANDONED_AFTER);
    let Ok(entries) = fs::read_dir(folder) else { return };
    for entry in entries.flatten() {
        if entry.file_name().to_string_lossy().starts_with(TEMPORARY_PREFIX)
            && entry.metadata().and_then(|metadata| metadata.modified()).is_ok_and(is_old)
        {
            let _ = fs::remove_file(entry.path()).or_else(|_| fs::remove_dir_all(entry.path()));
        }
    }
}
