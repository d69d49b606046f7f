//! The write-ahead log: checkpointing it, and telling whether it belongs to the file beside it.
//!
//! SQLite applies whatever log lies beside a file, even after the file has been replaced. So each
//! transaction writes a seal that names the one before it, and a log is the file's own only if it
//! holds the seal that the file has without it.

use std::{
    fs::{self, File},
    io::{self, Read},
    ops::Range,
    path::Path,
    time::Duration,
};

use greenroom_model::errors::Refusal;
use sqlx::{ConnectOptions, Connection, SqliteConnection, sqlite::SqliteConnectOptions};

use super::sidecar;
use crate::{error::Result, sql::run};

/// How long a change waits for another program's.
pub const BUSY_TIMEOUT: Duration = Duration::from_secs(15);

/// Random bytes that identify one transaction. The book stores [`SEAL_MARKER`], the previous seal
/// and the latest.
pub type Seal = Vec<u8>;

/// Marks the seals in a page. It is not UTF-8, and so is in no one's text.
const SEAL_MARKER: &[u8] = b"\xffGRR\xffSE\xff";
const SEAL_LENGTH: usize = 8;
const FIRST_SEALED_FORMAT: i64 = 7;

// The log's layout: <https://sqlite.org/fileformat2.html#walformat>.
const HEADER_LENGTH: usize = 32;
const HEADER_PAGE_SIZE: usize = 8;
const HEADER_SALTS: Range<usize> = 16..24;
const FRAME_HEADER_LENGTH: usize = 24;
const FRAME_SALTS: Range<usize> = 8..16;
const LARGEST_PAGE: u32 = 65_536;

/// Which file the log beside a book was written for.
#[derive(Debug, PartialEq)]
pub enum LogOwner {
    ThisFile,
    AnotherFile,
    /// There is no log, or nothing to tell by.
    Unknown,
}

/// Writes a new [`Seal`] in the transaction under way, and returns it.
pub async fn seal(connection: &mut SqliteConnection) -> Result<Seal> {
    let sql = "UPDATE book SET seal = unhex(hex(?) || hex(substr(seal, -8)) || hex(randomblob(8)))
               RETURNING substr(seal, -8)";
    let mut seals = sqlx::query_scalar(sql).bind(SEAL_MARKER).fetch_all(connection).await?;
    Ok(seals.pop().unwrap_or_default())
}

/// Gives a copy a seal of its own. Its pages are laid out anew, so no log of the original fits it.
pub async fn seal_copy(copy: &Path) -> Result<()> {
    let options = SqliteConnectOptions::new().filename(copy);
    let mut connection =
        options.pragma("journal_mode", "off").pragma("synchronous", "off").connect().await?;
    let outcome = seal_if_supported(&mut connection).await;
    connection.close().await?;
    outcome
}

async fn seal_if_supported(connection: &mut SqliteConnection) -> Result<()> {
    if has_seals(connection).await? {
        seal(connection).await?;
    }
    Ok(())
}

async fn has_seals(connection: &mut SqliteConnection) -> Result<bool> {
    let format: i64 = sqlx::query_scalar("PRAGMA user_version").fetch_one(connection).await?;
    Ok(format >= FIRST_SEALED_FORMAT)
}

pub async fn last_seal(connection: &mut SqliteConnection) -> Result<Seal> {
    if !has_seals(connection).await? {
        // The migration that adds seals names zeros as the seal before its own.
        return Ok(vec![0; SEAL_LENGTH]);
    }
    Ok(sqlx::query_scalar("SELECT substr(seal, -8) FROM book").fetch_one(connection).await?)
}

/// The latest seal in the book's file, ignoring its log. It is read through SQLite, since closing
/// an ordinary handle would drop this process's POSIX locks on the file.
pub async fn seal_without_log(book: &Path) -> Option<Seal> {
    let options = SqliteConnectOptions::new().filename(book).read_only(true).immutable(true);
    let mut connection = options.connect().await.ok()?;
    let seal = last_seal(&mut connection).await;
    connection.close().await.ok()?;
    seal.ok()
}

