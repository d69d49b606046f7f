//! A panel that docks to a side of its content, or floats above it.

use dioxus::prelude::*;
use greenroom::controls::*;

#[component]
pub fn Example(closed: bool) -> Element {
    let place = use_signal(|| {
        let mut place = DockPlace::docked(Side::End, 180.0);
        place.height = 140.0;
        place
    });
    let note = use_signal(String::new);
    rsx! {
        div { class: "frame",
            DockPanel {
                title: "Notes",
                value: place,
                closed,
                min: 120.0,
                panel: rsx! {
                    div { class: "padded",
                        TextBox { aria_label: "Jotting", value: note }
                    }
                },
                p { class: "padded", "Drag the panel by its bar, to an edge or anywhere else." }
            }
        }
        output {
            if place().floating {
                "Floating at {place().at:?}"
            } else {
                "Docked: {place().side:?}"
            }
        }
    }
}
