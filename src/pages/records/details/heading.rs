//! The title bar of the details.

use dioxus::prelude::*;

use crate::{
    controls::{Command, CommandButton},
    pages::{glyphs, records::state::use_page_state},
};

/// A title, with the children and a button that closes the details beside it.
#[component]
pub fn DetailsHeading(
    title: String,
    #[props(default = true)] closable: bool,
    children: Element,
) -> Element {
    let page = use_page_state();
    let close = move || page.deselect();
    rsx! {
        div { class: "details-head",
            h2 { "{title}" }
            {children}
            if closable {
                CommandButton {
                    command: Command::new("Close details", close).icon(glyphs::CLOSE),
                    icon_only: true,
                    "data-variant": "quiet",
                }
            }
        }
    }
}
