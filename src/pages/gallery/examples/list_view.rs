//! The list view at its plainest: a `Vec` of rows, some columns and a selection.

use dioxus::prelude::*;
use greenroom::controls::*;

use super::gigs::{Gig, gigs};

const COUNT: u32 = 10_000;

#[component]
pub fn Example(highlights: bool, multiple: bool, plain_list: bool, tiles: bool) -> Element {
    let source = use_hook(|| Source::from(gigs(COUNT)));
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
    let selection_mode = if multiple { SelectionMode::Multiple } else { SelectionMode::Single };
    let view_mode = if tiles {
        ViewMode::Tiles
    } else if plain_list {
        ViewMode::List
    } else {
        ViewMode::Details
    };
    let highlight = move |gig: &Gig| if highlights { Highlight::by_sign(gig.fee) } else { None };
    rsx! {
        div { class: "frame",
            ListView {
                label: "Gigs",
                source,
                columns,
                selection,
                selection_mode,
                view_mode,
                highlight,
                on_activate: move |gig: Gig| opened.set(format!("Opened {}.", gig.act)),
            }
        }
        output { "{selection.read().count(COUNT as usize)} selected. {opened}" }
    }
}
