//! The progress of bringing an older book to this version's format.

use std::fmt;

use crate::{schema::List, text::grouped};

/// How far a book has come on its way to this version's format.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Upgrade {
    BackingUp,
    /// The tables are being changed, and this many rows have been written.
    Changing(u64),
    /// A list is being indexed for search, and this percentage of its records is done.
    Indexing(List, u8),
    Saving,
}

impl fmt::Display for Upgrade {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::BackingUp => f.write_str("Step 1 of 4: making a backup"),
            Self::Changing(0) => f.write_str("Step 2 of 4: adding what is new"),
            Self::Changing(rows) => {
                write!(f, "Step 2 of 4: adding what is new, {} rows so far", grouped(*rows))
            }
            Self::Indexing(list, percent) => {
                write!(f, "Step 3 of 4: indexing the {}, {percent}%", list.name())
            }
            Self::Saving => f.write_str("Step 4 of 4: saving"),
        }
    }
}
