//! What a file looks like.

use dioxus::prelude::*;

use crate::{
    controls::{Command, CommandButton, Dialog, Icon},
    model::{FileEntry, FileKind, Preview},
    pages::{
        book::use_book,
        glyphs,
        parts::{Pager, sentence},
    },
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
            let sheet = rsx! {
                Pager { address, page: page(), pages, on_turn: move |to| turned.set(Some((entry().path, to))),
                    if !is_large() {
                        CommandButton { command: Command::new("Enlarge", move || is_large.set(true)).icon(glyphs::SEARCH), icon_only: true, "data-variant": "quiet" }
                    }
                }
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
