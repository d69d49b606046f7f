//! Removing the artist at a position on the roster.

use dioxus::prelude::*;

use crate::{
    api::Api,
    model::{Field, Filter, Query, Sort, text::grouped},
    pages::{
        book::use_book,
        parts::{FormDialog, TextField, submission, use_toaster},
        records::use_page,
    },
};

#[component]
pub fn RemoveAt() -> Element {
    let (book, page, toaster) = (use_book(), use_page(), use_toaster());
    let text = use_signal(|| "1".to_owned());
    let last = use_memo(move || book.overview.read().count(page.list));
    let position = use_memo(move || {
        text.read().trim().replace(',', "").parse().ok().filter(|at| (1..=last()).contains(at))
    });
    let found = use_resource(move || async move {
        book.revision.read();
        let at: u64 = position()?;
        let query = Query {
            filter: Filter::all(page.list),
            sort: vec![Sort { field: Field::POSITION, descending: false }],
        };
        Some((at, book.api().rows(query, at - 1..at).await.ok()?.pop()?))
    });
    // Only the artist whose name is on the screen can be removed.
    let target =
        found.cloned().flatten().filter(|(at, _)| Some(*at) == position()).map(|(_, saved)| saved);
    let named = target.clone();
    let remove = move |api: Api| {
        let target = named.clone();
        submission(async move {
            let Some(saved) = target else { return Ok(()) };
            api.delete(Filter::only(page.list, vec![saved.id]), 1)
                .await
                .map_err(|error| error.to_string())?;
            toaster.changed(format!("Removed {}.", saved.record.name()));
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
            disabled: target.is_none(),
            on_submit: remove,
            on_close: move |()| page.close_prompt(),
            TextField {
                label: "Position",
                value: text,
                keyboard: "numeric",
                autofocus: true,
                problem: position().is_none().then(|| format!("give a number from 1 to {}", grouped(last()))),
                hint: target.map(|saved| format!("{} will be removed, and those after move up.", saved.record.name())),
            }
        }
    }
}
