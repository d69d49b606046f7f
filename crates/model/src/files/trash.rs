//! Where deleted files and folders go.

use chrono::NaiveDateTime;
use serde::{Deserialize, Serialize};

use super::{name::FileName, path::FilePath};

/// Where deleted files and folders go.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub enum Bin {
    /// The operating system's trash.
    System,
    /// A hidden folder in each root.
    Own,
}

/// A file or folder in a root's own bin.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct TrashEntry {
    /// The name of the folder that holds the entry in the bin.
    pub id: FileName,
    /// Where the entry was before it was deleted.
    pub path: FilePath,
    pub when: Option<NaiveDateTime>,
}
