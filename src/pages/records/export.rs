//! The choice of what to export from a list, and in which format.

use dioxus::prelude::*;

use super::{columns::sorts, state::use_page};
use crate::{
    controls::{Anchor, Command, Menu, MenuItem},
    model::{Export, ExportFormat, Query},
    pages::parts::use_toaster,
};

/// It opens under the element with the id `export`.
#[component]
pub fn ExportMenu(open: Signal<bool>) -> Element {
    let (page, toaster) = (use_page(), use_toaster());
    let list = page.list;
    let mut busy = use_signal(|| false);
    let export = move |query, format| {
        busy.set(true);
        spawn(async move {
            toaster.deliver(Export::Records(query, format)).await;
            busy.set(false);
        });
    };
    let choices = |start: &str, query: Query| -> Vec<MenuItem> {
        let choice = |&format: &ExportFormat| {
            let (mut export, query) = (export, query.clone());
            Command::new(format!("{start}{}", format.label()), move || {
                export(query.clone(), format)
            })
            .enabled_when(move || !busy())
            .into()
        };
        list.described().formats.iter().map(choice).collect()
    };
    let items = || match Query::new(page.filter.cloned(), sorts(list, &page.sort.read())) {
        view if view == Query::shown(list) => choices("", view),
        view => [
            choices("This view as ", view),
            vec![MenuItem::Separator],
            choices("Everything as ", Query::all(list)),
        ]
        .concat(),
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
