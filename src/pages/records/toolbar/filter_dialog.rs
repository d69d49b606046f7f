//! The dialog that edits the filter of any column, shown or hidden.

use dioxus::prelude::*;

use crate::{
    controls::{Dialog, FilterFields},
    pages::{
        parts::Select,
        records::{list::use_columns, state::use_page_state},
    },
};

/// Starts at the column with the id `column`, or else at the list's primary field.
#[component]
pub fn FilterDialog(#[props(!optional)] column: Option<String>) -> Element {
    let page = use_page_state();
    let mut chosen = use_signal(|| column);
    let mut columns = use_columns().cloned();
    columns.retain(|column| column.has_filter());
    let chosen_id = chosen().unwrap_or_else(|| page.list.description().primary.name().into_owned());
    let Some(column) = columns.iter().find(|column| column.identity() == chosen_id).cloned() else {
        return rsx! {};
    };
    let options: Vec<_> = columns
        .iter()
        .map(|column| (column.identity().to_owned(), column.label().to_owned()))
        .collect();
    rsx! {
        Dialog {
            title: "Filter by column",
            class: "filter-dialog",
            on_close: move |()| page.close_prompt(),
            Select {
                label: "Column",
                options,
                value: chosen_id,
                on_change: move |id| chosen.set(Some(id)),
            }
            FilterFields {
                column,
                filters: page.filters,
                on_close: move |()| page.close_prompt(),
            }
        }
    }
}
