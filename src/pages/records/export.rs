//! The Export button and its choice of format.

use dioxus::prelude::*;

use super::{columns::sorts, use_page};
use crate::{
    controls::{Anchor, Command, CommandButton, Menu, MenuItem},
    model::{ExportFormat, List, Query, text::counted},
    pages::{book::use_book, glyphs, parts::use_toaster},
};

#[component]
pub fn ExportButton() -> Element {
    let (book, page, toaster) = (use_book(), use_page(), use_toaster());
    let list = page.list;
    let mut open = use_signal(|| false);
    let mut busy = use_signal(|| false);
    let export = move |query, format| {
        busy.set(true);
        spawn(async move {
            match book.api().deliver(query, format).await {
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
    let mut formats = vec![
        ("Excel workbook", ExportFormat::Xlsx),
        ("CSV", ExportFormat::Csv),
        ("JSON", ExportFormat::Json),
    ];
    formats.extend((list == List::Bookings).then_some(("iCalendar", ExportFormat::Ics)));
    let choices = |start: &str, query: Query| -> Vec<MenuItem> {
        let choice = |&(label, format): &(&str, ExportFormat)| {
            let (mut export, query) = (export, query.clone());
            Command::new(format!("{start}{label}"), move || export(query.clone(), format))
                .enabled_when(move || !busy())
                .into()
        };
        formats.iter().map(choice).collect()
    };
    let items =
        || match (Query { filter: page.filter.cloned(), sort: sorts(list, &page.sort.read()) }) {
            view if view == Query::all(list) => choices("", view),
            view => [
                choices("This view as ", view),
                vec![MenuItem::Separator],
                choices("Everything as ", Query::all(list)),
            ]
            .concat(),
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
                items: items(),
                anchor: Anchor::Below("export".into()),
                on_close: move |()| open.set(false),
            }
        }
    }
}
