//! The handle through which folders are browsed and changed.

use std::{
    path::{Path, PathBuf},
    sync::Arc,
};

use greenroom_model::Bin;

use crate::{cache::FolderCache, roots::Roots};

/// The folders that may be browsed. Clones share what has been read and what is watched.
#[derive(Clone)]
pub struct Files {
    pub roots: Arc<Roots>,
    pub(crate) cache: Arc<FolderCache>,
    /// The open book. It is never opened here: closing any handle on it would drop SQLite's locks.
    pub(crate) book: PathBuf,
    /// Where deleted entries go. With no bin, nothing is copied, uploaded, moved or deleted, but
    /// entries can still be renamed and folders made.
    pub bin: Option<Bin>,
}

impl Files {
    pub fn new(roots: Roots, book: &Path) -> Self {
        let book = std::fs::canonicalize(book).unwrap_or_else(|_| book.to_owned());
        Self { roots: Arc::new(roots), cache: Arc::default(), book, bin: None }
    }
}
