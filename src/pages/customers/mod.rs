//! The customers' page: balances, and the ledger behind them.

mod balance;
mod debts;
mod entries;
mod entry_form;
mod history;
mod range;

use dioxus::prelude::*;
pub use entry_form::EntryDialog;
pub use history::History;
pub use range::BalanceRange;

use super::{
    book::{Book, use_book},
    glyphs,
    parts::{LaterPane, Pane, Part, Segments},
    records::{
        ListPage, Page, Prompt, RecordsPage, Slot, editable, use_own_provider, use_page_provider,
    },
    route::Route,
    view::{Limits, View},
};
use crate::{
    controls::{Column, Command, CommandButton, Glyph, Subrows},
    model::{
        CustomerId, Days, EntryKind, Export, ExportFormat, Field, Formats, List, Money, Outline,
        Record, RecordId, Report, Saved, Standing, Summary,
    },
    pages::row::Row,
};

#[component]
pub fn CustomersPage(#[props(!optional)] open: Option<RecordId>, view: View) -> Element {
    let (book, page) = (use_book(), use_page_provider(List::Customers, open, view));
    // The slider comes with a limit, and stays until it is put away.
    let mut has_range = use_signal(|| *page.limits.peek() != Limits::default());
    use_effect(move || {
        if page.limits.cloned() != Limits::default() && !*has_range.peek() {
            has_range.set(true)
        }
    });
    use_own_provider(|| Customers { book, page, has_range });
    rsx! { RecordsPage {} }
}

#[derive(Clone, Copy)]
struct Customers {
    book: Book,
    page: Page,
    has_range: Signal<bool>,
}

impl Customers {
    fn filters(self) -> Element {
        let Self { mut page, mut has_range, .. } = self;
        let standings = Standing::ALL.map(|standing| (Some(standing), standing.label().to_owned()));
        let toggle_range = move || {
            has_range.toggle();
            page.limits.take();
        };
        rsx! {
            Segments {
                label: "Balance",
                options: [(None, "All".to_owned())].into_iter().chain(standings).collect::<Vec<_>>(),
                value: page.standing.cloned(),
                on_change: move |standing| page.standing.set(standing),
            }
            CommandButton { command: Command::new("Range of balances", toggle_range).icon(glyphs::RANGE), icon_only: true, aria_pressed: has_range() }
        }
    }
}

impl ListPage for Customers {
    fn glyph(&self) -> Glyph {
        glyphs::CUSTOMERS
    }

    fn search_prompt(&self) -> &'static str {
        "Search name, city, code…"
    }

    fn columns(&self, formats: Formats) -> (Vec<Column<Row<Saved>>>, usize) {
        let of = |field, width| editable(self.page.list, field, formats).width(width);
        let columns = vec![
            of(Field::CODE, 100.0).hide_below(480.0),
            of(Field::NAME, 122.0).grow(3.0),
            of(Field::COMPANY, 120.0).grow(3.0).hide_below(600.0),
            of(Field::EMAIL, 150.0).grow(4.0).hide_below(830.0),
            of(Field::PHONE, 150.0).hidden(),
            of(Field::POSTCODE, 92.0).hide_below(690.0),
            of(Field::CITY, 96.0).grow(2.0).hide_below(480.0),
            of(Field::COUNTRY, 130.0).hide_below(1150.0),
            of(Field::STATUS, 100.0).hidden(),
            of(Field::BALANCE, 104.0),
        ];
        let before_status = columns.len() - 2;
        (columns, before_status)
    }

    fn subrows(&self) -> Option<Subrows<Row<Saved>>> {
        Some(entries::entries(self.book))
    }

    fn pane(&self, slot: Slot) -> Element {
        match slot {
            Slot::Filters => self.filters(),
            Slot::AboveList if self.has_range.cloned() => {
                rsx! { LaterPane { pane: Pane::BalanceRange } }
            }
            Slot::CardHead(saved @ Saved { record: Record::Customer(customer), .. }) => {
                rsx! { balance::Balance { customer: customer.clone(), commands: self.commands(saved) } }
            }
            Slot::CardFoot {
                saved: Saved { id, record: Record::Customer(customer), .. }, ..
            } => {
                rsx! { LaterPane { pane: Pane::History(CustomerId(*id), customer.opening_balance) } }
            }
            _ => rsx! {},
        }
    }

    fn commands(&self, saved: &Saved) -> Vec<Command> {
        let (page, id) = (self.page, CustomerId(saved.id));
        let command = |label, kind, glyph| {
            let ask = move || {
                page.ask(Prompt::later(move |on_close| Part::Entry(id, kind, None, on_close)))
            };
            Command::new(label, ask).icon(glyph)
        };
        vec![
            command("Record charge", EntryKind::Charge, glyphs::CHARGE),
            command("Record payment", EntryKind::Payment, glyphs::PAYMENT),
            Command::new("Invoice", move || {
                page.ask(Prompt::later(move |on_close| {
                    Part::Draft(Some(Outline::Customer(id.0)), on_close)
                }))
            })
            .icon(glyphs::TEXT),
            Command::new("Statement", move || {
                _ = navigator().push(Route::Reports(Some((page.list, id.0))))
            })
            .icon(glyphs::TABLE),
        ]
    }

    fn sums(&self, summary: Summary) -> Vec<(&'static str, Money)> {
        vec![
            ("Owed to us", summary.owed_to_us),
            ("We owe", summary.owed_by_us),
            ("Net", summary.net()),
        ]
    }

    fn totals(&self, summary: Summary) -> Vec<(Field, Money)> {
        vec![(Field::BALANCE, summary.net())]
    }

    fn tab_export(&self, id: RecordId) -> Option<(&'static str, Export)> {
        Some((
            "Export statement",
            Export::Report(Report::Statement(CustomerId(id), Days::default()), ExportFormat::Csv),
        ))
    }

    fn consequences(&self, summary: Summary, formats: Formats) -> String {
        let debts =
            [("They still owe us", summary.owed_to_us), ("We still owe them", summary.owed_by_us)];
        let debts = debts.into_iter().filter(|(_, amount)| *amount != Money::ZERO);
        let debts: String =
            debts.map(|(words, amount)| format!("{words} {}. ", formats.price(amount))).collect();
        debts + "Their history is deleted too."
    }
}
