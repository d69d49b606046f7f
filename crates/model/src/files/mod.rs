//! Files and folders as pages see them: under a named root, and never by a path of the system.

mod entry;
mod kind;
mod link;
mod name;
mod path;
mod size;
mod trash;

pub use entry::{FileEntry, FileSort, FolderQuery, Preview};
pub use kind::{FileKind, image_type};
pub use link::{LinkId, LinkTarget, LinkedFile, LinkedRecord};
pub use name::{FileName, FileNameError, OnNameConflict};
pub use path::FilePath;
pub use size::file_size;
pub use trash::{Bin, TrashEntry};
