//! Making folders and renaming. Neither ever replaces anything.

use greenroom_model::{FileName, FilePath};

use crate::{FileError, Result, files::Files, names::checked_name};

impl Files {
    /// Makes a folder, and gives its path.
    pub fn create_folder(&self, parent: &FilePath, name: FileName) -> Result<FilePath> {
        let real = self.roots.resolve(parent)?;
        let new = checked_name(&name)?;
        self.guard(&real.join(&new))?;
        self.roots.open(&real)?.create_folder(&new)?;
        self.cache.mark_changed(&real);
        Ok(parent.join(name))
    }

    /// Makes whichever folders on a path are missing.
    pub fn create_folders(&self, path: &FilePath) -> Result<()> {
        self.bin.ok_or(FileError::ReadOnly)?;
        for (parent, name) in path.ancestors_from_root().zip(path.0.iter().skip(1)) {
            if self.roots.resolve(&parent.join(name.clone())) == Err(FileError::Missing) {
                self.create_folder(&parent, name.clone())?;
            }
        }
        Ok(())
    }

    /// Renames an entry within its folder, and gives its new path. A link is renamed itself.
    pub fn rename(&self, path: &FilePath, name: FileName) -> Result<FilePath> {
        let (parent, old) = path.parent().zip(path.0.last()).ok_or(FileError::CannotRenameRoot)?;
        let real = self.roots.resolve(&parent)?;
        let old = checked_name(old)?;
        let new = checked_name(&name)?;
        self.guard(&real.join(&old))?;
        self.guard(&real.join(&new))?;
        if old != new {
            self.cache.release_under(&real.join(&old));
            self.roots.open(&real)?.rename(&old, &new)?;
            self.cache.mark_changed(&real);
        }
        Ok(parent.join(name))
    }
}
