//! Creates a page's state from its address, and remembers its view on this device.

use dioxus::prelude::*;

use super::{address::use_address_sync, page_state::PageState, sort_keys::to_sort_keys};
use crate::{
    model::{Filter, List, RecordId, RuleFilter},
    pages::{
        address::{column_filters, view::View},
        book::use_book,
        memory::{Memory, use_memory},
    },
};

/// Creates the [`PageState`] of a list and provides it as context. `open` and `view` are the selected
/// record and the view that the address holds.
pub fn use_page_state_provider(list: List, open: Option<RecordId>, view: View) -> PageState {
    let book = use_book();
    let memory = use_memory();
    let initial = use_hook(|| {
        // A bare address stands for the view that the list last had.
        if open.is_none() && view == View::default() {
            View::parse(list, &memory.peek().list(list).query)
        } else {
            view.clone()
        }
    });
    let search = use_signal(|| initial.search.clone());
    let limits = use_signal(|| initial.limits);
    let standing = use_signal(|| initial.standing);
    let filters = use_signal(|| initial.filters.clone());
    let rule = use_signal(|| initial.rule);
    let rules = use_memo(move || book.overview.read().rules(list).to_vec());
    let filter = use_memo(move || {
        let rules = rules.read();
        let rule_index = rules.iter().position(|candidate| candidate.id == rule());
        let rule = rule_index.and_then(|index| RuleFilter::at(&rules, index, book.today.cloned()));
        let mut conditions = limits().conditions();
        for (column, filter) in filters.read().iter() {
            conditions.extend(column_filters::conditions(list, column, filter));
        }
        Filter {
            search: search.read().trim().to_owned(),
            standing: standing(),
            rule,
            conditions,
            ..Filter::all(list)
        }
    });
    let page = use_context_provider(|| PageState {
        list,
        search,
        standing,
        rule,
        limits,
        filters,
        sort: Signal::new(to_sort_keys(&initial.sort)),
        group: Signal::new(initial.group),
        mode: Signal::new(initial.mode),
        layout: Signal::new(memory.peek().list(list).layout),
        tab: Signal::default(),
        selection: Signal::new(open.into_iter().collect()),
        prompt: Signal::new(None),
        draft_rules: Signal::new(None),
        search_box: Signal::new(None),
        rules,
        filter,
        last_count: Signal::new(None),
        summary: Signal::new(None),
        list_view: Signal::new(None),
    });
    use_address_sync(page, open, view);
    use_remember_view(page, memory, initial);
    page
}

/// Writes the page's view and column layout to the device's memory when they change.
fn use_remember_view(page: PageState, mut memory: Signal<Memory>, initial: View) {
    let without_search = |view| View { search: String::new(), ..view };
    let mut previous = use_hook(|| CopyValue::new(without_search(initial)));
    use_effect(move || {
        let view = without_search(page.view());
        let layout = page.layout.cloned();
        let mut memory = memory.write();
        let remembered = memory.list_mut(page.list);
        remembered.layout = layout;
        // The initial view is not remembered: following a link to one record is no choice of view.
        if previous.replace(view.clone()) != view {
            remembered.query = view.to_string();
        }
    });
}
