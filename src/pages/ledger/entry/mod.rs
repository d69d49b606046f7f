//! The dialog that records an entry for a customer or an artist.

mod account;
mod debts;
mod state;

use account::HolderAccount;
use debts::DebtChooser;
use dioxus::prelude::*;
use state::EntryState;

use crate::{
    api::Api,
    model::{Debt, EntryKind, Formats, Holder, Money},
    pages::{
        book::use_book,
        parts::{
            DateField, DateKind, ErrorMessage, FormDialog, Segments, TextField, submission,
            use_toaster,
        },
    },
};

/// Starts on one `kind` of entry. `debt` is what a payment or a write-off is meant for.
#[component]
pub fn EntryDialog(
    holder: Holder,
    kind: EntryKind,
    #[props(!optional)] debt: Option<Debt>,
    on_close: EventHandler,
) -> Element {
    let book = use_book();
    let toaster = use_toaster();
    let mut account = use_signal(|| None);
    let _loading = use_resource(move || async move {
        book.revision.read();
        match HolderAccount::load(book.api(), holder).await {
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
        if let Some(account) = account() {
            EntryForm { account, kind, debt, on_close }
        }
    }
}

#[component]
fn EntryForm(
    account: ReadSignal<HolderAccount>,
    kind: EntryKind,
    #[props(!optional)] debt: Option<Debt>,
    on_close: EventHandler,
) -> Element {
    let book = use_book();
    let toaster = use_toaster();
    let formats = book.formats.cloned();
    let state = use_hook(|| EntryState::new(book, account, kind, debt));
    let mut was_submitted = use_signal(|| false);
    let post = move |api: Api| {
        submission(async move {
            was_submitted.set(true);
            let Some(entry) = state.entry() else { return Ok(()) };
            let news =
                format!("{} of {} recorded.", entry.kind.label(), formats.price(entry.amount));
            state.post(api, entry).await?;
            toaster.announce_change(news);
            on_close(());
            Ok(())
        })
    };
    let once_submitted = |problem: Option<ErrorMessage>| match problem {
        Some(problem) if was_submitted() => Some(problem.to_string()),
        _ => None,
    };
    let kind = state.kind.cloned();
    // A phone's keypad for decimals has no minus.
    let keyboard = if kind == EntryKind::Adjustment { "text" } else { "decimal" };
    let kinds = account.read().holder.kinds_by_hand();
    rsx! {
        FormDialog {
            title: account.read().name.clone(),
            action: format!("Record {}", kind.name()),
            class: "record-form narrow entry-form",
            changed: state.is_changed(),
            on_submit: post,
            on_close,
            Segments {
                label: "Kind of entry",
                options: kinds.iter().map(|kind| (*kind, kind.label())).collect::<Vec<_>>(),
                value: kind,
                on_change: move |chosen| state.choose_kind(chosen),
            }
            if let Some(text) = explanation(kind, &account.read(), formats) {
                p { class: "hint", "data-wide": true, "{text}" }
            }
            TextField {
                label: "Amount",
                value: state.amount,
                autofocus: true,
                hint: Some(balance_hint(state, formats)),
                problem: once_submitted(state.typed_amount().err()),
                keyboard,
            }
            DateField {
                label: "Date",
                text: state.date,
                kind: DateKind::Day,
                problem: once_submitted(state.typed_date().err()),
            }
            for warning in state.warnings() {
                p { class: "warning", role: "status", "data-colour": "amber", "{warning}" }
            }
            TextField { label: "Memo", value: state.memo, wide: true }
            if matches!(kind, EntryKind::Payment | EntryKind::WriteOff) {
                DebtChooser { state }
            }
        }
    }
}

/// What a kind of entry is for, where its name does not say enough.
fn explanation(kind: EntryKind, account: &HolderAccount, formats: Formats) -> Option<String> {
    let credit = account.open_items.credit;
    Some(match kind {
        EntryKind::Refund if credit == Money::ZERO => {
            "They have no unused credit to pay back.".into()
        }
        EntryKind::Refund => {
            format!("Money paid back, up to their unused credit of {}.", formats.price(credit))
        }
        EntryKind::WriteOff if account.open_items.debts.is_empty() => {
            "Nothing is outstanding to be written off.".into()
        }
        EntryKind::WriteOff => "Gives up what will not be paid, such as a bank’s fee.".into(),
        EntryKind::Adjustment => "Corrects the balance where no money has moved.".into(),
        _ => return None,
    })
}

fn balance_hint(state: EntryState, formats: Formats) -> String {
    let balance = state.account.read().balance;
    match state.typed_amount() {
        Ok((_, change)) => format!("The balance becomes {}.", formats.money(balance + change)),
        Err(_) if state.kind.cloned() == EntryKind::Adjustment => {
            "A minus lowers the balance.".into()
        }
        Err(_) => format!("The balance is {}.", formats.money(balance)),
    }
}
