//! Browsing and changing the file system, within a set of roots. Everything here blocks, so call it off the UI thread.
#![allow(missing_docs, reason = "the crate is not published")]

mod bin;
mod change;
mod copy;
mod error;
mod folder;
mod folders;
mod guard;
mod job;
mod listing;
mod pdf;
mod preview;
mod roots;
#[cfg(test)]
mod tests;
mod transfer;

use std::{
    path::{Path, PathBuf},
    sync::Arc,
};

pub use error::FileError;
use folders::Folders;
use greenroom_model::Bin;
pub use job::Job;
pub use pdf::pdf_page;
pub use roots::{Roots, system_text};
pub use transfer::Cargo;

type Result<T> = std::result::Result<T, FileError>;

/// The folders that may be browsed. Clones share what has been read and what is watched.
#[derive(Clone)]
pub struct Files {
    pub roots: Arc<Roots>,
    folders: Arc<Folders>,
    /// Never opened here: closing any handle on it would drop SQLite's locks on it.
    book: PathBuf,
    /// With none, nothing is added, moved or deleted.
    pub bin: Option<Bin>,
}

impl Files {
    pub fn new(roots: Roots, book: &Path) -> Self {
        let book = std::fs::canonicalize(book).unwrap_or_else(|_| book.to_owned());
        Self { roots: Arc::new(roots), folders: Arc::default(), book, bin: None }
    }
}
