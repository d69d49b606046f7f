use serde::{Deserialize, Serialize};

/// Why the book did not do what was asked.
#[derive(Clone, Debug, PartialEq, thiserror::Error, Serialize, Deserialize)]
pub enum BookError {
    #[error("{0}")]
    Other(String),
}
