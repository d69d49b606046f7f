//! The records that a file is linked to.

use dioxus::prelude::*;

use crate::{
    api::Api,
    controls::ComboBox,
    model::{FilePath, Filter, List, Saved},
    pages::{
        book::use_book,
        lists,
        parts::{FormDialog, Segments, submission},
        records::{Linked, Records},
        route::Route,
        row::Row,
        view::View,
    },
};

#[component]
pub fn LinkedRecords(path: ReadSignal<FilePath>) -> Element {
    let book = use_book();
    let records = use_resource(move || async move {
        book.revision.read();
        book.api().linked_records(path()).await.unwrap_or_default()
    });
    let Some(records) = records.cloned().filter(|records| !records.is_empty()) else {
        return rsx! {};
    };
    rsx! {
        section { class: "links", aria_label: "Linked to",
            h3 { "Linked to" }
            for record in records {
                Linked { link: record.link, glyph: lists::glyph(record.list), name: record.title, to: Some(Route::Records(record.list, Some(record.id), View::default())) }
            }
        }
    }
}

#[component]
pub fn LinkDialog(path: ReadSignal<FilePath>, on_close: EventHandler) -> Element {
    let book = use_book();
    let mut list = use_signal(|| List::FIRST);
    let mut record = use_signal(|| None::<Row<Saved>>);
    let link = move |api: Api| {
        submission(async move {
            let id =
                record().ok_or_else(|| format!("choose the {} from the list", list().noun()))?.id;
            api.link(path(), list(), id)
                .await
                .map(|()| on_close(()))
                .map_err(|error| error.to_string())
        })
    };
    let text = move |saved: Row<Saved>| saved.record.full_title(book.formats.cloned());
    rsx! {
        FormDialog { title: format!("Link {}", path().name()), action: "Link", on_submit: link, on_close,
            Segments {
                label: "Kind of record",
                options: List::ALL.map(|list| (list, list.title().to_owned())).to_vec(),
                value: list(),
                on_change: move |chosen| {
                    record.set(None);
                    list.set(chosen);
                },
            }
            ComboBox { label: "Record", value: record, search: move |search| Records::source(book, Filter { search, ..Filter::all(list()) }), text, "data-autofocus": "" }
        }
    }
}
