//! What a page is told of the book as a whole.

use std::ops::Range;

use greenroom_model::{
    Bin, Field, HighlightRule, List, Notice, SavedRecord, SavedView, Settings, Steps, UndoState,
};
use serde::{Deserialize, Serialize};

/// What every page needs to know of the book, at one revision.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Overview {
    pub revision: i64,
    /// The id that tells this book from any other.
    pub uid: String,
    /// The path of the book's file.
    pub location: String,
    pub settings: Settings,
    pub steps: Steps,
    pub undoable: UndoState,
    pub notices: Vec<Notice>,
    /// Where deleted files go. With no bin, no file can be added, moved or deleted.
    pub bin: Option<Bin>,
    pub has_password: bool,
    pub(crate) lists: Vec<ListOverview>,
}

/// One list's part of the overview.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct ListOverview {
    pub list: List,
    pub count: u64,
    pub empty_fields: Vec<Field>,
    pub rules: Vec<HighlightRule>,
    pub views: Vec<SavedView>,
}

/// All that a browser needs for its first screen, in one answer.
#[derive(Serialize, Deserialize)]
pub struct FirstScreen {
    pub overview: Overview,
    pub first_rows: Option<FirstRows>,
}

/// The first rows of a list in its usual order. They are no older than their overview.
#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct FirstRows {
    pub list: List,
    pub rows: Vec<SavedRecord>,
}

impl FirstRows {
    /// The rows that a list asks for before it knows its height.
    pub const RANGE: Range<u64> = 0..64;
}

impl Overview {
    pub fn count(&self, list: List) -> u64 {
        self.list(list).map_or(0, |overview| overview.count)
    }

    /// The fields that are known to be empty in every record.
    pub fn empty_fields(&self, list: List) -> &[Field] {
        self.list(list).map_or(&[], |overview| &overview.empty_fields)
    }

    pub fn rules(&self, list: List) -> &[HighlightRule] {
        self.list(list).map_or(&[], |overview| &overview.rules)
    }

    pub fn views(&self, list: List) -> &[SavedView] {
        self.list(list).map_or(&[], |overview| &overview.views)
    }

    /// Whether no list has a record.
    pub fn is_empty(&self) -> bool {
        self.lists.iter().all(|overview| overview.count == 0)
    }

    fn list(&self, list: List) -> Option<&ListOverview> {
        self.lists.iter().find(|overview| overview.list == list)
    }
}
