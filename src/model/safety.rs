//! What can be undone, and what has been backed up.

use serde::{Deserialize, Serialize};

/// A change, by the revision that it made.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub struct ChangeId(pub i64);

/// A change that its author can take back.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Reversible {
    pub id: ChangeId,
    /// What the user did, such as "Delete 3 customers".
    pub label: String,
}

/// What one author's Undo and Redo would take back.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Undoable {
    pub undo: Option<Reversible>,
    pub redo: Option<Reversible>,
}

impl Undoable {
    pub fn pick(self, is_redo: bool) -> Option<Reversible> {
        if is_redo { self.redo } else { self.undo }
    }
}

/// A file in the book's folder of backups.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Backup {
    pub name: String,
    pub bytes: u64,
}

/// How far a book has come on its way to this version's format.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Upgrade {
    BackingUp,
    Changing,
    /// So many percent of a list's records can be searched.
    Indexing(super::List, u8),
    Saving,
}

impl std::fmt::Display for Upgrade {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        match self {
            Self::BackingUp => f.write_str("Step 1 of 4: making a backup"),
            Self::Changing => f.write_str("Step 2 of 4: adding what is new"),
            Self::Indexing(list, percent) => {
                write!(f, "Step 3 of 4: indexing the {}, {percent}%", list.name())
            }
            Self::Saving => f.write_str("Step 4 of 4: saving"),
        }
    }
}
