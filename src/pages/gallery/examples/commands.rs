//! Commands that are written once, and then serve as buttons, menu items and keys.

use dioxus::prelude::*;
use greenroom::controls::*;

use super::gigs::{Gig, gigs};

#[component]
pub fn Example(ask_first: bool) -> Element {
    let mut rows = use_signal(|| gigs(3));
    let mut selection = use_signal(Selection::default);
    let mut is_asking = use_signal(|| false);
    let mut remove_now = move || {
        let selected: Selection<u32> = selection.take();
        rows.retain(|gig| !selected.contains(&gig.number));
        is_asking.set(false);
    };
    let add = Command::new("Add", move || {
        let last = rows.last().map_or(0, |gig| gig.number);
        rows.extend(gigs(last + 1).pop());
    })
    .shortcut(Shortcut::new(Key::Insert));
    let remove_or_ask = move || {
        if ask_first {
            is_asking.set(true);
        } else {
            remove_now();
        }
    };
    let remove = Command::new("Remove", remove_or_ask)
        .enabled_when(move || !selection.read().is_empty())
        .shortcut(Shortcut::new(Key::Delete));
    let remove_first = Command::new("Remove first", move || {
        selection.take();
        rows.remove(0);
    })
    .enabled_when(move || !rows.is_empty());
    let commands = vec![add, remove, remove_first];
    let items: Vec<MenuItem> = commands.iter().cloned().map(MenuItem::from).collect();
    rsx! {
        div { class: "row",
            for command in commands.clone() {
                CommandButton { command }
            }
        }
        div { class: "frame low",
            ListView {
                label: "Acts",
                source: rows,
                columns: vec![Column::text("Act", |gig: &Gig| gig.act.clone()).grow(1.0)],
                selection,
                commands,
                context_menu: move |_| items.clone(),
            }
        }
        if is_asking() {
            Dialog { title: "Remove this act?", on_close: move |()| is_asking.set(false),
                div { class: "row padded",
                    CommandButton {
                        command: Command::new("Remove it", remove_now),
                        "data-variant": "danger",
                    }
                }
            }
        }
    }
}
