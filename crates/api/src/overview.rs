use std::ops::Range;

use greenroom_model::{
    Bin, Field, HighlightRule, List, Notice, Saved, SavedView, Settings, Steps, Undoable,
};
use serde::{Deserialize, Serialize};

/// What every page needs to know of the book, at one revision.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Overview {
    pub revision: i64,
    /// What tells this book from any other.
    pub uid: String,
    pub location: String,
    pub settings: Settings,
    pub steps: Steps,
    pub undoable: Undoable,
    pub notices: Vec<Notice>,
    /// With none, no file can be added, moved or deleted.
    pub bin: Option<Bin>,
    pub has_password: bool,
    pub(super) lists: Vec<ListOverview>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(super) struct ListOverview {
    pub list: List,
    pub count: u64,
    pub vacant: Vec<Field>,
    pub rules: Vec<HighlightRule>,
    pub views: Vec<SavedView>,
}

/// All that a browser needs for its first screen, in one answer.
#[derive(Serialize, Deserialize)]
pub struct Opening {
    pub overview: Overview,
    pub first_rows: Option<FirstRows>,
}

/// The start of a whole list, in its own order. It is no older than the overview that it came with.
#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct FirstRows {
    pub list: List,
    pub rows: Vec<Saved>,
}

impl FirstRows {
    /// What a list asks for before it knows its height.
    pub const RANGE: Range<u64> = 0..64;
}

impl Overview {
    pub fn count(&self, list: List) -> u64 {
        self.of(list).map_or(0, |overview| overview.count)
    }

    /// The fields that are known to be empty in every record.
    pub fn vacant(&self, list: List) -> &[Field] {
        self.of(list).map_or(&[], |overview| &overview.vacant)
    }

    pub fn rules(&self, list: List) -> &[HighlightRule] {
        self.of(list).map_or(&[], |overview| &overview.rules)
    }

    pub fn views(&self, list: List) -> &[SavedView] {
        self.of(list).map_or(&[], |overview| &overview.views)
    }

    pub fn is_empty(&self) -> bool {
        self.lists.iter().all(|overview| overview.count == 0)
    }

    fn of(&self, list: List) -> Option<&ListOverview> {
        self.lists.iter().find(|overview| overview.list == list)
    }
}
