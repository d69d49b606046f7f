//! A folder's entries: how they are asked for, listed and previewed.

use chrono::NaiveDateTime;
use serde::{Deserialize, Serialize};

use super::{kind::FileKind, name::FileName, path::FilePath};

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct FileEntry {
    pub path: FilePath,
    pub kind: FileKind,
    pub size: Option<u64>,
    pub modified: Option<NaiveDateTime>,
}

impl FileEntry {
    /// The folder to open to show the entry, and the name to select there.
    pub fn reveal_target(&self) -> (FilePath, Option<FileName>) {
        match self.kind {
            FileKind::Folder => (self.path.clone(), None),
            _ => self.path.split_parent(),
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub enum FileSort {
    Name,
    Size,
    Kind,
    Modified,
}

/// Which of a folder's entries are meant. Folders always come first.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct FolderQuery {
    pub folder: FilePath,
    /// Text that a name must hold, ignoring case and accents.
    pub filter: String,
    /// Whether hidden entries are listed too.
    pub hidden: bool,
    /// The sort keys, each with whether it descends. Ties go by name.
    pub sort: Vec<(FileSort, bool)>,
}

/// What can be shown of a file, from a bounded part of it.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Preview {
    /// An image as a `data:` URL, which must only ever go in an `img`.
    Image(String),
    /// The start of a text, and whether there is more.
    Text(String, bool),
    /// One page of a PDF as a `data:` URL, and the number of pages.
    Page(String, usize),
    TooLarge,
    None,
}
