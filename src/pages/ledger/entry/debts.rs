//! Choosing which of a customer's debts a payment or a write-off goes to.

use dioxus::prelude::*;

use super::state::EntryState;
use crate::{
    controls::{Command, CommandButton},
    model::{Debt, EntryKind, Money, OpenDebt, OpenItems},
    pages::{
        book::use_book,
        parts::{sentence, use_toaster},
    },
};

/// A check box for each open debt, with its share of the amount. The oldest comes first.
#[component]
pub fn DebtChooser(state: EntryState) -> Element {
    let formats = use_book().formats.cloned();
    let OpenItems { debts, credit } = state.account.read().open_items.clone();
    if debts.is_empty() {
        return rsx! {};
    }
    let is_chosen =
        move |debt: &Debt| state.chosen.read().as_ref().is_none_or(|chosen| chosen.contains(debt));
    let debt_line = |open: &OpenDebt, share: Money| {
        let debt = open.debt;
        let date = open.date.map(|date| formats.date(date)).unwrap_or_default();
        let toggle = move |event: FormEvent| {
            let mut debts = state.account.read().all_debts();
            debts.retain(|other| if *other == debt { event.checked() } else { is_chosen(other) });
            state.choose_debts(debts);
        };
        rsx! {
            label { class: "check",
                input { r#type: "checkbox", checked: is_chosen(&debt), onchange: toggle }
                span {
                    "{open.title} "
                    small { class: "hint", "{date} " }
                }
                span { class: "hint", "{formats.money(share)} of {formats.money(open.outstanding)}" }
            }
        }
    };
    let mut remaining = state.typed_amount().map(|(amount, _)| amount).unwrap_or_default();
    let mut lines = Vec::new();
    for open in &debts {
        let share =
            if is_chosen(&open.debt) { remaining.min(open.outstanding) } else { Money::ZERO };
        remaining -= share;
        lines.push(debt_line(open, share));
    }
    let is_payment = state.kind.cloned() == EntryKind::Payment;
    rsx! {
        fieldset { class: "choices",
            legend { if is_payment { "It pays" } else { "It writes off" } }
            {lines.into_iter()}
            if is_payment && remaining > Money::ZERO {
                p { class: "hint", "The other {formats.price(remaining)} stays on their account." }
            }
            if credit > Money::ZERO {
                CreditButton { state, credit }
            }
        }
    }
}

#[component]
fn CreditButton(state: EntryState, credit: Money) -> Element {
    let formats = use_book().formats.cloned();
    let toaster = use_toaster();
    let mut failure = use_signal(|| None);
    // Using the credit takes this button away, so the work belongs to the form.
    let form = state.amount.origin_scope();
    let spend = move || {
        dioxus::core::Runtime::current().spawn(form, async move {
            match state.spend_credit().await {
                Ok(used) => {
                    toaster
                        .announce_change(format!("Used {} of their credit.", formats.price(used)));
                }
                Err(reason) => {
                    if let Ok(mut failure) = failure.try_write() {
                        *failure = Some(sentence(&reason));
                    }
                }
            }
        });
    };
    let label = format!("Use their credit of {}", formats.price(credit));
    rsx! {
        CommandButton { command: Command::new(label, spend) }
        if let Some(failure) = failure() {
            p { class: "problem", role: "alert", "{failure}" }
        }
    }
}
