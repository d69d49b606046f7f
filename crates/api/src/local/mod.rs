//! The api where the book is in this process.

pub mod access;
pub(super) mod agency;
mod backups;
pub(super) mod browse;
pub(super) mod export;
pub(super) mod import;
pub(super) mod invoices;
pub(super) mod sample;
mod staging;
pub(super) mod transfers;

use std::{
    path::{Path, PathBuf},
    time::Duration,
};

pub use export::ExportError;
use greenroom_files::{Files, Roots};
use greenroom_model::{Notice, Upgrade};
use greenroom_store::Store;
use greenroom_system::{
    volume::Placement,
    {self},
};
use staging::Staging;
use tokio::{sync::watch, task::AbortHandle, time::timeout};

use super::{RequestId, Result};

/// An open book. Clones share it.
#[derive(Clone)]
pub struct Api {
    pub(super) store: Store,
    pub(super) files: Files,
    pub(super) staging: Staging,
    pub(super) jobs: transfers::Jobs,
    /// Why the last daily backup was not made.
    pub(super) daily_failure: watch::Sender<Option<String>>,
}

impl Api {
    /// Opens the book at `path`, or makes an empty one.
    ///
    /// `report` hears how far a book of an older format has come, and nothing of any other.
    /// `state_folder` is where this device keeps its own copy of a book that is synced.
    pub async fn open(
        path: &Path,
        state_folder: Option<PathBuf>,
        report: impl Fn(Upgrade) + Sync,
    ) -> Result<Self> {
        Ok(Self {
            store: Store::open_on(path, Placement::of(path), state_folder.as_deref(), &report)
                .await?,
            files: Files::new(Roots::default(), path),
            staging: Staging::default(),
            jobs: Default::default(),
            daily_failure: watch::Sender::default(),
        })
    }

    /// Looks after the book for as long as it is open: follows its file, and makes the daily backups.
    pub async fn keep(self) {
        tokio::select! {
            () = self.store.clone().keep() => {}
            () = self.keep_backing_up() => {}
        }
    }

    /// The notices that have arisen here since this was last asked.
    pub fn take_fresh_notices(&self) -> Vec<Notice> {
        self.store.take_fresh_notices()
    }

    /// The same book for someone else, who has their own changes to undo.
    pub fn by(&self, author: &str) -> Self {
        Self { store: self.store.by(author), ..self.clone() }
    }

    /// Leaves the book as one whole file.
    pub async fn close(&self) {
        self.staging.clear();
        self.store.close().await;
    }

    /// In process no answer is ever lost, so a request needs no name.
    pub fn once(&self, _: RequestId) -> Self {
        self.clone()
    }

    /// The same book, for a call over the network that may have been made before.
    pub(super) fn for_request(
        &self,
        request: Option<RequestId>,
        operation: &str,
        body: &[u8],
    ) -> Self {
        use sha2::{Digest, Sha256};

        let Some(RequestId(id)) = request else { return self.clone() };
        let fingerprint = format!("{operation} {}", access::hex(&Sha256::digest(body)));
        Self {
            store: self.store.once(greenroom_store::Request { id: id.to_string(), fingerprint }),
            ..self.clone()
        }
    }

    pub fn changes(&self) -> Changes {
        Changes(self.store.clone())
    }

    pub async fn revision(&self) -> Result<i64> {
        Ok(self.store.revision().await?)
    }
}

/// Tells when the book is worth reading again.
pub struct Changes(Store);

impl Changes {
    /// Returns when the revision is no longer `known`, after a while, or soon if none is known.
    pub async fn next(&mut self, known: Option<i64>) {
        let store = self.0.clone();
        let waited = read(async move {
            let Some(known) = known else { return Ok(false) };
            Ok(timeout(Duration::from_secs(20), store.changed_since(known))
                .await
                .unwrap_or(Ok(()))
                .is_ok())
        });
        if waited.await != Ok(true) {
            tokio::time::sleep(Duration::from_secs(1)).await;
        }
    }
}

/// Runs a read off the caller's thread, and stops it if the caller loses interest.
pub(super) async fn read<T: Send + 'static>(
    work: impl Future<Output = Result<T>> + Send + 'static,
) -> Result<T> {
    struct AbortOnDrop(AbortHandle);

    impl Drop for AbortOnDrop {
        fn drop(&mut self) {
            self.0.abort();
        }
    }

    let task = tokio::spawn(work);
    let _abort = AbortOnDrop(task.abort_handle());
    task.await?
}

/// Runs a change off the caller's thread, to its end even if the caller goes away.
pub(super) async fn write<T: Send + 'static>(
    work: impl Future<Output = Result<T>> + Send + 'static,
) -> Result<T> {
    tokio::spawn(work).await?
}

pub async fn pause(milliseconds: u32) {
    tokio::time::sleep(Duration::from_millis(milliseconds.into())).await;
}
