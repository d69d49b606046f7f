//! The dialog that issues a credit note for all or part of an invoice.

use dioxus::prelude::*;

use crate::{
    api::Api,
    model::{CreditRequest, Document, Money, RecordId},
    pages::{
        book::use_book,
        parts::{
            DateField, DateKind, ErrorMessage, FormDialog, Segments, TextField, submission,
            use_toaster,
        },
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
    let suggested_date = formats.date(today.max(invoice.draft.date));
    let date = use_signal(|| suggested_date.clone());
    let reason = use_signal(String::new);
    let mut chosen_reduction = use_signal(|| None);
    let typed_amounts = move || {
        let mut amounts = Vec::new();
        for (number, input) in (1..).zip(inputs.read().iter()) {
            let text = input.read();
            let amount =
                if text.trim().is_empty() { Ok(Money::ZERO) } else { formats.typed_money(&text) };
            amounts.push(
                amount.map_err(|reason| ErrorMessage::new(format!("line {number}: {reason}")))?,
            );
        }
        Ok::<_, ErrorMessage>(amounts)
    };
    let is_whole = typed_amounts().as_ref() == Ok(&creditable);
    // A whole credit most often makes way for a corrected invoice, and a part is given for good.
    let reduces_fees = chosen_reduction().unwrap_or(!is_whole);
    let issue = move |api: Api| {
        submission(async move {
            let date = formats.typed_date(&date.read(), today)?;
            let nets = Some(typed_amounts()?);
            let request = CreditRequest { date, nets, note: reason(), reduces_fees };
            let (note_id, number) = api.credit(id, request).await?;
            toaster.announce_change(format!("Issued credit note {number}."));
            page.show(note_id);
            on_close(());
            Ok(())
        })
    };
    // The book credits a correction with the line that it belongs to.
    let lines = (1..).zip(&invoice.draft.lines).zip(creditable.iter().zip(inputs.cloned()));
    let lines =
        lines.filter(|((_, line), (net, _))| line.correction.is_none() && **net != Money::ZERO);
    rsx! {
        FormDialog {
            title: "Credit invoice {invoice.number}",
            action: "Issue credit note",
            class: "record-form",
            changed: !is_whole || !reason.read().is_empty() || *date.read() != suggested_date,
            on_submit: issue,
            on_close,
            for ((number, line), (net, value)) in lines {
                TextField {
                    label: line.text.clone(),
                    value,
                    hint: Some(format!("Line {number}: up to {}, without tax.", formats.money(*net))),
                    wide: true,
                }
            }
            if !invoice.draft.booking_ids().is_empty() {
                FeeChoice { reduces_fees, on_change: move |chosen| chosen_reduction.set(Some(chosen)) }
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

/// Asks what becomes of the part of a booking's fee that is credited.
#[component]
fn FeeChoice(reduces_fees: bool, on_change: EventHandler<bool>) -> Element {
    let effect = if reduces_fees {
        "The booking’s fee is lowered by as much, for good."
    } else {
        "The fee stays, and the next invoice bills this much again."
    };
    rsx! {
        div { class: "field", "data-wide": true,
            Segments {
                label: "What is credited",
                options: vec![(true, "Reduce the fee".to_owned()), (false, "Bill it again".to_owned())],
                value: reduces_fees,
                on_change,
            }
            p { class: "hint", "{effect} Anything overpaid becomes their credit." }
        }
    }
}
