use std::io::{
    ErrorKind, {self},
};

#[derive(Clone, Debug, PartialEq, thiserror::Error)]
pub enum FileError {
    #[error("permission denied")]
    Denied,
    #[error("it is no longer there")]
    Missing,
    #[error("that is not in a shared folder")]
    Outside,
    #[error("something here already has that name")]
    Taken,
    #[error("only an ordinary file can be opened")]
    NotAFile,
    #[error("the book that is open and its backups cannot be opened or changed from here")]
    TheBook,
    #[error("it was stopped")]
    Stopped,
    #[error("there is not enough room on the disk")]
    Full,
    #[error("it is on another disk")]
    OtherDisk,
    #[error("this server adds, moves and deletes no files; start it with --files-writable")]
    ReadOnly,
    #[error("{0}")]
    Other(String),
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
            _ => Self::Other(error.to_string()),
        }
    }
}
