//! Removing the artist at a position on the roster.

use dioxus::prelude::*;

use crate::{
    api::Api,
    model::{Field, Filter, Query, Sort, text::grouped},
    pages::{
        book::use_book,
        parts::{FormDialog, TextField, submission, use_toaster},
        records::use_page_state,
    },
};

/// Asks for a position, names the artist who is there, and removes them.
#[component]
pub fn RemoveAtDialog() -> Element {
    let book = use_book();
    let page = use_page_state();
    let toaster = use_toaster();
    let text = use_signal(|| "1".to_owned());
    let last_position = use_memo(move || book.overview.read().count(page.list));
    let position = use_memo(move || {
        let typed: u64 = text.read().trim().replace(',', "").parse().ok()?;
        (1..=last_position()).contains(&typed).then_some(typed)
    });
    let found = use_resource(move || async move {
        book.revision.read();
        let position = position()?;
        let query = Query {
            filter: Filter::all(page.list),
            sort: vec![Sort { field: Field::POSITION, descending: false }],
        };
        let mut rows = book.api().rows(query, position - 1..position).await.ok()?;
        Some((position, rows.pop()?))
    });
    // A row that was loaded for an earlier position is ignored, so the wrong artist is never removed.
    let target = match found.cloned().flatten() {
        Some((found_at, saved)) if Some(found_at) == position() => Some(saved),
        _ => None,
    };
    let has_target = target.is_some();
    let hint = target
        .as_ref()
        .map(|saved| format!("{} will be removed, and those after move up.", saved.record.name()));
    let problem = match position() {
        Some(_) => None,
        None => Some(format!("give a number from 1 to {}", grouped(last_position()))),
    };
    let remove = move |api: Api| {
        let target = target.clone();
        submission(async move {
            let Some(saved) = target else { return Ok(()) };
            api.delete(Filter::only(page.list, vec![saved.id]), 1).await?;
            toaster.announce_change(format!("Removed {}.", saved.record.name()));
            page.deselect();
            page.close_prompt();
            Ok(())
        })
    };
    rsx! {
        FormDialog {
            title: "Remove at a position",
            action: "Remove",
            dangerous: true,
            disabled: !has_target,
            on_submit: remove,
            on_close: move |()| page.close_prompt(),
            TextField {
                label: "Position",
                value: text,
                keyboard: "numeric",
                autofocus: true,
                problem,
                hint,
            }
        }
    }
}
