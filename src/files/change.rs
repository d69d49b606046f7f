//! The two changes that can be made to a folder. Neither ever replaces anything.

use std::{ffi::OsStr, io};

use cap_std::fs::Dir;

use super::{FileError, Files, Result, roots::one_name};
use crate::model::{FileName, FilePath};

impl Files {
    pub fn create_folder(&self, parent: &FilePath, name: FileName) -> Result<FilePath> {
        let real = self.roots.real(parent)?;
        self.roots.open(&real)?.create_dir(one_name(&name)?)?;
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
            rename_within(&self.roots.open(&real)?, &old, &new)?;
            self.folders.touch(&real);
        }
        Ok(parent.join(name))
    }
}

fn rename_within(folder: &Dir, old: &OsStr, new: &OsStr) -> io::Result<()> {
    #[cfg(any(target_os = "linux", target_os = "android", target_vendor = "apple"))]
    {
        use rustix::{fs::RenameFlags, io::Errno};

        match rustix::fs::renameat_with(folder, old, folder, new, RenameFlags::NOREPLACE) {
            // The file system cannot check and rename in one step.
            Err(Errno::INVAL | Errno::NOSYS | Errno::NOTSUP) => {}
            other => return Ok(other?),
        }
    }
    match folder.symlink_metadata(new) {
        Ok(_) => Err(io::ErrorKind::AlreadyExists.into()),
        Err(error) if error.kind() == io::ErrorKind::NotFound => folder.rename(old, folder, new),
        Err(error) => Err(error),
    }
}
