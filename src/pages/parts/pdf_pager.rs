//! One page of a PDF, as a picture.

use dioxus::prelude::*;

use crate::{
    controls::{Command, CommandButton},
    pages::glyphs,
};

/// Shows the picture at `address`, with buttons that turn the page, and the children beside them.
/// `page` counts from 0.
#[component]
pub fn PdfPager(
    address: String,
    page: usize,
    pages: usize,
    on_turn: EventHandler<usize>,
    children: Element,
) -> Element {
    let turn_button = |label, glyph, step| {
        let target = page.checked_add_signed(step).filter(|target| *target < pages);
        let turn = move || {
            if let Some(target) = target {
                on_turn.call(target);
            }
        };
        rsx! {
            CommandButton {
                command: Command::new(label, turn).icon(glyph),
                icon_only: true,
                "data-variant": "quiet",
            }
        }
    };
    rsx! {
        div { class: "pager",
            {turn_button("Previous page", glyphs::EARLIER, -1)}
            span { role: "status", "Page {page + 1} of {pages}" }
            {turn_button("Next page", glyphs::LATER, 1)}
            {children}
        }
        img {
            class: "file-page",
            src: address,
            alt: "Preview",
        }
    }
}
