//! The book's types as rows of a list view.

use std::ops::Deref;

use crate::{
    controls::ListRow,
    model::{EntryId, FileEntry, FilePath, HistoryLine, RecordId, SavedRecord},
};

/// One of the model's values, as a row.
///
/// The model does not know the controls, and Rust lets this crate implement [`ListRow`] only for
/// a type of its own.
#[derive(Clone, Debug, PartialEq)]
pub struct Row<T>(pub T);

impl<T> Row<T> {
    pub fn wrap_all(values: Vec<T>) -> Vec<Self> {
        values.into_iter().map(Self).collect()
    }
}

impl<T> Deref for Row<T> {
    type Target = T;

    fn deref(&self) -> &T {
        &self.0
    }
}

impl ListRow for Row<SavedRecord> {
    type Key = RecordId;

    fn key(&self) -> RecordId {
        self.id
    }
}

impl ListRow for Row<HistoryLine> {
    type Key = EntryId;

    fn key(&self) -> EntryId {
        self.id
    }
}

impl ListRow for Row<FileEntry> {
    type Key = FilePath;

    fn key(&self) -> FilePath {
        self.path.clone()
    }
}
