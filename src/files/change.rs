//! The two changes that can be made to a folder. Neither ever replaces anything.

use super::{FileError, Files, Result, roots::one_name};
use crate::model::{FileName, FilePath};

impl Files {
    pub fn create_folder(&self, parent: &FilePath, name: FileName) -> Result<FilePath> {
        let real = self.roots.real(parent)?;
        self.roots.open(&real)?.create_folder(&one_name(&name)?)?;
        self.folders.touch(&real);
        Ok(parent.join(name))
    }

    /// Renames an entry within its folder; a link itself, not its target.
    pub fn rename(&self, path: &FilePath, name: FileName) -> Result<FilePath> {
        let (parent, old) = path
            .parent()
            .zip(path.0.last())
            .ok_or_else(|| FileError::Other("a root cannot be renamed".into()))?;
        let (real, old, new) = (self.roots.real(&parent)?, one_name(old)?, one_name(&name)?);
        if self
            .book_files()
            .iter()
            .any(|file| file.starts_with(real.join(&old)) || *file == real.join(&new))
        {
            return Err(FileError::TheBook);
        }
        if old != new {
            // Windows does not rename a folder while one within it is watched.
            self.folders.let_go_under(&real.join(&old));
            self.roots.open(&real)?.rename(&old, &new)?;
            self.folders.touch(&real);
        }
        Ok(parent.join(name))
    }
}
