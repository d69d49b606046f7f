//! What a payment would pay.

use dioxus::prelude::*;

use crate::{
    controls::{Command, CommandButton},
    model::{CustomerId, Debt, Dues, Money},
    pages::{book::use_book, parts::use_toaster},
};

/// While nothing is `chosen`, it pays the oldest first.
#[component]
pub fn Debts(
    id: CustomerId,
    dues: ReadSignal<Dues>,
    chosen: Signal<Option<Vec<Debt>>>,
    amount: Money,
) -> Element {
    let (book, toaster) = (use_book(), use_toaster());
    let (formats, Dues { debts, credit }) = (book.formats.cloned(), dues());
    let is_chosen =
        move |debt: &Debt| chosen.read().as_ref().is_none_or(|chosen| chosen.contains(debt));
    let all = move || dues.read().debts.iter().map(|open| open.debt).collect::<Vec<_>>();
    let use_credit = move || {
        spawn(async move {
            match book.api().use_credit(id, chosen().unwrap_or_else(all)).await {
                Ok(used) => {
                    toaster.changed(format!("Used {} of their credit.", formats.price(used)))
                }
                Err(error) => toaster.fail(&error),
            }
        });
    };
    if debts.is_empty() {
        return rsx! {};
    }
    let mut left = amount;
    let line = |open: &crate::model::OpenDebt| {
        let (debt, part) = (
            open.debt,
            if is_chosen(&open.debt) { left.min(open.outstanding) } else { Money::ZERO },
        );
        left = left - part;
        let choose = move |event: FormEvent| {
            let now = all()
                .into_iter()
                .filter(|other| if *other == debt { event.checked() } else { is_chosen(other) })
                .collect();
            chosen.set(Some(now));
        };
        rsx! {
            label { class: "check",
                input { r#type: "checkbox", checked: is_chosen(&debt), onchange: choose }
                span { "{open.title} " small { class: "hint", "{formats.date(open.date)} " } }
                span { class: "hint", "{formats.money(part)} of {formats.money(open.outstanding)}" }
            }
        }
    };
    let lines: Vec<Element> = debts.iter().map(line).collect();
    rsx! {
        fieldset { class: "debts",
            legend { "It pays" }
            {lines.into_iter()}
            if left > Money::ZERO {
                p { class: "hint", "The other {formats.price(left)} stays on their account." }
            }
            if credit > Money::ZERO {
                CommandButton { command: Command::new(format!("Use their credit of {}", formats.price(credit)), use_credit) }
            }
        }
    }
}
