//! What can be undone and redone.

use serde::{Deserialize, Serialize};

/// A change's id, which is the revision of the book that the change made.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub struct ChangeId(pub i64);

/// A change that its author can take back.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct UndoStep {
    pub id: ChangeId,
    /// What the user did, such as "Delete 3 customers".
    pub label: String,
}

/// What one author's Undo and Redo would take back.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct UndoState {
    pub undo: Option<UndoStep>,
    pub redo: Option<UndoStep>,
}

impl UndoState {
    pub fn pick(self, is_redo: bool) -> Option<UndoStep> {
        if is_redo { self.redo } else { self.undo }
    }
}
