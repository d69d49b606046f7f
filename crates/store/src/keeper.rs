//! Keeping an open book in step with its file, which a sync client may copy or replace at any time.

use std::{
    fs,
    path::Path,
    sync::{Arc, PoisonError, atomic::Ordering},
    time::{Duration, SystemTime},
};

use greenroom_model::Notice;
use greenroom_system::volume::Placement;
use sqlx::SqliteConnection;
use tokio::time::{sleep, timeout};

use super::{
    PATIENCE, Result, Store, StoreError,
    open::{Connections, Occasion},
    wal::{
        Seal, Verdict, {self},
    },
};

const TICK: Duration = Duration::from_millis(250);
/// A book that is never idle is settled after so many ticks.
const MOST_BUSY_TICKS: u32 = 40;
/// A larger book takes too long to copy after each change.
const LARGEST_COPIED: u64 = 20_000_000;

/// What the file system says of a file.
#[derive(Clone, Copy, PartialEq)]
pub struct Signature {
    /// Changes when another file takes its name.
    pub identity: (u64, u64),
    length: u64,
    modified: Option<SystemTime>,
}

impl Signature {
    pub fn of(path: &Path) -> Option<Self> {
        let file = fs::metadata(path).ok()?;
        #[cfg(unix)]
        let identity = {
            use std::os::unix::fs::MetadataExt;
            (file.dev(), file.ino())
        };
        #[cfg(not(unix))]
        let identity = (0, 0);
        Some(Self { identity, length: file.len(), modified: file.modified().ok() })
    }
}

/// What was true when the file was last looked at.
#[derive(Default)]
pub struct Watch {
    pub signature: Option<Signature>,
    /// SQLite changes it when another connection has written.
    pub data_version: i64,
    /// How many of this process's changes the witness has noted.
    pub noted: u64,
    pub is_closed: bool,
}

impl Store {
    pub(super) fn connections(&self) -> Arc<Connections> {
        self.shared.connections.read().unwrap_or_else(PoisonError::into_inner).clone()
    }

    /// A new connection would join the old file's log to a file that has taken its name.
    pub(super) async fn for_reading(&self) -> Result<Arc<Connections>> {
        let known = self.connections();
        let identity = Signature::of(self.path()).map(|file| file.identity);
        if known.readers.is_closed() || identity != known.identity {
            self.follow_file(&mut *self.shared.watch.lock().await).await?;
        }
        Ok(self.connections())
    }

    pub(super) async fn for_writing(&self) -> Result<Arc<Connections>> {
        match self.follow_file(&mut *self.shared.watch.lock().await).await? {
            true => Err(StoreError::Replaced),
            false => Ok(self.connections()),
        }
    }

    pub(super) fn know_seal(&self, seal: Seal) {
        *self.shared.seal.lock().unwrap_or_else(PoisonError::into_inner) = seal;
    }

    /// Follows the file, and settles the book whenever it falls idle, until it is closed.
    pub async fn keep(self) {
        let (mut changes, mut busy_ticks) = (0, 0);
        loop {
            sleep(TICK).await;
            let mut watch = self.shared.watch.lock().await;
            if watch.is_closed {
                return;
            }
            let writer = &self.connections().writer;
            if writer.size() > 0 && writer.num_idle() == 0 {
                continue;
            }
            let now = self.shared.changes.load(Ordering::Relaxed);
            let is_busy = std::mem::replace(&mut changes, now) != now;
            busy_ticks = if is_busy { (busy_ticks + 1) % MOST_BUSY_TICKS } else { 0 };
            let tended = async {
                self.follow_file(&mut watch).await?;
                if busy_ticks == 0 { self.settle(&mut watch, false).await } else { Ok(()) }
            };
            tended.await.unwrap_or_else(|error| error.log());
        }
    }

    /// Closes the book, and leaves it as one whole file.
    pub async fn close(&self) {
        self.shared.known.prepare_instead(None);
        let mut watch = self.shared.watch.lock().await;
        if !watch.is_closed {
            let tended = async {
                self.follow_file(&mut watch).await?;
                self.settle(&mut watch, true).await
            };
            tended.await.unwrap_or_else(|error| error.log());
        }
        watch.is_closed = true;
        drop(watch);
        let connections = self.connections();
        connections.readers.close().await;
        connections.writer.close().await;
    }

    /// What the user should know about the book's file, and has not dismissed.
    pub fn notices(&self) -> Vec<Notice> {
        self.shared.witness.notices()
    }

