//! Connecting to a book's file: for the first time, or again after it was replaced.

use std::{path::Path, time::Duration};

use greenroom_system::volume::Placement;
use sqlx::{
    SqliteConnection, SqlitePool,
    sqlite::{SqliteConnectOptions, SqlitePoolOptions, SqliteSynchronous},
};

use super::{
    device_copy::DeviceCopy,
    file_state::{FileIdentity, FileMetadata, FileState},
    header,
    upgrade::{ReportUpgrade, migrate},
    wal::{self, BUSY_TIMEOUT, LogOwner, Seal},
};
use crate::{
    error::{Result, StoreError},
    limits::Limits,
    sql::run,
};

/// The writer's page cache, for the pages that a bulk change touches: 64 MB, since a negative size
/// counts kilobytes. SQLite takes the memory only as it needs it.
pub const WRITER_CACHE_SIZE: &str = "-65536";

/// The page size of new books. Each page read during a change is first sought in the whole
/// write-ahead log, so an import slows with the square of its pages.
const PAGE_SIZE: u32 = 16_384;

/// 16 MB: the size that SQLite cuts a log back to after a large change.
const JOURNAL_SIZE_LIMIT: &str = "16777216";

const MOST_READERS: u32 = 6;

/// The gap between the revisions of one file and those of the file that replaces it, so that
/// neither is taken for the other.
const REVISIONS_PER_FILE: i64 = 1 << 32;

/// The connections to one file. Another set takes their place if the file is replaced.
pub struct Connections {
    /// One connection, so that this process's writers queue instead of racing for the lock.
    pub writer: SqlitePool,
    pub readers: SqlitePool,
    pub identity: Option<FileIdentity>,
    pub placement: Placement,
    /// Added to the revision that the file stores, to give the revision that callers see.
    pub revision_offset: i64,
}

pub enum OpenReason<'a> {
    First(Placement, ReportUpgrade<'a>),
    /// The file of these connections was replaced.
    Replaced(&'a Connections),
}

/// What was learnt about a file while it was opened.
pub struct Findings {
    pub state: FileState,
    pub seal: Seal,
    /// Whether the file lacks what this device last saved.
    pub has_diverged: bool,
}

impl Connections {
    pub(super) async fn open(
        path: &Path,
        device_copy: &DeviceCopy,
        reason: OpenReason<'_>,
        limits: &Limits,
    ) -> Result<(Self, Findings)> {
        let header = header::read(path).map_err(|error| StoreError::cannot_open(path, error))?;
        let (placement, revision_offset, report): (_, _, ReportUpgrade) = match reason {
            OpenReason::First(placement, report) => (placement, 0, report),
            OpenReason::Replaced(_) if header.is_empty() => return Err(StoreError::Vanished),
            OpenReason::Replaced(old) => {
                (old.placement, old.revision_offset + REVISIONS_PER_FILE, &|_| {})
            }
        };
        header::check(path, &header)?;
        let writer = writer_pool(path);
        match prepare_file(&writer, path, device_copy, placement, report, limits).await {
            Ok(findings) => {
                let readers =
                    pool(MOST_READERS).connect_lazy_with(options(path).pragma("query_only", "on"));
                let identity = findings.state.metadata.map(|file| file.identity);
                Ok((Self { writer, readers, identity, placement, revision_offset }, findings))
            }
            Err(error) => {
                writer.close().await;
                Err(match error {
                    StoreError::Newer(_) | StoreError::Damaged(_) => error,
                    StoreError::Database(error) => StoreError::cannot_open(path, error),
                    _ => StoreError::cannot_open(path, error),
                })
            }
        }
    }
}

fn options(path: &Path) -> SqliteConnectOptions {
    SqliteConnectOptions::new()
        .filename(path)
        .foreign_keys(true)
        .synchronous(SqliteSynchronous::Full)
        // Without `fullfsync`, a Mac leaves a commit in the drive's own cache.
        .pragma("fullfsync", "on")
        .busy_timeout(BUSY_TIMEOUT)
        .pragma("journal_size_limit", JOURNAL_SIZE_LIMIT)
}

fn pool(size: u32) -> SqlitePoolOptions {
    SqlitePoolOptions::new().max_connections(size).test_before_acquire(false)
}

/// The writer's connection is never renewed, so that it keeps hold of the file whatever becomes of
/// the file's name.
fn writer_pool(path: &Path) -> SqlitePool {
    let options = options(path)
        .create_if_missing(true)
        .page_size(PAGE_SIZE)
        .pragma("cache_size", WRITER_CACHE_SIZE);
    pool(1)
        .idle_timeout(None)
        .max_lifetime(None)
        .acquire_timeout(BUSY_TIMEOUT)
        .connect_lazy_with(options)
}

/// Sets another file's log aside, migrates the book, and compares it with what this device saved.
async fn prepare_file(
    writer: &SqlitePool,
    path: &Path,
    device_copy: &DeviceCopy,
    placement: Placement,
    report: ReportUpgrade<'_>,
    limits: &Limits,
) -> Result<Findings> {
    wal::wait_for_users_of_old_file(path).await?;
    let needs_device_copy = device_copy.exists()
        || placement != Placement::Local
        || wal::log_owner(path).await == LogOwner::AnotherFile;
    let mut copy = if needs_device_copy { Some(device_copy.lock().await) } else { None };
    if let Some(copy) = &mut copy {
        if !path.exists() {
            copy.reset();
        } else if wal::log_owner(path).await == LogOwner::AnotherFile {
            copy.set_log_aside()?;
        }
    }
    let metadata_before = FileMetadata::of(path);
    let connection = &mut *writer.acquire().await?;
    migrate(connection, path, report, limits).await?;
    set_journal_mode(connection, placement).await?;
    let mut has_diverged = false;
    if let Some(copy) = &mut copy {
        copy.warn_once(placement);
        has_diverged = copy.has_diverged(connection).await?;
        if has_diverged {
            copy.move_to_backups();
        }
    }
    let metadata = metadata_before.or(FileMetadata::of(path));
    let mut state = FileState { metadata, ..FileState::default() };
    state.have_others_written(connection).await?;
    let seal = wal::last_seal(connection).await?;
    Ok(Findings { state, seal, has_diverged })
}

/// Chooses between a write-ahead log and a rollback journal. Call it after the first migration, so
/// that the application id is in the file's own header and not only in the log.
async fn set_journal_mode(connection: &mut SqliteConnection, placement: Placement) -> Result<()> {
    const ATTEMPTS: u32 = 100;
    const PAUSE: Duration = Duration::from_millis(20);
    // A write-ahead log needs memory that all its users share, which two computers cannot.
    let mode = if placement == Placement::Remote { "DELETE" } else { "WAL" };
    // The switch needs the file to itself, and does not wait for it as other statements do.
    for _ in 0..ATTEMPTS {
        match run(connection, format!("PRAGMA journal_mode = {mode}")).await {
            Err(StoreError::Busy) => tokio::time::sleep(PAUSE).await,
            other => return other,
        }
    }
    Err(StoreError::Busy)
}
