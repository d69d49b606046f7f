//! What a file looks like.

use dioxus::prelude::*;

use crate::{
    controls::{Command, CommandButton, Dialog, Icon},
    model::{FileEntry, FileKind, Preview},
    pages::{book::use_book, glyphs, parts::sentence},
};

#[component]
pub fn Emblem(kind: FileKind, #[props(!optional, default)] note: Option<String>) -> Element {
    rsx! {
        div { class: "emblem", Icon { glyph: glyphs::of_file(kind) } if let Some(note) = note { p { "{note}" } } }
    }
}

#[component]
pub fn Content(entry: ReadSignal<FileEntry>) -> Element {
    let book = use_book();
    let (mut turned, mut is_large) = (use_signal(|| None), use_signal(|| false));
    let page = use_memo(move || {
        turned().filter(|(of, _)| *of == entry.read().path).map_or(0, |(_, page)| page)
    });
    let preview = use_resource(move || async move {
        (entry().path, book.api().preview(entry().path, page()).await)
    });
    let FileEntry { path, kind, .. } = entry();
    match preview.cloned().filter(|(of, _)| *of == path).map(|(_, preview)| preview) {
        // In an `img`, an SVG can run no script and fetch nothing.
        Some(Ok(Preview::Image(address))) => {
            rsx! { img { class: "file-image", src: address, alt: "Preview" } }
        }
        Some(Ok(Preview::Text(text, is_cut))) => rsx! {
            pre { class: "file-text", tabindex: 0, role: "region", aria_label: "Preview", "{text}" if is_cut { "\n…" } }
        },
        Some(Ok(Preview::Page(address, pages))) => {
            let turn = |label, glyph, by| {
                let to = move || page().checked_add_signed(by).filter(|to| *to < pages);
                let command = Command::new(label, move || {
                    to().into_iter().for_each(|to| turned.set(Some((entry().path, to))))
                });
                rsx! { CommandButton { command: command.icon(glyph), icon_only: true, "data-variant": "quiet" } }
            };
            let sheet = rsx! {
                div { class: "pager",
                    {turn("Previous page", glyphs::EARLIER, -1)}
                    span { role: "status", "Page {page() + 1} of {pages}" }
                    {turn("Next page", glyphs::LATER, 1)}
                    if !is_large() {
                        CommandButton { command: Command::new("Enlarge", move || is_large.set(true)).icon(glyphs::SEARCH), icon_only: true, "data-variant": "quiet" }
                    }
                }
                img { class: "file-page", src: address, alt: "Preview" }
            };
            rsx! {
                if is_large() {
                    Dialog { title: path.name(), class: "large-page", on_close: move |()| is_large.set(false), {sheet} }
                } else {
                    {sheet}
                }
            }
        }
        Some(Ok(Preview::TooLarge)) => {
            rsx! { Emblem { kind, note: Some("Too large to preview.".to_owned()) } }
        }
        Some(Err(error)) => rsx! { Emblem { kind, note: Some(sentence(&error)) } },
        Some(Ok(Preview::None)) | None => rsx! { Emblem { kind } },
    }
}
