//! Remembering the books that were opened last.

use std::path::{Path, PathBuf};

use crate::device::DeviceMemory;

const MEMORY_KEY: &str = "recent";
const MAX_BOOKS: usize = 8;

/// The recent books, newest first.
pub fn recall(memory: &DeviceMemory) -> Vec<PathBuf> {
    serde_json::from_str(&memory.recall(MEMORY_KEY).unwrap_or_default()).unwrap_or_default()
}

/// Puts a book first among the recent ones, and returns them all.
pub fn add(memory: &DeviceMemory, book: &Path) -> Vec<PathBuf> {
    let book = std::path::absolute(book).unwrap_or_else(|_| book.to_owned());
    let mut books = recall(memory);
    books.retain(|other| *other != book);
    books.insert(0, book);
    books.truncate(MAX_BOOKS);
    // A path that is not Unicode cannot be written as JSON, and so is not remembered.
    if let Ok(json) = serde_json::to_string(&books) {
        memory.remember(MEMORY_KEY, &json);
    }
    books
}
