//! The preview of an invoice, with its warnings, that is shown before it is issued.

use std::collections::HashSet;

use dioxus::prelude::*;

use crate::{
    model::{Billable, DocumentKind, InvoicePreview, Money, text::counted},
    pages::{book::use_book, invoices::document::DocumentPages, parts::sentence},
};

/// `with_credit` says whether the customer's unused credit is set against the invoice.
#[component]
pub fn Review(
    preview: InvoicePreview,
    billable: ReadSignal<Vec<Billable>>,
    with_credit: bool,
    on_credit: EventHandler<bool>,
) -> Element {
    let formats = use_book().formats.cloned();
    let InvoicePreview { document, credit, warnings, missing_letters, missing_for_xml } = preview;
    let mut warnings: Vec<_> = warnings.iter().map(|warning| warning.message(formats)).collect();
    if let Some(letters) = missing_letters {
        warnings.push(letters.to_string());
    }
    if let Some(missing) = missing_for_xml {
        warnings.push(format!("{missing}. Without that, this invoice has only a plain PDF"));
    }
    let billed: HashSet<_> = document.draft.lines.iter().map(|line| line.booking).collect();
    let left_out =
        billable.iter().filter(|booking| !billed.contains(&booking.line.booking)).count();
    rsx! {
        p { role: "status",
            strong { "{formats.price(document.total())}" }
            " for "
            bdi { "{document.draft.customer.name}" }
            ", due on {formats.date(document.due)}. Once issued, it cannot be changed."
        }
        if document.kind == DocumentKind::Deposit {
            p { "It is a deposit: the rest of each fee is billed later." }
        }
        if left_out > 0 {
            p { "It leaves out {counted(left_out as u64, \"booking\")}. Choose Change to see which." }
        }
        for warning in warnings {
            p {
                class: "warning",
                role: "alert",
                "data-colour": "amber",
                {sentence(&warning)}
            }
        }
        if credit > Money::ZERO {
            label { class: "check",
                input {
                    r#type: "checkbox",
                    checked: with_credit,
                    onchange: move |event| on_credit(event.checked()),
                }
                "Set their unused credit of {formats.price(credit)} against it"
            }
        }
        DocumentPages { document }
    }
}
