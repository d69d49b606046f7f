//! Opening new books, closed books, and files that must be refused.

use std::{fs, path::Path};

use sqlx::{Connection, SqliteConnection, sqlite::SqliteConnectOptions};

use super::*;
use crate::file::upgrade;

async fn run_sql(path: &Path, sql: &'static str) {
    let options = SqliteConnectOptions::new().filename(path).create_if_missing(true);
    let mut connection = SqliteConnection::connect_with(&options).await.unwrap();
    sqlx::raw_sql(sql).execute(&mut connection).await.unwrap();
    connection.close().await.unwrap();
}

/// The error that opening a file gives. The file must stay the same, and alone in its folder.
async fn refusal(path: &Path) -> StoreError {
    let before = fs::read(path).unwrap();
    let error = open(path).await.err().unwrap();
    assert!(fs::read(path).unwrap() == before);
    assert_eq!(fs::read_dir(path.parent().unwrap()).unwrap().count(), 1);
    error
}

#[tokio::test]
async fn a_new_book_is_empty_durable_and_checks_its_references() {
    let (_folder, store) = new_book().await;
    let pragmas: (String, i64, i64, i64, i64) = sqlx::query_as(
        "SELECT * FROM pragma_journal_mode, pragma_synchronous, pragma_foreign_keys,
                        pragma_user_version, pragma_page_size",
    )
    .fetch_one(&store.connections().writer)
    .await
    .unwrap();
    assert_eq!(pragmas, ("wal".into(), 2, 1, upgrade::format_version(), 16_384));
    let flushes = sqlx::query_scalar::<_, bool>("PRAGMA fullfsync");
    assert!(flushes.fetch_one(&store.connections().writer).await.unwrap());
    assert!(store.bulk_add().await.unwrap().is_book_empty().await.unwrap());
}

#[tokio::test]
async fn a_closed_book_is_one_file_that_opens_again() {
    let (folder, store) = new_book().await;
    store.add(&customer("Harbour", 100)).await.unwrap();
    assert_eq!(search(&store, "").await, ["Harbour"]);
    store.close().await;
    assert_eq!(fs::read_dir(folder.path()).unwrap().count(), 1);
    assert_eq!(search(&open(store.path()).await.unwrap(), "").await, ["Harbour"]);
}

#[tokio::test]
async fn other_files_are_refused_untouched() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("other");
    run_sql(&path, "PRAGMA journal_mode = WAL; CREATE TABLE customers (x)").await;
    assert!(matches!(refusal(&path).await, StoreError::NotABook(_)));
    for content in ["x", "Name,Balance\nHarbour,1\n"] {
        fs::write(&path, content).unwrap();
        assert!(matches!(refusal(&path).await, StoreError::NotABook(_)));
    }
}

#[tokio::test]
async fn a_book_from_a_newer_version_is_refused_untouched() {
    for newer in [
        "PRAGMA user_version = 9999",
        "INSERT INTO _sqlx_migrations VALUES (9999, 'later', CURRENT_TIMESTAMP, 1, x'00', 0)",
    ] {
        let (_folder, store) = new_book().await;
        store.close().await;
        run_sql(store.path(), newer).await;
        assert!(matches!(refusal(store.path()).await, StoreError::Newer(_)));
    }
}
