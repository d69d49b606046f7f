//! One page of a PDF, as a picture.

use dioxus::prelude::*;

use crate::{
    controls::{Command, CommandButton},
    pages::glyphs,
};

/// The children stand beside the buttons that turn the page.
#[component]
pub fn Pager(
    address: String,
    page: usize,
    pages: usize,
    on_turn: EventHandler<usize>,
    children: Element,
) -> Element {
    let turn = |label, glyph, by| {
        let to = page.checked_add_signed(by).filter(|to| *to < pages);
        let command = Command::new(label, move || to.into_iter().for_each(|to| on_turn.call(to)));
        rsx! { CommandButton { command: command.icon(glyph), icon_only: true, "data-variant": "quiet" } }
    };
    rsx! {
        div { class: "pager",
            {turn("Previous page", glyphs::EARLIER, -1)}
            span { role: "status", "Page {page + 1} of {pages}" }
            {turn("Next page", glyphs::LATER, 1)}
            {children}
        }
        img { class: "file-page", src: address, alt: "Preview" }
    }
}
