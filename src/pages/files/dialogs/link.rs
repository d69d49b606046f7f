//! The dialog that links a file or folder to a record.

use dioxus::prelude::*;

use crate::{
    api::Api,
    controls::ComboBox,
    model::{FilePath, Filter, List, SavedRecord},
    pages::{
        book::use_book,
        parts::{ErrorMessage, FormDialog, Segments, submission},
        records::Records,
        row::Row,
    },
};

#[component]
pub fn LinkDialog(path: ReadSignal<FilePath>, on_close: EventHandler) -> Element {
    let book = use_book();
    let mut list = use_signal(|| List::FIRST);
    let mut record = use_signal(|| None::<Row<SavedRecord>>);
    let link = move |api: Api| {
        submission(async move {
            let Some(record) = record() else {
                let reason = format!("choose the {} from the list", list().noun());
                return Err(ErrorMessage::new(reason));
            };
            api.link(path(), list(), record.id).await?;
            on_close(());
            Ok(())
        })
    };
    rsx! {
        FormDialog {
            title: format!("Link {}", path().name()),
            action: "Link",
            on_submit: link,
            on_close,
            Segments {
                label: "Kind of record",
                options: List::ALL.map(|list| (list, list.title().to_owned())).to_vec(),
                value: list(),
                on_change: move |chosen| {
                    record.set(None);
                    list.set(chosen);
                },
            }
            ComboBox {
                label: "Record",
                value: record,
                search: move |search| {
                    Records::source(book, Filter { search, ..Filter::all(list()) })
                },
                text: move |saved: Row<SavedRecord>| saved.record.full_title(book.formats.cloned()),
                "data-autofocus": "",
            }
        }
    }
}
