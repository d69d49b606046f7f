//! Why something was not done to a file or a folder.

use std::io::{self, ErrorKind};

use serde::{Deserialize, Serialize};

use crate::FileNameError;

/// Why something was not done to a file or a folder. A `reason` is the operating system's own text.
#[derive(Clone, Debug, PartialEq, thiserror::Error, Serialize, Deserialize)]
pub enum FileError {
    // What the operating system reports.
    #[error("permission denied")]
    Denied,
    #[error("it is no longer there")]
    Missing,
    #[error("something here already has that name")]
    Taken,
    #[error("there is not enough room on the disk")]
    Full,
    #[error("it is on another disk")]
    OtherDisk,
    #[error("{reason}")]
    System { reason: String },

    // What is out of reach.
    #[error("that is not in a shared folder")]
    Outside,
    #[error("the book that is open and its backups cannot be opened or changed from here")]
    TheBook,
    /// A backup or an export was to be written over the open book.
    #[error("that file is the book itself, or its log")]
    WouldOverwriteBook,
    #[error("this server adds, moves and deletes no files; start it with --files-writable")]
    ReadOnly,
    #[error("the folder {folder} cannot be shared: {reason}")]
    CannotShare { folder: String, reason: String },

    // Opening and previewing.
    #[error("only an ordinary file can be opened")]
    NotAFile,
    #[error("no program could be started for it: {reason}")]
    NoProgram { reason: String },
    /// A phone app cannot hand a file to another app.
    #[error("open it from this device's own file manager; it is {path}")]
    OpenInFileManager { path: String },
    #[error(transparent)]
    Pdf(#[from] PdfPageError),

    // Passing a file between a page and its device.
    #[error("the file cannot be read")]
    NotGivenByBrowser,
    #[error("the file cannot be read: {reason}")]
    Unreadable { reason: String },
    #[error("it could not be saved: {reason}")]
    NotSaved { reason: String },

    // Renaming, moving, copying and deleting.
    #[error(transparent)]
    Name(FileNameError),
    #[error("it was stopped")]
    Stopped,
    #[error("a root cannot be renamed")]
    CannotRenameRoot,
    #[error("a root stays where it is")]
    CannotMoveRoot,
    #[error("a folder cannot go into itself")]
    IntoItself,
    #[error("it cannot replace the folder that it is in")]
    WouldReplaceParent,
    #[error("{name} is a pipe or a device")]
    CannotCopySpecial { name: String },
    #[error("{name} is a link, which cannot be copied")]
    CannotCopyLink { name: String },
    #[error("it was copied, but the original could not be removed: {reason}")]
    OriginalNotRemoved { reason: String },
    #[error("this system has no trash")]
    NoTrash,
    #[error("the trash did not take it: {reason}")]
    TrashFailed { reason: String },
}

/// Why a page of a PDF was not drawn as a picture.
#[derive(Clone, Copy, Debug, PartialEq, thiserror::Error, Serialize, Deserialize)]
pub enum PdfPageError {
    #[error("other pages are still being drawn; try again in a moment")]
    Busy,
    #[error("this PDF needs a password")]
    Encrypted,
    #[error("this is no PDF, or it is damaged")]
    Invalid,
    #[error("this PDF has no such page")]
    NoSuchPage,
    #[error("this page could not be drawn")]
    NotDrawn,
}

impl From<io::Error> for FileError {
    fn from(error: io::Error) -> Self {
        match error.kind() {
            ErrorKind::PermissionDenied => Self::Denied,
            ErrorKind::NotFound | ErrorKind::NotADirectory => Self::Missing,
            ErrorKind::AlreadyExists | ErrorKind::DirectoryNotEmpty => Self::Taken,
            ErrorKind::StorageFull | ErrorKind::QuotaExceeded | ErrorKind::FileTooLarge => {
                Self::Full
            }
            ErrorKind::CrossesDevices => Self::OtherDisk,
            _ => Self::System { reason: error.to_string() },
        }
    }
}
