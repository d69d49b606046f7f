//! Putting a backup in the book's place.

use std::{
    fs, io,
    path::{Path, PathBuf},
};

use greenroom_model::{
    List,
    errors::{BackupFault, Refusal},
};
use sqlx::SqliteConnection;
use tempfile::TempDir;

use super::check::check_integrity;
use crate::{
    error::{Result, StoreError},
    file::{backups, header, sidecar::with_suffix},
    limits::Limits,
    sql::{
        dropped_schema::DroppedSchema,
        run, search_index,
        undo_journal::{self, JournalledTable, TABLES},
    },
    store::Store,
};

/// The suffixes of the files that make up a book in use.
const BOOK_SUFFIXES: [&str; 4] = ["-wal", "-shm", "-journal", ""];

/// The tables that a restore must copy, but that the undo journal leaves out: totals follow from
/// the customers, and an undo never removes a logo, since an invoice may show it by then.
const UNJOURNALLED_TABLES: [JournalledTable; 2] =
    [JournalledTable::plain("customer_totals", "sign"), JournalledTable::plain("logos", "id")];

impl Store {
    /// Replaces the book's content with a backup's, and returns where the old content is kept.
    ///
    /// The restore is one change, which other programs see like any other. The password stays.
    pub async fn restore(&self, source: &Path) -> Result<String> {
        let copy = CheckedCopy::of(source, self.path(), self.limits).await?;
        self.replace_with(&copy).await
    }

    /// Like [`Self::restore`], for a book that is not open and may be too damaged to open.
    pub async fn restore_file(book: &Path, source: &Path) -> Result<String> {
        let copy = CheckedCopy::of(source, book, Limits::ORDINARY).await?;
        match open_and_replace(book, &copy).await {
            Err(StoreError::Damaged(_) | StoreError::NotABook(_)) => swap_files(book, &copy),
            other => other,
        }
    }

    async fn replace_with(&self, copy: &CheckedCopy) -> Result<String> {
        let outcome = self.attach_and_copy(copy).await;
        // Detaching fails only if the backup never came to be attached.
        let _ = sqlx::query("DETACH backup").execute(&self.connections().writer).await;
        outcome
    }

    async fn attach_and_copy(&self, copy: &CheckedCopy) -> Result<String> {
        let mut change = self.change().await?;
        check_integrity(&mut change.tx).await?;
        // The old content is kept under the write lock, so that no change comes after its copy.
        let kept = backups::add(self.path(), "before-restore").await?;
        sqlx::query("ATTACH CAST(? AS TEXT) AS backup")
            .bind(copy.path().as_os_str().as_encoded_bytes())
            .execute(&mut *change.tx)
            .await?;
        copy_tables(&mut change.tx, &self.limits).await?;
        change.commit_without_undo(kept.display().to_string()).await
    }
}

async fn open_and_replace(book: &Path, copy: &CheckedCopy) -> Result<String> {
    let store = Store::open(book, Limits::ORDINARY).await?;
    let outcome = store.replace_with(copy).await;
    store.close().await;
    outcome
}

/// Moves a damaged book's files among its backups, and the copy to the book's name.
fn swap_files(book: &Path, copy: &CheckedCopy) -> Result<String> {
    let real_book = fs::canonicalize(book)?;
    let kept = backups::unused_path(book, "damaged")?;
    for suffix in BOOK_SUFFIXES {
        // A file may be gone at any moment: a connection that failed to open closes on its own thread,
        // and SQLite then deletes the log and its index.
        match fs::rename(with_suffix(&real_book, suffix), with_suffix(&kept, suffix)) {
            Err(error) if error.kind() == io::ErrorKind::NotFound => {}
            other => other?,
        }
    }
    fs::rename(copy.path(), real_book)?;
    Ok(kept.display().to_string())
}

/// Replaces the rows of the main database with those of the one attached as `backup`.
async fn copy_tables(connection: &mut SqliteConnection, limits: &Limits) -> Result<()> {
    let mut dropped = DroppedSchema::default();
    undo_journal::stop(connection).await?;
    undo_journal::clear(connection).await?;
    dropped.drop_triggers(connection, "*").await?;
    let tables = TABLES.iter().chain(&UNJOURNALLED_TABLES);
    for table in tables.clone().rev() {
        run(connection, format!("DELETE FROM main.{}", table.name)).await?;
    }
    for table in tables {
        let name = table.name;
        let columns = table.columns(connection).await?.join(", ");
        let sql =
            format!("INSERT INTO main.{name} ({columns}) SELECT {columns} FROM backup.{name}");
        run(connection, sql).await?;
    }
    for list in List::ALL {
        search_index::rebuild(connection, list, limits).await?;
    }
    run(connection, "UPDATE main.book SET uid = (SELECT uid FROM backup.book)".to_owned()).await?;
    dropped.restore(connection).await
}

/// A temporary copy of a backup, migrated and checked. The backup itself is only read.
struct CheckedCopy(TempDir);

impl CheckedCopy {
    async fn of(source: &Path, book: &Path, limits: Limits) -> Result<Self> {
        let refuse = |fault| Refusal::CannotRestore { path: source.display().to_string(), fault };
        let real_source = check_source(source, book).map_err(refuse)?;
        let folder = tempfile::Builder::new()
            .prefix(backups::TEMPORARY_PREFIX)
            .tempdir_in(backups::create_folder(book)?)?;
        let copy = Self(folder);
        match copy.fill_and_check(&real_source, limits).await {
            Ok(faults) if faults.is_empty() => Ok(copy),
            Ok(faults) => Err(refuse(BackupFault::FailsCheck(faults)).into()),
            Err(StoreError::Damaged(reason)) => Err(refuse(BackupFault::Damaged(reason)).into()),
            Err(error) => Err(error),
        }
    }

    /// Copies the backup, signs everyone out of the copy, and returns the faults that it has.
    async fn fill_and_check(&self, source: &Path, limits: Limits) -> Result<Vec<String>> {
        backups::copy(source, &self.path()).await?;
        let store = Store::open(&self.path(), limits).await?;
        let faults = store.check().await;
        let signed_out =
            sqlx::query("DELETE FROM sessions").execute(&store.connections().writer).await;
        store.close().await;
        signed_out?;
        faults
    }

    fn path(&self) -> PathBuf {
        self.0.path().join("book.db")
    }
}

/// The real path of a file, if its header is a book's and it is no part of the book to be replaced.
fn check_source(source: &Path, book: &Path) -> Result<PathBuf, BackupFault> {
    let unreadable = |error: std::io::Error| BackupFault::Unreadable(error.to_string());
    let real_source = fs::canonicalize(source).map_err(unreadable)?;
    if let Ok(book) = fs::canonicalize(book)
        && BOOK_SUFFIXES.iter().any(|suffix| with_suffix(&book, suffix) == real_source)
    {
        return Err(BackupFault::IsTheBook);
    }
    let header = header::read(&real_source).map_err(unreadable)?;
    match header::check(source, &header) {
        Ok(()) if !header.is_empty() => Ok(real_source),
        Err(StoreError::Newer(_)) => Err(BackupFault::Newer),
        _ => Err(BackupFault::NotABook),
    }
}
