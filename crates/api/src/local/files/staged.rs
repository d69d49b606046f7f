//! Giving a file a token, and opening the file that a token stands for.

use std::{fs::File, path::PathBuf};

use greenroom_files::FileError;
use greenroom_model::FilePath;
use tempfile::TempPath;

use crate::{
    FileToken, Result,
    local::{api::Api, state::StagedAt, tasks::BoxFuture},
};

impl Api {
    /// Stages a file that the user of this device has chosen.
    pub fn stage_path(&self, path: PathBuf) -> FileToken {
        let name = path.file_name().unwrap_or_default().to_string_lossy().into_owned();
        self.staging.add(name, StagedAt::Chosen(path))
    }

    /// Stages a temporary file under a name, and deletes it when it is no longer needed.
    pub fn stage_temporary(&self, name: String, path: TempPath) -> FileToken {
        self.staging.add(name, StagedAt::Temporary(path))
    }

    /// Stages a file in a shared folder.
    pub(crate) fn stage_shared(&self, path: FilePath) -> FileToken {
        self.staging.add(path.name(), StagedAt::Shared(path))
    }

    /// A staged file's name, and the file opened at its start.
    pub fn open_staged(&self, token: FileToken) -> BoxFuture<'_, Result<(String, File)>> {
        Box::pin(async move {
            let staged = self.staging.find(token)?;
            self.with_files(move |files, _| {
                let file = match &staged.at {
                    StagedAt::Chosen(path) if files.is_book_file(path) => {
                        return Err(FileError::TheBook);
                    }
                    StagedAt::Chosen(path) => File::open(path)?,
                    StagedAt::Temporary(path) => File::open(path)?,
                    StagedAt::Shared(path) => files.open(path)?,
                };
                Ok((staged.name.clone(), file))
            })
            .await
        })
    }
}
