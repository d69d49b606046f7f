//! The customers' page: balances, and the ledger behind them.

mod balance;
mod balance_range;
mod ledger_subrows;

pub use balance_range::BalanceRange;
use dioxus::prelude::*;

use super::{
    address::{
        report_address::ReportAddress,
        route::Route,
        view::{Limits, View},
    },
    book::{Book, use_book},
    glyphs,
    ledger::entry_command,
    parts::{LaterPane, Pane, Part, Segments},
    records::{
        ListPage, PageSlot, PageState, Prompt, RecordsPage, editable, use_list_page_provider,
        use_page_state_provider,
    },
    row::Row,
};
use crate::{
    controls::{Column, Command, CommandButton, Glyph, Subrows},
    model::{
        Days, DraftSource, EntryKind, Export, ExportFormat, Field, Formats, Holder, List, Money,
        Record, RecordId, Report, SavedRecord, Standing, Summary,
    },
};

#[component]
pub fn CustomersPage(#[props(!optional)] open: Option<RecordId>, view: View) -> Element {
    let book = use_book();
    let page = use_page_state_provider(List::Customers, open, view);
    // The range slider appears whenever a limit is set, and stays until the user hides it.
    let mut shows_slider = use_signal(|| *page.limits.peek() != Limits::default());
    use_effect(move || {
        if page.limits.cloned() != Limits::default() && !*shows_slider.peek() {
            shows_slider.set(true);
        }
    });
    use_list_page_provider(|| Customers { book, page, shows_slider });
    rsx! { RecordsPage {} }
}

/// What the customers' list adds to the page that all lists share.
#[derive(Clone, Copy)]
struct Customers {
    book: Book,
    page: PageState,
    shows_slider: Signal<bool>,
}

impl Customers {
    /// The choice of standing, and the button that shows the range slider.
    fn filters(self) -> Element {
        let Self { mut page, mut shows_slider, .. } = self;
        let mut options = vec![(None, "All".to_owned())];
        options.extend(Standing::ALL.map(|standing| (Some(standing), standing.label().to_owned())));
        let toggle_slider = move || {
            shows_slider.toggle();
            page.limits.take();
        };
        rsx! {
            Segments {
                label: "Balance",
                options,
                value: page.standing.cloned(),
                on_change: move |standing| page.standing.set(standing),
            }
            CommandButton {
                command: Command::new("Range of balances", toggle_slider).icon(glyphs::RANGE),
                icon_only: true,
                aria_pressed: shows_slider(),
            }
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

    fn columns(&self, formats: Formats) -> (Vec<Column<Row<SavedRecord>>>, usize) {
        let column = |field, width| editable(self.page.list, field, formats).width(width);
        let columns = vec![
            column(Field::CODE, 100.0).hide_below(480.0),
            column(Field::NAME, 122.0).grow(3.0),
            column(Field::COMPANY, 120.0).grow(3.0).hide_below(600.0),
            column(Field::EMAIL, 150.0).grow(4.0).hide_below(830.0),
            column(Field::PHONE, 150.0).hidden(),
            column(Field::POSTCODE, 92.0).hide_below(690.0),
            column(Field::CITY, 96.0).grow(2.0).hide_below(480.0),
            column(Field::COUNTRY, 130.0).hide_below(1150.0),
            column(Field::STATUS, 100.0).hidden(),
            column(Field::BALANCE, 104.0),
        ];
        let before_status = columns.len() - 2;
        (columns, before_status)
    }

    fn subrows(&self) -> Option<Subrows<Row<SavedRecord>>> {
        Some(ledger_subrows::ledger_subrows(self.book))
    }

    fn pane(&self, slot: PageSlot) -> Element {
        match slot {
            PageSlot::Filters => self.filters(),
            PageSlot::AboveList if self.shows_slider.cloned() => rsx! {
                LaterPane { pane: Pane::BalanceRange }
            },
            PageSlot::CardHead(saved @ SavedRecord { record: Record::Customer(customer), .. }) => {
                rsx! {
                    balance::Balance {
                        customer: customer.clone(),
                        commands: self.commands(saved),
                    }
                }
            }
            PageSlot::CardFoot {
                saved: SavedRecord { id, record: Record::Customer(customer), .. },
                ..
            } => {
                let pane = Pane::History(Holder::Customer(*id), customer.opening_balance);
                rsx! { LaterPane { pane } }
            }
            _ => rsx! {},
        }
    }

    fn commands(&self, saved: &SavedRecord) -> Vec<Command> {
        let page = self.page;
        let id = saved.id;
        let holder = Holder::Customer(id);
        let draft_invoice = move || {
            let dialog = move |on_close| Part::Draft(Some(DraftSource::Customer(id)), on_close);
            page.open_prompt(Prompt::later(dialog));
        };
        let show_statement = move || {
            navigator().push(Route::Reports(ReportAddress::statement(holder)));
        };
        let mut kinds = vec![EntryKind::Charge, EntryKind::Payment];
        if let Record::Customer(customer) = &saved.record {
            kinds.extend((customer.balance > Money::ZERO).then_some(EntryKind::WriteOff));
            kinds.extend((customer.balance < Money::ZERO).then_some(EntryKind::Refund));
        }
        let mut commands: Vec<_> =
            kinds.into_iter().map(|kind| entry_command(page, holder, kind, None)).collect();
        commands.push(Command::new("Invoice", draft_invoice).icon(glyphs::TEXT));
        commands.push(Command::new("Statement", show_statement).icon(glyphs::TABLE));
        commands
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
        let statement = Report::Statement(Holder::Customer(id), Days::default());
        Some(("Export statement", Export::Report(statement, ExportFormat::Csv)))
    }

    fn delete_warning(&self, summary: Summary, formats: Formats) -> String {
        let mut text = String::new();
        if summary.owed_to_us != Money::ZERO {
            text += &format!("They still owe us {}. ", formats.price(summary.owed_to_us));
        }
        if summary.owed_by_us != Money::ZERO {
            text += &format!("We still owe them {}. ", formats.price(summary.owed_by_us));
        }
        text + "Only a customer with no entries in the ledger can be deleted."
    }
}
