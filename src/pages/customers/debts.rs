//! Choosing which of a customer's debts a payment pays.

use dioxus::prelude::*;

use crate::{
    controls::{Command, CommandButton},
    model::{Debt, Money, OpenDebt, OpenItems, RecordId},
    pages::{book::use_book, parts::use_toaster},
};

/// A check box for each open debt, with its share of a payment of `amount`. While `chosen` is
/// `None`, all count as chosen. The oldest is paid first.
#[component]
pub fn DebtChooser(
    id: RecordId,
    open_items: ReadSignal<OpenItems>,
    chosen: Signal<Option<Vec<Debt>>>,
    amount: Money,
) -> Element {
    let book = use_book();
    let toaster = use_toaster();
    let formats = book.formats.cloned();
    let OpenItems { debts, credit } = open_items();
    if debts.is_empty() {
        return rsx! {};
    }
    let is_chosen =
        move |debt: &Debt| chosen.read().as_ref().is_none_or(|chosen| chosen.contains(debt));
    let all_debts =
        move || open_items.read().debts.iter().map(|open| open.debt).collect::<Vec<_>>();
    let spend_credit = move || {
        spawn(async move {
            match book.api().use_credit(id, chosen().unwrap_or_else(all_debts)).await {
                Ok(used) => {
                    toaster
                        .announce_change(format!("Used {} of their credit.", formats.price(used)));
                }
                Err(error) => toaster.fail(&error),
            }
        });
    };
    let debt_line = |open: &OpenDebt, share: Money| {
        let debt = open.debt;
        let date = open.date.map(|date| formats.date(date)).unwrap_or_default();
        let toggle = move |event: FormEvent| {
            let mut debts = all_debts();
            debts.retain(|other| if *other == debt { event.checked() } else { is_chosen(other) });
            chosen.set(Some(debts));
        };
        rsx! {
            label { class: "check",
                input {
                    r#type: "checkbox",
                    checked: is_chosen(&debt),
                    onchange: toggle,
                }
                span {
                    "{open.title} "
                    small { class: "hint", "{date} " }
                }
                span { class: "hint",
                    "{formats.money(share)} of {formats.money(open.outstanding)}"
                }
            }
        }
    };
    let mut remaining = amount;
    let mut lines = Vec::new();
    for open in &debts {
        let share =
            if is_chosen(&open.debt) { remaining.min(open.outstanding) } else { Money::ZERO };
        remaining -= share;
        lines.push(debt_line(open, share));
    }
    let credit_label = format!("Use their credit of {}", formats.price(credit));
    rsx! {
        fieldset { class: "debts",
            legend { "It pays" }
            {lines.into_iter()}
            if remaining > Money::ZERO {
                p { class: "hint", "The other {formats.price(remaining)} stays on their account." }
            }
            if credit > Money::ZERO {
                CommandButton { command: Command::new(credit_label, spend_credit) }
            }
        }
    }
}
