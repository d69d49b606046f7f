//! The preview of a file: its picture, its text or its pages, or else a large icon.

use dioxus::prelude::*;

use crate::{
    controls::{Command, CommandButton, Dialog, Icon},
    model::{FileEntry, FileKind, Preview},
    pages::{
        book::use_book,
        glyphs,
        parts::{PdfPager, sentence},
    },
};

/// Stands in for a preview. The note says why there is none.
#[component]
pub fn LargeIcon(kind: FileKind, #[props(!optional, default)] note: Option<String>) -> Element {
    rsx! {
        div { class: "emblem",
            Icon { glyph: glyphs::of_file(kind) }
            if let Some(note) = note {
                p { "{note}" }
            }
        }
    }
}

#[component]
pub fn FilePreview(entry: ReadSignal<FileEntry>) -> Element {
    let book = use_book();
    // The page is kept with its file's path, so that another file starts on its first page.
    let mut turned_to = use_signal(|| None);
    let mut is_enlarged = use_signal(|| false);
    let page = use_memo(move || match turned_to() {
        Some((path, page)) if path == entry.read().path => page,
        _ => 0,
    });
    // The preview is kept with its path too, so that it is not shown while the next file's loads.
    let loaded = use_resource(move || async move {
        let path = entry().path;
        (path.clone(), book.api().preview(path, page()).await)
    });
    let FileEntry { path, kind, .. } = entry();
    let preview = match loaded.cloned() {
        Some((loaded_path, preview)) if loaded_path == path => Some(preview),
        _ => None,
    };
    match preview {
        // In an `img`, an SVG can run no script and fetch nothing.
        Some(Ok(Preview::Image(address))) => rsx! {
            img { class: "file-image", src: address, alt: "Preview" }
        },
        Some(Ok(Preview::Text(text, is_cut))) => rsx! {
            pre {
                class: "file-text",
                tabindex: 0,
                role: "region",
                aria_label: "Preview",
                "{text}"
                if is_cut { "\n…" }
            }
        },
        Some(Ok(Preview::Page(address, pages))) => {
            let enlarge = Command::new("Enlarge", move || is_enlarged.set(true));
            let pager = rsx! {
                PdfPager {
                    address,
                    page: page(),
                    pages,
                    on_turn: move |to| turned_to.set(Some((entry().path, to))),
                    if !is_enlarged() {
                        CommandButton {
                            command: enlarge.icon(glyphs::SEARCH),
                            icon_only: true,
                            "data-variant": "quiet",
                        }
                    }
                }
            };
            rsx! {
                if is_enlarged() {
                    Dialog {
                        title: path.name(),
                        class: "large-page",
                        on_close: move |()| is_enlarged.set(false),
                        {pager}
                    }
                } else {
                    {pager}
                }
            }
        }
        Some(Ok(Preview::TooLarge)) => rsx! {
            LargeIcon { kind, note: Some("Too large to preview.".to_owned()) }
        },
        Some(Err(error)) => rsx! { LargeIcon { kind, note: Some(sentence(&error)) } },
        Some(Ok(Preview::None)) | None => rsx! { LargeIcon { kind } },
    }
}
