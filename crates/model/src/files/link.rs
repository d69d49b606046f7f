//! Links between records and files.

use serde::{Deserialize, Serialize};

use super::entry::FileEntry;
use crate::schema::{List, RecordId};

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct LinkId(pub i64);

/// A file or folder that is linked to a record.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct LinkedFile {
    pub link: LinkId,
    pub name: String,
    pub target: LinkTarget,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum LinkTarget {
    Found(FileEntry),
    Missing,
    /// The target is under none of the roots that this program has.
    NotShared,
}

/// A record that a file or folder is linked to.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct LinkedRecord {
    pub link: LinkId,
    pub list: List,
    pub id: RecordId,
    pub title: String,
}
