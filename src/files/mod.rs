//! Browsing the file system, within a set of roots. Everything here blocks, so call it off the UI thread.

mod change;
mod error;
mod folder;
mod folders;
mod listing;
mod preview;
mod roots;
#[cfg(test)]
mod tests;

use std::{
    path::{Path, PathBuf},
    sync::Arc,
};

pub use error::FileError;
use folders::Folders;
pub use listing::Cancel;
pub use roots::{Roots, system_text};

type Result<T> = std::result::Result<T, FileError>;

/// The folders that may be browsed. Clones share what has been read and what is watched.
#[derive(Clone)]
pub struct Files {
    pub roots: Arc<Roots>,
    folders: Arc<Folders>,
    /// Never opened here: closing any handle on it would drop SQLite's locks on it.
    book: PathBuf,
}

impl Files {
    pub fn new(roots: Roots, book: &Path) -> Self {
        let book = std::fs::canonicalize(book).unwrap_or_else(|_| book.to_owned());
        Self { roots: Arc::new(roots), folders: Arc::default(), book }
    }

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

    /// The book, and the two files that SQLite keeps beside it.
    fn book_files(&self) -> [PathBuf; 3] {
        ["", "-wal", "-shm"].map(|suffix| {
            let mut name = self.book.clone().into_os_string();
            name.push(suffix);
            name.into()
        })
    }
}
