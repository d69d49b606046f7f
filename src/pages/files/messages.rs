//! All that the explorer's panes say to each other.

use crate::model::{FileEntry, FileName, FilePath};

/// Show this folder, and perhaps select an entry in it.
#[derive(Clone, Debug, PartialEq)]
pub struct GoTo {
    pub folder: FilePath,
    pub entry: Option<FileName>,
}

impl GoTo {
    /// Goes into a folder, with nothing selected.
    pub fn folder(folder: FilePath) -> Self {
        Self { folder, entry: None }
    }

    /// Goes to the folder that holds `path`, and selects it there.
    pub fn reveal(path: &FilePath) -> Self {
        let (folder, entry) = path.split_parent();
        Self { folder, entry }
    }

    /// Goes into `entry` if it is a folder, and otherwise reveals it.
    pub fn entry(entry: &FileEntry) -> Self {
        let (folder, entry) = entry.reveal_target();
        Self { folder, entry }
    }
}

/// The one entry that is now selected in the list. `None` if there are none or several.
#[derive(Clone)]
pub struct EntrySelected(pub Option<FilePath>);

/// Which entries are shown, and how.
#[derive(Clone, Default, PartialEq)]
pub struct ViewOptions {
    pub filter: String,
    pub shows_hidden: bool,
    pub as_tiles: bool,
}

/// The folders that are now open and in sight in the tree.
#[derive(Clone)]
pub struct ExpandedFolders(pub Vec<FilePath>);

/// This folder's entries have changed.
#[derive(Clone)]
pub struct FolderChanged(pub FilePath);

/// Whether every open folder is being watched.
#[derive(Clone)]
pub struct AllWatched(pub bool);

/// Read all open folders again.
#[derive(Clone)]
pub struct Refresh;

/// A file or folder has been renamed or moved.
#[derive(Clone)]
pub struct Renamed {
    pub old: FilePath,
    pub new: FilePath,
}

/// Open one of the explorer's dialogs.
#[derive(Clone, PartialEq)]
pub enum OpenDialog {
    Rename(FilePath),
    /// Make a folder inside this one.
    NewFolder(FilePath),
    Link(FilePath),
    Import(FilePath),
    Bin,
}

/// Open a folder here, or a file in its own program.
#[derive(Clone)]
pub struct OpenEntry(pub FileEntry);

/// Let the user type into the breadcrumb.
#[derive(Clone)]
pub struct TypePath;

/// Swap the tree and the list, on a screen that is too narrow for both.
#[derive(Clone)]
pub struct ToggleTree;

#[derive(Clone, Copy, PartialEq)]
pub enum EditAction {
    Cut,
    Copy,
    Delete,
}

/// Cut, copy or delete entries of the list.
#[derive(Clone)]
pub struct EditEntries {
    pub action: EditAction,
    /// The entry to act on, with all that is selected with it. `None` stands for the selection.
    pub target: Option<FilePath>,
}

/// The entries that now wait to be pasted.
#[derive(Clone, Default)]
pub struct Clipboard {
    pub paths: Vec<FilePath>,
    /// Whether pasting moves them, and does not copy them.
    pub is_cut: bool,
}

/// Paste into this folder.
#[derive(Clone)]
pub struct Paste(pub FilePath);

/// Look for the names that hold `text`, at any depth below a folder.
#[derive(Clone, PartialEq)]
pub struct Find {
    pub folder: FilePath,
    pub text: String,
    pub includes_hidden: bool,
}
