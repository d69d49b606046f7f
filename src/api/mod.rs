//! The one door from pages and commands to the book.
//!
//! Every operation takes and gives plain data that can be serialised, and a page sees nothing else.

mod error;
mod operations;
mod overview;
mod transfer;

use std::path::{Path, PathBuf};

pub use error::Error;
pub use overview::Overview;
use tokio::task::AbortHandle;
pub use transfer::ExportError;

use crate::store::Store;

pub type Result<T> = std::result::Result<T, Error>;

/// An open book, as pages and commands see it. Clones share it.
#[derive(Clone)]
pub struct Api {
    store: Store,
}

impl Api {
    /// Opens the book at `path`, or makes an empty one.
    pub async fn open(path: &Path) -> Result<Self> {
        Ok(Self { store: Store::open(path).await? })
    }

    /// Where the book is unless the user names another.
    pub fn default_path() -> Result<PathBuf> {
        let folders = directories::ProjectDirs::from("", "", "Greenroom").ok_or_else(|| {
            Error::Failed(
                "there is no home folder to keep the book in; name a file with --db".into(),
            )
        })?;
        Ok(folders.data_dir().join("greenroom.db"))
    }

    /// Leaves the book as one whole file.
    pub async fn close(&self) {
        self.store.close().await;
    }
}

/// Runs a read off the caller's thread, and stops it if the caller loses interest.
async fn read<T: Send + 'static>(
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
async fn write<T: Send + 'static>(
    work: impl Future<Output = Result<T>> + Send + 'static,
) -> Result<T> {
    tokio::spawn(work).await?
}
