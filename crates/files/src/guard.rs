//! What keeps the book and its backups out of reach.

use std::path::{Path, PathBuf};

use super::{FileError, Files, Result};

impl Files {
    /// Whether `path`, which need not exist, leads to the book or to its log.
    pub fn is_of_book(&self, path: &Path) -> bool {
        let beside = || {
            let path = std::path::absolute(path).ok()?;
            Some(path.parent()?.canonicalize().ok()?.join(path.file_name()?))
        };
        path.canonicalize()
            .ok()
            .or_else(beside)
            .is_some_and(|real| self.book_files().contains(&real))
    }

    fn beside_book(&self, suffix: &str) -> PathBuf {
        let mut name = self.book.clone().into_os_string();
        name.push(suffix);
        name.into()
    }

    /// The book, and the files that SQLite keeps beside it.
    fn book_files(&self) -> [PathBuf; 4] {
        ["", "-wal", "-shm", "-journal"].map(|suffix| self.beside_book(suffix))
    }

    /// Refuses a place, which need not exist, that is the book, is among its backups or holds either.
    pub(super) fn guard(&self, place: &Path) -> Result<()> {
        // Some file systems find a name in any case.
        let lower = |path: &Path| PathBuf::from(path.to_string_lossy().to_lowercase());
        // Windows also has a short name for each long one.
        let long = place.canonicalize().ok().filter(|_| cfg!(windows) && !place.is_symlink());
        let (place, backups) =
            (lower(long.as_deref().unwrap_or(place)), self.beside_book(".backups"));
        let mut own = self
            .book_files()
            .into_iter()
            .chain(backups.canonicalize())
            .chain([backups])
            .map(|own| lower(&own));
        match own.any(|own| own.starts_with(&place) || place.starts_with(&own)) {
            true => Err(FileError::TheBook),
            false => Ok(()),
        }
    }

    /// The same for a file that is to be opened, which may be the book under a second name.
    pub(super) fn guard_file(&self, real: &Path) -> Result<()> {
        #[cfg(unix)]
        {
            use std::{fs, os::unix::fs::MetadataExt};

            let own = fs::symlink_metadata(real)?;
            let is_same = |other: &PathBuf| {
                fs::metadata(other)
                    .is_ok_and(|other| (other.dev(), other.ino()) == (own.dev(), own.ino()))
            };
            if self.book_files().iter().any(is_same) {
                return Err(FileError::TheBook);
            }
        }
        self.guard(real)
    }
}
