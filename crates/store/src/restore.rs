//! Putting a backup in the book's place.

use std::{
    fs,
    path::{Path, PathBuf},
};

use greenroom_model::List;
use sqlx::SqliteConnection;
use tempfile::TempDir;

use super::{
    Result, Store, StoreError, backup,
    check::check_file,
    dropped::Dropped,
    journal::{
        TABLES, Table, {self},
    },
    open, run, with_suffix, words,
};

/// A copy of a backup that has been migrated and checked. The backup itself is only read.
struct Vetted(TempDir);

impl Vetted {
    async fn of(source: &Path, book: &Path) -> Result<Self> {
        let refuse = |reason: &str| {
            StoreError::Refused(format!("{} cannot be restored: {reason}", source.display()))
        };
        let real = fs::canonicalize(source).map_err(|error| refuse(&error.to_string()))?;
        if fs::canonicalize(book).is_ok_and(|book| {
            ["", "-wal", "-shm"].iter().any(|end| with_suffix(&book, end) == real)
        }) {
            return Err(refuse("it is the book itself"));
        }
        let header = open::read_header(&real).map_err(|error| refuse(&error.to_string()))?;
        match open::check_header(source, &header) {
            Err(StoreError::Newer(_)) => return Err(refuse("it was saved by a newer Greenroom")),
            Ok(()) if !header.is_empty() => {}
            _ => return Err(refuse("it is not a Greenroom book")),
        }
        let copy = Self(
            tempfile::Builder::new()
                .prefix(backup::DRAFT)
                .tempdir_in(backup::made_folder(book)?)?,
        );
        let faults = async {
            backup::copy(&real, &copy.path()).await?;
            let store = Store::open(&copy.path()).await?;
            let faults = store.check().await;
            let signed_out =
                sqlx::query("DELETE FROM sessions").execute(&store.connections().writer).await;
            store.close().await;
            signed_out?;
            faults
        };
        match faults.await {
            Ok(faults) if faults.is_empty() => Ok(copy),
            Ok(faults) => Err(refuse(&format!("it fails the check.\n{}", faults.join("\n")))),
            Err(StoreError::Damaged(reason)) => Err(refuse(&format!("it is damaged ({reason})"))),
            Err(error) => Err(error),
        }
    }

    fn path(&self) -> PathBuf {
        self.0.path().join("book.db")
    }
}

impl Store {
    /// Replaces the book's content with a backup's, and returns where the old content is kept.
    ///
    /// It is one change, which other programs see like any other. The password stays.
    pub async fn restore(&self, source: &Path) -> Result<String> {
        self.replace_with(&Vetted::of(source, self.path()).await?).await
    }

    /// The same for a book that is not open, and may be too damaged to be.
    pub async fn restore_file(book: &Path, source: &Path) -> Result<String> {
        let copy = Vetted::of(source, book).await?;
        let replaced = async {
            let store = Self::open(book).await?;
            let kept = store.replace_with(&copy).await;
            store.close().await;
            kept
        };
        match replaced.await {
            Err(StoreError::Damaged(_) | StoreError::NotABook(_)) => {}
            other => return other,
        }
        let (book, kept) = (fs::canonicalize(book)?, backup::new_name(book, "damaged")?);
        for suffix in
            ["-wal", "-shm", ""].into_iter().filter(|suffix| with_suffix(&book, suffix).exists())
        {
            fs::rename(with_suffix(&book, suffix), with_suffix(&kept, suffix))?;
        }
        fs::rename(copy.path(), book)?;
        Ok(kept.display().to_string())
    }

    async fn replace_with(&self, copy: &Vetted) -> Result<String> {
        let replaced = async {
            let mut change = self.change().await?;
            check_file(&mut change.tx).await?;
            // Under the write lock, so that no change falls between the copy and its replacement.
            let kept = backup::keep(self.path(), "before-restore").await?;
            sqlx::query("ATTACH CAST(? AS TEXT) AS backup")
                .bind(copy.path().as_os_str().as_encoded_bytes())
                .execute(&mut *change.tx)
                .await?;
            copy_tables(&mut change.tx).await?;
            change.commit_for_good(kept.display().to_string()).await
        };
        let replaced = replaced.await;
        // Fails only if it never came to be attached.
        let _ = sqlx::query("DETACH backup").execute(&self.connections().writer).await;
        replaced
    }
}

async fn copy_tables(connection: &mut SqliteConnection) -> Result<()> {
    let mut dropped = Dropped::default();
    journal::stop(connection).await?;
    journal::forget(connection).await?;
    dropped.triggers(connection, "*").await?;
    let totals = Table { name: "customer_totals", key: "sign", derived: &[] };
    // No undo takes a logo away, since an invoice may show it by then.
    let logos = Table { name: "logos", key: "id", derived: &[] };
    let tables = TABLES.iter().chain([&totals, &logos]);
    for Table { name, .. } in tables.clone().rev() {
        run(connection, format!("DELETE FROM main.{name}")).await?;
    }
    for table @ Table { name, .. } in tables {
        let all = table.columns(connection).await?.join(", ");
        run(connection, format!("INSERT INTO main.{name} ({all}) SELECT {all} FROM backup.{name}"))
            .await?;
    }
    for list in List::ALL {
        words::rebuild(connection, list).await?;
    }
    run(connection, "UPDATE main.book SET uid = (SELECT uid FROM backup.book)".to_owned()).await?;
    dropped.restore(connection).await
}
