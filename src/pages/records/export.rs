//! The Export button and its choice of format.

use dioxus::prelude::*;

use super::use_page;
use crate::{
    controls::{Anchor, Command, CommandButton, Menu},
    model::{ExportFormat, List, text::counted},
    pages::{book::use_book, glyphs, parts::use_toaster},
};

#[component]
pub fn ExportButton() -> Element {
    let (book, list, toaster) = (use_book(), use_page().list, use_toaster());
    let mut open = use_signal(|| false);
    let mut busy = use_signal(|| false);
    let export = move |format| {
        busy.set(true);
        spawn(async move {
            match book.api().deliver(list, format).await {
                Ok(Some(done)) => {
                    let place = done.place.map(|place| format!(" to {place}")).unwrap_or_default();
                    toaster.say(format!("Exported {}{place}.", counted(done.count, list.noun())));
                }
                Ok(None) => {}
                Err(error) => toaster.fail(&error),
            }
            busy.set(false);
        });
    };
    let mut formats =
        vec![("CSV, for a spreadsheet", ExportFormat::Csv), ("JSON", ExportFormat::Json)];
    formats.extend((list == List::Bookings).then_some(("iCalendar", ExportFormat::Ics)));
    let choice = |(label, format)| {
        let mut export = export;
        Command::new(label, move || export(format)).enabled_when(move || !busy()).into()
    };
    rsx! {
        CommandButton {
            command: Command::new("Export", move || open.set(true)).icon(glyphs::EXPORT).enabled_when(move || book.overview.read().count(list) > 0),
            id: "export",
            class: "shrinks",
            aria_haspopup: "menu",
            aria_expanded: open(),
        }
        if open() {
            Menu {
                label: "Export",
                items: formats.into_iter().map(choice).collect::<Vec<_>>(),
                anchor: Anchor::Below("export".into()),
                on_close: move |()| open.set(false),
            }
        }
    }
}
