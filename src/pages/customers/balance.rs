//! A customer's balance, at the head of their card.

use dioxus::prelude::*;

use crate::{
    controls::{Command, CommandButton},
    model::{Customer, HighlightRule, List, Record, Standing},
    pages::book::use_book,
};

/// A customer's balance, in the colour of their row, with the commands that change it.
#[component]
pub fn Balance(customer: Customer, commands: Vec<Command>) -> Element {
    let book = use_book();
    let balance = customer.balance;
    let overview = book.overview.read();
    let rule = HighlightRule::first_match(
        overview.rules(List::Customers),
        &Record::Customer(customer),
        book.today.cloned(),
    );
    rsx! {
        div {
            class: "balance",
            "data-colour": rule.map(|rule| rule.colour.name()),
            span { "{Standing::of(balance).label()}" }
            strong { "{book.formats.read().price(balance.abs())}" }
        }
        div { class: "actions ledger-actions",
            for command in commands {
                CommandButton { command }
            }
        }
    }
}