    /// Those that have arisen here since this was last asked.
    pub fn take_fresh_notices(&self) -> Vec<Notice> {
        self.shared.witness.take_fresh_notices()
    }

    pub async fn dismiss(&self, notice: &Notice) {
        self.shared.witness.turn().await.dismiss(notice);
    }

    /// Makes the file whole by itself, and has the witness note what this process changed.
    async fn settle(&self, watch: &mut Watch, is_last: bool) -> Result<()> {
        let connections = self.connections();
        let writer = &mut *connections.writer.acquire().await?;
        if have_others_written(writer, watch).await? {
            self.know_seal(wal::last_seal(writer).await?);
        }
        if fs::metadata(wal::path(self.path())).is_ok_and(|log| log.len() > 0) {
            wal::fold(writer).await?;
        }
        let changes = self.shared.changes.load(Ordering::Relaxed);
        let is_copied = Signature::of(self.path())
            .is_some_and(|file| file.length <= LARGEST_COPIED)
            || is_last && changes > 0 && matches!(connections.placement, Placement::Synced(_));
        if std::mem::replace(&mut watch.noted, changes) != changes || is_last && changes > 0 {
            self.shared.witness.turn().await.note(writer, is_copied).await?;
        }
        Ok(())
    }

    /// Connects anew if the file was changed behind SQLite's back. Returns whether it lacks our changes.
    async fn follow_file(&self, watch: &mut Watch) -> Result<bool> {
        let old = self.connections();
        if watch.is_closed {
            return Ok(false);
        }
        let mut is_log_lost = false;
        if !old.writer.is_closed() {
            let is_open = !old.readers.is_closed();
            if is_open && Signature::of(self.path()) == watch.signature {
                return Ok(false);
            }
            let mut writer = old.writer.acquire().await?;
            let file = self.signature_in_a_moment().await;
            if file.map(|file| file.identity) != old.identity {
                // Our connections still have the old file, and this is the last chance to read it.
                let mut turn = self.shared.witness.turn().await;
                turn.note(&mut writer, true).await?;
                if file.is_none() {
                    turn.keep_own_version();
                }
                drop(turn);
                timeout(PATIENCE, old.readers.close()).await.map_err(|_| StoreError::Busy)?;
                wal::fold(&mut writer).await?;
            } else {
                let verdict = wal::judge(self.path()).await;
                is_log_lost = verdict == Verdict::Foreign;
                if is_log_lost {
                    // Now, or closing would apply it.
                    self.shared.witness.turn().await.set_log_aside()?;
                } else if is_open && self.is_in_step(verdict, &mut writer, watch).await {
                    self.know_seal(wal::last_seal(&mut writer).await?);
                    watch.signature = file;
                    return Ok(false);
                }
            }
            drop(writer);
            timeout(PATIENCE, old.readers.close()).await.map_err(|_| StoreError::Busy)?;
            old.writer.close().await;
        }
        let occasion = Occasion::Again(&old);
        let opened = Connections::open(self.path(), &self.shared.witness, occasion).await?;
        *watch = Watch { noted: watch.noted, ..opened.watch };
        self.know_seal(opened.seal);
        *self.shared.connections.write().unwrap_or_else(PoisonError::into_inner) =
            Arc::new(opened.connections);
        self.shared.written.notify_waiters();
        Ok(opened.has_parted || is_log_lost)
    }

    /// Some programs delete a file just before they put the new one there.
    async fn signature_in_a_moment(&self) -> Option<Signature> {
        for _ in 0..20 {
            match Signature::of(self.path()) {
                None => sleep(Duration::from_millis(50)).await,
                file => return file,
            }
        }
        None
    }

    /// Whether it was SQLite that wrote to the file.
    async fn is_in_step(
        &self,
        log: Verdict,
        writer: &mut SqliteConnection,
        watch: &mut Watch,
    ) -> bool {
        let was_written = matches!(have_others_written(writer, watch).await, Ok(true));
        let known = self.shared.seal.lock().unwrap_or_else(PoisonError::into_inner).clone();
        log == Verdict::Own
            || wal::bare_seal(self.path()).await.is_some_and(|bare| was_written || bare == known)
    }
}

pub async fn have_others_written(writer: &mut SqliteConnection, watch: &mut Watch) -> Result<bool> {
    let version = sqlx::query_scalar("PRAGMA data_version").fetch_one(writer).await?;
    Ok(std::mem::replace(&mut watch.data_version, version) != version)
}
