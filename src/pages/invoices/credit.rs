//! Crediting an invoice, whole or in part.

use dioxus::prelude::*;

use crate::{
    api::Api,
    model::{Document, Money, RecordId},
    pages::{
        book::use_book,
        parts::{DateField, DateKind, FormDialog, TextField, submission, use_toaster},
        records::use_page,
    },
};

#[component]
pub fn CreditDialog(id: RecordId, on_close: EventHandler) -> Element {
    let (book, toaster) = (use_book(), use_toaster());
    let refuse = move |error: &crate::api::Error| {
        toaster.fail(error);
        on_close(());
    };
    let invoice =
        use_resource(
            move || async move { book.api().creditable(id).await.inspect_err(refuse).ok() },
        );
    rsx! {
        if let Some((invoice, left)) = invoice.cloned().flatten() {
            CreditForm { id, invoice, left, on_close }
        }
    }
}

#[component]
fn CreditForm(
    id: RecordId,
    invoice: Document,
    left: Vec<Money>,
    on_close: EventHandler,
) -> Element {
    let (book, page, toaster) = (use_book(), use_page(), use_toaster());
    let (formats, today) = (book.formats.cloned(), book.today.cloned());
    let inputs = use_hook(|| {
        CopyValue::new(left.iter().map(|net| Signal::new(formats.money(*net))).collect::<Vec<_>>())
    });
    let (date, note) =
        (use_signal(|| formats.date(today.max(invoice.draft.date))), use_signal(String::new));
    let nets = move || {
        let net = |text: &Signal<String>| {
            if text.read().trim().is_empty() {
                Ok(Money::ZERO)
            } else {
                formats.typed_money(&text.read())
            }
        };
        inputs.read().iter().map(net).collect::<Result<Vec<_>, _>>()
    };
    let credit = move |api: Api| {
        submission(async move {
            let date = formats.typed_date(&date.read(), today)?;
            let (id, number) = api
                .credit(id, date, Some(nets()?), note())
                .await
                .map_err(|error| error.to_string())?;
            toaster.changed(format!("Issued credit note {number}."));
            page.show(id);
            on_close(());
            Ok(())
        })
    };
    let lines = invoice
        .draft
        .lines
        .iter()
        .zip(left.clone())
        .zip(inputs.cloned())
        .filter(|((_, net), _)| *net != Money::ZERO);
    rsx! {
        FormDialog { title: "Credit invoice {invoice.number}", action: "Issue credit note", class: "record-form", changed: nets().as_ref() != Ok(&left) || !note.read().is_empty(), on_submit: credit, on_close,
            p { class: "hint", "data-wide": true, "Say how much of each line is credited, without tax. That much can then be billed again, and what was paid for it becomes the customer’s credit." }
            for ((line, net), value) in lines {
                TextField { label: line.text.clone(), value, hint: Some(format!("Up to {}.", formats.money(net))), wide: true }
            }
            DateField { label: "Date", text: date, kind: DateKind::Day }
            TextField { label: "Reason", value: note, autofocus: true }
        }
    }
}
