//! Asking before records are deleted.

use dioxus::prelude::*;

use crate::{
    api::{self, Api},
    model::{
        Filter, List, Query, SavedRecord, Summary,
        text::{counted, grouped},
    },
    pages::{
        book::{Book, use_book},
        parts::{FormDialog, sentence, submission, use_toaster},
        records::state::{use_list_page, use_page_state},
    },
};

/// How many records the dialog lists by name.
const MOST_NAMES: u64 = 5;

/// What deleting would do. `first` holds the first few of the records that are counted.
#[derive(Clone)]
enum DeletePreview {
    /// The records can be deleted.
    Allowed { summary: Summary, first: Vec<SavedRecord> },
    /// The records cannot be deleted, since `count` records of another list refer to them.
    Blocked { by: List, count: u64, first: Vec<SavedRecord> },
    /// These records cannot be deleted, since they have entries in the ledger.
    HasEntries(Vec<SavedRecord>),
}

async fn load_preview(
    book: Book,
    list: List,
    filter: ReadSignal<Filter>,
) -> api::Result<DeletePreview> {
    let first_few = |filter| async move {
        book.api().rows(Query { filter, sort: Vec::new() }, 0..MOST_NAMES).await
    };
    let first = first_few(filter()).await?;
    for dependent in list.dependents() {
        let referring = Filter::naming(dependent, filter());
        let count = book.api().count(referring.clone()).await?;
        if count > 0 {
            let first = first_few(referring).await?;
            return Ok(DeletePreview::Blocked { by: dependent, count, first });
        }
    }
    // The book itself refuses any with entries that are not among the first few.
    if first.iter().any(|saved| saved.has_history) {
        let with_entries = first.into_iter().filter(|saved| saved.has_history);
        return Ok(DeletePreview::HasEntries(with_entries.collect()));
    }
    let summary = book.api().summary(filter()).await?;
    Ok(DeletePreview::Allowed { summary, first })
}

/// Asks whether to delete the records that match `filter`, or says why they cannot be deleted.
#[component]
pub fn ConfirmDelete(filter: ReadSignal<Filter>) -> Element {
    let book = use_book();
    let page = use_page_state();
    let toaster = use_toaster();
    let list_page = use_list_page();
    let mut preview = use_resource(move || load_preview(book, page.list, filter));
    let verb = list_page.read().delete_verb();
    let noun = page.list.noun();
    let Some(outcome) = preview.cloned() else { return rsx! {} };
    let count = match &outcome {
        Ok(DeletePreview::Allowed { summary, .. }) => summary.count,
        _ => 0,
    };
    let body = match outcome {
        Err(error) => rsx! {
            p { role: "alert", {sentence(&error)} }
        },
        Ok(DeletePreview::Blocked { by, count, first }) => rsx! {
            p { "They have {counted(count, by.noun())}:" }
            RecordNames {
                count,
                first,
            }
            p { "Delete those, or give them another {noun}, first." }
        },
        Ok(DeletePreview::HasEntries(first)) => rsx! {
            RecordNames { count: first.len() as u64, first }
            p { "They have entries in the ledger. Those are never deleted, so they must stay." }
        },
        Ok(DeletePreview::Allowed { .. }) if count == 0 => rsx! {
            p { "None of the selected rows matches the search and filters." }
        },
        Ok(DeletePreview::Allowed { summary, first }) => {
            let delete_warning = list_page.read().delete_warning(summary, book.formats.cloned());
            rsx! {
                RecordNames {
                    count,
                    first,
                }
                p { "{delete_warning}" }
            }
        }
    };
    let delete = move |api: Api| {
        submission(async move {
            if let Err(error) = api.delete(filter(), count).await {
                // With no answer from the server, the records may have been deleted. The preview
                // is then kept, so that the same request can be sent again to find out.
                if error != api::Error::Unreachable {
                    preview.restart();
                }
                return Err(error.into());
            }
            toaster.announce_change(format!("{verb}d {}.", counted(count, noun)));
            page.deselect();
            page.close_prompt();
            Ok(())
        })
    };
    let title = match count {
        0 => format!("Cannot {}", verb.to_lowercase()),
        _ => format!("{verb} {}?", counted(count, noun)),
    };
    rsx! {
        FormDialog {
            title,
            action: verb,
            dangerous: true,
            disabled: count == 0,
            on_submit: delete,
            on_close: move |()| page.close_prompt(),
            {body}
        }
    }
}

/// The titles of the `first` few of `count` records, and how many more there are.
#[component]
fn RecordNames(count: u64, first: Vec<SavedRecord>) -> Element {
    let formats = use_book().formats.cloned();
    let more = count.saturating_sub(first.len() as u64);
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
