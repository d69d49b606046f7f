//! The books that were opened last.

use std::path::{Path, PathBuf};

use crate::device::DeviceMemory;

const NAME: &str = "recent";
const KEPT: usize = 8;

/// The newest first.
pub fn recall(memory: &DeviceMemory) -> Vec<PathBuf> {
    serde_json::from_str(&memory.recall(NAME).unwrap_or_default()).unwrap_or_default()
}

pub fn note(memory: &DeviceMemory, book: &Path) -> Vec<PathBuf> {
    let book = std::path::absolute(book).unwrap_or_else(|_| book.to_owned());
    let older = recall(memory).into_iter().filter(|other| *other != book);
    let books: Vec<_> = [book.clone()].into_iter().chain(older).take(KEPT).collect();
    // It fails for a path that is not text, which is then not remembered.
    serde_json::to_string(&books).into_iter().for_each(|text| memory.remember(NAME, &text));
    books
}
