//! Opening a book: telling it from other files, and connecting to it.

use std::{
    fs,
    io::{
        Read, {self},
    },
    path::Path,
    sync::Arc,
    time::Duration,
};

use greenroom_system::volume::Placement;
use sqlx::{
    SqliteConnection, SqlitePool,
    sqlite::{SqliteConnectOptions, SqlitePoolOptions, SqliteSynchronous},
};
use tokio::sync::Notify;

use super::{
    PATIENCE, Result, Shared, Store, StoreError,
    keeper::{Signature, Watch, have_others_written},
    run,
    upgrade::{Report, format_version, migrate},
    wal::{
        Seal, Verdict, {self},
    },
    witness::Witness,
};

/// 64 MB, for the pages that a bulk change touches. It is taken only as it is needed.
pub(super) const WRITER_CACHE: &str = "-65536";

/// For new books. Each page read during a change is first sought in the whole write-ahead log, so an
/// import slows with the square of its pages.
const PAGE_SIZE: u32 = 16_384;

/// Between the revisions of one file and those of the next, so that neither is taken for the other.
const REVISIONS_OF_A_FILE: i64 = 1 << 32;

/// The connections to one file. Another set takes their place if the file is replaced.
pub(super) struct Connections {
    /// One connection, so that this process's writers queue instead of racing for the lock.
    pub writer: SqlitePool,
    pub readers: SqlitePool,
    pub identity: Option<(u64, u64)>,
    pub placement: Placement,
    /// Is added to the file's revision.
    pub base: i64,
}

pub(super) enum Occasion<'a> {
    First(Placement, Report<'a>),
    /// After these connections' file was replaced.
    Again(&'a Connections),
}

pub(super) struct Opened {
    pub connections: Connections,
    pub watch: Watch,
    pub seal: Seal,
    /// Whether the file lacks what this device last saved.
    pub has_parted: bool,
}

impl Store {
    /// Opens the book at `path`, making it if there is no file or an empty one.
    ///
    /// Open a book once in a process: reading its header drops the process's POSIX locks on it.
    pub async fn open(path: &Path) -> Result<Self> {
        Self::open_on(path, Placement::of(path), None, &|_| {}).await
    }

    /// The same. `state` is where this device remembers what it saved. `report` hears how far a book
    /// of an older format has come, and nothing of any other.
    pub async fn open_on(
        path: &Path,
        placement: Placement,
        state: Option<&Path>,
        report: Report<'_>,
    ) -> Result<Self> {
        // SQLite would take a relative path such as `file:x` or `:memory:` as an instruction.
        let path = std::path::absolute(path).map_err(|error| cannot_open(path, error))?;
        if !path.exists() {
            let made = path.parent().map_or(Ok(()), fs::create_dir_all);
            made.map_err(|error| cannot_open(&path, error))?;
        }
        let witness = Witness::new(&path, state);
        let opened = Connections::open(&path, &witness, Occasion::First(placement, report)).await?;
        let shared = Arc::new(Shared {
            path,
            connections: Arc::new(opened.connections).into(),
            watch: opened.watch.into(),
            seal: opened.seal.into(),
            changes: 0.into(),
            witness,
            written: Notify::new(),
            known: Default::default(),
        });
        Ok(Self { shared, request: None, author: uuid::Uuid::new_v4().to_string().into() })
    }
}

fn cannot_open(path: &Path, reason: impl ToString) -> StoreError {
    StoreError::CannotOpen { path: path.to_owned(), reason: reason.to_string() }
}

impl Connections {
    pub async fn open(path: &Path, witness: &Witness, occasion: Occasion<'_>) -> Result<Opened> {
        let header = read_header(path).map_err(|error| cannot_open(path, error))?;
        let (placement, base, report): (_, _, Report) = match occasion {
            Occasion::First(placement, report) => (placement, 0, report),
            Occasion::Again(_) if header.is_empty() => return Err(StoreError::Vanished),
            Occasion::Again(old) => (old.placement, old.base + REVISIONS_OF_A_FILE, &|_| {}),
        };
        check_header(path, &header)?;
        let options = SqliteConnectOptions::new()
            .filename(path)
            .foreign_keys(true)
            .synchronous(SqliteSynchronous::Full)
            // Without it, a Mac leaves a commit in the drive's own cache.
            .pragma("fullfsync", "on")
            .busy_timeout(PATIENCE)
            .pragma("journal_size_limit", "16777216");
        let pool = |size| SqlitePoolOptions::new().max_connections(size).test_before_acquire(false);
        // It is never renewed, so that it keeps hold of the file whatever becomes of its name.
        let writer = pool(1).idle_timeout(None).max_lifetime(None).acquire_timeout(PATIENCE);
        let writer = writer.connect_lazy_with(
            options
                .clone()
                .create_if_missing(true)
                .page_size(PAGE_SIZE)
                .pragma("cache_size", WRITER_CACHE),
        );
        let prepared = async {
            wal::wait_for_stragglers(path).await?;
            let needs_turn = witness.knows_book()
                || placement != Placement::Local
                || wal::judge(path).await == Verdict::Foreign;
            let mut turn = if needs_turn { Some(witness.turn().await) } else { None };
            if let Some(turn) = &mut turn {
                if !path.exists() {
                    turn.start_anew();
                } else if wal::judge(path).await == Verdict::Foreign {
                    turn.set_log_aside()?;
                }
            }
            let before = Signature::of(path);
            let connection = &mut *writer.acquire().await?;
            migrate(connection, path, report).await?;
            choose_journal(connection, placement).await?;
            let mut has_parted = false;
            if let Some(turn) = &mut turn {
                turn.warn_once(placement);
                has_parted = turn.has_parted(connection).await?;
                has_parted.then(|| turn.keep_own_version());
            }
            let mut watch = Watch { signature: before.or(Signature::of(path)), ..Watch::default() };
            have_others_written(connection, &mut watch).await?;
            Ok((watch, wal::last_seal(connection).await?, has_parted))
        };
        match prepared.await {
            Ok((watch, seal, has_parted)) => {
                let readers = pool(6).connect_lazy_with(options.pragma("query_only", "on"));
                let identity = watch.signature.map(|file| file.identity);
                let connections = Self { writer, readers, identity, placement, base };
                Ok(Opened { connections, watch, seal, has_parted })
            }
            Err(error) => {
                writer.close().await;
                Err(match error {
                    StoreError::Newer(_) | StoreError::Damaged(_) => error,
                    StoreError::Database(error) => cannot_open(path, error),
                    _ => cannot_open(path, error),
                })
            }
        }
    }
}

pub(super) fn read_header(path: &Path) -> io::Result<Vec<u8>> {
    let mut header = Vec::new();
    match fs::metadata(path) {
        Ok(metadata) if metadata.is_file() => {
            fs::File::open(path)?.take(100).read_to_end(&mut header)?;
        }
        Ok(_) => return Err(io::Error::other("it is not a file")),
        Err(error) if error.kind() == io::ErrorKind::NotFound => {}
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
async fn choose_journal(connection: &mut SqliteConnection, placement: Placement) -> Result<()> {
    // A write-ahead log needs memory that all its users share, which those on two computers cannot.
    let mode = if placement == Placement::Remote { "DELETE" } else { "WAL" };
    // The switch needs the file to itself, and does not wait for it as other statements do.
    for _ in 0..100 {
        match run(connection, format!("PRAGMA journal_mode = {mode}")).await {
            Err(StoreError::Busy) => tokio::time::sleep(Duration::from_millis(20)).await,
            other => return other,
        }
    }
    Err(StoreError::Busy)
}
