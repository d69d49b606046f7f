use serde::{Deserialize, Serialize};

use crate::{exchange::ImportError, model::Problem, store::StoreError};

/// Why an operation was not done, in words for the user. Nothing was changed.
#[derive(Clone, Debug, PartialEq, thiserror::Error, Serialize, Deserialize)]
pub enum Error {
    #[error("{0}")]
    Invalid(Problem),
    #[error("someone else changed this since you opened it")]
    Conflict,
    #[error("{0}")]
    Failed(String),
}

impl From<Problem> for Error {
    fn from(problem: Problem) -> Self {
        Self::Invalid(problem)
    }
}

impl From<StoreError> for Error {
    fn from(error: StoreError) -> Self {
        match error {
            StoreError::Conflict => Self::Conflict,
            other => Self::Failed(other.to_string()),
        }
    }
}

impl From<ImportError> for Error {
    fn from(error: ImportError) -> Self {
        Self::Failed(error.to_string())
    }
}

impl From<tokio::task::JoinError> for Error {
    fn from(error: tokio::task::JoinError) -> Self {
        Self::Failed(format!("an internal task stopped: {error}"))
    }
}
