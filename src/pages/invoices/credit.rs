//! The dialog that issues a credit note for all or part of an invoice.

use dioxus::prelude::*;

use crate::{
    api::Api,
    model::{CreditRequest, Document, Money, RecordId},
    pages::{
        book::use_book,
        parts::{DateField, DateKind, FormDialog, TextField, submission, use_toaster},
        records::use_page_state,
    },
};

#[component]
pub fn CreditDialog(id: RecordId, on_close: EventHandler) -> Element {
    let book = use_book();
    let toaster = use_toaster();
    let loading = use_resource(move || async move {
        let loaded = book.api().creditable(id).await;
        if let Err(error) = &loaded {
            toaster.fail(error);
            on_close(());
        }
        loaded.ok()
    });
    rsx! {
        if let Some((invoice, creditable)) = loading.cloned().flatten() {
            CreditForm { id, invoice, creditable, on_close }
        }
    }
}

/// `creditable` has, for each of the invoice's lines, the net amount that is not yet credited.
#[component]
fn CreditForm(
    id: RecordId,
    invoice: Document,
    creditable: Vec<Money>,
    on_close: EventHandler,
) -> Element {
    let book = use_book();
    let page = use_page_state();
    let toaster = use_toaster();
    let formats = book.formats.cloned();
    let today = book.today.cloned();
    let inputs = use_hook(|| {
        let inputs = creditable.iter().map(|net| Signal::new(formats.money(*net)));
        CopyValue::new(inputs.collect::<Vec<_>>())
    });
    let date = use_signal(|| formats.date(today.max(invoice.draft.date)));
    let reason = use_signal(String::new);
    let typed_amounts = move || {
        let parse = |input: &Signal<String>| {
            let text = input.read();
            if text.trim().is_empty() { Ok(Money::ZERO) } else { formats.typed_money(&text) }
        };
        inputs.read().iter().map(parse).collect::<Result<Vec<_>, _>>()
    };
    let issue = move |api: Api| {
        submission(async move {
            let date = formats.typed_date(&date.read(), today)?;
            let nets = Some(typed_amounts()?);
            let request = CreditRequest { date, nets, note: reason(), reduces_fees: false };
            let (note_id, number) = api.credit(id, request).await?;
            toaster.announce_change(format!("Issued credit note {number}."));
            page.show(note_id);
            on_close(());
            Ok(())
        })
    };
    let lines = invoice.draft.lines.iter().zip(creditable.clone()).zip(inputs.cloned());
    let lines = lines.filter(|((_, net), _)| *net != Money::ZERO);
    rsx! {
        FormDialog {
            title: "Credit invoice {invoice.number}",
            action: "Issue credit note",
            class: "record-form",
            changed: typed_amounts().as_ref() != Ok(&creditable) || !reason.read().is_empty(),
            on_submit: issue,
            on_close,
            p { class: "hint", "data-wide": true,
                "Say how much of each line is credited, without tax. That much can then be \
                 billed again, and what was paid for it becomes the customer’s credit."
            }
            for ((line, net), value) in lines {
                TextField {
                    label: line.text.clone(),
                    value,
                    hint: Some(format!("Up to {}.", formats.money(net))),
                    wide: true,
                }
            }
            DateField {
                label: "Date",
                text: date,
                kind: DateKind::Day,
            }
            TextField {
                label: "Reason",
                value: reason,
                autofocus: true,
            }
        }
    }
}
