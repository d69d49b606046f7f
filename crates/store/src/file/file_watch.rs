//! Keeping an open book in step with its file, which a sync client may copy or replace at any time.

use std::{
    fs,
    path::{Path, PathBuf},
    sync::{
        Arc, Mutex, PoisonError, RwLock,
        atomic::{AtomicU64, Ordering},
    },
    time::Duration,
};

use greenroom_system::volume::Placement;
use sqlx::SqliteConnection;
use tokio::{
    sync::Notify,
    time::{sleep, timeout},
};

use super::{
    connections::{Connections, OpenReason},
    device_copy::DeviceCopy,
    file_state::{FileMetadata, FileState},
    sidecar,
    upgrade::ReportUpgrade,
    wal::{self, BUSY_TIMEOUT, LogOwner, Seal},
};
use crate::{
    error::{Result, StoreError},
    limits::Limits,
};

const POLL_INTERVAL: Duration = Duration::from_millis(250);
/// A book that is never idle is flushed after this many polls.
const MOST_BUSY_POLLS: u32 = 40;
/// A book of more bytes than this takes too long to copy after each change.
const LARGEST_COPIED: u64 = 20_000_000;

/// The file at a book's path, with connections that follow it when it is replaced.
pub struct BookFile {
    pub path: PathBuf,
    connections: RwLock<Arc<Connections>>,
    /// Held while the file is looked at, flushed or connected to again.
    pub state: tokio::sync::Mutex<FileState>,
    /// The last seal that this process wrote or saw.
    seal: Mutex<Seal>,
    /// How many transactions this process has committed.
    commits: AtomicU64,
    pub device_copy: DeviceCopy,
    /// Notified after each of this process's commits, and when the file has been replaced.
    pub changed: Notify,
    limits: Limits,
}

impl BookFile {
    pub async fn open(
        path: &Path,
        placement: Placement,
        state_folder: Option<&Path>,
        report: ReportUpgrade<'_>,
        limits: Limits,
    ) -> Result<Self> {
        // SQLite would take a relative path such as `file:x` or `:memory:` as an instruction.
        let path =
            std::path::absolute(path).map_err(|error| StoreError::cannot_open(path, error))?;
        if !path.exists()
            && let Some(folder) = path.parent()
        {
            fs::create_dir_all(folder).map_err(|error| StoreError::cannot_open(&path, error))?;
        }
        let device_copy = DeviceCopy::new(&path, state_folder);
        let reason = OpenReason::First(placement, report);
        let (connections, findings) =
            Connections::open(&path, &device_copy, reason, &limits).await?;
        Ok(Self {
            path,
            connections: Arc::new(connections).into(),
            state: findings.state.into(),
            seal: findings.seal.into(),
            commits: 0.into(),
            device_copy,
            changed: Notify::new(),
            limits,
        })
    }

    /// The present connections, with no check that their file is still the book's.
    pub fn connections(&self) -> Arc<Connections> {
        self.connections.read().unwrap_or_else(PoisonError::into_inner).clone()
    }

    /// Connections to the file that now has the book's name. A new reader among the old
    /// connections would join the old file's log to the new file.
    pub async fn for_reading(&self) -> Result<Arc<Connections>> {
        let current = self.connections();
        let identity = FileMetadata::of(&self.path).map(|file| file.identity);
        if current.readers.is_closed() || identity != current.identity {
            self.reconnect_if_replaced(&mut *self.state.lock().await).await?;
        }
        Ok(self.connections())
    }

    /// Connections to write with. Fails once if a replacement has just lost this device's changes.
    pub async fn for_writing(&self) -> Result<Arc<Connections>> {
        let mut state = self.state.lock().await;
        if self.reconnect_if_replaced(&mut state).await? {
            return Err(StoreError::Replaced);
        }
        Ok(self.connections())
    }

    /// Takes note that this process has committed the transaction with this seal.
    pub fn record_commit(&self, seal: Seal) {
        self.set_seal(seal);
        self.commits.fetch_add(1, Ordering::Relaxed);
        self.changed.notify_waiters();
    }

    fn set_seal(&self, seal: Seal) {
        *self.seal.lock().unwrap_or_else(PoisonError::into_inner) = seal;
    }

    /// Follows the file, and flushes the book whenever it falls idle, until it is closed.
    pub async fn watch(&self) {
        let mut commits_before = 0;
        let mut busy_polls = 0;
        loop {
            sleep(POLL_INTERVAL).await;
            let mut state = self.state.lock().await;
            if state.is_closed {
                return;
            }
            let writer = &self.connections().writer;
            let is_writing = writer.size() > 0 && writer.num_idle() == 0;
            if is_writing {
                continue;
            }
            let commits = self.commits.load(Ordering::Relaxed);
            let is_busy = commits != commits_before;
            commits_before = commits;
            busy_polls = if is_busy { (busy_polls + 1) % MOST_BUSY_POLLS } else { 0 };
            if let Err(error) = self.reconnect_if_replaced(&mut state).await {
                error.log();
            } else if busy_polls == 0
                && let Err(error) = self.flush(&mut state, false).await
            {
                error.log();
            }
        }
    }

