//! Turning the errors that arise in process into the api's own, and logging the faults.

use greenroom_store::StoreError;
use tokio::task::JoinError;

use super::{api_error::Error, operation_error::OperationError};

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

impl From<JoinError> for Error {
    fn from(error: JoinError) -> Self {
        tracing::error!("a task stopped");
        OperationError::TaskStopped { reason: error.to_string() }.into()
    }
}