pub async fn log_owner(book: &Path) -> LogOwner {
    let log = sidecar::log(book);
    let Some(before) = header_and_seal(&log, book).await else { return LogOwner::Unknown };
    let (_, seal) = &before;
    let owner = search_log(&log, seal).unwrap_or(LogOwner::Unknown);
    // Another program may have checkpointed the log and begun it again during the search.
    if owner == LogOwner::AnotherFile && header_and_seal(&log, book).await != Some(before) {
        return LogOwner::Unknown;
    }
    owner
}

async fn header_and_seal(log: &Path, book: &Path) -> Option<([u8; HEADER_LENGTH], Seal)> {
    let (_, header) = open_log(log).ok()?;
    Some((header, seal_without_log(book).await?))
}

fn open_log(log: &Path) -> io::Result<(File, [u8; HEADER_LENGTH])> {
    let mut file = File::open(log)?;
    let mut header = [0; HEADER_LENGTH];
    file.read_exact(&mut header)?;
    Ok((file, header))
}

/// Looks through a log's frames for the seal that the book's file has.
fn search_log(log: &Path, file_seal: &[u8]) -> io::Result<LogOwner> {
    let (mut file, header) = open_log(log)?;
    let page_size = u32::from_be_bytes(std::array::from_fn(|at| header[HEADER_PAGE_SIZE + at]));
    let mut frame = vec![0; FRAME_HEADER_LENGTH + page_size.min(LARGEST_PAGE) as usize];
    let mut owner = LogOwner::Unknown;
    // A frame with other salts than the header's is left over from before the log was restarted.
    while file.read_exact(&mut frame).is_ok() && frame[FRAME_SALTS] == header[HEADER_SALTS] {
        for at in memchr::memmem::find_iter(&frame, SEAL_MARKER) {
            let mut seals = frame[at + SEAL_MARKER.len()..].chunks(SEAL_LENGTH).take(2);
            if seals.any(|seal| seal == file_seal) {
                return Ok(LogOwner::ThisFile);
            }
            owner = LogOwner::AnotherFile;
        }
    }
    Ok(owner)
}

/// Copies a log to `kept`, and empties it. If it were moved, whoever has it open could apply it.
pub fn set_aside(book: &Path, kept: &Path) -> io::Result<()> {
    fs::copy(sidecar::log(book), kept)?;
    File::options().write(true).open(sidecar::log(book))?.set_len(0)
}

/// Brings the log into the file and empties it, as far as that can be done without waiting.
pub async fn checkpoint(connection: &mut SqliteConnection) -> Result<()> {
    let outcome =
        run(connection, "PRAGMA busy_timeout = 0; PRAGMA wal_checkpoint(TRUNCATE)".into()).await;
    run(connection, format!("PRAGMA busy_timeout = {}", BUSY_TIMEOUT.as_millis())).await?;
    outcome
}

/// Waits for programs that still have a replaced file open, since they use the new file's log.
pub async fn wait_for_users_of_old_file(book: &Path) -> Result<()> {
    const PAUSE: Duration = Duration::from_millis(50);
    let index = sidecar::log_index(book);
    for _ in 0..BUSY_TIMEOUT.as_millis() / PAUSE.as_millis() {
        // Whoever uses a log locks both the log's index and the database file.
        if !is_locked(&index) || is_locked(book) {
            return Ok(());
        }
        tokio::time::sleep(PAUSE).await;
    }
    Err(Refusal::OldFileStillOpen.into())
}

#[cfg(unix)]
fn is_locked(path: &Path) -> bool {
    use rustix::process::{FlockType, fcntl_getlk};

    let Ok(file) = File::open(path) else { return false };
    fcntl_getlk(file, &FlockType::WriteLock.into()).is_ok_and(|lock| lock.is_some())
}

/// Windows does not let a file be replaced while SQLite has it open.
#[cfg(not(unix))]
fn is_locked(_: &Path) -> bool {
    false
}
