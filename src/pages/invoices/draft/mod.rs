//! Writing an invoice, reviewing it and issuing it, in one dialog.

mod bookings;
mod form;
mod inputs;
mod line_state;
mod lines;
mod loading;
mod review;
mod state;

use dioxus::prelude::*;
use form::{DraftForm, Turn};
use loading::LoadedDraft;

use super::agency::AgencyForm;
use crate::{
    model::{DraftSource, Filter, List, RecordId},
    pages::{address::route::Route, book::use_book, parts::use_toaster},
};

/// Drafts an invoice from `source`, or from nothing, and then shows it.
#[component]
pub fn DraftDialog(
    #[props(!optional)] source: Option<DraftSource>,
    on_close: EventHandler,
) -> Element {
    let on_done = move |made| close_and_show(on_close, made);
    rsx! { OneDraft { source, turn: None, on_done, on_close } }
}

/// Drafts an invoice for each customer of the `picked` bookings in turn, and then shows the last.
#[component]
pub fn DraftsDialog(picked: ReadSignal<Filter>, on_close: EventHandler) -> Element {
    let book = use_book();
    let toaster = use_toaster();
    let mut index = use_signal(|| 0);
    let mut last_made = use_signal(|| None);
    let customers = use_resource(move || async move {
        let customers = book.api().customers_to_bill(picked()).await;
        if let Err(error) = &customers {
            toaster.fail(error);
            on_close(());
        }
        customers.unwrap_or_default()
    });
    let customers = customers.cloned().unwrap_or_default();
    let count = customers.len();
    let on_done = move |made: Option<RecordId>| {
        last_made.set(made.or(last_made()));
        if index() + 1 < count {
            index += 1;
        } else {
            close_and_show(on_close, last_made());
        }
    };
    rsx! {
        // A loop, since Dioxus remounts a component for a new key only inside one.
        for customer in customers.get(index()) {
            OneDraft {
                key: "{customer.id.0}",
                source: Some(DraftSource::Bookings { picked: picked(), customer: customer.id }),
                turn: (count > 1).then(|| Turn { number: index() + 1, count }),
                on_done,
                on_close,
            }
        }
    }
}

fn close_and_show(on_close: EventHandler, invoice: Option<RecordId>) {
    on_close(());
    if let Some(id) = invoice {
        navigator().push(Route::record(List::Invoices, id));
    }
}

/// Loads a draft and shows its form. It first asks for the agency's details if the book lacks them.
#[component]
fn OneDraft(
    #[props(!optional)] source: Option<DraftSource>,
    #[props(!optional)] turn: Option<Turn>,
    on_done: EventHandler<Option<RecordId>>,
    on_close: EventHandler,
) -> Element {
    let book = use_book();
    let toaster = use_toaster();
    let mut loading = use_resource(move || {
        let source = source.clone();
        async move {
            let loaded = LoadedDraft::load(book, source).await;
            if let Err(error) = &loaded {
                toaster.fail(error);
                on_close(());
            }
            loaded.ok()
        }
    });
    match loading.cloned().flatten() {
        None => rsx! {},
        Some(loaded) if loaded.lacks_agency_details() => rsx! {
            AgencyForm {
                details: loaded.agency,
                action: "Save and go on",
                on_saved: move |()| loading.restart(),
                on_close,
            }
        },
        Some(loaded) => rsx! { DraftForm { loaded, turn, on_done, on_close } },
    }
}
