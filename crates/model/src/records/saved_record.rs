//! A record with what the book knows about it.

use serde::{Deserialize, Serialize};

use crate::{lists::Record, schema::RecordId};

/// A record as the book holds it.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct SavedRecord {
    pub id: RecordId,
    /// A number that rises with each edit, so that an edit of an older version can be refused.
    pub version: i64,
    pub record: Record,
    /// Whether the record has entries in the ledger.
    #[serde(default)]
    pub has_history: bool,
}
