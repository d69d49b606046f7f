//! Asking before records are deleted.

use dioxus::prelude::*;

use super::{own::use_own, state::use_page};
use crate::{
    api::{
        Api, {self},
    },
    model::{
        Filter, List, Query, Saved, Summary,
        text::{counted, grouped},
    },
    pages::{
        book::use_book,
        parts::{FormDialog, sentence, submission, use_toaster},
    },
};

const NAMED: u64 = 5;

/// What deleting would come to, with the first few records concerned.
#[derive(Clone)]
enum Outlook {
    Free(Summary, Vec<Saved>),
    /// So many records of another list name them.
    Needed(List, u64, Vec<Saved>),
}

#[component]
pub fn ConfirmDelete(filter: ReadSignal<Filter>) -> Element {
    let (book, page, toaster) = (use_book(), use_page(), use_toaster());
    let own = use_own();
    let mut doomed = use_resource(move || async move {
        let first = book.api().rows(Query { filter: filter(), sort: Vec::new() }, 0..NAMED).await?;
        for list in page.list.dependents() {
            let filter = Filter::naming(list, filter());
            if let count @ 1.. = book.api().count(filter.clone()).await? {
                let first = book.api().rows(Query { filter, sort: Vec::new() }, 0..NAMED).await?;
                return Ok(Outlook::Needed(list, count, first));
            }
        }
        api::Result::Ok(Outlook::Free(book.api().summary(filter()).await?, first))
    });
    let (verb, noun) = (own.read().delete_verb(), page.list.noun());
    let (count, body) = match doomed.cloned() {
        None => return rsx! {},
        Some(Err(error)) => (0, rsx! { p { role: "alert", {sentence(&error)} } }),
        Some(Ok(Outlook::Needed(list, count, first))) => (
            0,
            rsx! {
                p { "They have {counted(count, list.noun())}:" }
                Names { count, first }
                p { "Delete those, or give them another {noun}, first." }
            },
        ),
        Some(Ok(Outlook::Free(summary, _))) if summary.count == 0 => {
            (0, rsx! { p { "None of the selected rows matches the search and filters." } })
        }
        Some(Ok(Outlook::Free(summary, first))) => {
            let consequences = own.read().consequences(summary, book.formats.cloned());
            (summary.count, rsx! { Names { count: summary.count, first } p { "{consequences}" } })
        }
    };
    let delete = move |api: Api| {
        submission(async move {
            api.delete(filter(), count).await.map_err(|error| {
                // With no answer it may have been done, and sending it again will tell.
                if error != api::Error::Unreachable {
                    doomed.restart();
                }
                error.to_string()
            })?;
            toaster.changed(format!("{verb}d {}.", counted(count, noun)));
            page.deselect();
            page.close_prompt();
            Ok(())
        })
    };
    rsx! {
        FormDialog {
            title: if count == 0 { format!("Cannot {}", verb.to_lowercase()) } else { format!("{verb} {}?", counted(count, noun)) },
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
fn Names(count: u64, first: Vec<Saved>) -> Element {
    let (formats, more) = (use_book().formats.cloned(), count.saturating_sub(first.len() as u64));
    rsx! {
        ul { class: "names",
            for saved in &first {
                li { "{saved.record.full_title(formats)}" }
            }
            if more > 0 {
                li { "and {grouped(more)} more" }
            }
        }
    }
}
