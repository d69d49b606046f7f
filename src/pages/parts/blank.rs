//! The empty state of a page or a pane.

use dioxus::prelude::*;

use crate::controls::{Glyph, Icon};

/// Says why there is nothing to show. The children are what the user can do next.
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
