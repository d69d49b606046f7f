//! What an empty list offers.

use dioxus::prelude::*;

use super::state::{Prompt, use_list_page, use_page_state};
use crate::{
    controls::{Command, CommandButton},
    pages::{
        book::use_book,
        glyphs,
        parts::{Blank, use_toaster},
    },
};

const SAMPLE_CUSTOMERS: u64 = 120;
const SAMPLE_BOOKINGS: u64 = 60;

/// Offers to import a file, and in a new book also to add sample data.
#[component]
pub fn Welcome() -> Element {
    let book = use_book();
    let page = use_page_state();
    let toaster = use_toaster();
    let list_page = use_list_page();
    let mut is_adding = use_signal(|| false);
    let add_sample = move || {
        is_adding.set(true);
        spawn(async move {
            if let Err(error) = book.api().add_sample(SAMPLE_CUSTOMERS, SAMPLE_BOOKINGS).await {
                toaster.fail(&error);
                is_adding.set(false);
            }
        });
    };
    let is_new_book = book.overview.read().is_empty();
    if let Some(custom_welcome) = list_page.read().welcome()
        && !(is_new_book && page.list.is_imported())
    {
        return custom_welcome;
    }
    let name = page.list.name();
    let alternative =
        if is_new_book { "look round with invented ones" } else { "add them one by one" };
    let import = Command::new("Import a file", move || page.open_prompt(Prompt::Import));
    let try_sample = Command::new("Try sample data", add_sample).enabled_when(move || !is_adding());
    rsx! {
        Blank {
            glyph: list_page.read().glyph(),
            title: "No {name} yet",
            text: "Bring your {name} in from a spreadsheet, or {alternative}.",
            CommandButton {
                command: import.icon(glyphs::IMPORT),
                "data-variant": "primary",
            }
            if is_new_book {
                CommandButton { command: try_sample }
            }
        }
    }
}
