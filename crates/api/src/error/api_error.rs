//! The error that every operation returns.

use greenroom_model::{
    FieldProblem, ImportFailure,
    errors::{BookError, DocumentError, FileError, Refusal},
    text::counted,
};
use serde::{Deserialize, Serialize};

use super::{denial::Denial, limit::Limit, operation_error::OperationError};

pub type Result<T> = std::result::Result<T, Error>;

/// Why an operation was not done. Unless it is `Unreachable`, nothing has changed.
#[derive(Clone, Debug, PartialEq, thiserror::Error, Serialize, Deserialize)]
// This derives plain functions in place of the traits, which `wire` implements around them.
#[serde(remote = "Self")]
pub enum Error {
    /// A field of a record breaks a rule.
    #[error("{0}")]
    Invalid(FieldProblem),
    #[error("someone else changed this since you opened it")]
    Conflict,
    #[error(transparent)]
    Book(BookError),
    #[error(transparent)]
    Import(ImportFailure),
    #[error(transparent)]
    File(FileError),
    #[error(transparent)]
    Operation(OperationError),
    #[error(transparent)]
    Document(DocumentError),
    #[error("the server cannot be reached")]
    Unreachable,
    #[error("you are not signed in")]
    SignedOut,
    #[error(transparent)]
    Forbidden(Denial),
    #[error(transparent)]
    TooLarge(Limit),
    #[error("too many wrong passwords; try again in {}", counted(*minutes, "minute"))]
    TooManyAttempts { minutes: u64 },
    /// The page is of another release than the server.
    #[error(
        "Greenroom has been updated, so this page can save no more; \
         copy what you have typed, and close the form to get the new version"
    )]
    Outdated,
    /// The JSON that this request was answered with before. Never shown: the server resends it.
    #[error("this has already been done")]
    Repeated(String),
}

impl Error {
    /// `what`, such as "a file", is larger than the `bytes` that it may be.
    pub fn too_large(what: &str, bytes: u64) -> Self {
        Self::TooLarge(Limit::Bytes { what: what.to_owned(), most: bytes })
    }

    /// A request's JSON is not what its operation takes.
    pub fn malformed(error: serde_json::Error) -> Self {
        OperationError::MalformedRequest { reason: error.to_string() }.into()
    }
}

impl From<FieldProblem> for Error {
    fn from(problem: FieldProblem) -> Self {
        Self::Invalid(problem)
    }
}

impl From<Refusal> for Error {
    fn from(refusal: Refusal) -> Self {
        Self::Book(BookError::Refused(refusal))
    }
}

impl From<DocumentError> for Error {
    fn from(error: DocumentError) -> Self {
        Self::Document(error)
    }
}

impl From<FileError> for Error {
    fn from(error: FileError) -> Self {
        Self::File(error)
    }
}

impl From<OperationError> for Error {
    fn from(error: OperationError) -> Self {
        Self::Operation(error)
    }
}
