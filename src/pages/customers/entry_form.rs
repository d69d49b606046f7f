use dioxus::prelude::*;

use super::debts::Debts;
use crate::{
    api::Api,
    model::{Customer, CustomerId, Debt, Dues, EntryKind, List, Money, NewEntry, Record},
    pages::{
        book::use_book,
        parts::{DateField, DateKind, FormDialog, Segments, TextField, submission, use_toaster},
    },
};

/// Posts a charge, a payment or an adjustment. `debt` is what a payment is meant for.
#[component]
pub fn EntryDialog(
    id: CustomerId,
    kind: EntryKind,
    #[props(!optional)] debt: Option<Debt>,
    on_close: EventHandler,
) -> Element {
    let (book, toaster) = (use_book(), use_toaster());
    let mut known = use_signal(|| None::<(Customer, Dues)>);
    let _loading = use_resource(move || async move {
        book.revision.read();
        match (
            book.api()
                .record(List::Customers, id.0)
                .await
                .map(|saved| saved.map(|saved| saved.record)),
            book.api().dues(id).await,
        ) {
            (Ok(Some(Record::Customer(customer))), Ok(dues)) => known.set(Some((customer, dues))),
            // What has been typed stays.
            _ if known.peek().is_some() => {}
            (record, dues) => {
                toaster.fail(
                    &record
                        .err()
                        .or(dues.err())
                        .map_or("this customer is no longer in the book".into(), |error| {
                            error.to_string()
                        }),
                );
                on_close(());
            }
        }
    });
    rsx! {
        if let Some((customer, dues)) = known() {
            EntryForm { id, customer, dues, kind, debt, on_close }
        }
    }
}

#[component]
fn EntryForm(
    id: CustomerId,
    customer: Customer,
    dues: ReadSignal<Dues>,
    kind: EntryKind,
    #[props(!optional)] debt: Option<Debt>,
    on_close: EventHandler,
) -> Element {
    let (book, toaster) = (use_book(), use_toaster());
    let (formats, today, balance) = (book.formats.cloned(), book.today.cloned(), customer.balance);
    // A payment most often settles the invoice, or the account.
    let suggested = use_hook(|| {
        let owed = dues
            .peek()
            .debts
            .iter()
            .find(|open| Some(open.debt) == debt)
            .map_or(balance, |open| open.outstanding);
        if kind == EntryKind::Payment && owed > Money::ZERO {
            formats.money(owed)
        } else {
            String::new()
        }
    });
    let chosen = use_signal(|| debt.map(|debt| vec![debt]));
    let mut kind = use_signal(|| kind);
    let amount = use_signal(|| suggested.clone());
    let date = use_signal(|| formats.date(today));
    let memo = use_signal(String::new);
    let mut tried = use_signal(|| false);

    let typed_amount = move || match amount.read().trim() {
        "" => Err("an amount is needed".to_owned()),
        text => formats.typed_money(text).and_then(|amount| Ok((amount, kind().change(amount)?))),
    };
    let typed_date = move || formats.typed_date(&date.read(), today);
    let post = move |api: Api| {
        submission(async move {
            tried.set(true);
            let (Ok((amount, _)), Ok(date)) = (typed_amount(), typed_date()) else { return Ok(()) };
            let entry = NewEntry {
                customer: id,
                date,
                kind: kind(),
                amount,
                memo: memo(),
                against: chosen(),
            };
            api.post(entry).await.map_err(|error| error.to_string())?;
            toaster.changed(format!("{} of {} recorded.", kind().label(), formats.price(amount)));
            on_close(());
            Ok(())
        })
    };
    let hint = match typed_amount() {
        Ok((_, change)) => format!("The balance becomes {}.", formats.money(balance + change)),
        Err(_) if kind() == EntryKind::Adjustment => "A minus lowers the balance.".to_owned(),
        Err(_) => format!("The balance is {}.", formats.money(balance)),
    };
    // A phone's keypad for decimals has no minus.
    let keyboard = if kind() == EntryKind::Adjustment { "text" } else { "decimal" };
    rsx! {
        FormDialog {
            title: customer.name,
            action: format!("Record {}", kind().name()),
            class: "record-form narrow",
            changed: *amount.read() != suggested || !memo.read().is_empty() || typed_date() != Ok(today),
            on_submit: post,
            on_close,
            Segments { label: "Kind of entry", options: EntryKind::ALL.map(|kind| (kind, kind.label().to_owned())).to_vec(), value: kind(), on_change: move |chosen| kind.set(chosen) }
            TextField { label: "Amount", value: amount, autofocus: true, hint: Some(hint), problem: typed_amount().err().filter(|_| tried()),
                keyboard,
            }
            DateField { label: "Date", text: date, kind: DateKind::Day, problem: typed_date().err().filter(|_| tried()) }
            TextField { label: "Memo", value: memo, wide: true }
            if kind() == EntryKind::Payment {
                Debts { id, dues, chosen, amount: typed_amount().map(|(amount, _)| amount).unwrap_or_default() }
            }
        }
    }
}
