//! What can be undone, and what has been backed up.

use std::path::Path;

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

/// What the user should know about the book's file.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Notice {
    pub title: String,
    pub text: String,
}

impl Notice {
    fn new(title: &str, text: String) -> Self {
        Self { title: title.to_owned(), text }
    }

    pub fn synced(service: &str) -> Self {
        Self::new(
            "This book is in a synced folder",
            format!(
                "Work in it on one computer at a time: close it, and let {service} finish before you open it \
                 on another. Changes made on two at once cannot be merged; Greenroom tells you if that happens."
            ),
        )
    }

    pub fn remote() -> Self {
        Self::new(
            "This book is on a network drive",
            "It is slower there, and a connection that breaks while saving can damage it. \
             Keep backups, and for several people at once use Greenroom’s web server."
                .to_owned(),
        )
    }

    /// `kept` is this device's version, which `is_whole` unless its last changes came after the copy.
    pub fn replaced(kept: Option<&Path>, is_whole: bool) -> Self {
        let rest = match kept.map(Path::display) {
            Some(kept) => format!(
                "This computer’s version{} is kept as {kept}. Open it to compare, or restore it under Settings.",
                if is_whole { "" } else { ", but for its last moments," }
            ),
            None => "Look for this computer’s version among the backups, and among the conflicting copies or earlier versions that your sync program keeps.".to_owned(),
        };
        Self::new(
            "The book’s file was replaced",
            format!(
                "The file that is there now lacks changes that were saved on this computer. {rest}"
            ),
        )
    }

    pub fn log_set_aside(kept: &Path) -> Self {
        Self::new(
            "The last changes did not reach the book’s file",
            format!(
                "The file was replaced before they were brought into it, so check what you saved last. \
                 They would have damaged the new file, and were set aside as {}.",
                kept.display()
            ),
        )
    }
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
