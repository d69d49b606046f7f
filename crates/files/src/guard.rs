//! What keeps the open book and its backups out of reach.

use std::path::{Path, PathBuf};

use crate::{FileError, Result, files::Files};

impl Files {
    /// Whether `path`, which need not exist, leads to the book or to a file of SQLite's beside it.
    pub fn is_book_file(&self, path: &Path) -> bool {
        let real = path.canonicalize().ok().or_else(|| with_real_parent(path));
        real.is_some_and(|real| self.book_files().contains(&real))
    }

    /// Refuses a path that is the book, is among its backups or holds either. It need not exist.
    pub(crate) fn guard(&self, path: &Path) -> Result<()> {
        // Windows also has a short name for each long one.
        let long_name =
            if cfg!(windows) && !path.is_symlink() { path.canonicalize().ok() } else { None };
        let path = lower_case(long_name.as_deref().unwrap_or(path));

        let backups = self.beside_book(".backups");
        let mut protected = self.book_files().to_vec();
        if let Ok(real_backups) = backups.canonicalize() {
            protected.push(real_backups);
        }
        protected.push(backups);
        for protected in protected {
            let protected = lower_case(&protected);
            if protected.starts_with(&path) || path.starts_with(&protected) {
                return Err(FileError::TheBook);
            }
        }
        Ok(())
    }

    /// Checks a file before it is opened: like [`Self::guard`], but also refuses a hard link to the
    /// book.
    pub(crate) fn guard_file(&self, real: &Path) -> Result<()> {
        #[cfg(unix)]
        {
            use std::{fs, os::unix::fs::MetadataExt};

            let file = fs::symlink_metadata(real)?;
            let is_same_file = |other: &PathBuf| {
                fs::metadata(other)
                    .is_ok_and(|other| other.dev() == file.dev() && other.ino() == file.ino())
            };
            if self.book_files().iter().any(is_same_file) {
                return Err(FileError::TheBook);
            }
        }
        self.guard(real)
    }

    /// The book, and the files that SQLite keeps beside it.
    fn book_files(&self) -> [PathBuf; 4] {
        ["", "-wal", "-shm", "-journal"].map(|suffix| self.beside_book(suffix))
    }

    /// The book's path with a suffix.
    fn beside_book(&self, suffix: &str) -> PathBuf {
        let mut name = self.book.clone().into_os_string();
        name.push(suffix);
        name.into()
    }
}

/// The real path that a file would have if it existed.
fn with_real_parent(path: &Path) -> Option<PathBuf> {
    let path = std::path::absolute(path).ok()?;
    Some(path.parent()?.canonicalize().ok()?.join(path.file_name()?))
}

/// Paths are compared in lower case, since some file systems find a name in any case.
fn lower_case(path: &Path) -> PathBuf {
    path.to_string_lossy().to_lowercase().into()
}
