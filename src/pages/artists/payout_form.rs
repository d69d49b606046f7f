//! Recording what has been paid to an artist.

use dioxus::prelude::*;

use crate::{
    api::Api,
    controls::{Command, CommandButton},
    model::{EntryId, Field, Money, Payout, SavedRecord, Value},
    pages::{
        book::{Book, use_book},
        glyphs,
        parts::{DateField, DateKind, FormDialog, TextField, Toaster, submission, use_toaster},
    },
};

/// The dialog that records a payout. It also lists the artist's latest payouts, to delete one.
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
    let latest_payouts = use_resource(move || async move {
        book.revision.read();
        book.api().payouts(id).await.unwrap_or_default()
    });
    let post = move |api: Api| {
        submission(async move {
            let amount = formats.typed_money(&amount.read())?;
            let date = formats.typed_date(&date.read(), today)?;
            let payout = Payout { artist: id, date, amount, memo: memo() };
            api.pay_out(payout).await?;
            toaster.announce_change(format!("Payout of {} recorded.", formats.price(amount)));
            on_close(());
            Ok(())
        })
    };
    let latest_payouts = latest_payouts.cloned().unwrap_or_default();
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
            if !latest_payouts.is_empty() {
                fieldset { class: "debts",
                    legend { "Latest payouts" }
                    for (entry, payout) in latest_payouts {
                        {payout_line(book, toaster, entry, &payout)}
                    }
                }
            }
        }
    }
}

/// An earlier payout, with the button that deletes it.
fn payout_line(book: Book, toaster: Toaster, entry: EntryId, payout: &Payout) -> Element {
    let formats = book.formats.cloned();
    let date = formats.date(payout.date);
    let delete = Command::new(format!("Delete the payout of {date}"), move || {
        spawn(async move {
            if let Err(error) = book.api().delete_payout(entry).await {
                toaster.fail(&error);
            }
        });
    });
    rsx! {
        div { class: "check",
            span {
                "{date} "
                small { class: "hint", "{payout.memo}" }
            }
            "{formats.money(payout.amount)}"
            CommandButton {
                command: delete.icon(glyphs::DELETE),
                icon_only: true,
                "data-variant": "quiet",
            }
        }
    }
}
