//! Bringing a book to this version's format, in one transaction: a kill leaves it as it was.

use std::path::Path;

use greenroom_model::{List, Upgrade};
use sqlx::{
    Connection, SqlStr, SqliteConnection,
    migrate::{MigrateError, Migration, MigrationType, Migrator},
};

use super::{Result, StoreError, backup, journal, keys, words};

/// The number, description and SQL of each file in `migrations`.
const MIGRATIONS: &[(i64, &str, &str)] = include!(concat!(env!("OUT_DIR"), "/migrations.rs"));

/// The format with which keys last came to be made differently.
const LAST_NEW_FOLDING: i64 = 8;

pub type Report<'a> = &'a (dyn Fn(Upgrade) + Sync);

/// The format that this version writes: the number of its last migration.
pub fn format_version() -> i64 {
    MIGRATIONS.last().map_or(0, |(number, ..)| *number)
}

pub async fn migrate(
    connection: &mut SqliteConnection,
    path: &Path,
    report: Report<'_>,
) -> Result<()> {
    let version: i64 =
        sqlx::query_scalar("PRAGMA user_version").fetch_one(&mut *connection).await?;
    if version > format_version() {
        return Err(StoreError::Newer(path.to_owned()));
    } else if version == format_version() {
        // Applies nothing, but holds the book's list of migrations against ours.
        return apply(connection, path).await;
    }
    let report = if version == 0 { &|_| {} } else { report };
    if version > 0 {
        report(Upgrade::BackingUp);
        backup::keep(path, &format!("before-format-{}", format_version())).await?;
    }
    // The lock is taken first, so that two programs can start on the same book.
    let mut transaction = connection.begin_with("BEGIN IMMEDIATE").await?;
    report(Upgrade::Changing);
    let before = journal::shapes(&mut transaction).await?;
    apply(&mut transaction, path).await?;
    journal::fit_images(&mut transaction, &before).await?;
    for list in List::ALL {
        words::define(&mut transaction, list, |done| report(Upgrade::Indexing(list, done))).await?;
    }
    if version < LAST_NEW_FOLDING {
        keys::renew(&mut transaction, keys::Rows::All).await?;
    }
    report(Upgrade::Saving);
    Ok(transaction.commit().await?)
}

async fn apply(connection: &mut SqliteConnection, path: &Path) -> Result<()> {
    let all = MIGRATIONS.iter().map(|&(number, description, sql)| {
        Migration::new(
            number,
            description.into(),
            MigrationType::Simple,
            SqlStr::from_static(sql),
            false,
        )
    });
    Migrator::with_migrations(all.collect()).run_direct(None, connection, false).await.map_err(
        |error| match error {
            MigrateError::VersionMissing(_) => StoreError::Newer(path.to_owned()),
            MigrateError::Execute(error) | MigrateError::ExecuteMigration(error, _) => error.into(),
            _ => StoreError::Damaged(error.to_string()),
        },
    )
}
