//! What this device remembers of a book: how each list was last looked at, and where the panes were.

use dioxus::prelude::*;
use serde::{Deserialize, Serialize};

use super::book::use_book;
use crate::{
    controls::{ColumnLayout, DockPlace, Side},
    model::List,
};

#[derive(Clone, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct Memory {
    /// In the order of `List::ALL`.
    lists: Vec<ListMemory>,
    pub details: DockPlace,
    /// The same for a list whose rows need the width.
    pub details_below: DockPlace,
    pub shows_chart: bool,
    pub has_cell_cursor: bool,
}

#[derive(Clone, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct ListMemory {
    /// The query string of its address, without the search.
    pub query: String,
    pub layout: ColumnLayout,
}

impl Default for Memory {
    fn default() -> Self {
        let mut details = DockPlace::docked(Side::End, 360.0);
        details.height = 440.0;
        let mut details_below = DockPlace::docked(Side::Bottom, 190.0);
        (details_below.width, details_below.height) = (360.0, 190.0);
        Self {
            lists: Default::default(),
            details,
            details_below,
            shows_chart: false,
            has_cell_cursor: false,
        }
    }
}

impl Memory {
    pub fn of(&self, list: List) -> ListMemory {
        self.lists.get(list as usize).cloned().unwrap_or_default()
    }

    pub fn of_mut(&mut self, list: List) -> &mut ListMemory {
        self.lists.resize_with(self.lists.len().max(List::ALL.len()), ListMemory::default);
        &mut self.lists[list as usize]
    }
}

pub fn use_memory() -> Signal<Memory> {
    use_context()
}

/// Shows its children once the memory has been read, so that no list is loaded twice.
#[component]
pub fn Remembering(children: Element) -> Element {
    let (book, mut memory) = (use_book(), use_context_provider(Signal::<Memory>::default));
    let mut kept = use_signal(|| None::<Memory>);
    use_hook(|| {
        spawn(async move {
            let uid = book.overview.peek().uid.clone();
            let text = book.device().recall(&uid).await.unwrap_or_default();
            memory.set(serde_json::from_str(&text).unwrap_or_default());
            kept.set(Some(memory.cloned()));
        })
    });
    use_effect(move || {
        let now = memory.cloned();
        if kept.peek().as_ref().is_some_and(|kept| *kept != now) {
            book.device().remember(
                &book.overview.peek().uid,
                &serde_json::to_string(&now).unwrap_or_default(),
            );
            kept.set(Some(now));
        }
    });
    if use_memo(move || kept.read().is_some())() {
        children
    } else {
        rsx! {}
    }
}
