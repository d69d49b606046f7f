use serde::{Deserialize, Serialize};

use crate::model::{HighlightRule, List, SavedView, Settings, Steps, Undoable};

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
    pub(super) has_password: bool,
    pub(super) lists: Vec<ListOverview>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(super) struct ListOverview {
    pub list: List,
    pub count: u64,
    pub rules: Vec<HighlightRule>,
    pub views: Vec<SavedView>,
}

impl Overview {
    pub fn count(&self, list: List) -> u64 {
        self.of(list).map_or(0, |overview| overview.count)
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
