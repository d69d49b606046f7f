//! A book's backups.

use serde::{Deserialize, Serialize};

/// A file in the book's folder of backups.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Backup {
    pub name: String,
    pub bytes: u64,
}
