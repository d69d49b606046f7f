//! All that the explorer's panes say to each other.

use crate::model::{FileEntry, FileName, FilePath};

/// Show this folder, and perhaps select an entry in it.
#[derive(Clone, Debug, PartialEq)]
pub struct Go {
    pub folder: FilePath,
    pub entry: Option<FileName>,
}

impl Go {
    pub fn folder(folder: FilePath) -> Self {
        Self { folder, entry: None }
    }

    /// To the folder that holds `path`, with it selected.
    pub fn beside(path: &FilePath) -> Self {
        let (folder, entry) = path.in_its_folder();
        Self { folder, entry }
    }

    /// Into a folder, or beside anything else.
    pub fn to(entry: &FileEntry) -> Self {
        let (folder, entry) = entry.shown_at();
        Self { folder, entry }
    }
}

/// The user has selected this entry of the list, or none.
#[derive(Clone)]
pub struct Chosen(pub Option<FilePath>);

/// How entries are shown.
#[derive(Clone, Default, PartialEq)]
pub struct Options {
    pub filter: String,
    pub hidden: bool,
    pub tiles: bool,
}

/// These are the folders that the tree has open.
#[derive(Clone)]
pub struct Expanded(pub Vec<FilePath>);

/// This folder's entries are no longer what they were.
#[derive(Clone)]
pub struct Changed(pub FilePath);

/// Whether every open folder is being watched.
#[derive(Clone)]
pub struct Watching(pub bool);

/// Read all open folders again.
#[derive(Clone)]
pub struct Refresh;

#[derive(Clone)]
pub struct Renamed {
    pub old: FilePath,
    pub new: FilePath,
}

/// Ask the user for something.
#[derive(Clone, PartialEq)]
pub enum Ask {
    NewName(FilePath),
    NewFolder(FilePath),
    Link(FilePath),
    Import(FilePath),
    Bin,
}

/// Open a folder here, or a file in its own program.
#[derive(Clone)]
pub struct Open(pub FileEntry);

/// Let the user type into the breadcrumb.
#[derive(Clone)]
pub struct TypePath;

#[derive(Clone)]
pub struct ToggleTree;

#[derive(Clone, Copy, PartialEq)]
pub enum Verb {
    Cut,
    Copy,
    Delete,
}

/// Do this to an entry and to all that is selected with it, or with none to the selection.
#[derive(Clone)]
pub struct Act(pub Verb, pub Option<FilePath>);

/// These wait to be pasted; with `true`, to be moved.
#[derive(Clone, Default)]
pub struct Held(pub Vec<FilePath>, pub bool);

/// Paste into this folder.
#[derive(Clone)]
pub struct Paste(pub FilePath);

/// Look for a name below a folder, with whether hidden ones count.
#[derive(Clone, PartialEq)]
pub struct Find(pub FilePath, pub String, pub bool);
