//! Keeps a list's page and the address in step, whichever of them changes.

use dioxus::prelude::*;

use super::page_state::PageState;
use crate::{
    api,
    model::RecordId,
    pages::address::{
        route::Route,
        view::{Limits, View},
    },
};

/// How long the address waits for the rows of a new filter or sort.
const WAIT_FOR_ROWS_MS: u32 = 150;

/// What the address of a list holds.
#[derive(Clone, PartialEq)]
struct ListAddress {
    /// The record that is selected, if exactly one is.
    open: Option<RecordId>,
    view: View,
}

impl ListAddress {
    fn of_page(page: PageState) -> Self {
        let open = page.selection.read().single().copied();
        Self { open, view: page.view() }
    }

    /// Whether coming here from `old` deserves an entry in the history. Back undoes a whole step,
    /// not each key of a search, each move of a slider, or each row passed on the way down.
    fn is_new_step_after(&self, old: &Self) -> bool {
        let view = &self.view;
        let old_with_small_changes = View {
            search: view.search.clone(),
            filters: view.filters.clone(),
            limits: Limits { month: old.view.limits.month, ..view.limits },
            ..old.view.clone()
        };
        old.open.is_some() != self.open.is_some()
            || old.view.search.is_empty() != view.search.is_empty()
            || !old.view.filters.keys().eq(view.filters.keys())
            || old_with_small_changes != *view
    }
}

/// Applies each change of the address to the page, and each change of the page to the address.
pub fn use_address_sync(mut page: PageState, open: Option<RecordId>, view: View) {
    let address = ListAddress { open, view };
    // What both sides last held, so that the echo of one change cannot undo the next.
    let mut synced = use_hook(|| CopyValue::new(address.clone()));
    let navigator = use_navigator();
    let mut is_first_write = use_hook(|| CopyValue::new(true));
    use_effect(use_reactive((&address,), move |_| {
        let route = dioxus::history::history().current_route().parse();
        let Ok(Route::Records(list, open, view)) = route else { return };
        let current = ListAddress { open, view };
        if list == page.list && *synced.peek() != current {
            synced.set(current.clone());
            page.tab.take();
            page.apply_view(current.view);
            page.selection.set(open.into_iter().collect());
        }
    }));
    let write_address = use_callback(move |()| {
        let new = ListAddress::of_page(page);
        let old = synced.replace(new.clone());
        let was_first_write = is_first_write.replace(false);
        if !was_first_write && new.is_new_step_after(&old) {
            navigator.push(Route::Records(page.list, new.open, new.view));
        } else if new != old {
            navigator.replace(Route::Records(page.list, new.open, new.view));
        }
    });
    // A browser is busy for some 20 ms after a change of address, so the change waits for the rows.
    let _writing = use_resource(move || async move {
        let view = ListAddress::of_page(page).view;
        let is_filtering =
            page.last_count.read().as_ref().is_some_and(|last| last.filter != *page.filter.read());
        if view != synced.peek().view {
            let is_sorting = view.sort != synced.peek().view.sort;
            api::pause(if is_filtering || is_sorting { WAIT_FOR_ROWS_MS } else { 0 }).await;
        }
        write_address(());
    });
}
