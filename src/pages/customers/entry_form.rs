use dioxus::prelude::*;

use crate::{
    api::Api,
    model::{Customer, CustomerId, EntryKind, Money, NewEntry},
    pages::{
        book::use_book,
        parts::{DateField, DateKind, FormDialog, Segments, TextField, submission, use_toaster},
    },
};

/// Posts a charge, a payment or an adjustment.
#[component]
pub fn EntryForm(
    id: CustomerId,
    customer: Customer,
    kind: EntryKind,
    on_close: EventHandler,
) -> Element {
    let (book, toaster) = (use_book(), use_toaster());
    let (formats, today, balance) = (book.formats.cloned(), book.today.cloned(), customer.balance);
    // A payment most often settles the account.
    let suggested = use_hook(|| {
        if kind == EntryKind::Payment && balance > Money::ZERO {
            formats.money(balance)
        } else {
            String::new()
        }
    });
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
            let entry = NewEntry { customer: id, date, kind: kind(), amount, memo: memo() };
            api.post(entry).await.map_err(|error| error.to_string())?;
            toaster.changed(format!("{} of {} recorded.", kind().label(), formats.price(amount)));
            on_close(());
            Ok(())
        })
    };
    let hint = match typed_amount() {
        Ok((_, change)) => format!(
            "The balance becomes {}.",
            formats.money(Money::from_minor(balance.minor() + change.minor()))
        ),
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
        }
    }
}
