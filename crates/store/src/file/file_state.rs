//! What was last seen of the book's file, from which a later change to it is noticed.

use std::{fs, path::Path, time::SystemTime};

use sqlx::SqliteConnection;

use crate::error::Result;

/// A file's device and inode, which change when another file takes its name. Zeros on Windows.
pub type FileIdentity = (u64, u64);

/// What the file system says of a file.
#[derive(Clone, Copy, PartialEq)]
pub struct FileMetadata {
    pub identity: FileIdentity,
    pub length: u64,
    modified: Option<SystemTime>,
}

impl FileMetadata {
    pub fn of(path: &Path) -> Option<Self> {
        let file = fs::metadata(path).ok()?;
        #[cfg(unix)]
        let identity = {
            use std::os::unix::fs::MetadataExt;
            (file.dev(), file.ino())
        };
        #[cfg(not(unix))]
        let identity = (0, 0);
        Some(Self { identity, length: file.len(), modified: file.modified().ok() })
    }
}

/// What was true when the file was last looked at.
#[derive(Default)]
pub struct FileState {
    pub metadata: Option<FileMetadata>,
    /// SQLite's `data_version`, which changes when another connection has written.
    pub data_version: i64,
    /// How many of this process's commits the device's copy has recorded.
    pub recorded_commits: u64,
    pub is_closed: bool,
}

impl FileState {
    /// Whether another connection has written since this was last asked.
    pub async fn have_others_written(&mut self, writer: &mut SqliteConnection) -> Result<bool> {
        let version = sqlx::query_scalar("PRAGMA data_version").fetch_one(writer).await?;
        let has_changed = version != self.data_version;
        self.data_version = version;
        Ok(has_changed)
    }
}
