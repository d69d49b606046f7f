//! What each [`Part`] is. Code that only this file names is left out of a browser's first load.

use dioxus::prelude::*;

use crate::{
    api::use_later,
    pages::{
        bookings::{DatesFilter, StepsEditor},
        calendar::CalendarPage,
        files::FilesPage,
        gallery::GalleryPage,
        parts::Part,
        records::{ColumnsDialog, ImportDialog},
        rules::RulesEditor,
        settings::SettingsPage,
    },
};

fn draw(part: Part) -> Element {
    match part {
        Part::Calendar(place) => rsx! { CalendarPage { place } },
        Part::Dates => rsx! { DatesFilter {} },
        Part::Files(folder, entry) => rsx! { FilesPage { folder, entry } },
        Part::Gallery(example) => rsx! { GalleryPage { example } },
        Part::Settings => rsx! { SettingsPage {} },
        Part::Columns => rsx! { ColumnsDialog {} },
        Part::Import(list, on_close) => rsx! { ImportDialog { list, on_close } },
        Part::Rules(list, draft, on_close) => rsx! { RulesEditor { list, draft, on_close } },
        Part::Steps(on_close) => rsx! { StepsEditor { on_close } },
    }
}

pub fn use_part(part: Part) -> Option<Element> {
    use_later!(draw(part: Part))
}
