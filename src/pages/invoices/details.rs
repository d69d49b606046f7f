//! What an invoice's pane shows beside its fields: its lines, and what has gone to settle it.

use dioxus::prelude::*;

use crate::{
    api,
    controls::{Command, CommandButton},
    model::{Debt, Draft, Formats, Hundredths, Invoice, Line, List, Money, RecordId, Settlement},
    pages::{
        address::route::Route,
        book::use_book,
        glyphs,
        parts::{sentence, use_toaster},
    },
};

#[component]
pub fn InvoiceDetails(id: ReadSignal<RecordId>, invoice: ReadSignal<Invoice>) -> Element {
    let book = use_book();
    let formats = book.formats.cloned();
    let loading = use_resource(move || async move {
        book.revision.read();
        let (id, is_imported) = (id(), invoice.read().imported);
        let draft = if is_imported { None } else { Some(book.api().document(id).await?.draft) };
        api::Result::Ok((id, draft, book.api().settlements(id).await?))
    });
    let (draft, settlements) = match loading.cloned() {
        Some(Ok((loaded, draft, settlements))) if loaded == id() => (draft, settlements),
        Some(Err(error)) => {
            return rsx! { p { class: "details-note", role: "alert", {sentence(&error)} } };
        }
        _ => return rsx! {},
    };
    let invoice = invoice.read();
    rsx! {
        div { class: "invoice-details",
            section { aria_label: "Lines",
                h3 { "Lines, without tax" }
                match draft {
                    Some(draft) => lines(&draft, formats),
                    None => rsx! { p { class: "hint", "Another program issued it, and has its lines." } },
                }
            }
            if invoice.stands() || !settlements.is_empty() {
                section { aria_label: "Payments and credits",
                    h3 { "Payments and credits" }
                    if settlements.is_empty() {
                        p { class: "hint", if invoice.imported { "None since it was imported." } else { "None yet." } }
                    }
                    for settlement in &settlements {
                        {settlement_row(settlement, invoice.customer.id, formats)}
                    }
                }
            }
        }
    }
}

fn lines(draft: &Draft, formats: Formats) -> Element {
    let row = |line: &Line| {
        let mut details: Vec<String> = line.day.iter().map(|day| formats.date(*day)).collect();
        if line.quantity != Hundredths::ONE {
            details.push(format!(
                "{} × {}",
                formats.figure(line.quantity),
                formats.money(line.price)
            ));
        }
        details.push(format!("tax {}", formats.percent(draft.rate_of(line))));
        let route = line.booking.map(|id| Route::record(List::Bookings, id));
        amount_row(&line.text, &details.join(" · "), formats.money(line.net()), route)
    };
    rsx! { {draft.lines.iter().map(row)} }
}

/// A credit note leads to its own pane, and anything else to the history where it can be reversed.
fn settlement_row(settlement: &Settlement, customer: RecordId, formats: Formats) -> Element {
    let Settlement { date, kind, memo, credit_note, amount, .. } = settlement;
    let mut details: Vec<String> = date.iter().map(|date| formats.date(*date)).collect();
    let (title, route) = match credit_note {
        Some(id) if !memo.is_empty() => (memo.clone(), Route::record(List::Invoices, *id)),
        Some(id) => (kind.label(), Route::record(List::Invoices, *id)),
        None => {
            details.extend((!memo.is_empty()).then(|| memo.clone()));
            (kind.label(), Route::record(List::Customers, customer))
        }
    };
    amount_row(&title, &details.join(" · "), formats.money(*amount), Some(route))
}

fn amount_row(title: &str, details: &str, amount: String, route: Option<Route>) -> Element {
    let content = rsx! {
        span { "{title} " }
        small { "{details} " }
    };
    rsx! {
        div { class: "amount-row",
            match route {
                Some(to) => rsx! { Link { to, class: "entry", {content} } },
                None => rsx! { span { class: "entry", {content} } },
            }
            bdi { "{amount}" }
        }
    }
}

/// Offers to set a customer's unused credit against an invoice, if they have any.
#[component]
pub fn UnusedCredit(customer: ReadSignal<RecordId>, invoice: RecordId) -> Element {
    let book = use_book();
    let toaster = use_toaster();
    let formats = book.formats.cloned();
    let loading = use_resource(move || async move {
        book.revision.read();
        let customer = customer();
        Some((customer, book.api().open_items(customer).await.ok()?.credit))
    });
    let credit = match loading.cloned().flatten() {
        Some((loaded, credit)) if loaded == customer() && credit > Money::ZERO => credit,
        _ => return rsx! {},
    };
    let spend = move || {
        let customer = customer();
        toaster.spawn(async move {
            match book.api().use_credit(customer, vec![Debt::Invoice(invoice)]).await {
                Ok(used) => {
                    toaster
                        .announce_change(format!("Used {} of their credit.", formats.price(used)));
                }
                Err(error) => toaster.fail(&error),
            }
        });
    };
    rsx! {
        div { class: "unused-credit",
            p { "They have unused credit of {formats.price(credit)}." }
            CommandButton { command: Command::new("Use credit", spend).icon(glyphs::PAYMENT) }
        }
    }
}
