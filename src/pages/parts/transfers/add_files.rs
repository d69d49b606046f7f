//! The button and the drop zone that add the user's files to the queue.

use dioxus::{html::HasFileData, prelude::*};

use super::queue::{Destination, use_transfers};
use crate::{
    controls::{Command, CommandButton, Icon},
    device::HAS_FILE_DIALOG,
    pages::{book::use_book, glyphs},
};

/// A button that lets the user choose files, and puts them in `destination`. Nothing is drawn where
/// files may not be added.
#[component]
pub fn AddFiles(destination: Destination, #[props(default)] class: &'static str) -> Element {
    let book = use_book();
    let transfers = use_transfers();
    if !transfers.are_allowed() {
        return rsx! {};
    }
    if HAS_FILE_DIALOG {
        let choose = move |destination| {
            spawn(async move {
                let files = book.device().choose_files().await;
                transfers.add_files(files, destination);
            });
        };
        let command =
            Command::with_parameter("Add files", destination, choose).icon(glyphs::IMPORT);
        return rsx! {
            CommandButton {
                command,
                class: "add-files {class}",
            }
        };
    }
    rsx! {
        label {
            class: "add-files {class}",
            "data-gr": "button",
            // Only a new input reports the same file again. The old input is kept until the queue
            // is empty, since a phone reads the files through it.
            for batch in [transfers.finished_batches()] {
                input {
                    key: "{batch}",
                    r#type: "file",
                    name: "files",
                    multiple: true,
                    aria_label: "Add files",
                    onchange: {
                        let destination = destination.clone();
                        move |event| transfers.add_files(event.files(), destination.clone())
                    },
                }
            }
            Icon { glyph: glyphs::IMPORT }
            span { class: "gr-button-label", "Add files" }
        }
    }
}

/// An area that puts the files that are dropped on it in `destination`.
#[component]
pub fn DropZone(destination: Destination, class: &'static str, children: Element) -> Element {
    let transfers = use_transfers();
    let mut is_dragging_over = use_signal(|| false);
    // A child may have taken the drop, so the highlight is also cleared after each batch of files.
    use_effect(move || {
        transfers.finished_batches();
        is_dragging_over.set(false);
    });
    rsx! {
        div {
            class: "drop-zone {class}",
            "data-over": is_dragging_over().then_some(""),
            ondragover: move |event| {
                event.prevent_default();
                if !is_dragging_over() {
                    is_dragging_over.set(true);
                }
            },
            ondragleave: move |_| is_dragging_over.set(false),
            ondrop: move |event| {
                event.prevent_default();
                is_dragging_over.set(false);
                transfers.add_files(event.files(), destination.clone());
            },
            {children}
        }
    }
}
