//! Bringing a book to this version's format, in one transaction: a kill leaves it as it was.

use std::{
    convert::Infallible,
    path::Path,
    sync::{
        Arc,
        atomic::{AtomicU64, Ordering},
    },
    time::Duration,
};

use greenroom_model::{List, Upgrade};
use sqlx::{
    Connection, SqlStr, SqliteConnection,
    migrate::{MigrateError, Migration, MigrationType, Migrator},
};

use super::backups;
use crate::{
    error::{Result, StoreError},
    limits::Limits,
    sql::{
        search_index,
        text_keys::{self, KeyScope},
        undo_journal,
    },
};

/// The number, description and SQL of each file in `migrations`.
const MIGRATIONS: &[(i64, &str, &str)] = include!(concat!(env!("OUT_DIR"), "/migrations.rs"));

/// The last format that changed how text is folded into keys.
const LAST_FORMAT_THAT_CHANGED_KEYS: i64 = 8;

/// How often the rows that the migrations have written are reported.
const REPORT_INTERVAL: Duration = Duration::from_millis(500);

/// A function that is told how far an upgrade has come.
pub type ReportUpgrade<'a> = &'a (dyn Fn(Upgrade) + Sync);

/// The format that this version writes: the number of its last migration.
pub fn format_version() -> i64 {
    MIGRATIONS.last().map_or(0, |(number, ..)| *number)
}

/// Makes a new book's tables, or upgrades an older book after backing it up.
pub async fn migrate(
    connection: &mut SqliteConnection,
    path: &Path,
    report: ReportUpgrade<'_>,
    limits: &Limits,
) -> Result<()> {
    let version: i64 =
        sqlx::query_scalar("PRAGMA user_version").fetch_one(&mut *connection).await?;
    if version > format_version() {
        return Err(StoreError::Newer(path.to_owned()));
    }
    if version == format_version() {
        // No migration is applied, but the book's list of them is compared with this version's.
        return apply_migrations(connection, path).await;
    }
    let is_new_book = version == 0;
    let report = if is_new_book { &|_| {} } else { report };
    if version > 0 {
        report(Upgrade::BackingUp);
        backups::add(path, &format!("before-format-{}", format_version())).await?;
    }
    // The lock is taken first, so that two programs can start on the same book.
    let mut transaction = connection.begin_with("BEGIN IMMEDIATE").await?;
    report(Upgrade::Changing(0));
    let old_layouts = undo_journal::image_layouts(&mut transaction, version).await?;
    apply_and_report(&mut transaction, path, report).await?;
    undo_journal::migrate_images(&mut transaction, &old_layouts).await?;
    for list in List::ALL {
        let report_percent = |percent| report(Upgrade::Indexing(list, percent));
        search_index::define(&mut transaction, list, limits, report_percent).await?;
    }
    if version < LAST_FORMAT_THAT_CHANGED_KEYS {
        text_keys::rebuild(&mut transaction, KeyScope::AllRows, limits).await?;
    }
    report(Upgrade::Saving);
    Ok(transaction.commit().await?)
}

/// Applies the migrations, and meanwhile reports how many rows they have written.
async fn apply_and_report(
    connection: &mut SqliteConnection,
    path: &Path,
    report: ReportUpgrade<'_>,
) -> Result<()> {
    let rows = Arc::new(AtomicU64::new(0));
    let counter = rows.clone();
    connection.lock_handle().await?.set_update_hook(move |_| {
        counter.fetch_add(1, Ordering::Relaxed);
    });
    let outcome = tokio::select! {
        outcome = apply_migrations(connection, path) => outcome,
        never = keep_reporting(&rows, report) => match never {},
    };
    connection.lock_handle().await?.remove_update_hook();
    outcome
}

async fn keep_reporting(rows: &AtomicU64, report: ReportUpgrade<'_>) -> Infallible {
    loop {
        tokio::time::sleep(REPORT_INTERVAL).await;
        report(Upgrade::Changing(rows.load(Ordering::Relaxed)));
    }
}

async fn apply_migrations(connection: &mut SqliteConnection, path: &Path) -> Result<()> {
    let all = MIGRATIONS.iter().map(|&(number, description, sql)| {
        Migration::new(
            number,
            description.into(),
            MigrationType::Simple,
            SqlStr::from_static(sql),
            false,
        )
    });
    let migrator = Migrator::with_migrations(all.collect());
    migrator.run_direct(None, connection, false).await.map_err(|error| match error {
        MigrateError::VersionMissing(_) => StoreError::Newer(path.to_owned()),
        MigrateError::Execute(error) | MigrateError::ExecuteMigration(error, _) => error.into(),
        _ => StoreError::Damaged(error.to_string()),
    })
}
