//! A record in a tab of its own.

use dioxus::prelude::*;

use super::card::RecordCard;
use crate::{
    model::RecordId,
    pages::{
        book::use_book,
        parts::sentence,
        records::state::{OpenTabs, use_page_state},
    },
};

/// The content of a record's tab. It also keeps the tab's label up to date with the record's name.
#[component]
pub fn RecordTab(id: RecordId) -> Element {
    let book = use_book();
    let page = use_page_state();
    let open_tabs = use_context::<OpenTabs>();
    let record = use_resource(move || async move {
        book.revision.read();
        let outcome = book.api().record(page.list, id).await;
        if let Ok(Some(saved)) = &outcome {
            open_tabs.rename(saved);
        }
        outcome
    });
    rsx! {
        article { class: "record-tab",
            match record.cloned() {
                None => rsx! {},
                Some(Ok(Some(saved))) => rsx! {
                    RecordCard {
                        saved,
                        is_tab: true,
                    }
                },
                Some(Ok(None)) => rsx! {
                    p { class: "details-note", "This {page.list.noun()} has been deleted." }
                },
                Some(Err(error)) => rsx! {
                    p {
                        class: "details-note",
                        role: "alert",
                        {sentence(&error)}
                    }
                },
            }
        }
    }
}
