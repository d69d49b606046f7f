//! What an empty list offers.

use dioxus::prelude::*;

use super::{Prompt, use_page};
use crate::{
    controls::{Command, CommandButton},
    model::List,
    pages::{
        book::use_book,
        glyphs,
        parts::{Blank, use_toaster},
        shell::list_glyph,
    },
};

const SAMPLE_CUSTOMERS: u64 = 120;
const SAMPLE_BOOKINGS: u64 = 60;

#[component]
pub fn Welcome() -> Element {
    let (book, page, toaster) = (use_book(), use_page(), use_toaster());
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
    if page.list == List::Bookings && !is_new {
        return rsx! {
            Blank { glyph: glyphs::BOOKINGS, title: "No bookings yet", text: "A booking joins an artist and a customer, with a time and a fee.",
                CommandButton { command: Command::new("Book an artist", move || page.ask(Prompt::Edit(None))), "data-variant": "primary" }
            }
        };
    }
    rsx! {
        Blank {
            glyph: list_glyph(page.list),
            title: "No {name} yet",
            text: if is_new { "Bring your {name} in from a spreadsheet, or look round with invented ones." } else { "Bring your {name} in from a spreadsheet, or add them one by one." },
            CommandButton { command: Command::new("Import a file", move || page.ask(Prompt::Import)).icon(glyphs::IMPORT), "data-variant": "primary" }
            if is_new {
                CommandButton { command: Command::new("Try sample data", add_sample).enabled_when(move || !adding()) }
            }
        }
    }
}
