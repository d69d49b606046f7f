//! The folders that a phone gives the app.

use std::path::PathBuf;

use super::outbox::Downloads;

pub struct AppFolders {
    /// The book's folder, which is private to the app and kept across updates.
    pub data: PathBuf,
    /// The folder that the Files page browses.
    pub documents: PathBuf,
    /// The folder for temporary files.
    pub cache: PathBuf,
    /// The folder that holds all the others, on a system that renames it when the app is updated.
    pub container: Option<PathBuf>,
    /// The storage that exports are moved to, on a system that has one.
    pub downloads: Option<Box<dyn Downloads>>,
}
