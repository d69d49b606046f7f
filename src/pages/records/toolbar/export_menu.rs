//! The choice of what to export from a list, and in which format.

use dioxus::prelude::*;

use crate::{
    controls::{Anchor, Command, Menu, MenuItem},
    model::{Export, ExportFormat, Query},
    pages::{
        parts::use_toaster,
        records::state::{to_sorts, use_page_state},
    },
};

/// The menu of exports. It opens under the element with the id `export`.
#[component]
pub fn ExportMenu(open: Signal<bool>) -> Element {
    let page = use_page_state();
    let toaster = use_toaster();
    let list = page.list;
    let mut is_busy = use_signal(|| false);
    let item = move |label: String, query: Query, format: ExportFormat| {
        let export = move || {
            let export = Export::Records(query.clone(), format);
            is_busy.set(true);
            spawn(async move {
                toaster.save_export(export).await;
                is_busy.set(false);
            });
        };
        MenuItem::from(Command::new(label, export).enabled_when(move || !is_busy()))
    };
    let item_per_format = |prefix: &str, query: Query| -> Vec<MenuItem> {
        let formats = list.description().formats.iter();
        formats
            .map(|format| item(format!("{prefix}{}", format.label()), query.clone(), *format))
            .collect()
    };
    // A closure, so that the filter and the sort are read only while the menu is open.
    let items = || {
        let query = Query::new(page.filter.cloned(), to_sorts(list, &page.sort.read()));
        if query == Query::shown(list) {
            return item_per_format("", query);
        }
        let mut items = item_per_format("This view as ", query);
        items.push(MenuItem::Separator);
        items.extend(item_per_format("Everything as ", Query::all(list)));
        items
    };
    rsx! {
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
