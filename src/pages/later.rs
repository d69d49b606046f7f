//! The parts that a browser fetches only when one of them is first opened.

use dioxus::prelude::*;

use super::{
    calendar::CalendarPage, files::FilesPage, gallery::GalleryPage, records::ColumnsDialog,
    settings::SettingsPage,
};
use crate::model::{FileName, FilePath};

#[derive(Clone, PartialEq)]
pub enum Part {
    Calendar,
    Files(FilePath, Option<FileName>),
    Gallery(Option<String>),
    Settings,
    Columns,
}

fn draw(part: Part) -> Element {
    match part {
        Part::Calendar => rsx! { CalendarPage {} },
        Part::Files(folder, entry) => rsx! { FilesPage { folder, entry } },
        Part::Gallery(example) => rsx! { GalleryPage { example } },
        Part::Settings => rsx! { SettingsPage {} },
        Part::Columns => rsx! { ColumnsDialog {} },
    }
}

#[cfg(not(feature = "split"))]
#[component]
pub fn Later(part: Part) -> Element {
    draw(part)
}

#[cfg(feature = "split")]
#[component]
#[allow(unsafe_code)] // The macro's.
pub fn Later(part: Part) -> Element {
    use dioxus::wasm_split;

    static MODULE: wasm_split::LazyLoader<Part, Element> =
        wasm_split::lazy_loader!(extern "later" fn draw(part: Part) -> Element);
    use_resource(|| MODULE.load()).read();
    // The loader says nothing when it fails.
    MODULE.call(part).unwrap_or_else(|_| rsx! { p { class: "banner opening", role: "status", "Loading. If that takes long, reload the page." } })
}
