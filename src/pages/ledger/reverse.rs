//! Taking back an entry that was made by mistake.

use dioxus::prelude::*;

use crate::{
    api::Api,
    model::HistoryLine,
    pages::{
        book::use_book,
        parts::{DateField, DateKind, FormDialog, submission, use_toaster},
    },
};

#[component]
pub fn ReverseDialog(line: HistoryLine, on_close: EventHandler) -> Element {
    let book = use_book();
    let toaster = use_toaster();
    let formats = book.formats.cloned();
    let today = book.today.cloned();
    let HistoryLine { id, kind, .. } = line;
    let suggested = formats.date(today.max(line.date));
    let date = use_signal(|| suggested.clone());
    let reverse = move |api: Api| {
        submission(async move {
            let date = formats.typed_date(&date.read(), today)?;
            api.reverse(id, date).await?;
            toaster.announce_change(format!("{} reversed.", kind.label()));
            on_close(());
            Ok(())
        })
    };
    let amount = formats.price(line.change.abs());
    // The only invoice that can be reversed is an imported one, whose entry is an opening balance.
    let name = if line.invoice.is_some() { "invoice" } else { kind.name() };
    rsx! {
        FormDialog {
            title: "Reverse this {name}?",
            action: "Reverse",
            dangerous: true,
            changed: *date.read() != suggested,
            on_submit: reverse,
            on_close,
            p {
                "The {name} of {amount} on {formats.date(line.date)} \
                 will no longer count towards the balance."
            }
            DateField {
                label: "Date",
                text: date,
                kind: DateKind::Day,
                hint: Some(DATE_HINT.to_owned()),
            }
        }
    }
}

const DATE_HINT: &str = "An entry that was recorded today is erased. \
    An older one stays, and gets its opposite on this date.";
