use dioxus::prelude::*;
use greenroom::controls::*;

use super::gigs::{Gig, gigs};

#[component]
pub fn Example() -> Element {
    let columns = vec![Column::text("Act", |gig: &Gig| gig.act.clone())];
    rsx! { ListView { label: "Acts by the page", source: gigs(100), columns, whole: |list| rsx! { Pages { list } } } }
}

#[component]
fn Pages(list: ListState<Gig>) -> Element {
    let mut first = use_signal(|| 0);
    let back = Command::new("Back", move || first -= 8).enabled_when(move || first() > 0);
    let on =
        Command::new("On", move || first += 8).enabled_when(move || first() + 8 < list.count());
    rsx! {
        div { class: "row",
            for (index, gig) in list.rows(first()..first() + 8) {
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
            CommandButton { command: on }
            CommandButton { command: Command::new("Sort", move || list.sort_by("Act")) }
        }
    }
}
