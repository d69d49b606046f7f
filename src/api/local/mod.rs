//! The api where the book is in this process.

#[cfg(feature = "cli")]
pub mod access;
pub(super) mod agency;
mod backups;
pub(super) mod browse;
mod device;
pub(super) mod export;
pub(super) mod import;
pub(super) mod invoices;
mod memory;
mod merge;
pub(super) mod sample;
mod staging;
pub(super) mod transfers;

use std::{path::Path, sync::Arc, time::Duration};

pub use device::Outbox;
pub use export::ExportError;
pub use memory::DeviceMemory;
use staging::Staging;
use tokio::{sync::watch, task::AbortHandle, time::timeout};

use super::{Opening, Overview, RequestId, Result};
use crate::{
    files::{Files, Roots},
    model::{Notice, Upgrade},
    store::Store,
    system::{self, volume::Placement},
};

/// An open book. Clones share it.
#[derive(Clone)]
pub struct Api {
    pub(super) store: Store,
    pub(super) files: Files,
    pub(super) staging: Staging,
    pub(super) jobs: transfers::Jobs,
    /// Why the last daily backup was not made.
    pub(super) daily_failure: watch::Sender<Option<String>>,
    /// Where exports go on a device that has no dialog for choosing.
    outbox: Option<Arc<dyn Outbox>>,
    /// Where this device remembers its views.
    memory: DeviceMemory,
}

impl Api {
    /// Opens the book at `path`, or makes an empty one.
    ///
    /// `report` hears how far a book of an older format has come, and nothing of any other.
    pub async fn open(path: &Path, report: impl Fn(Upgrade) + Sync) -> Result<Self> {
        // Tests leave no trace in the user's own folders.
        let state = system::state_folder().filter(|_| !cfg!(test));
        Ok(Self {
            store: Store::open_on(path, Placement::of(path), state.as_deref(), &report).await?,
            files: Files::new(Roots::default(), path),
            staging: Staging::default(),
            jobs: Default::default(),
            daily_failure: watch::Sender::default(),
            outbox: None,
            memory: DeviceMemory::default(),
        })
    }

    pub fn with_outbox(self, outbox: impl Outbox) -> Self {
        Self { outbox: Some(Arc::new(outbox)), ..self }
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
    #[cfg(feature = "cli")]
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
    #[cfg(feature = "server")]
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
            store: self.store.once(crate::store::Request { id: id.to_string(), fingerprint }),
            ..self.clone()
        }
    }

    /// In process nothing is fetched ahead.
    pub async fn fetched_ahead(&self) -> Option<Opening> {
        None
    }

    /// In process the page is never of another release.
    pub fn reload(&self) {}

    pub fn changes(&self) -> Changes {
        Changes(self.store.clone())
    }

    pub async fn revision(&self) -> Result<i64> {
        Ok(self.store.revision().await?)
    }

    /// The password guards the server. Whoever has the file has the book.
    pub fn can_sign_out(&self, _: &Overview) -> bool {
        false
    }

    pub async fn sign_in(&self, _password: String) -> Result<()> {
        Ok(())
    }

    pub async fn sign_out(&self) -> Result<()> {
        Ok(())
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
