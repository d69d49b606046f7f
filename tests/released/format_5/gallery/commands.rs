use dioxus::prelude::*;
use greenroom::controls::*;

use super::gigs::{Gig, gigs};

#[component]
pub fn Example(ask_first: bool) -> Element {
    let mut rows = use_signal(|| gigs(3));
    let mut selection = use_signal(Selection::default);
    let mut asking = use_signal(|| false);
    let mut remove_now = move || {
        let doomed: Selection<u32> = selection.take();
        rows.retain(|gig| !doomed.contains(&gig.number));
        asking.set(false);
    };
    let add = Command::new("Add", move || {
        let last = rows.last().map_or(0, |gig| gig.number);
        rows.extend(gigs(last + 1).pop());
    })
    .shortcut(Shortcut::new(Key::Insert));
    let remove =
        Command::new("Remove", move || if ask_first { asking.set(true) } else { remove_now() })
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
        if asking() {
            Dialog { title: "Remove this act?", on_close: move |()| asking.set(false),
                div { class: "row padded",
                    CommandButton { command: Command::new("Remove it", remove_now), "data-variant": "danger" }
                }
            }
        }
    }
}
