//! Selecting by tick boxes, a list with no columns, and a tick box by itself.

use dioxus::prelude::*;
use greenroom::controls::*;

use super::gigs::{Gig, gigs};

#[component]
pub fn Example(boxes: bool) -> Element {
    let selection = use_signal(Selection::default);
    let starred = use_signal(|| false);
    let mut status = use_signal(String::new);
    let checks = use_hook(|| Checks::new(vec![Check::view("Select", selection)]))?;
    let mut columns = if boxes { checks.columns() } else { Vec::new() };
    columns.push(Column::text("Act", |gig: &Gig| gig.act.clone()).sortable().width(90.0));
    columns.push(Column::cell("Note", note_field));
    let star =
        Command::with_parameter("Star", "Cork", move |city| status.set(format!("Toggled {city}.")));
    rsx! {
        div { class: "frame",
            ListView {
                label: "Acts",
                source: gigs(8),
                columns,
                checks,
                selection,
                selection_mode: SelectionMode::Multiple,
            }
        }
        ListView {
            label: "Halls",
            source: vec!["Quay", "Mill", "Dock"],
            on_select: move |hall| status.set(format!("Chose {hall}.")),
            height: "8.5rem",
        }
        div { class: "row",
            CheckBox {
                label: "Star Cork",
                value: starred,
                command: star,
                template: |state: BoxState| rsx! {
                    if state.ticked { "★" } else { "☆" }
                },
            }
            output { "{selection.read().count(8)} selected. {status}" }
        }
    }
}

fn note_field(gig: &Gig) -> Element {
    rsx! {
        input {
            "data-gr": "field",
            aria_label: "Note on {gig.act}",
            size: 8,
        }
    }
}
