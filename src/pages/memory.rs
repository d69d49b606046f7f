//! What this device remembers of a book: each list's last view, and where the panes were.

use dioxus::prelude::*;
use serde::{Deserialize, Serialize};

use super::book::use_book;
use crate::{
    controls::{ColumnLayout, DockPlace, Side},
    model::List,
};

/// The preferences that this device keeps for one book. They are stored as JSON, under the names
/// of these fields.
#[derive(Clone, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct Memory {
    /// One entry for each list, in the order of `List::ALL`.
    lists: Vec<ListMemory>,
    /// Where the details pane is docked.
    pub details: DockPlace,
    /// Where the details pane is docked for a list whose rows need the whole width.
    pub details_below: DockPlace,
    pub shows_chart: bool,
    pub has_cell_cursor: bool,
}

/// How one list was last viewed.
#[derive(Clone, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct ListMemory {
    /// The query string of the list's address, without the search.
    pub query: String,
    pub layout: ColumnLayout,
}

impl Default for Memory {
    fn default() -> Self {
        let mut details = DockPlace::docked(Side::End, 360.0);
        details.height = 440.0;
        let mut details_below = DockPlace::docked(Side::Bottom, 190.0);
        details_below.width = 360.0;
        details_below.height = 190.0;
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
    pub fn list(&self, list: List) -> ListMemory {
        self.lists.get(list as usize).cloned().unwrap_or_default()
    }

    pub fn list_mut(&mut self, list: List) -> &mut ListMemory {
        if self.lists.len() < List::ALL.len() {
            self.lists.resize_with(List::ALL.len(), ListMemory::default);
        }
        &mut self.lists[list as usize]
    }
}

pub fn use_memory() -> Signal<Memory> {
    use_context()
}

/// Provides the [`Memory`], and saves each change to it. The children are drawn only once it has
/// been loaded, so that no list is loaded twice.
#[component]
pub fn MemoryProvider(children: Element) -> Element {
    let book = use_book();
    let mut memory = use_context_provider(Signal::<Memory>::default);
    // What the device holds, or `None` until that has been read.
    let mut stored = use_signal(|| None::<Memory>);
    use_hook(|| {
        spawn(async move {
            let uid = book.overview.peek().uid.clone();
            let json = book.device().recall(&uid).await.unwrap_or_default();
            memory.set(serde_json::from_str(&json).unwrap_or_default());
            stored.set(Some(memory.cloned()));
        })
    });
    use_effect(move || {
        let current = memory.cloned();
        if stored.peek().as_ref().is_some_and(|stored| *stored != current) {
            let json = serde_json::to_string(&current).unwrap_or_default();
            book.device().remember(&book.overview.peek().uid, &json);
            stored.set(Some(current));
        }
    });
    let is_loaded = use_memo(move || stored.read().is_some());
    if !is_loaded() {
        return rsx! {};
    }
    children
}
