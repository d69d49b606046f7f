//! Opening books in the background, so that the window can show the progress or the failure.

use std::{
    path::{Path, PathBuf},
    sync::Arc,
    time::Duration,
};

use futures_util::future::BoxFuture;
use tokio::{
    runtime::Handle,
    sync::{Mutex, watch},
    time::timeout,
};

use crate::{
    api::{self, Api},
    device::Device,
    model::{Backup, Upgrade},
};

const CLOSE_TIMEOUT: Duration = Duration::from_secs(5);

/// A callback for each step of a book's upgrade to this version's format.
pub type OnUpgrade = Box<dyn Fn(Upgrade) + Send + Sync>;
type DeviceFuture = BoxFuture<'static, api::Result<Device>>;
/// A platform's own way of opening the book at a path.
type OpenBook = dyn Fn(PathBuf, OnUpgrade) -> DeviceFuture + Send + Sync;

#[derive(Clone)]
pub enum OpenMode {
    CreateIfMissing,
    #[cfg_attr(not(feature = "desktop"), expect(dead_code, reason = "a phone has one book"))]
    MustExist,
    /// Puts the backup with this name in the book's place first.
    RestoreBackup(String),
}

#[derive(Clone)]
pub enum OpenState {
    Starting,
    Upgrading(Upgrade),
    Open(Box<Device>),
    /// The book could not be opened. `backups` are those that could be restored in its place.
    Failed {
        reason: String,
        backups: Vec<Backup>,
    },
}

/// One attempt to open a book, and how far it has come.
#[derive(Clone)]
pub struct OpenAttempt {
    /// Rises with each attempt.
    pub number: u64,
    pub path: PathBuf,
    pub mode: OpenMode,
    pub state: OpenState,
}

/// Opens, holds and closes the window's one book.
#[derive(Clone)]
pub struct Opener {
    attempt: watch::Sender<OpenAttempt>,
    open_book: Arc<OpenBook>,
    runtime: Handle,
    /// Held during an attempt, so that the next waits for it.
    attempt_lock: Arc<Mutex<()>>,
}

impl Opener {
    /// Starts opening the first book. Returns once the book is open, has failed to open, or turns
    /// out to need an upgrade, which goes on in the background.
    pub fn start(
        runtime: &Handle,
        path: PathBuf,
        mode: OpenMode,
        open_book: impl Fn(PathBuf, OnUpgrade) -> DeviceFuture + Send + Sync + 'static,
    ) -> Self {
        let (attempt, mut updates) = watch::channel(OpenAttempt {
            number: 0,
            path: path.clone(),
            mode: mode.clone(),
            state: OpenState::Starting,
        });
        let opener = Self {
            attempt,
            open_book: Arc::new(open_book),
            runtime: runtime.clone(),
            attempt_lock: Arc::default(),
        };
        opener.open(path, mode);
        let started = updates.wait_for(|attempt| !matches!(attempt.state, OpenState::Starting));
        drop(runtime.block_on(started));
        opener
    }

    /// The latest attempt, as it stands now.
    pub fn current(&self) -> OpenAttempt {
        self.attempt.borrow().clone()
    }

    /// A receiver that hears of each new attempt, and of each step of one.
    pub fn subscribe(&self) -> watch::Receiver<OpenAttempt> {
        self.attempt.subscribe()
    }

    /// Closes the book that is open, and opens the one at `path`.
    pub fn open(&self, path: PathBuf, mode: OpenMode) {
        let opener = self.clone();
        self.runtime.spawn(async move {
            let _guard = opener.attempt_lock.lock().await;
            let previous = opener.attempt.send_replace(OpenAttempt {
                number: opener.current().number + 1,
                path: path.clone(),
                mode: mode.clone(),
                state: OpenState::Starting,
            });
            close_if_open(previous.state).await;
            let state = match opener.try_open(&path, mode).await {
                Ok(device) => {
                    tokio::spawn(device.api().watch_and_back_up());
                    OpenState::Open(Box::new(device))
                }
                Err(error) => OpenState::Failed {
                    reason: error.to_string(),
                    backups: Api::backups_to_restore(&path),
                },
            };
            opener.attempt.send_modify(|attempt| attempt.state = state);
        });
    }

    async fn try_open(&self, path: &Path, mode: OpenMode) -> api::Result<Device> {
        match mode {
            OpenMode::RestoreBackup(name) => {
                Api::restore_named(path, &name).await?;
            }
            OpenMode::MustExist if !path.exists() => {
                let path = path.display().to_string();
                return Err(api::OperationError::NoBookAt { path }.into());
            }
            OpenMode::CreateIfMissing | OpenMode::MustExist => {}
        }
        let sender = self.attempt.clone();
        let on_upgrade =
            move |step| sender.send_modify(|attempt| attempt.state = OpenState::Upgrading(step));
        (self.open_book)(path.to_owned(), Box::new(on_upgrade)).await
    }

    /// Closes the book as the program ends. An upgrade that is still under way is given up, and
    /// leaves the book as it was.
    pub fn close(&self) {
        self.runtime.block_on(close_if_open(self.current().state));
    }
}

async fn close_if_open(state: OpenState) {
    if let OpenState::Open(device) = state {
        // A page's query may still hold a connection. It is safe to stop waiting for that, and to
        // leave SQLite's write-ahead log behind.
        let _ = timeout(CLOSE_TIMEOUT, device.api().close()).await;
    }
}
