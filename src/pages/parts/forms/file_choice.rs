//! A form's field for choosing one file.

use dioxus::{
    html::{FileData, HasFileData},
    prelude::*,
};

use crate::{controls::Icon, pages::glyphs};

/// An area that opens the file chooser when clicked, and also takes a dropped file.
#[component]
pub fn FileChoice(
    /// The extensions to offer, such as `.png,.jpg`. Given none, the desktop's chooser would list
    /// no files at all.
    accept: &'static str,
    title: String,
    hint: String,
    /// Changing this number makes a new input. The old one would not report the same file being
    /// chosen again.
    #[props(default)]
    attempt: u32,
    on_choose: EventHandler<FileData>,
) -> Element {
    // Linux's file choosers are case-sensitive, and Windows programs write `.CSV`.
    let accept = format!("{accept},{}", accept.to_uppercase());
    let choose = move |mut files: Vec<FileData>| {
        if let Some(file) = files.pop() {
            on_choose.call(file);
        }
    };
    rsx! {
        label {
            class: "file-choice",
            ondragover: |event| event.prevent_default(),
            ondrop: move |event| {
                event.prevent_default();
                choose(event.files());
            },
            // A loop with a key, so that each attempt gets a new input.
            for attempt in [attempt] {
                input {
                    key: "{attempt}",
                    r#type: "file",
                    name: "file",
                    accept: "{accept}",
                    aria_label: "Choose a file",
                    "data-autofocus": "",
                    onchange: move |event| choose(event.files()),
                }
            }
            Icon { glyph: glyphs::IMPORT }
            strong { "{title}" }
            span { "{hint}" }
        }
    }
}
