//! The details pane: the one selected record, or the sums of several.

use dioxus::prelude::*;

use super::{card::RecordCard, heading::DetailsHeading};
use crate::{
    model::{RecordId, text::counted},
    pages::{
        book::use_book,
        parts::{Blank, sentence},
        records::{
            list::Sums,
            state::{use_list_page, use_page_state},
        },
    },
};

#[component]
pub fn DetailsPane() -> Element {
    let page = use_page_state();
    let list_page = use_list_page();
    let is_empty = page.selection.read().is_empty();
    let single = page.selection.read().single().copied();
    let noun = page.list.noun();
    rsx! {
        aside {
            class: "details",
            aria_label: "Details",
            "data-open": !is_empty,
            if let Some(id) = single {
                SelectedRecord { id }
            } else if is_empty {
                Blank {
                    glyph: list_page.read().glyph(),
                    title: "No {noun} selected",
                    text: "Choose a row to see its details here.",
                }
            } else {
                SelectionSummary {}
            }
        }
    }
}

/// The count and the sums of several selected records.
#[component]
fn SelectionSummary() -> Element {
    let book = use_book();
    let page = use_page_state();
    let summary = use_resource(move || {
        book.revision.read();
        let selected = page.selected();
        async move { book.api().summary(selected).await }
    });
    // After "select all" the keys are the exceptions, so they do not count the selected rows.
    let selected_keys = page
        .selection
        .with(|selection| if selection.is_all() { 0 } else { selection.keys().count() as u64 });
    match summary.cloned() {
        None => rsx! {
            DetailsHeading { title: "Counting…" }
        },
        Some(Err(error)) => rsx! {
            DetailsHeading { title: "Selection" }
            p {
                class: "details-note",
                role: "alert",
                {sentence(&error)}
            }
        },
        Some(Ok(summary)) => rsx! {
            DetailsHeading { title: "{counted(summary.count, page.list.noun())} selected" }
            Sums { summary }
            if selected_keys > summary.count && summary.count > 0 {
                p { class: "details-note", "Selected rows that no longer match are left out." }
            }
        },
    }
}

#[component]
fn SelectedRecord(id: ReadSignal<RecordId>) -> Element {
    let book = use_book();
    let page = use_page_state();
    // The last record stays while the next loads, so that moving down the list does not flicker.
    let record = use_resource(move || {
        book.revision.read();
        let id = id();
        async move { book.api().record(page.list, id).await }
    });
    match record.cloned() {
        None => rsx! {},
        Some(Ok(Some(saved))) => {
            // The last record's buttons must not be taken for those of the row now selected.
            let is_outdated = saved.id != id();
            rsx! {
                div {
                    class: "contents",
                    "inert": is_outdated.then_some(""),
                    RecordCard { saved }
                }
            }
        }
        Some(Ok(None)) => rsx! {
            DetailsHeading { title: "Not in the book" }
            p { class: "details-note",
                "This {page.list.noun()} has been deleted, or never existed."
            }
        },
        Some(Err(error)) => rsx! {
            DetailsHeading { title: "Details" }
            p {
                class: "details-note",
                role: "alert",
                {sentence(&error)}
            }
        },
    }
}
