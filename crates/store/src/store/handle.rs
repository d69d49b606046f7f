//! Opening, reading and closing a book. Each subject adds its own methods to [`Store`] elsewhere.

use std::{path::Path, sync::Arc, time::Duration};

use chrono::NaiveDate;
use greenroom_model::Notice;
use greenroom_system::volume::Placement;

use crate::{
    error::Result,
    file::{BookFile, Connections, Snapshot, upgrade::ReportUpgrade},
    limits::Limits,
    query_cache::QueryCache,
};

/// How often the book is asked whether another program has changed it.
const REVISION_POLL_INTERVAL: Duration = Duration::from_millis(300);

/// An open book. Clones share its connections.
#[derive(Clone)]
pub struct Store {
    pub(crate) file: Arc<BookFile>,
    pub(crate) cache: Arc<QueryCache>,
    pub(crate) limits: Limits,
    /// The request that the next change carries out, if it must be made only once.
    pub(crate) request: Option<Request>,
    /// Who makes the changes, so that each person undoes only their own.
    pub(crate) author: Arc<str>,
    /// The day that this handle takes for today. With none, it asks the device.
    pub(crate) fixed_day: Option<NaiveDate>,
}

/// Names a change that may be asked for twice, because the first answer was lost on the way.
#[derive(Clone)]
pub struct Request {
    pub id: String,
    /// A digest of what is asked, which tells a repeat from another request with the same id.
    pub fingerprint: String,
}

impl Store {
    /// Opens the book at `path`, making it if there is no file or an empty one.
    ///
    /// `state_folder` is where this device remembers what it saved. `report` is told how far the
    /// upgrade of an older book has come, and is not called for any other book.
    ///
    /// Open a book once in a process: reading its header drops the process's POSIX locks on it.
    pub async fn open_on(
        path: &Path,
        placement: Placement,
        state_folder: Option<&Path>,
        report: ReportUpgrade<'_>,
    ) -> Result<Self> {
        Self::open_with_limits(path, placement, state_folder, report, Limits::ORDINARY).await
    }

    /// Opens a book that this device keeps no copy of, and reports no upgrade.
    pub(crate) async fn open(path: &Path, limits: Limits) -> Result<Self> {
        Self::open_with_limits(path, Placement::of(path), None, &|_| {}, limits).await
    }

    pub(crate) async fn open_with_limits(
        path: &Path,
        placement: Placement,
        state_folder: Option<&Path>,
        report: ReportUpgrade<'_>,
        limits: Limits,
    ) -> Result<Self> {
        let file = BookFile::open(path, placement, state_folder, report, limits).await?;
        Ok(Self {
            file: Arc::new(file),
            cache: Arc::new(QueryCache::new(limits)),
            limits,
            request: None,
            fixed_day: None,
            author: uuid::Uuid::new_v4().to_string().into(),
        })
    }

    /// Follows the book's file, and flushes the book whenever it falls idle, until it is closed.
    pub async fn watch_file(self) {
        self.file.watch().await;
    }

    /// Closes the book, and leaves it as one whole file.
    pub async fn close(&self) {
        self.cache.replace_prefetch(None);
        self.file.close().await;
    }

    pub fn path(&self) -> &Path {
        &self.file.path
    }

    /// A handle to this book whose changes are another author's.
    pub fn for_author(&self, author: &str) -> Self {
        Self { author: author.into(), ..self.clone() }
    }

    /// A handle to this book for a change that must be made no more than once.
    pub fn for_request(&self, request: Request) -> Self {
        Self { request: Some(request), ..self.clone() }
    }

    pub(crate) fn today(&self) -> NaiveDate {
        self.fixed_day.unwrap_or_else(greenroom_model::today)
    }

    pub(crate) fn connections(&self) -> Arc<Connections> {
        self.file.connections()
    }

    /// Begins a consistent read.
    pub(crate) async fn read(&self) -> Result<Snapshot> {
        let connections = self.file.for_reading().await?;
        Snapshot::begin(&connections).await
    }

    pub async fn revision(&self) -> Result<i64> {
        Ok(self.read().await?.revision)
    }

    /// Waits until the revision is not `known`. This process's changes end the wait at once, and
    /// other programs' are found by polling.
    pub async fn changed_since(&self, known: i64) -> Result<()> {
        loop {
            let changed = self.file.changed.notified();
            if self.revision().await? != known {
                return Ok(());
            }
            let _ = tokio::time::timeout(REVISION_POLL_INTERVAL, changed).await;
        }
    }

    /// What the user should know about the book's file, and has not dismissed.
    pub fn notices(&self) -> Vec<Notice> {
        self.file.device_copy.notices()
    }

    /// The notices that have arisen in this process since the last call.
    pub fn take_fresh_notices(&self) -> Vec<Notice> {
        self.file.device_copy.take_fresh_notices()
    }

    pub async fn dismiss(&self, notice: &Notice) {
        self.file.device_copy.lock().await.dismiss(notice);
    }
}
