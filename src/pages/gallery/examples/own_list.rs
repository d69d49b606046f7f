//! A template for the whole list, which draws its rows from the list's state.

use dioxus::prelude::*;
use greenroom::controls::*;

use super::gigs::{Gig, gigs};

const PAGE_SIZE: usize = 8;

#[component]
pub fn Example() -> Element {
    let columns = vec![Column::text("Act", |gig: &Gig| gig.act.clone())];
    rsx! {
        ListView {
            label: "Acts by the page",
            source: gigs(100),
            columns,
            whole: |list| rsx! { Pages { list } },
        }
    }
}

#[component]
fn Pages(list: ListState<Gig>) -> Element {
    let mut first = use_signal(|| 0);
    let back = Command::new("Back", move || first -= PAGE_SIZE).enabled_when(move || first() > 0);
    let forward = Command::new("On", move || first += PAGE_SIZE)
        .enabled_when(move || first() + PAGE_SIZE < list.count());
    rsx! {
        div { class: "row",
            for (index, gig) in list.rows(first()..first() + PAGE_SIZE) {
                button {
                    "data-gr": "button",
                    "data-variant": list.is_selected(&gig).then_some("primary"),
                    aria_pressed: list.is_selected(&gig),
                    onclick: move |event| list.choose(index, event.modifiers()),
                    "{gig.act}"
                }
            }
        }
        div { class: "row",
            CommandButton { command: back }
            output { "From {first() + 1} of {list.count()}" }
            CommandButton { command: forward }
            CommandButton { command: Command::new("Sort", move || list.sort_by("Act")) }
        }
    }
}
