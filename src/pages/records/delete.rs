//! Asking before records are deleted.

use dioxus::prelude::*;

use super::{commands::delete_verb, use_page};
use crate::{
    api::{self, Api},
    model::{
        Filter, List, Money, Query, Saved, Summary,
        text::{counted, grouped},
    },
    pages::{
        book::use_book,
        parts::{FormDialog, sentence, submission, use_toaster},
    },
};

const NAMED: u64 = 5;

#[component]
pub fn ConfirmDelete(filter: ReadSignal<Filter>) -> Element {
    let (book, page, toaster) = (use_book(), use_page(), use_toaster());
    let mut doomed = use_resource(move || async move {
        let first = book.api().rows(Query { filter: filter(), sort: Vec::new() }, 0..NAMED).await?;
        api::Result::Ok((book.api().summary(filter()).await?, first))
    });
    let (verb, noun) = (delete_verb(page.list), page.list.noun());
    let (count, body) = match doomed.cloned() {
        None => return rsx! {},
        Some(Err(error)) => (0, rsx! { p { role: "alert", {sentence(&error)} } }),
        Some(Ok((summary, _))) if summary.count == 0 => {
            (0, rsx! { p { "None of the selected rows matches the search and filters." } })
        }
        Some(Ok((summary, first))) => {
            (summary.count, rsx! { Consequences { list: page.list, summary, first } })
        }
    };
    let delete = move |api: Api| {
        submission(async move {
            api.delete(filter(), count).await.map_err(|error| {
                doomed.restart();
                error.to_string()
            })?;
            toaster.say(format!("{verb}d {}.", counted(count, noun)));
            page.deselect();
            page.close_prompt();
            Ok(())
        })
    };
    rsx! {
        FormDialog {
            title: if count == 0 { format!("Nothing to {}", verb.to_lowercase()) } else { format!("{verb} {}?", counted(count, noun)) },
            action: verb,
            dangerous: true,
            disabled: count == 0,
            on_submit: delete,
            on_close: move |()| page.close_prompt(),
            {body}
        }
    }
}

#[component]
fn Consequences(list: List, summary: Summary, first: Vec<Saved>) -> Element {
    let more = summary.count.saturating_sub(first.len() as u64);
    rsx! {
        ul { class: "names",
            for saved in &first {
                li { "{saved.record.name()}" }
            }
            if more > 0 {
                li { "and {grouped(more)} more" }
            }
        }
        p {
            if summary.owed_to_us != Money::ZERO {
                "They still owe us {summary.owed_to_us.grouped()}. "
            }
            if summary.owed_by_us != Money::ZERO {
                "We still owe them {summary.owed_by_us.grouped()}. "
            }
            if list == List::Customers {
                "Their history is deleted too. "
            }
            "This cannot be undone."
        }
    }
}
