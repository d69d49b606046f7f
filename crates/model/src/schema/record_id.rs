//! How a record is referred to.

use serde::{Deserialize, Serialize};

/// A record's id within its list. Ids rise in order of creation and are never used again.
#[derive(
    Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize,
)]
pub struct RecordId(pub i64);

/// The id and name of a record that another record refers to, such as a booking's artist.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Party {
    pub id: RecordId,
    pub name: String,
}

/// A record that has a balance in the ledger. Above zero they owe us, and below zero we owe them.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
pub enum Holder {
    Customer(RecordId),
    Artist(RecordId),
}

impl Holder {
    pub fn id(self) -> RecordId {
        match self {
            Self::Customer(id) | Self::Artist(id) => id,
        }
    }
}
