//! The page that every list of records shares.
//!
//! Search, list and details do not know each other: each reads and sets the signals of [`state::Page`].

mod columns;
mod commands;
mod delete;
mod details;
mod editor;
mod export;
mod filters;
mod import;
mod list;
mod remove_at;
mod source;
mod state;
mod totals;
mod welcome;

pub use columns::{column, highlighter, labelled};
use dioxus::prelude::*;
pub use import::ImportDialog;
pub use source::{Records, picked};
pub use state::{Page, Prompt, use_page};
pub use totals::Sums;

use super::{
    book::use_book,
    bookings::{BookingForm, ConfirmTick, IncludedBar, StepsEditor},
    customers::EntryForm,
    route::View,
    rules::RulesEditor,
};
use crate::{
    controls::{Command, CommandButton},
    model::{List, RecordId},
};

#[component]
pub fn RecordsPage(list: List, open: Option<RecordId>, view: View) -> Element {
    let book = use_book();
    let page = state::use_page_provider(list, open, view);
    let commands = commands::use_commands_provider(page);
    let is_empty = use_memo(move || book.overview.read().count(list) == 0);
    let shortcuts = [commands.add.clone(), commands.find.clone()];
    rsx! {
        document::Title { "{list.title()} – Greenroom" }
        div { class: "records", "data-list": list.name(), tabindex: -1, onkeydown: move |event| { Command::run_shortcut(&shortcuts, &event); },
            div { class: "records-main",
                header { class: "page-head",
                    h1 { "{list.title()}" }
                    div { class: "actions",
                        if list == List::Artists {
                            CommandButton { command: commands.remove_at, class: "shrinks" }
                        }
                        CommandButton { command: commands.delete, class: "shrinks" }
                        if list == List::Bookings {
                            CommandButton { command: commands.edit, class: "shrinks" }
                        }
                        CommandButton { command: commands.import, class: "shrinks" }
                        export::ExportButton {}
                        CommandButton { command: commands.add, class: "shrinks", "data-variant": "primary" }
                    }
                }
                if is_empty() {
                    welcome::Welcome {}
                } else {
                    filters::Filters {}
                    list::RecordList {}
                    if list == List::Bookings {
                        IncludedBar {}
                    }
                    totals::Totals {}
                }
            }
            // A booking's row holds all that there is, and needs the width.
            if !is_empty() && list != List::Bookings {
                details::Details {}
            }
        }
        OpenPrompt {}
    }
}

#[component]
fn OpenPrompt() -> Element {
    let (page, today) = (use_page(), use_book().today.cloned());
    let on_close = move |()| page.close_prompt();
    match page.prompt.cloned() {
        None => rsx! {},
        Some(Prompt::Edit(saved)) if page.list == List::Bookings => {
            rsx! { BookingForm { saved, day: today, on_added: move |id| page.show(id), on_close } }
        }
        Some(Prompt::Steps) => rsx! { StepsEditor { on_close } },
        Some(Prompt::Tick(bulk, plan)) => rsx! { ConfirmTick { bulk: *bulk, plan } },
        Some(Prompt::Edit(saved)) => rsx! { editor::RecordEditor { saved } },
        Some(Prompt::Delete(filter)) => rsx! { delete::ConfirmDelete { filter } },
        Some(Prompt::RemoveAt) => rsx! { remove_at::RemoveAt {} },
        Some(Prompt::Import) => rsx! { ImportDialog { list: page.list, on_close } },
        Some(Prompt::Rules) => {
            rsx! { RulesEditor { list: page.list, draft: page.draft_rules, on_close } }
        }
        Some(Prompt::Post(id, customer, kind)) => {
            rsx! { EntryForm { id, customer, kind, on_close } }
        }
    }
}
