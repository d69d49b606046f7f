//! The page that every list of records shares.
//!
//! Search, list and details do not know each other: each reads and sets the signals of [`state::Page`].

mod cell;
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
mod tabs;
mod totals;
mod views;
mod welcome;

pub use columns::{column, editable, highlighter, labelled};
use dioxus::prelude::*;
pub use import::ImportDialog;
pub use source::{Records, picked};
pub use state::{Page, Prompt, use_page};
pub use tabs::OpenTabs;
pub use totals::Sums;
pub use views::ColumnsDialog;

use super::{
    book::use_book,
    bookings::{BookingForm, ConfirmTick, IncludedBar},
    customers::EntryForm,
    glyphs,
    later::{Later, Part},
    memory::use_memory,
    parts::use_toaster,
    view::View,
};
use crate::{
    controls::{Command, CommandButton, DockPanel, Tab, Tabs},
    model::{List, RecordId},
};

#[component]
pub fn RecordsPage(list: List, open: Option<RecordId>, view: View) -> Element {
    let book = use_book();
    let page = state::use_page_provider(list, open, view);
    let commands = commands::use_commands_provider(page);
    let (open_tabs, toaster) = (use_context::<OpenTabs>(), use_toaster());
    let mut exporting = use_signal(|| false);
    let export = Command::new("Export", move || exporting.set(true))
        .icon(glyphs::EXPORT)
        .enabled_when(move || book.overview.read().count(list) > 0);
    let all = Tab::new(format!("All {}", list.name()), rsx! { Panes {} }).id("").command(export);
    let tabs: Vec<Tab> = [all].into_iter().chain(open_tabs.of(list, toaster)).collect();
    let has_menu = page.tab.read().is_empty();
    let shortcuts = [commands.add.clone(), commands.find.clone()];
    rsx! {
        document::Title { "{list.title()} – Greenroom" }
        div { class: "records", "data-list": list.name(), tabindex: -1, onkeydown: move |event| { Command::run_shortcut(&shortcuts, &event); },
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
                    if let Some(command) = Tab::active_command(&tabs, &page.tab.read()) {
                        CommandButton { command, id: "export", class: "shrinks", aria_haspopup: has_menu.then_some("menu"), aria_expanded: has_menu.then(|| exporting.cloned()) }
                    }
                    export::ExportMenu { open: exporting }
                    CommandButton { command: commands.add, class: "shrinks", "data-variant": "primary" }
                }
            }
            Tabs { label: "Open {list.name()}", tabs, value: page.tab, hide_single: true, on_close: move |tab: String| open_tabs.close(list, &tab) }
        }
        OpenPrompt {}
    }
}

#[component]
fn Panes() -> Element {
    let (book, list, mut memory) = (use_book(), use_page().list, use_memory());
    let is_empty = use_memo(move || book.overview.read().count(list) == 0);
    let place = use_signal(|| memory.peek().details);
    rsx! {
        DockPanel {
            title: "Details",
            value: place,
            min: 280.0,
            // A booking's row holds all that there is, and needs the width.
            closed: is_empty() || list == List::Bookings,
            panel: rsx! { details::Details {} },
            on_change: move |place| memory.write().details = place,
            div { class: "records-main",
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
        }
    }
}

#[component]
fn OpenPrompt() -> Element {
    let (page, today) = (use_page(), use_book().today.cloned());
    let on_close = use_callback(move |()| page.close_prompt());
    match page.prompt.cloned() {
        None => rsx! {},
        Some(Prompt::Edit(saved)) if page.list == List::Bookings => {
            rsx! { BookingForm { saved, day: today, on_added: move |id| page.show(id), on_close } }
        }
        Some(Prompt::Steps) => rsx! { Later { part: Part::Steps(page) } },
        Some(Prompt::Tick(bulk, plan)) => rsx! { ConfirmTick { bulk: *bulk, plan } },
        Some(Prompt::Edit(saved)) => rsx! { editor::RecordEditor { saved } },
        Some(Prompt::Delete(filter)) => rsx! { delete::ConfirmDelete { filter } },
        Some(Prompt::Columns) => rsx! { Later { part: Part::Columns } },
        Some(Prompt::SaveView) => rsx! { views::SaveView {} },
        Some(Prompt::RemoveAt) => rsx! { remove_at::RemoveAt {} },
        Some(Prompt::Import) => rsx! { Later { part: Part::Import(page.list, on_close) } },
        Some(Prompt::Rules) => rsx! { Later { part: Part::Rules(page) } },
        Some(Prompt::Post(id, customer, kind)) => {
            rsx! { EntryForm { id, customer, kind, on_close } }
        }
    }
}
