//! The dialog that posts an entry to a customer's ledger.

use dioxus::prelude::*;

use super::debts::DebtChooser;
use crate::{
    api::Api,
    model::{
        Customer, Debt, EntryKind, Holder, List, Money, NewEntry, OpenItems, Record, RecordId,
        SavedRecord,
    },
    pages::{
        book::{Book, use_book},
        parts::{
            DateField, DateKind, ErrorMessage, FormDialog, Segments, TextField, submission,
            use_toaster,
        },
    },
};

/// Posts a charge, a payment or an adjustment. `debt` is what a payment is meant for.
#[component]
pub fn EntryDialog(
    id: RecordId,
    kind: EntryKind,
    #[props(!optional)] debt: Option<Debt>,
    on_close: EventHandler,
) -> Element {
    let book = use_book();
    let toaster = use_toaster();
    let mut account = use_signal(|| None::<(Customer, OpenItems)>);
    let _loading = use_resource(move || async move {
        book.revision.read();
        match load_account(book, id).await {
            Ok(loaded) => account.set(Some(loaded)),
            // When a reload fails the form stays open, so that what has been typed is kept.
            Err(_) if account.peek().is_some() => {}
            Err(reason) => {
                toaster.fail(&reason);
                on_close(());
            }
        }
    });
    rsx! {
        if let Some((customer, open_items)) = account() {
            EntryForm {
                id,
                customer,
                open_items,
                kind,
                debt,
                on_close,
            }
        }
    }
}

/// A customer and what they owe, or a message that says why those cannot be read.
async fn load_account(book: Book, id: RecordId) -> Result<(Customer, OpenItems), ErrorMessage> {
    let saved = book.api().record(List::Customers, id).await?;
    let open_items = book.api().open_items(id).await?;
    match saved {
        Some(SavedRecord { record: Record::Customer(customer), .. }) => Ok((customer, open_items)),
        _ => Err(ErrorMessage::new("this customer is no longer in the book")),
    }
}

#[component]
fn EntryForm(
    id: RecordId,
    customer: Customer,
    open_items: ReadSignal<OpenItems>,
    kind: EntryKind,
    #[props(!optional)] debt: Option<Debt>,
    on_close: EventHandler,
) -> Element {
    let book = use_book();
    let toaster = use_toaster();
    let formats = book.formats.cloned();
    let today = book.today.cloned();
    let balance = customer.balance;
    // A payment most often settles the debt that it is meant for, or else the whole account.
    let suggested = use_hook(|| {
        let owed = match open_items.peek().debts.iter().find(|open| Some(open.debt) == debt) {
            Some(open) => open.outstanding,
            None => balance,
        };
        if kind == EntryKind::Payment && owed > Money::ZERO {
            formats.money(owed)
        } else {
            String::new()
        }
    });
    let chosen_debts = use_signal(|| debt.map(|debt| vec![debt]));
    let mut kind = use_signal(|| kind);
    let amount = use_signal(|| suggested.clone());
    let date = use_signal(|| formats.date(today));
    let memo = use_signal(String::new);
    let mut was_submitted = use_signal(|| false);

    // The amount as typed, and the change that it makes to the balance.
    let typed_amount = move || match amount.read().trim() {
        "" => Err(ErrorMessage::new("an amount is needed")),
        text => {
            let amount = formats.typed_money(text)?;
            Ok((amount, NewEntry::new(Holder::Customer(id), today, kind(), amount).change()?))
        }
    };
    let typed_date = move || formats.typed_date(&date.read(), today);
    let post = move |api: Api| {
        submission(async move {
            was_submitted.set(true);
            let (Ok((amount, _)), Ok(date)) = (typed_amount(), typed_date()) else { return Ok(()) };
            let entry = NewEntry {
                holder: Holder::Customer(id),
                seen_balance: None,
                date,
                kind: kind(),
                amount,
                memo: memo(),
                against: chosen_debts(),
            };
            api.post(entry).await?;
            toaster.announce_change(format!(
                "{} of {} recorded.",
                kind().label(),
                formats.price(amount)
            ));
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
    let is_changed =
        *amount.read() != suggested || !memo.read().is_empty() || typed_date() != Ok(today);
    let once_submitted = |problem: Option<ErrorMessage>| match problem {
        Some(problem) if was_submitted() => Some(problem.to_string()),
        _ => None,
    };
    rsx! {
        FormDialog {
            title: customer.name,
            action: format!("Record {}", kind().name()),
            class: "record-form narrow",
            changed: is_changed,
            on_submit: post,
            on_close,
            Segments {
                label: "Kind of entry",
                options: [EntryKind::Charge, EntryKind::Payment, EntryKind::Adjustment]
                    .map(|kind| (kind, kind.label())).to_vec(),
                value: kind(),
                on_change: move |chosen| kind.set(chosen),
            }
            TextField {
                label: "Amount",
                value: amount,
                autofocus: true,
                hint: Some(hint),
                problem: once_submitted(typed_amount().err()),
                keyboard,
            }
            DateField {
                label: "Date",
                text: date,
                kind: DateKind::Day,
                problem: once_submitted(typed_date().err().map(ErrorMessage::from)),
            }
            TextField {
                label: "Memo",
                value: memo,
                wide: true,
            }
            if kind() == EntryKind::Payment {
                DebtChooser {
                    id,
                    open_items,
                    chosen: chosen_debts,
                    amount: typed_amount().map(|(amount, _)| amount).unwrap_or_default(),
                }
            }
        }
    }
}
