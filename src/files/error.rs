use std::io::{self, ErrorKind};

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
    #[error("the book that is open cannot be opened or moved from here")]
    TheBook,
    #[error("{0}")]
    Other(String),
}

impl From<io::Error> for FileError {
    fn from(error: io::Error) -> Self {
        match error.kind() {
            ErrorKind::PermissionDenied => Self::Denied,
            ErrorKind::NotFound | ErrorKind::NotADirectory => Self::Missing,
            ErrorKind::AlreadyExists | ErrorKind::DirectoryNotEmpty => Self::Taken,
            _ => Self::Other(error.to_string()),
        }
    }
}
