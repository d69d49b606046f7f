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

/// What deleting would come to, with the first few records concerned.
#[derive(Clone)]
enum Outlook {
    Free(Summary, Vec<Saved>),
    /// So many bookings depend on them.
    Needed(u64, Vec<Saved>),
}

#[component]
pub fn ConfirmDelete(filter: ReadSignal<Filter>) -> Element {
    let (book, page, toaster) = (use_book(), use_page(), use_toaster());
    let mut doomed = use_resource(move || async move {
        let first = book.api().rows(Query { filter: filter(), sort: Vec::new() }, 0..NAMED).await?;
        let dependent = Filter::bookings_of(filter());
        let bookings = if page.list == List::Bookings {
            0
        } else {
            book.api().summary(dependent.clone()).await?.count
        };
        if bookings > 0 {
            let first =
                book.api().rows(Query { filter: dependent, sort: Vec::new() }, 0..NAMED).await?;
            return Ok(Outlook::Needed(bookings, first));
        }
        api::Result::Ok(Outlook::Free(book.api().summary(filter()).await?, first))
    });
    let (verb, noun) = (delete_verb(page.list), page.list.noun());
    let (count, body) = match doomed.cloned() {
        None => return rsx! {},
        Some(Err(error)) => (0, rsx! { p { role: "alert", {sentence(&error)} } }),
        Some(Ok(Outlook::Needed(count, first))) => (
            0,
            rsx! {
                p { "They have {counted(count, \"booking\")}:" }
                Names { count, first }
                p { "Delete those, or give them another {noun}, first." }
            },
        ),
        Some(Ok(Outlook::Free(summary, _))) if summary.count == 0 => {
            (0, rsx! { p { "None of the selected rows matches the search and filters." } })
        }
        Some(Ok(Outlook::Free(summary, first))) => {
            (summary.count, rsx! { Consequences { list: page.list, summary, first } })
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
                li { "{saved.record.title()}" if let Some(booking) = saved.record.booking() { ", {formats.date(booking.start.date())}" } }
            }
            if more > 0 {
                li { "and {grouped(more)} more" }
            }
        }
    }
}

#[component]
fn Consequences(list: List, summary: Summary, first: Vec<Saved>) -> Element {
    let formats = use_book().formats.cloned();
    rsx! {
        Names { count: summary.count, first }
        p {
            if summary.owed_to_us != Money::ZERO {
                if list == List::Bookings { "Outstanding is " } else { "They still owe us " }
                "{formats.price(summary.owed_to_us)}. "
            }
            if summary.owed_by_us != Money::ZERO {
                "We still owe them {formats.price(summary.owed_by_us)}. "
            }
            match list {
                List::Customers => "Their history is deleted too. ",
                List::Bookings => "Any charge or payment that they posted is taken out of the ledger. ",
                List::Artists => "",
            }

        }
    }
}
