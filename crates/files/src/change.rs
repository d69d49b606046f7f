//! Making folders and renaming. Neither ever replaces anything.

use greenroom_model::{FileName, FilePath};

use super::{FileError, Files, Result, roots::one_name};

impl Files {
    pub fn create_folder(&self, parent: &FilePath, name: FileName) -> Result<FilePath> {
        let real = self.roots.real(parent)?;
        self.guard(&real.join(one_name(&name)?))?;
        self.roots.open(&real)?.create_folder(&one_name(&name)?)?;
        self.folders.touch(&real);
        Ok(parent.join(name))
    }

    /// Makes whichever folders on a path are missing.
    pub fn create_folders(&self, path: &FilePath) -> Result<()> {
        self.bin.ok_or(FileError::ReadOnly)?;
        for (parent, name) in path.trail().zip(path.0.iter().skip(1)) {
            if self.roots.real(&parent.join(name.clone())) == Err(FileError::Missing) {
                self.create_folder(&parent, name.clone())?;
            }
        }
        Ok(())
    }

    /// Renames an entry within its folder; a link itself, not its target.
    pub fn rename(&self, path: &FilePath, name: FileName) -> Result<FilePath> {
        let (parent, old) = path
            .parent()
            .zip(path.0.last())
            .ok_or_else(|| FileError::Other("a root cannot be renamed".into()))?;
        let (real, old, new) = (self.roots.real(&parent)?, one_name(old)?, one_name(&name)?);
        self.guard(&real.join(&old)).and(self.guard(&real.join(&new)))?;
        if old != new {
            // Windows does not rename a folder while one within it is watched.
            self.folders.let_go_under(&real.join(&old));
            self.roots.open(&real)?.rename(&old, &new)?;
            self.folders.touch(&real);
        }
        Ok(parent.join(name))
    }
}