    /// Closes the connections, and leaves the book as one whole file.
    pub async fn close(&self) {
        let mut state = self.state.lock().await;
        if !state.is_closed {
            if let Err(error) = self.reconnect_if_replaced(&mut state).await {
                error.log();
            } else if let Err(error) = self.flush(&mut state, true).await {
                error.log();
            }
        }
        state.is_closed = true;
        drop(state);
        let connections = self.connections();
        connections.readers.close().await;
        connections.writer.close().await;
    }

    /// Makes the file whole without its log, and brings the device's copy up to date.
    async fn flush(&self, state: &mut FileState, is_closing: bool) -> Result<()> {
        let connections = self.connections();
        let writer = &mut *connections.writer.acquire().await?;
        if state.have_others_written(writer).await? {
            self.set_seal(wal::last_seal(writer).await?);
        }
        if fs::metadata(sidecar::log(&self.path)).is_ok_and(|log| log.len() > 0) {
            wal::checkpoint(writer).await?;
        }
        let commits = self.commits.load(Ordering::Relaxed);
        let is_closing_changed = is_closing && commits > 0;
        let is_small =
            FileMetadata::of(&self.path).is_some_and(|file| file.length <= LARGEST_COPIED);
        let is_synced = matches!(connections.placement, Placement::Synced(_));
        let with_copy = is_small || (is_closing_changed && is_synced);
        let has_new_commits = state.recorded_commits != commits;
        state.recorded_commits = commits;
        if has_new_commits || is_closing_changed {
            self.device_copy.lock().await.update(writer, with_copy).await?;
        }
        Ok(())
    }

    /// Connects anew if the file was changed other than through SQLite. Returns whether the new
    /// file lacks changes that this device made.
    async fn reconnect_if_replaced(&self, state: &mut FileState) -> Result<bool> {
        let old = self.connections();
        if state.is_closed {
            return Ok(false);
        }
        let mut is_log_lost = false;
        if !old.writer.is_closed() {
            let is_open = !old.readers.is_closed();
            if is_open && FileMetadata::of(&self.path) == state.metadata {
                return Ok(false);
            }
            let mut writer = old.writer.acquire().await?;
            let file = self.wait_for_file().await;
            if file.map(|file| file.identity) != old.identity {
                // The connections still have the old file, and this is the last chance to read it.
                let mut copy = self.device_copy.lock().await;
                copy.update(&mut writer, true).await?;
                if file.is_none() {
                    copy.move_to_backups();
                }
                drop(copy);
                close_readers(&old).await?;
                wal::checkpoint(&mut writer).await?;
            } else {
                let log_owner = wal::log_owner(&self.path).await;
                is_log_lost = log_owner == LogOwner::AnotherFile;
                if is_log_lost {
                    // Closing the writer would apply the log, so the log is set aside first.
                    self.device_copy.lock().await.set_log_aside()?;
                } else if is_open && self.was_written_by_sqlite(log_owner, &mut writer, state).await
                {
                    self.set_seal(wal::last_seal(&mut writer).await?);
                    state.metadata = file;
                    return Ok(false);
                }
            }
            drop(writer);
            close_readers(&old).await?;
            old.writer.close().await;
        }
        let reason = OpenReason::Replaced(&old);
        let (connections, findings) =
            Connections::open(&self.path, &self.device_copy, reason, &self.limits).await?;
        *state = FileState { recorded_commits: state.recorded_commits, ..findings.state };
        self.set_seal(findings.seal);
        *self.connections.write().unwrap_or_else(PoisonError::into_inner) = Arc::new(connections);
        self.changed.notify_waiters();
        Ok(findings.has_diverged || is_log_lost)
    }

    /// Gives a missing file a second to appear: some programs delete a file just before they put
    /// the new one there.
    async fn wait_for_file(&self) -> Option<FileMetadata> {
        const ATTEMPTS: u32 = 20;
        const PAUSE: Duration = Duration::from_millis(50);
        for _ in 0..ATTEMPTS {
            if let Some(file) = FileMetadata::of(&self.path) {
                return Some(file);
            }
            sleep(PAUSE).await;
        }
        None
    }

    /// Whether it was SQLite that changed the file, and not a program that overwrote its bytes.
    async fn was_written_by_sqlite(
        &self,
        log_owner: LogOwner,
        writer: &mut SqliteConnection,
        state: &mut FileState,
    ) -> bool {
        let others_wrote = matches!(state.have_others_written(writer).await, Ok(true));
        let known_seal = self.seal.lock().unwrap_or_else(PoisonError::into_inner).clone();
        if log_owner == LogOwner::ThisFile {
            return true;
        }
        let file_seal = wal::seal_without_log(&self.path).await;
        file_seal.is_some_and(|seal| others_wrote || seal == known_seal)
    }
}

async fn close_readers(connections: &Connections) -> Result<()> {
    timeout(BUSY_TIMEOUT, connections.readers.close()).await.map_err(|_| StoreError::Busy)
}
