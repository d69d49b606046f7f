//! The layout of a list's own tab: the list, with the details docked beside or below it.

use dioxus::prelude::*;

use super::{
    details::DetailsPane,
    list::{RecordList, TotalsBar},
    state::{PageSlot, use_list_page, use_page_state},
    toolbar::SearchBar,
    welcome::Welcome,
};
use crate::{
    controls::{DockPanel, DockPlace},
    pages::{book::use_book, memory::use_memory},
};

/// The least size in pixels of the details, which usually stand beside the list.
const MIN_DETAILS_SIZE: f64 = 280.0;
/// The least size in pixels of a wide list's details, which usually stand below it.
const MIN_WIDE_DETAILS_SIZE: f64 = 150.0;

#[component]
pub fn Panes() -> Element {
    let book = use_book();
    let list = use_page_state().list;
    let mut memory = use_memory();
    let list_page = use_list_page();
    let is_empty = use_memo(move || book.overview.read().count(list) == 0);
    let is_wide = list_page.read().is_wide();
    let place =
        use_signal(|| if is_wide { memory.peek().details_below } else { memory.peek().details });
    let remember_place = move |place: DockPlace| {
        if is_wide {
            memory.write().details_below = place;
        } else {
            memory.write().details = place;
        }
    };
    rsx! {
        DockPanel {
            title: "Details",
            value: place,
            min: if is_wide { MIN_WIDE_DETAILS_SIZE } else { MIN_DETAILS_SIZE },
            closed: is_empty(),
            "data-wide": is_wide.then_some(""),
            panel: rsx! { DetailsPane {} },
            on_change: remember_place,
            div { class: "records-main",
                if is_empty() {
                    Welcome {}
                } else {
                    SearchBar {}
                    ListSlot { is_above: true }
                    RecordList {}
                    ListSlot { is_above: false }
                    TotalsBar {}
                }
            }
        }
    }
}

/// What the list puts above or below its rows. This is a component of its own, so that the signals
/// that the content reads do not redraw the other panes.
#[component]
fn ListSlot(is_above: bool) -> Element {
    let slot = if is_above { PageSlot::AboveList } else { PageSlot::BelowList };
    use_list_page().read().pane(slot)
}
