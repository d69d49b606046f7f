//! Opening a book: telling it from other files, and connecting to it.

use std::{
    fs,
    io::{self, Read},
    path::Path,
    sync::Arc,
    time::Duration,
};

use sqlx::{
    SqliteConnection,
    sqlite::{SqliteConnectOptions, SqlitePoolOptions, SqliteSynchronous},
};
use tokio::sync::Notify;

use super::{
    Memo, PATIENCE, Result, Shared, Store, StoreError,
    upgrade::{Report, format_version, migrate},
};

/// 64 MB, for the pages that a bulk change touches. It is taken only as it is needed.
pub(super) const WRITER_CACHE: &str = "-65536";

/// For new books. Each page read during a change is first sought in the whole write-ahead log, so an
/// import slows with the square of its pages.
const PAGE_SIZE: u32 = 16_384;

impl Store {
    /// Opens the book at `path`, making it if there is no file or an empty one.
    ///
    /// Open a book once in a process: reading its header drops the process's POSIX locks on it.
    pub async fn open(path: &Path) -> Result<Self> {
        Self::open_reporting(path, &|_| {}).await
    }

    /// The same. `report` hears how far a book of an older format has come, and nothing of any other.
    pub async fn open_reporting(path: &Path, report: Report<'_>) -> Result<Self> {
        let cannot = |reason: String| StoreError::CannotOpen { path: path.to_owned(), reason };
        // SQLite would take a relative path such as `file:x` or `:memory:` as an instruction.
        let path = std::path::absolute(path).map_err(|error| cannot(error.to_string()))?;
        check_header(&path, &read_header(&path).map_err(|error| cannot(error.to_string()))?)?;

        let options = SqliteConnectOptions::new()
            .filename(&path)
            .foreign_keys(true)
            .synchronous(SqliteSynchronous::Full)
            .busy_timeout(PATIENCE)
            .pragma("journal_size_limit", "16777216");
        let pool = |size| SqlitePoolOptions::new().max_connections(size).test_before_acquire(false);
        let writer = pool(1).acquire_timeout(PATIENCE).connect_lazy_with(
            options
                .clone()
                .create_if_missing(true)
                .page_size(PAGE_SIZE)
                .pragma("cache_size", WRITER_CACHE),
        );
        let prepared = async {
            let connection = &mut *writer.acquire().await?;
            migrate(connection, &path, report).await?;
            use_write_ahead_log(connection).await
        }
        .await;
        if let Err(error) = prepared {
            writer.close().await;
            return Err(match error {
                StoreError::Newer(_) | StoreError::Damaged(_) => error,
                StoreError::Database(error) => cannot(error.to_string()),
                _ => cannot(error.to_string()),
            });
        }
        let shared = Arc::new(Shared {
            path,
            writer,
            readers: pool(6).connect_lazy_with(options.pragma("query_only", "on")),
            written: Notify::new(),
            counts: Memo::new(16),
            summaries: Memo::new(16),
            marks: Memo::new(1),
            walking: tokio::sync::Mutex::default(),
            tick_groups: Memo::new(4),
            orders: Memo::new(2),
            runs: Memo::new(2),
            run_starts: Memo::new(4),
        });
        Ok(Self { shared, request: None, author: uuid::Uuid::new_v4().to_string().into() })
    }
}

pub(super) fn read_header(path: &Path) -> io::Result<Vec<u8>> {
    let mut header = Vec::new();
    match fs::metadata(path) {
        Ok(metadata) if metadata.is_file() => {
            fs::File::open(path)?.take(100).read_to_end(&mut header)?;
        }
        Ok(_) => return Err(io::Error::other("it is not a file")),
        Err(error) if error.kind() == io::ErrorKind::NotFound => {
            path.parent().map_or(Ok(()), fs::create_dir_all)?;
        }
        Err(error) => return Err(error),
    }
    Ok(header)
}

/// Judges a file by its first bytes, because even reading it through SQLite can change it.
pub(super) fn check_header(path: &Path, header: &[u8]) -> Result<()> {
    const USER_VERSION: std::ops::Range<usize> = 60..64;
    const APPLICATION_ID: std::ops::Range<usize> = 68..72;
    if header.is_empty() {
        return Ok(());
    }
    if !header.starts_with(b"SQLite format 3\0") || header.get(APPLICATION_ID) != Some(b"GRRM") {
        return Err(StoreError::NotABook(path.to_owned()));
    }
    let version =
        header.get(USER_VERSION).and_then(|bytes| bytes.try_into().ok()).map(u32::from_be_bytes);
    match version {
        Some(version) if i64::from(version) > format_version() => {
            Err(StoreError::Newer(path.to_owned()))
        }
        _ => Ok(()),
    }
}

/// Comes after the first migration, so that the application id is in the file's own header.
async fn use_write_ahead_log(connection: &mut SqliteConnection) -> Result<()> {
    // The switch needs the file to itself, and does not wait for it as other statements do.
    for _ in 0..100 {
        let switched = sqlx::query("PRAGMA journal_mode = WAL").execute(&mut *connection).await;
        match switched.map_err(StoreError::from) {
            Err(StoreError::Busy) => tokio::time::sleep(Duration::from_millis(20)).await,
            other => return other.map(drop),
        }
    }
    Err(StoreError::Busy)
}
