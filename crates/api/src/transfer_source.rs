//! What a page wants put into a folder.

use greenroom_model::FilePath;
use serde::{Deserialize, Serialize};

use crate::ids::FileToken;

/// What a page wants put into a folder.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum TransferSource {
    /// A file that the user has uploaded or chosen.
    Staged(FileToken),
    Copy(FilePath),
    Move(FilePath),
}
