//! Recording what has been paid to an artist.

use dioxus::prelude::*;

use crate::{
    api::Api,
    model::{EntryKind, Field, Holder, Money, NewEntry, SavedRecord, Value},
    pages::{
        book::use_book,
        parts::{DateField, DateKind, FormDialog, TextField, submission, use_toaster},
    },
};

/// The dialog that records a payout.
#[component]
pub fn PayoutForm(artist: SavedRecord, on_close: EventHandler) -> Element {
    let book = use_book();
    let toaster = use_toaster();
    let id = artist.id;
    let formats = book.formats.cloned();
    let today = book.today.cloned();
    // The amount starts as all that we owe the artist.
    let suggested = use_hook(|| match artist.record.get(Field::BALANCE) {
        Ok(Value::Money(balance)) if balance < Money::ZERO => formats.money(-balance),
        _ => String::new(),
    });
    let amount = use_signal(|| suggested.clone());
    let date = use_signal(|| formats.date(today));
    let memo = use_signal(String::new);
    let post = move |api: Api| {
        submission(async move {
            let amount = formats.typed_money(&amount.read())?;
            let date = formats.typed_date(&date.read(), today)?;
            let payout = NewEntry::new(Holder::Artist(id), date, EntryKind::Payout, amount);
            api.post(NewEntry { memo: memo(), ..payout }).await?;
            toaster.announce_change(format!("Payout of {} recorded.", formats.price(amount)));
            on_close(());
            Ok(())
        })
    };

    rsx! {
            FormDialog {
                title: artist.record.title(),
                action: "Record payout",
                class: "record-form narrow",
                changed: *amount.read() != suggested || !memo.read().is_empty(),
                on_submit: post,
                on_close,
                TextField {
                    label: "Amount",
                    value: amount,
                    autofocus: true,
                    keyboard: "decimal",
                }
                DateField {
                    label: "Date",
                    text: date,
                    kind: DateKind::Day,
                }
                TextField {
                    label: "Memo",
                    value: memo,
                    wide: true,
                }
                }
    }
}
