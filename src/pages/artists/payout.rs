//! Recording what has been paid to an artist.

use dioxus::prelude::*;

use crate::{
    api::Api,
    controls::{Command, CommandButton},
    model::{Field, Money, Payout, Saved, Value},
    pages::{
        book::use_book,
        glyphs,
        parts::{DateField, DateKind, FormDialog, TextField, submission, use_toaster},
    },
};

#[component]
pub fn PayoutForm(artist: Saved, on_close: EventHandler) -> Element {
    let (book, toaster, id) = (use_book(), use_toaster(), artist.id);
    let (formats, today) = (book.formats.cloned(), book.today.cloned());
    let suggested = use_hook(|| match artist.record.get(Field::BALANCE) {
        Value::Money(balance) if balance < Money::ZERO => formats.money(-balance),
        _ => String::new(),
    });
    let (amount, date, memo) = (
        use_signal(|| suggested.clone()),
        use_signal(|| formats.date(today)),
        use_signal(String::new),
    );
    let earlier = use_resource(move || async move {
        book.revision.read();
        book.api().payouts(id).await.unwrap_or_default()
    });
    let post = move |api: Api| {
        submission(async move {
            let (amount, date) =
                (formats.typed_money(&amount.read())?, formats.typed_date(&date.read(), today)?);
            api.pay_out(Payout { artist: id, date, amount, memo: memo() })
                .await
                .map_err(|error| error.to_string())?;
            toaster.changed(format!("Payout of {} recorded.", formats.price(amount)));
            on_close(());
            Ok(())
        })
    };
    let delete = move |entry| {
        spawn(async move {
            book.api().delete_payout(entry).await.unwrap_or_else(|error| toaster.fail(&error))
        });
    };
    let earlier = earlier.cloned().unwrap_or_default();
    rsx! {
        FormDialog { title: artist.record.title(), action: "Record payout", class: "record-form narrow", changed: *amount.read() != suggested || !memo.read().is_empty(), on_submit: post, on_close,
            TextField { label: "Amount", value: amount, autofocus: true, keyboard: "decimal" }
            DateField { label: "Date", text: date, kind: DateKind::Day }
            TextField { label: "Memo", value: memo, wide: true }
            if !earlier.is_empty() {
                fieldset { class: "debts",
                    legend { "Latest payouts" }
                    for (entry, payout) in earlier {
                        div { class: "check",
                            span { "{formats.date(payout.date)} " small { class: "hint", "{payout.memo}" } }
                            "{formats.money(payout.amount)}"
                            CommandButton { command: Command::new(format!("Delete the payout of {}", formats.date(payout.date)), move || delete(entry)).icon(glyphs::DELETE), icon_only: true, "data-variant": "quiet" }
                        }
                    }
                }
            }
        }
    }
}
