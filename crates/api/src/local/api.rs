//! The handle on an open book: opening it, closing it, and saying who uses it.

use std::path::{Path, PathBuf};

use greenroom_files::{Files, Roots};
use greenroom_model::{Notice, Upgrade, errors::BookError};
use greenroom_store::{Request, Store};
use greenroom_system::volume::Placement;
use serde::de::DeserializeOwned;
use sha2::{Digest, Sha256};
use tokio::sync::watch;
use uuid::Uuid;

use super::{
    state::{Jobs, Staging},
    tasks::BoxFuture,
};
use crate::{Error, RequestId, Result, wire::Call};

/// An open book. Clones share it.
#[derive(Clone)]
pub struct Api {
    pub(crate) store: Store,
    pub(crate) files: Files,
    pub(crate) staging: Staging,
    pub(crate) jobs: Jobs,
    /// Why the last daily backup was not made.
    pub(crate) daily_backup_failure: watch::Sender<Option<BookError>>,
}

impl Api {
    /// Opens the book at `path`, or makes an empty one.
    ///
    /// `state_folder` is where this device keeps its own copy of a book that is synced. `report` is
    /// called with each step of upgrading a book of an older format, and not for any other book.
    pub async fn open(
        path: &Path,
        state_folder: Option<PathBuf>,
        report: impl Fn(Upgrade) + Sync,
    ) -> Result<Self> {
        Self::open_boxed(path, state_folder, &report).await
    }

    /// The body of [`Self::open`]. It is not generic, so that it is compiled in this crate.
    fn open_boxed<'a>(
        path: &'a Path,
        state_folder: Option<PathBuf>,
        report: &'a (dyn Fn(Upgrade) + Sync),
    ) -> BoxFuture<'a, Result<Self>> {
        Box::pin(async move {
            let placement = Placement::of(path);
            let store = Store::open_on(path, placement, state_folder.as_deref(), report).await?;
            Ok(Self {
                store,
                files: Files::new(Roots::default(), path),
                staging: Staging::default(),
                jobs: Jobs::default(),
                daily_backup_failure: watch::Sender::default(),
            })
        })
    }

    /// Watches the book's file and makes the daily backups, until the book is closed.
    pub fn watch_and_back_up(self) -> BoxFuture<'static, ()> {
        Box::pin(async move {
            tokio::select! {
                () = self.store.clone().watch_file() => {}
                () = self.keep_backing_up() => {}
            }
        })
    }

    /// Closes the book, and leaves it as one whole file.
    pub fn close(&self) -> BoxFuture<'_, ()> {
        Box::pin(async move {
            self.staging.clear();
            self.store.close().await;
        })
    }

    /// The notices that have arisen in this process since the last call.
    pub fn take_fresh_notices(&self) -> Vec<Notice> {
        self.store.take_fresh_notices()
    }

    /// A handle on this book for another author, who has their own changes to undo.
    pub fn for_author(&self, author: &str) -> Self {
        Self { store: self.store.for_author(author), ..self.clone() }
    }

    /// A handle for one change. In process no answer is ever lost, so the id is not needed.
    pub fn once(&self, _: RequestId) -> Self {
        self.clone()
    }

    /// Reads a browser's call. Gives the handle to run it on, and its arguments.
    pub(crate) fn read_call<A: DeserializeOwned>(
        &self,
        operation: &str,
        body: &[u8],
    ) -> Result<(Self, A)> {
        let Call { request, author, arguments } =
            serde_json::from_slice(body).map_err(Error::malformed)?;
        Ok((self.for_call(request, author, operation, body), arguments))
    }

    /// A handle for a call over the network, which may have been made before.
    fn for_call(
        &self,
        request: Option<RequestId>,
        author: Option<Uuid>,
        operation: &str,
        body: &[u8],
    ) -> Self {
        let mut api = match author {
            Some(author) => self.for_author(&author.to_string()),
            None => self.clone(),
        };
        if let Some(RequestId(id)) = request {
            let fingerprint = format!("{operation} {}", hex(&Sha256::digest(body)));
            api.store = api.store.for_request(Request { id: id.to_string(), fingerprint });
        }
        api
    }
}

/// Bytes as lower-case hexadecimal.
pub(super) fn hex(bytes: &[u8]) -> String {
    bytes.iter().map(|byte| format!("{byte:02x}")).collect()
}
