//! Places to choose or drop files.

use dioxus::{
    html::{FileData, HasFileData},
    prelude::*,
};

use super::transfers::{Goal, use_transfers};
use crate::{
    controls::{Command, CommandButton, Icon},
    device::HAS_CHOOSER,
    pages::{book::use_book, glyphs},
};

#[component]
pub fn FileChoice(
    /// Extensions. Given none, the desktop's chooser would list no files at all.
    accept: &'static str,
    title: String,
    hint: String,
    /// A change makes a new input, since the old one would not report the same file being chosen again.
    #[props(default)]
    attempt: u32,
    on_choose: EventHandler<FileData>,
) -> Element {
    // Those of Linux mind the case, and Windows programs write `.CSV`.
    let accept = format!("{accept},{}", accept.to_uppercase());
    let choose =
        move |mut files: Vec<FileData>| files.pop().map_or((), |file| on_choose.call(file));
    rsx! {
        label { class: "file-choice",
            ondragover: |event| event.prevent_default(),
            ondrop: move |event| {
                event.prevent_default();
                choose(event.files());
            },
            for attempt in [attempt] {
                input { key: "{attempt}", r#type: "file", name: "file", accept: "{accept}", aria_label: "Choose a file", "data-autofocus": "", onchange: move |event| choose(event.files()) }
            }
            Icon { glyph: glyphs::IMPORT }
            strong { "{title}" }
            span { "{hint}" }
        }
    }
}

/// A button that files what is chosen, if files may be added.
#[component]
pub fn AddFiles(goal: Goal, #[props(default)] class: &'static str) -> Element {
    let (book, transfers) = (use_book(), use_transfers());
    if !transfers.are_allowed() {
        return rsx! {};
    }
    if HAS_CHOOSER {
        let choose = move |goal| {
            _ = spawn(async move { transfers.add_files(book.device().choose_files().await, goal) })
        };
        return rsx! { CommandButton { command: Command::with_parameter("Add files", goal, choose).icon(glyphs::IMPORT), class: "add-files {class}" } };
    }
    rsx! {
        label { class: "add-files {class}", "data-gr": "button",
            // A new input reports the same file again. A phone reads from the old one until all is done.
            for round in [transfers.rounds()] {
                input { key: "{round}", r#type: "file", name: "files", multiple: true, aria_label: "Add files", onchange: { let goal = goal.clone(); move |event| transfers.add_files(event.files(), goal.clone()) } }
            }
            Icon { glyph: glyphs::IMPORT }
            span { class: "gr-button-label", "Add files" }
        }
    }
}

/// Files what is dropped on it.
#[component]
pub fn DropZone(goal: Goal, class: &'static str, children: Element) -> Element {
    let (transfers, mut is_over) = (use_transfers(), use_signal(|| false));
    // Something within it may have taken the drop.
    use_effect(move || {
        transfers.rounds();
        is_over.set(false);
    });
    rsx! {
        div { class: "drop-zone {class}", "data-over": is_over().then_some(""),
            ondragover: move |event| {
                event.prevent_default();
                if !is_over() {
                    is_over.set(true);
                }
            },
            ondragleave: move |_| is_over.set(false),
            ondrop: move |event| {
                event.prevent_default();
                is_over.set(false);
                transfers.add_files(event.files(), goal.clone());
            },
            {children}
        }
    }
}
