use dioxus::prelude::*;
use greenroom::controls::*;

use super::gigs::{Gig, gigs};

#[component]
pub fn Example(highlights: bool, multiple: bool, plain_list: bool, tiles: bool) -> Element {
    let source = use_hook(|| Source::from(gigs(10_000)));
    let columns = use_hook(|| {
        vec![
            Column::text("Act", |gig: &Gig| gig.act.clone()).sortable().width(110.0).grow(1.0),
            Column::cell("City", |gig: &Gig| rsx! { em { "{gig.city}" } })
                .sort_by_key(|gig| gig.city)
                .width(80.0),
            Column::number("Fee", |gig: &Gig| gig.fee, |fee| fee.to_string())
                .sortable()
                .width(80.0),
        ]
    });
    let selection = use_signal(Selection::default);
    let mut opened = use_signal(String::new);
    rsx! {
        div { class: "frame",
            ListView {
                label: "Gigs",
                source,
                columns,
                selection,
                selection_mode: if multiple { SelectionMode::Multiple } else { SelectionMode::Single },
                view_mode: if tiles { ViewMode::Tiles } else if plain_list { ViewMode::List } else { ViewMode::Details },
                highlight: move |gig: &Gig| Highlight::by_sign(gig.fee).filter(|_| highlights),
                on_activate: move |gig: Gig| opened.set(format!("Opened {}.", gig.act)),
            }
        }
        output { "{selection.read().count(10_000)} selected. {opened}" }
    }
}
