//! What an empty list offers.

use dioxus::prelude::*;

use super::{
    own::use_own,
    state::{Prompt, use_page},
};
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

#[component]
pub fn Welcome() -> Element {
    let (book, page, toaster) = (use_book(), use_page(), use_toaster());
    let own = use_own();
    let mut adding = use_signal(|| false);
    let add_sample = move || {
        adding.set(true);
        spawn(async move {
            if let Err(error) = book.api().add_sample(SAMPLE_CUSTOMERS, SAMPLE_BOOKINGS).await {
                toaster.fail(&error);
                adding.set(false);
            }
        });
    };
    let is_new = book.overview.read().is_empty();
    let name = page.list.name();
    if let Some(welcome) = own.read().welcome().filter(|_| !is_new || !page.list.is_imported()) {
        return welcome;
    }
    rsx! {
        Blank {
            glyph: own.read().glyph(),
            title: "No {name} yet",
            text: if is_new { "Bring your {name} in from a spreadsheet, or look round with invented ones." } else { "Bring your {name} in from a spreadsheet, or add them one by one." },
            CommandButton { command: Command::new("Import a file", move || page.ask(Prompt::Import)).icon(glyphs::IMPORT), "data-variant": "primary" }
            if is_new {
                CommandButton { command: Command::new("Try sample data", add_sample).enabled_when(move || !adding()) }
            }
        }
    }
}
