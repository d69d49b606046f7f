#[cfg(feature = "local")]
use greenroom_files::FileError;
use greenroom_model::{ImportFailure, Problem, errors::BookError, text::grouped};
#[cfg(feature = "local")]
use greenroom_store::StoreError;
use serde::{Deserialize, Serialize};

/// Why an operation was not done, in words for the user. Unless it is `Unreachable`, nothing changed.
#[derive(Clone, Debug, PartialEq, thiserror::Error, Serialize, Deserialize)]
pub enum Error {
    #[error("{0}")]
    Invalid(Problem),
    #[error("someone else changed this since you opened it")]
    Conflict,
    #[error(transparent)]
    Book(BookError),
    #[error(transparent)]
    Import(ImportFailure),
    #[error("{0}")]
    Failed(String),
    #[error("the server cannot be reached")]
    Unreachable,
    #[error("you are not signed in")]
    SignedOut,
    #[error("{0}")]
    Forbidden(String),
    #[error("{0}")]
    TooLarge(String),
    #[error("{0}")]
    TooOften(String),
    /// The page is of another release than the server.
    #[error(
        "Greenroom has been updated, so this page can save no more; copy what you have typed, and close the form to get the new version"
    )]
    Outdated,
    /// Never shown: the server turns it into the answer that it holds.
    #[error("this has already been done")]
    Repeated(String),
}

impl Error {
    pub fn too_large(what: &str, bytes: u64) -> Self {
        Self::TooLarge(format!("{what} may be up to {} bytes", grouped(bytes)))
    }

    pub fn malformed(error: serde_json::Error) -> Self {
        Self::Failed(format!("the request was not understood ({error}); reload the page"))
    }
}

impl From<Problem> for Error {
    fn from(problem: Problem) -> Self {
        Self::Invalid(problem)
    }
}

#[cfg(feature = "local")]
impl From<StoreError> for Error {
    fn from(error: StoreError) -> Self {
        error.log();
        match error {
            StoreError::Conflict => Self::Conflict,
            StoreError::Repeated(answer) => Self::Repeated(answer),
            other => Self::Book(other.into()),
        }
    }
}

#[cfg(feature = "local")]
impl From<tokio::task::JoinError> for Error {
    fn from(error: tokio::task::JoinError) -> Self {
        tracing::error!("a task stopped");
        Self::Failed(format!("an internal task stopped: {error}"))
    }
}

#[cfg(feature = "local")]
impl From<FileError> for Error {
    fn from(error: FileError) -> Self {
        Self::Failed(error.to_string())
    }
}
