//! Files on their way in or out, which pages know only by a token.

use std::{
    collections::VecDeque,
    path::{Path, PathBuf},
    sync::{Arc, Mutex, MutexGuard, PoisonError},
    time::{Duration, Instant},
};

use greenroom_exchange::Progress;
use greenroom_files::{FileError, Source};
use greenroom_model::{FileName, FilePath};
use tempfile::TempPath;
use uuid::Uuid;

use crate::{FileToken, OperationError, Result};

/// Staging one more file than this forgets the oldest.
const MAX_FILES: usize = 16;
const KEPT_FOR: Duration = Duration::from_secs(3_600);

pub struct StagedFile {
    /// The name by which the user knows the file.
    pub name: String,
    pub at: StagedAt,
    since: Instant,
    progress: Mutex<Progress>,
}

/// Where a staged file is.
pub enum StagedAt {
    /// A file that the user of this device has chosen.
    Chosen(PathBuf),
    /// An upload, an export or a backup. It is deleted when its [`StagedFile`] is dropped.
    Temporary(TempPath),
    /// A file in a shared folder. It is looked up each time, so it must still be within the roots.
    Shared(FilePath),
}

impl StagedFile {
    /// The file's path on the disk, unless it is in a shared folder.
    pub fn path(&self) -> Option<&Path> {
        match &self.at {
            StagedAt::Chosen(path) => Some(path),
            StagedAt::Temporary(path) => Some(path),
            StagedAt::Shared(_) => None,
        }
    }

    /// The file as something to copy into a folder.
    pub fn to_source(&self) -> Result<Source> {
        Ok(match &self.at {
            StagedAt::Chosen(path) => Source::Chosen(path.clone()),
            StagedAt::Temporary(path) => {
                let name = FileName::typed(&self.name).map_err(FileError::Name)?;
                Source::Upload(path.to_path_buf(), name)
            }
            StagedAt::Shared(path) => Source::Copy(path.clone()),
        })
    }

    /// The progress of the latest import from the file.
    pub fn progress(&self) -> MutexGuard<'_, Progress> {
        self.progress.lock().unwrap_or_else(PoisonError::into_inner)
    }
}

type NewestFirst = VecDeque<(FileToken, Arc<StagedFile>)>;

/// The staged files. Clones share them.
#[derive(Clone, Default)]
pub struct Staging(Arc<Mutex<NewestFirst>>);

impl Staging {
    pub fn add(&self, name: String, at: StagedAt) -> FileToken {
        let token = FileToken(Uuid::new_v4());
        let file = StagedFile { name, at, since: Instant::now(), progress: Mutex::default() };
        let mut files = self.files();
        files.push_front((token, Arc::new(file)));
        files.truncate(MAX_FILES);
        token
    }

    pub fn find(&self, token: FileToken) -> Result<Arc<StagedFile>> {
        match self.files().iter().find(|(other, _)| *other == token) {
            Some((_, file)) => Ok(file.clone()),
            None => Err(OperationError::StagedFileGone.into()),
        }
    }

    /// The progress for a new import from a file, which pages then follow in place of the last.
    pub fn restart_progress(&self, token: FileToken) -> Progress {
        let progress = Progress::default();
        if let Ok(staged) = self.find(token) {
            *staged.progress() = progress.clone();
        }
        progress
    }

    pub fn forget(&self, token: FileToken) {
        self.files().retain(|(other, _)| *other != token);
    }

    pub fn clear(&self) {
        self.files().clear();
    }

    /// Locks the list, and drops the files that have expired.
    fn files(&self) -> MutexGuard<'_, NewestFirst> {
        let mut files = self.0.lock().unwrap_or_else(PoisonError::into_inner);
        files.retain(|(_, file)| file.since.elapsed() < KEPT_FOR);
        files
    }
}
