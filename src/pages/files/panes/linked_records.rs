//! The records that a file is linked to, as its details list them.

use dioxus::prelude::*;

use crate::{
    model::FilePath,
    pages::{
        address::{route::Route, view::View},
        book::use_book,
        lists,
        records::LinkRow,
    },
};

#[component]
pub fn LinkedRecords(path: ReadSignal<FilePath>) -> Element {
    let book = use_book();
    let records = use_resource(move || async move {
        book.revision.read();
        book.api().linked_records(path()).await.unwrap_or_default()
    });
    let records = records.cloned().unwrap_or_default();
    if records.is_empty() {
        return rsx! {};
    }
    rsx! {
        section { class: "links", aria_label: "Linked to",
            h3 { "Linked to" }
            for record in records {
                LinkRow {
                    link: record.link,
                    glyph: lists::glyph(record.list),
                    name: record.title,
                    to: Some(Route::Records(record.list, Some(record.id), View::default())),
                }
            }
        }
    }
}
