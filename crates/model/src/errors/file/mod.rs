use serde::{Deserialize, Serialize};

/// Why something was not done to a file or a folder.
#[derive(Clone, Debug, PartialEq, thiserror::Error, Serialize, Deserialize)]
pub enum FileError {
    #[error("{0}")]
    Other(String),
}
