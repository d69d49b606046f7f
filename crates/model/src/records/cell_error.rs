//! Why the edit of a cell was not saved.

use serde::{Deserialize, Serialize};

use super::field_error::FieldError;
use crate::schema::InvalidValue;

/// Why a [`CellChange`](super::CellChange) was not saved.
#[derive(Clone, Debug, PartialEq, thiserror::Error, Serialize, Deserialize)]
pub enum CellError {
    #[error("it has been deleted meanwhile")]
    RecordDeleted,
    /// Holds the other person's value, as the book shows it.
    #[error("someone else has saved “{0}”. To replace that, press Escape and edit again")]
    ChangedMeanwhile(String),
    #[error(transparent)]
    Field(FieldError),
    #[error(transparent)]
    Invalid(InvalidValue),
}
