//! The bar below the list: the total of the included bookings, and what can be done to them all.

use dioxus::prelude::*;

use super::ticks::BulkTick;
use crate::{
    controls::{Anchor, Command, CommandButton, Menu, MenuItem, Selection},
    model::{Filter, List, RecordId, Step, text::counted},
    pages::{
        book::use_book,
        glyphs,
        parts::{Part, use_toaster},
        records::{PageState, Prompt, Sums, picked, use_page_state},
    },
};

/// The command that drafts an invoice for each customer of the bookings that match when it runs.
pub fn invoice_command(
    page: PageState,
    bookings: impl Fn() -> Filter + Clone + 'static,
) -> Command {
    let open_draft = move || {
        let picked = bookings();
        page.open_prompt(Prompt::later(move |on_close| Part::Drafts(picked.clone(), on_close)));
    };
    Command::new("Invoice", open_draft).icon(glyphs::CHARGE)
}

/// The bar counts every included booking, also those that the search now hides.
#[component]
pub fn IncludedBar(included: Signal<Selection<RecordId>>) -> Element {
    let book = use_book();
    let page = use_page_state();
    let toaster = use_toaster();
    let filter = use_memo(move || picked(Filter::all(List::Bookings), &included.read()));
    let summary = use_resource(move || async move {
        book.revision.read();
        if included.read().is_empty() {
            return None;
        }
        book.api().summary(filter()).await.ok()
    });
    let mut is_menu_open = use_signal(|| false);
    let Some(summary) = summary.cloned().flatten().filter(|summary| summary.count > 0) else {
        return rsx! {};
    };

    let tick_item = |step: &Step, value| {
        let verb = if value { "Tick" } else { "Untick" };
        let id = step.id;
        MenuItem::from(Command::new(format!("{verb} {}", step.name), move || {
            let bulk = BulkTick { filter: filter(), step: id, value, tick: None };
            spawn(bulk.start(book, page, toaster));
        }))
    };
    let steps = book.overview.read().steps.clone();
    let menu_items = || {
        let mut items = Vec::new();
        for value in [true, false] {
            items.extend(steps.0.iter().map(|step| tick_item(step, value)));
            items.push(MenuItem::Separator);
        }
        items.push(
            Command::new("Delete", move || page.open_prompt(Prompt::Delete(filter()))).into(),
        );
        items
    };
    rsx! {
        div { class: "included", "data-colour": "blue",
            div { role: "status", aria_label: "Included",
                p { "{counted(summary.count, \"booking\")} included" }
                Sums { summary }
            }
            div { class: "actions",
                CommandButton {
                    command: invoice_command(page, move || filter.cloned()),
                    "data-variant": "primary",
                }
                CommandButton {
                    command: Command::new("With these…", move || is_menu_open.set(true)),
                    id: "with-included",
                    aria_haspopup: "menu",
                    aria_expanded: is_menu_open(),
                }
                CommandButton {
                    command: Command::new("Clear", move || included.set(Selection::default())),
                    "data-variant": "quiet",
                }
            }
            if is_menu_open() {
                Menu {
                    label: "Included bookings",
                    items: menu_items(),
                    anchor: Anchor::Below("with-included".into()),
                    on_close: move |()| is_menu_open.set(false),
                }
            }
        }
    }
}
