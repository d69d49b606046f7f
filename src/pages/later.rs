//! The parts that a browser fetches only when one of them is first opened.

use dioxus::prelude::*;

use super::{
    bookings::StepsEditor,
    calendar::CalendarPage,
    files::FilesPage,
    gallery::GalleryPage,
    records::{ColumnsDialog, ImportDialog, Page},
    rules::RulesEditor,
    settings::SettingsPage,
};
use crate::{
    api::use_later,
    model::{FileName, FilePath, List},
};

#[derive(Clone, PartialEq)]
pub enum Part {
    Calendar,
    Files(FilePath, Option<FileName>),
    Gallery(Option<String>),
    Settings,
    Columns,
    /// With what closes it.
    Import(List, Callback),
    Rules(Page),
    Steps(Page),
}

fn draw(part: Part) -> Element {
    match part {
        Part::Calendar => rsx! { CalendarPage {} },
        Part::Files(folder, entry) => rsx! { FilesPage { folder, entry } },
        Part::Gallery(example) => rsx! { GalleryPage { example } },
        Part::Settings => rsx! { SettingsPage {} },
        Part::Columns => rsx! { ColumnsDialog {} },
        Part::Import(list, on_close) => rsx! { ImportDialog { list, on_close } },
        Part::Rules(page) => {
            rsx! { RulesEditor { list: page.list, draft: page.draft_rules, on_close: move |()| page.close_prompt() } }
        }
        Part::Steps(page) => rsx! { StepsEditor { on_close: move |()| page.close_prompt() } },
    }
}

#[component]
pub fn Later(part: Part) -> Element {
    // The loader says nothing when it fails.
    use_later!(draw(part: Part)).unwrap_or_else(|| rsx! { p { class: "banner opening", role: "status", "Loading. If that takes long, reload the page." } })
}
