//! A place to choose or drop a file.

use dioxus::{
    html::{FileData, HasFileData},
    prelude::*,
};

use crate::{controls::Icon, pages::glyphs};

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
