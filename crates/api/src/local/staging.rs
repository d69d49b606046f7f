//! Files on their way in or out, known to pages only by token.

use std::{
    collections::VecDeque,
    fs::File,
    path::{Path, PathBuf},
    sync::{Arc, Mutex, MutexGuard, PoisonError},
    time::{Duration, Instant},
};

use greenroom_exchange::Progress;
use greenroom_files::Source;
use greenroom_model::{FileName, FilePath};
use tempfile::TempPath;
use uuid::Uuid;

use super::Api;
use crate::{Error, FileToken, Result};

const KEPT: usize = 16;
const KEPT_FOR: Duration = Duration::from_secs(3_600);

pub struct Staged {
    /// What the user knows the file as.
    name: String,
    place: Place,
    since: Instant,
    /// That of the latest import from it.
    progress: Mutex<Progress>,
}

impl Staged {
    pub fn path(&self) -> Option<&Path> {
        match &self.place {
            Place::Theirs(path) => Some(path),
            Place::Ours(path) => Some(path),
            Place::Shared(_) => None,
        }
    }

    pub fn cargo(&self) -> Result<Source> {
        Ok(match &self.place {
            Place::Theirs(path) => Source::Chosen(path.clone()),
            Place::Ours(path) => Source::Upload(
                path.to_path_buf(),
                FileName::typed(&self.name).map_err(Error::Failed)?,
            ),
            Place::Shared(path) => Source::Copy(path.clone()),
        })
    }

    pub fn progress(&self) -> MutexGuard<'_, Progress> {
        self.progress.lock().unwrap_or_else(PoisonError::into_inner)
    }
}

enum Place {
    Theirs(PathBuf),
    /// Deleted when the last user of it lets go.
    Ours(TempPath),
    /// Looked up again when it is opened, so that it is held to the roots then too.
    Shared(FilePath),
}

type Files = VecDeque<(FileToken, Arc<Staged>)>;

#[derive(Clone, Default)]
pub struct Staging(Arc<Mutex<Files>>);

impl Staging {
    fn files(&self) -> MutexGuard<'_, Files> {
        let mut files = self.0.lock().unwrap_or_else(PoisonError::into_inner);
        files.retain(|(_, file)| file.since.elapsed() < KEPT_FOR);
        files
    }

    fn add(&self, name: String, place: Place) -> FileToken {
        let (token, mut files) = (FileToken(Uuid::new_v4()), self.files());
        files.push_front((
            token,
            Arc::new(Staged { name, place, since: Instant::now(), progress: Mutex::default() }),
        ));
        files.truncate(KEPT);
        token
    }

    pub fn find(&self, token: FileToken) -> Result<Arc<Staged>> {
        let found =
            self.files().iter().find(|(other, _)| *other == token).map(|(_, file)| file.clone());
        found.ok_or_else(|| Error::Failed("the file is no longer here; choose it again".into()))
    }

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
}

impl Api {
    /// Makes a file of the user's ready for import.
    pub fn stage_path(&self, path: PathBuf) -> FileToken {
        let name = path.file_name().unwrap_or_default().to_string_lossy().into_owned();
        self.staging.add(name, Place::Theirs(path))
    }

    /// Takes over a temporary file.
    pub fn stage_temporary(&self, name: String, path: TempPath) -> FileToken {
        self.staging.add(name, Place::Ours(path))
    }

    pub(crate) fn stage_shared(&self, path: FilePath) -> FileToken {
        self.staging.add(path.name(), Place::Shared(path))
    }

    /// A staged file's name, and the file from its start.
    pub async fn open_staged(&self, token: FileToken) -> Result<(String, File)> {
        let staged = self.staging.find(token)?;
        self.browse(move |files, _| {
            let file = match &staged.place {
                Place::Theirs(path) if files.is_of_book(path) => {
                    return Err(greenroom_files::FileError::TheBook);
                }
                Place::Theirs(path) => File::open(path)?,
                Place::Ours(path) => File::open(path)?,
                Place::Shared(path) => files.open(path)?,
            };
            Ok((staged.name.clone(), file))
        })
        .await
    }
}
