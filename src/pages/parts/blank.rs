use dioxus::prelude::*;

use crate::controls::{Glyph, Icon};

/// Stands where there is nothing to show: says why, and offers the way on as its children.
#[component]
pub fn Blank(glyph: Glyph, title: String, text: String, children: Element) -> Element {
    rsx! {
        div { class: "blank",
            Icon { glyph }
            h2 { "{title}" }
            p { "{text}" }
            div { class: "actions", {children} }
        }
    }
}
