//! The names of what lies beside a book, such as `book.db-wal` and `book.db.backups`.

use std::path::{Path, PathBuf};

use greenroom_system::paths;

pub fn with_suffix(path: &Path, suffix: &str) -> PathBuf {
    let mut name = path.as_os_str().to_owned();
    name.push(suffix);
    name.into()
}

/// The book's write-ahead log.
pub fn log(book: &Path) -> PathBuf {
    beside_real_file(book, "-wal")
}

/// The shared index of the book's write-ahead log.
pub fn log_index(book: &Path) -> PathBuf {
    beside_real_file(book, "-shm")
}

pub fn backups_folder(book: &Path) -> PathBuf {
    with_suffix(&paths::resolved(book).unwrap_or_else(|_| book.to_owned()), ".backups")
}

fn beside_real_file(book: &Path, suffix: &str) -> PathBuf {
    with_suffix(&std::fs::canonicalize(book).unwrap_or_else(|_| book.to_owned()), suffix)
}
