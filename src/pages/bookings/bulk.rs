//! The running total of the included bookings, and what can be done to them all.

use dioxus::prelude::*;

use super::ticks::BulkTick;
use crate::{
    controls::{Anchor, Command, CommandButton, Menu, MenuItem, Selection},
    model::{Filter, List, Outline, RecordId, Step, text::counted},
    pages::{
        book::use_book,
        glyphs,
        parts::{Part, use_toaster},
        records::{Page, Prompt, Sums, picked, use_page},
    },
};

pub fn invoice_command(page: Page, bookings: impl Fn() -> Filter + Clone + 'static) -> Command {
    let ask = move || {
        let outline = Outline::Bookings(bookings());
        page.ask(Prompt::later(move |on_close| Part::Draft(Some(outline.clone()), on_close)));
    };
    Command::new("Invoice", ask).icon(glyphs::CHARGE)
}

/// It counts every included booking, also those that the search now hides.
#[component]
pub fn IncludedBar(included: Signal<Selection<RecordId>>) -> Element {
    let (book, page, toaster) = (use_book(), use_page(), use_toaster());
    let filter = use_memo(move || picked(Filter::all(List::Bookings), &included.read()));
    let summary = use_resource(move || async move {
        book.revision.read();
        if included.read().is_empty() { None } else { book.api().summary(filter()).await.ok() }
    });
    let mut open = use_signal(|| false);
    let Some(summary) = summary.cloned().flatten().filter(|summary| summary.count > 0) else {
        return rsx! {};
    };
    let item = |step: &Step, value| {
        let (label, step) =
            (format!("{} {}", if value { "Tick" } else { "Untick" }, step.name), step.id);
        MenuItem::from(Command::new(label, move || {
            spawn(
                BulkTick { filter: filter(), step, value, tick: None }.start(book, page, toaster),
            );
        }))
    };
    let steps = book.overview.read().steps.clone();
    let items = (steps.0.iter().map(|step| item(step, true)))
        .chain([MenuItem::Separator])
        .chain(steps.0.iter().map(|step| item(step, false)))
        .chain([
            MenuItem::Separator,
            Command::new("Delete", move || page.ask(Prompt::Delete(filter()))).into(),
        ]);
    rsx! {
        div { class: "included", "data-colour": "blue",
            div { role: "status", aria_label: "Included",
                p { "{counted(summary.count, \"booking\")} included" }
                Sums { summary }
            }
            div { class: "actions",
                CommandButton { command: invoice_command(page, move || filter.cloned()), "data-variant": "primary" }
                CommandButton { command: Command::new("With these…", move || open.set(true)), id: "with-included", aria_haspopup: "menu", aria_expanded: open() }
                CommandButton { command: Command::new("Clear", move || included.set(Selection::default())), "data-variant": "quiet" }
            }
            if open() {
                Menu { label: "Included bookings", items: items.collect::<Vec<_>>(), anchor: Anchor::Below("with-included".into()), on_close: move |()| open.set(false) }
            }
        }
    }
}
