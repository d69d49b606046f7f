//! Planning a move or a copy into a folder: whether it is allowed, and what name the entry gets.

use std::path::PathBuf;

use greenroom_model::{FileName, FilePath, OnNameConflict};

use crate::{
    FileError, Result,
    files::Files,
    names::{COPY_NUMBERS, checked_name},
};

/// What is to be put into a folder.
#[derive(Clone)]
pub enum Source {
    Move(FilePath),
    Copy(FilePath),
    /// What the user of this device has chosen, even outside the roots.
    Chosen(PathBuf),
    /// A temporary file, and the name to give it.
    Upload(PathBuf, FileName),
}

/// A move or a copy that has been checked, and is ready to be carried out.
#[derive(Clone)]
pub struct Transfer {
    pub(super) source: Source,
    pub(super) from: PathBuf,
    pub(super) to: PathBuf,
    /// Where pages will find the entry.
    pub path: FilePath,
    /// Whether what is now at `to` goes to the bin.
    pub(super) replaces: bool,
}

impl Files {
    /// Plans a move or a copy. Gives `None` if the name is taken and the user is to be asked.
    pub fn plan(
        &self,
        source: Source,
        folder: &FilePath,
        on_name_conflict: OnNameConflict,
    ) -> Result<Option<Transfer>> {
        self.bin.ok_or(FileError::ReadOnly)?;
        let from = match &source {
            Source::Move(path) | Source::Copy(path) => self.movable_path(path)?,
            Source::Chosen(path) | Source::Upload(path, _) => path.canonicalize()?,
        };
        let mut name = match &source {
            Source::Upload(_, name) => name.clone(),
            _ => FileName::from_bytes(from.file_name().unwrap_or_default().as_encoded_bytes()),
        };
        let real = self.roots.resolve(folder)?;
        let target = self.roots.open(&real)?;
        let wanted = real.join(checked_name(&name)?);
        self.guard(&from)?;
        if real.starts_with(&from) {
            return Err(FileError::IntoItself);
        }

        let is_taken =
            |name: &FileName| checked_name(name).is_ok_and(|name| target.metadata(&name).is_ok());
        // Within its own folder, an entry that is moved stays, and a copy goes beside it.
        let is_in_own_folder = wanted == from;
        let stays = is_in_own_folder && matches!(source, Source::Move(_));
        let on_name_conflict =
            if is_in_own_folder { OnNameConflict::KeepBoth } else { on_name_conflict };
        let mut replaces = false;
        if is_taken(&name) && !stays {
            match on_name_conflict {
                OnNameConflict::Ask => {
                    self.guard(&wanted)?;
                    return Ok(None);
                }
                OnNameConflict::Replace if from.starts_with(&wanted) => {
                    return Err(FileError::WouldReplaceParent);
                }
                OnNameConflict::Replace => replaces = true,
                OnNameConflict::KeepBoth => {
                    let mut numbered = COPY_NUMBERS.map(|number| name.numbered(number));
                    name = numbered.find(|name| !is_taken(name)).ok_or(FileError::Taken)?;
                }
            }
        }
        let to = real.join(checked_name(&name)?);
        self.guard(&to)?;
        Ok(Some(Transfer { source, from, to, path: folder.join(name), replaces }))
    }
}
