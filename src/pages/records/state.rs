//! What the panes of a list page share, and its mirror in the address.

use dioxus::prelude::*;

use super::columns::{sort_keys, sorts};
use crate::{
    controls::{Selection, SortKey},
    model::{
        Customer, CustomerId, EntryKind, Filter, HighlightRule, List, RecordId, RuleFilter, RuleId,
        Saved, Standing, TickPlan,
    },
    pages::{
        book::use_book,
        bookings::BulkTick,
        route::{Route, View},
    },
};

/// The dialog that is open.
#[derive(Clone, PartialEq)]
pub enum Prompt {
    /// With no record, a new one.
    Edit(Option<Saved>),
    Delete(Filter),
    RemoveAt,
    Import,
    Rules,
    Steps,
    Tick(Box<BulkTick>, TickPlan),
    Post(CustomerId, Customer, EntryKind),
}

#[derive(Clone, Copy, PartialEq)]
pub struct Page {
    pub list: List,
    pub search: Signal<String>,
    pub standing: Signal<Option<Standing>>,
    pub rule: Signal<Option<RuleId>>,
    pub sort: Signal<Vec<SortKey>>,
    pub selection: Signal<Selection<RecordId>>,
    /// The bookings whose Include box is ticked.
    pub included: Signal<Selection<RecordId>>,
    pub prompt: Signal<Option<Prompt>>,
    /// The rules being edited, which colour the list in place of the saved ones.
    pub draft_rules: Signal<Option<Vec<HighlightRule>>>,
    pub search_box: Signal<Option<MountedEvent>>,
    pub rules: Memo<Vec<HighlightRule>>,
    /// What the search and the filters come to.
    pub filter: Memo<Filter>,
}

impl Page {
    pub fn ask(mut self, prompt: Prompt) {
        self.prompt.set(Some(prompt));
    }

    /// For a prompt that had to wait for the book: one that the user has opened meanwhile stays.
    pub fn ask_unless_busy(self, prompt: Prompt) {
        if self.prompt.peek().is_none() {
            self.ask(prompt);
        }
    }

    pub fn close_prompt(mut self) {
        self.prompt.set(None);
    }

    pub fn clear_filters(mut self) {
        self.search.set(String::new());
        self.standing.set(None);
        self.rule.set(None);
    }

    /// Selects a record, and clears whatever might hide it.
    pub fn show(mut self, id: RecordId) {
        self.clear_filters();
        self.selection.set(Selection::one(id));
    }

    pub fn deselect(mut self) {
        self.selection.set(Selection::default());
    }

    /// The selected records among those that match: never one that the user cannot see.
    pub fn selected(self) -> Filter {
        super::source::picked(self.filter.cloned(), &self.selection.read())
    }

    fn address(self) -> (Option<RecordId>, View) {
        let sort = sorts(self.list, &self.sort.read());
        let view = View {
            search: self.search.cloned(),
            sort,
            standing: self.standing.cloned(),
            rule: self.rule.cloned(),
        };
        (self.selection.read().single().copied(), view)
    }

    fn go_to(mut self, open: Option<RecordId>, view: View) {
        self.search.set(view.search);
        self.standing.set(view.standing);
        self.rule.set(view.rule);
        self.sort.set(sort_keys(&view.sort));
        self.selection.set(open.into_iter().collect());
    }
}

pub fn use_page() -> Page {
    use_context()
}

pub fn use_page_provider(list: List, open: Option<RecordId>, view: View) -> Page {
    let book = use_book();
    let search = use_signal(|| view.search.clone());
    let standing = use_signal(|| view.standing);
    let rule = use_signal(|| view.rule);
    let rules = use_memo(move || book.overview.read().rules(list).to_vec());
    let filter = use_memo(move || {
        let rules = rules.read();
        let chosen = rules.iter().position(|known| known.id == rule());
        let rule = chosen.and_then(|index| RuleFilter::at(&rules, index, book.today.cloned()));
        Filter {
            search: search.read().trim().to_owned(),
            standing: standing(),
            rule,
            ..Filter::all(list)
        }
    });
    let page = use_context_provider(|| Page {
        list,
        search,
        standing,
        rule,
        sort: Signal::new(sort_keys(&view.sort)),
        selection: Signal::new(open.into_iter().collect()),
        included: Signal::default(),
        prompt: Signal::new(None),
        draft_rules: Signal::new(None),
        search_box: Signal::new(None),
        rules,
        filter,
    });
    use_address(page, (open, view));
    page
}

/// Keeps the page and the address alike, whichever changes.
fn use_address(page: Page, address: (Option<RecordId>, View)) {
    // What both last agreed on, so that the echo of one change cannot undo the next.
    let mut agreed = use_hook(|| CopyValue::new(address.clone()));
    let navigator = use_navigator();
    use_effect(use_reactive((&address,), move |_| {
        let current = dioxus::history::history().current_route().parse();
        if let Ok(Route::Records(list, open, view)) = current
            && list == page.list
            && *agreed.peek() != (open, view.clone())
        {
            agreed.set((open, view.clone()));
            page.go_to(open, view);
        }
    }));
    use_effect(move || {
        let (open, view) = page.address();
        let (was_open, old) = std::mem::replace(&mut *agreed.write(), (open, view.clone()));
        // Back undoes a whole step, not each key of a search or each row passed on the way down.
        let is_step = was_open.is_some() != open.is_some()
            || old.search.is_empty() != view.search.is_empty()
            || (&old.sort, old.standing, old.rule) != (&view.sort, view.standing, view.rule);
        if is_step {
            navigator.push(Route::Records(page.list, open, view));
        } else if (was_open, &old) != (open, &view) {
            navigator.replace(Route::Records(page.list, open, view));
        }
    });
}
