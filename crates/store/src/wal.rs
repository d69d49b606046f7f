//! The write-ahead log: folding it into the file, and telling whether it belongs to that file.
//!
//! SQLite applies whatever log lies beside a file, even after the file has been replaced. So each
//! transaction writes a seal that names the one before it, and a log is the file's own only if it
//! holds the seal that the file has without it.

use std::{
    fs::{
        File, {self},
    },
    io::{
        Read, {self},
    },
    path::{Path, PathBuf},
    time::Duration,
};

use sqlx::{ConnectOptions, Connection, SqliteConnection, sqlite::SqliteConnectOptions};

use super::{PATIENCE, Result, StoreError, run, with_suffix};

pub type Seal = Vec<u8>;

/// Starts every seal. It is not UTF-8, and so is in no one's text.
const MARK: &[u8] = b"\xffGRR\xffSE\xff";
const SEAL_LENGTH: usize = 8;
const FIRST_SEALED_FORMAT: i64 = 7;
const HEADER: usize = 32;
const FRAME_HEADER: usize = 24;

#[derive(Debug, PartialEq)]
pub enum Verdict {
    Own,
    Foreign,
    /// There is no log, or nothing to tell by.
    Silent,
}

pub fn path(book: &Path) -> PathBuf {
    beside(book, "-wal")
}

fn beside(book: &Path, suffix: &str) -> PathBuf {
    with_suffix(&fs::canonicalize(book).unwrap_or_else(|_| book.to_owned()), suffix)
}

/// Gives the transaction under way its seal.
pub async fn seal(connection: &mut SqliteConnection) -> Result<Seal> {
    let sql = "UPDATE book SET seal = unhex(hex(?) || hex(substr(seal, -8)) || hex(randomblob(8)))
               RETURNING substr(seal, -8)";
    Ok(sqlx::query_scalar(sql).bind(MARK).fetch_all(connection).await?.pop().unwrap_or_default())
}

/// Gives a copy a seal of its own: its pages are laid out anew, so no log of the original fits it.
pub async fn seal_copy(copy: &Path) -> Result<()> {
    let options = SqliteConnectOptions::new().filename(copy);
    let mut connection =
        options.pragma("journal_mode", "off").pragma("synchronous", "off").connect().await?;
    let sealed = async {
        if is_sealed(&mut connection).await? {
            seal(&mut connection).await?;
        }
        Ok(())
    };
    let sealed = sealed.await;
    connection.close().await?;
    sealed
}

async fn is_sealed(connection: &mut SqliteConnection) -> Result<bool> {
    let format: i64 = sqlx::query_scalar("PRAGMA user_version").fetch_one(connection).await?;
    Ok(format >= FIRST_SEALED_FORMAT)
}

pub async fn last_seal(connection: &mut SqliteConnection) -> Result<Seal> {
    if !is_sealed(connection).await? {
        // What the migration names as the seal before its own.
        return Ok(vec![0; SEAL_LENGTH]);
    }
    Ok(sqlx::query_scalar("SELECT substr(seal, -8) FROM book").fetch_one(connection).await?)
}

/// The seal of the file alone. It is read through SQLite, which keeps this process's locks on it.
pub async fn bare_seal(book: &Path) -> Option<Seal> {
    let options = SqliteConnectOptions::new().filename(book).read_only(true).immutable(true);
    let mut connection = options.connect().await.ok()?;
    let seal = last_seal(&mut connection).await;
    connection.close().await.ok()?;
    seal.ok()
}

pub async fn judge(book: &Path) -> Verdict {
    let log = path(book);
    let state = async || Some((open(&log).ok()?.1, bare_seal(book).await?));
    let Some(before) = state().await else { return Verdict::Silent };
    match search(&log, &before.1) {
        // Another program may have folded the log and begun it again meanwhile.
        Ok(Verdict::Foreign) if state().await.as_ref() != Some(&before) => Verdict::Silent,
        verdict => verdict.unwrap_or(Verdict::Silent),
    }
}

fn open(log: &Path) -> io::Result<(File, [u8; HEADER])> {
    let (mut file, mut header) = (File::open(log)?, [0; HEADER]);
    file.read_exact(&mut header)?;
    Ok((file, header))
}

/// The format is at <https://sqlite.org/fileformat2.html#walformat>.
fn search(log: &Path, wanted: &[u8]) -> io::Result<Verdict> {
    let (mut file, header) = open(log)?;
    let page_size = u32::from_be_bytes([header[8], header[9], header[10], header[11]]);
    let mut frame = vec![0; FRAME_HEADER + page_size.min(65_536) as usize];
    let mut verdict = Verdict::Silent;
    // A frame with other salts is left from an earlier round.
    while file.read_exact(&mut frame).is_ok() && frame[8..16] == header[16..24] {
        for at in memchr::memmem::find_iter(&frame, MARK) {
            let mut seals = frame[at + MARK.len()..].chunks(SEAL_LENGTH).take(2);
            if seals.any(|seal| seal == wanted) {
                return Ok(Verdict::Own);
            }
            verdict = Verdict::Foreign;
        }
    }
    Ok(verdict)
}

/// Copies a log to `kept`, and empties it. It is not moved, or whoever has it open could still apply it.
pub fn set_aside(book: &Path, kept: &Path) -> io::Result<()> {
    fs::copy(path(book), kept)?;
    File::options().write(true).open(path(book))?.set_len(0)
}

/// Brings the log into the file and empties it, as far as that can be done without waiting for anyone.
pub async fn fold(connection: &mut SqliteConnection) -> Result<()> {
    let folded =
        run(connection, "PRAGMA busy_timeout = 0; PRAGMA wal_checkpoint(TRUNCATE)".into()).await;
    run(connection, format!("PRAGMA busy_timeout = {}", PATIENCE.as_millis())).await.and(folded)
}

/// Waits for programs that still have a replaced file open, since they use the log of the new one.
pub async fn wait_for_stragglers(book: &Path) -> Result<()> {
    const STEP: Duration = Duration::from_millis(50);
    let index = beside(book, "-shm");
    for _ in 0..PATIENCE.as_millis() / STEP.as_millis() {
        // Whoever uses a log locks both its index and its file.
        if !is_locked(&index) || is_locked(book) {
            return Ok(());
        }
        tokio::time::sleep(STEP).await;
    }
    Err(StoreError::Refused(
        "its file was replaced, and another program still has the old one open; close that first"
            .into(),
    ))
}

#[cfg(unix)]
fn is_locked(path: &Path) -> bool {
    use rustix::process::{FlockType, fcntl_getlk};

    let holder = |file| fcntl_getlk(file, &FlockType::WriteLock.into());
    File::open(path).is_ok_and(|file| holder(file).is_ok_and(|lock| lock.is_some()))
}

/// Windows does not let a file be replaced while SQLite has it open.
#[cfg(not(unix))]
fn is_locked(_: &Path) -> bool {
    false
}
