//! Which folders pages may browse, and working on them off the caller's thread.

use std::path::PathBuf;

use greenroom_files::{FileError, Files, Job, Roots};
use greenroom_model::{Bin, FilePath};
use greenroom_system::paths;
use tokio::task::spawn_blocking;

use crate::{
    Result,
    local::{api::Api, tasks::BoxFuture},
};

pub(super) type FileResult<T> = std::result::Result<T, FileError>;

impl Api {
    /// Lets pages browse these folders, and nothing beyond them.
    pub fn sharing(self, folders: &[PathBuf]) -> Result<Self> {
        let roots = Roots::shared(folders)?;
        Ok(Self { files: Files::new(roots, self.store.path()), ..self })
    }

    /// Fails as [`Self::sharing`] would, with no book open.
    pub fn check_sharing(folders: &[PathBuf]) -> Result<()> {
        Roots::shared(folders)?;
        Ok(())
    }

    /// Lets pages browse all that the user of this computer can.
    pub fn sharing_this_computer(self) -> Self {
        Self { files: Files::new(Roots::of_this_computer(), self.store.path()), ..self }
    }

    /// Given a bin, lets pages add, move and delete in what they browse.
    pub fn with_bin(mut self, bin: Option<Bin>) -> Self {
        self.files.bin = bin;
        self
    }

    /// The path by which another program can open a file.
    pub fn system_path(&self, path: FilePath) -> BoxFuture<'_, Result<PathBuf>> {
        Box::pin(async move {
            let real = self.with_files(move |files, _| files.ordinary_file(&path)).await?;
            Ok(paths::plain(&real))
        })
    }

    /// Runs `work` on a thread of its own, so that a slow folder holds up no other. The job that it
    /// is given is cancelled if this future is dropped.
    pub(crate) async fn with_files<T: Send + 'static>(
        &self,
        work: impl FnOnce(&Files, &Job) -> FileResult<T> + Send + 'static,
    ) -> Result<T> {
        let files = self.files.clone();
        let job = Job::default();
        let _cancel = CancelOnDrop(job.clone());
        // Boxed, so that tokio's task is compiled for each type of answer, not for each closure.
        let work: Box<dyn FnOnce() -> FileResult<T> + Send> = Box::new(move || work(&files, &job));
        Ok(spawn_blocking(work).await??)
    }
}

struct CancelOnDrop(Job);

impl Drop for CancelOnDrop {
    fn drop(&mut self) {
        self.0.cancel();
    }
}
