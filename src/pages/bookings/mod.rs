//! The bookings' page: steps to tick, a chart of fees, and a form of its own.

mod bulk;
mod chart;
mod columns;
mod dates;
mod form;
mod steps;
mod ticks;
mod times;

pub use chart::FeeChart;
use chrono::NaiveDate;
pub use dates::DatesFilter;
use dioxus::prelude::*;
pub use form::{BookingForm, Outset};
pub use steps::StepsEditor;

use super::{
    book::{Book, use_book},
    glyphs,
    memory::{Memory, use_memory},
    parts::{Blank, Later, LaterPane, Pane, Part, Toaster, use_toaster},
    records::{ListPage, Page, Prompt, RecordsPage, Slot, use_own_provider, use_page_provider},
    view::View,
};
use crate::{
    controls::{
        Checks, Column, Command, CommandButton, Glyph, HoverKey, HoverLink, Selection, Tick,
        use_hover_link,
    },
    model::{Field, Filter, Formats, List, Money, RecordId, Saved, Steps, Summary},
    pages::row::Row,
};

#[component]
pub fn BookingsPage(#[props(!optional)] open: Option<RecordId>, view: View) -> Element {
    let (book, page) = (use_book(), use_page_provider(List::Bookings, open, view));
    let (toaster, memory, months) = (use_toaster(), use_memory(), use_hover_link());
    let included = use_signal(Selection::default);
    let steps = use_memo(move || book.overview.read().steps.clone());
    let checks = use_memo(move || columns::checks(&steps.read(), included));
    // The chart shows for as long as it hides any rows.
    let has_chart =
        use_memo(move || memory.read().shows_chart || page.limits.read().month.is_some());
    use_own_provider(|| Bookings {
        book,
        page,
        toaster,
        memory,
        months,
        included,
        steps,
        checks,
        has_chart,
        has_dates: Signal::new(false),
    });
    rsx! { RecordsPage {} }
}

#[derive(Clone, Copy)]
struct Bookings {
    book: Book,
    page: Page,
    toaster: Toaster,
    memory: Signal<Memory>,
    /// Joins a booking's row to its month in the chart.
    months: HoverLink<Option<NaiveDate>>,
    /// The bookings whose Include box is ticked.
    included: Signal<Selection<RecordId>>,
    steps: Memo<Steps>,
    checks: Memo<Checks<Row<Saved>>>,
    has_chart: Memo<bool>,
    has_dates: Signal<bool>,
}

impl ListPage for Bookings {
    fn glyph(&self) -> Glyph {
        glyphs::BOOKINGS
    }

    fn search_prompt(&self) -> &'static str {
        "Search artist, customer, venue"
    }

    fn columns(&self, formats: Formats) -> (Vec<Column<Row<Saved>>>, usize) {
        columns::columns(&self.steps.read(), &self.checks.read(), formats)
    }

    fn checks(&self) -> Checks<Row<Saved>> {
        self.checks.cloned()
    }

    fn on_tick(&self, tick: Tick<Row<Saved>>) {
        spawn(ticks::save_tick(tick, self.book, self.page, self.toaster));
    }

    fn hover(&self) -> Option<HoverKey<Row<Saved>>> {
        self.has_chart.cloned().then(|| self.months.by(chart::month_of))
    }

    fn pane(&self, slot: Slot) -> Element {
        let Self { mut page, mut memory, has_chart, mut has_dates, months, included, .. } = *self;
        match slot {
            Slot::Filters => {
                let edit_steps = move || page.ask(Prompt::later(Part::Steps));
                let toggle_chart = move || {
                    let is_wanted = !has_chart();
                    memory.write().shows_chart = is_wanted;
                    page.limits.take();
                };
                rsx! {
                    CommandButton { command: Command::new("Dates", move || has_dates.toggle()).icon(glyphs::CALENDAR), class: "shrinks", aria_pressed: has_dates() }
                    CommandButton { command: Command::new("Steps", edit_steps).icon(glyphs::BOOKINGS), class: "shrinks" }
                    CommandButton { command: Command::new("Fees by month", toggle_chart).icon(glyphs::CHART), class: "shrinks", aria_pressed: has_chart() }
                }
            }
            Slot::AboveList => rsx! {
                if has_dates() { Later { part: Part::Dates } }
                if has_chart() { LaterPane { pane: Pane::Fees(months) } }
            },
            Slot::CardHead(saved) => {
                rsx! { div { class: "actions card-actions", for command in self.commands(saved) { CommandButton { command } } } }
            }
            Slot::BelowList => rsx! { bulk::IncludedBar { included } },
            _ => rsx! {},
        }
    }

    fn commands(&self, saved: &Saved) -> Vec<Command> {
        let (page, only) = (self.page, Filter::only(List::Bookings, vec![saved.id]));
        let unbilled = saved.record.booking().filter(|booking| booking.unbilled() > Money::ZERO);
        unbilled.map(|_| bulk::invoice_command(page, move || only.clone())).into_iter().collect()
    }

    fn sums(&self, summary: Summary) -> Vec<(&'static str, Money)> {
        vec![("Fees", summary.fees), ("Outstanding", summary.owed_to_us)]
    }

    fn totals(&self, summary: Summary) -> Vec<(Field, Money)> {
        vec![(Field::FEE, summary.fees), (Field::OUTSTANDING, summary.owed_to_us)]
    }

    fn is_wide(&self) -> bool {
        true
    }

    fn consequences(&self, summary: Summary, formats: Formats) -> String {
        let outstanding = match summary.owed_to_us {
            Money::ZERO => String::new(),
            amount => format!("Outstanding is {}. ", formats.price(amount)),
        };
        outstanding
            + "Their charges are taken out of the ledger. Payments stay, as the customers’ credit."
    }

    fn editor(&self, saved: Option<Saved>) -> Option<Element> {
        Some(rsx! { Later { part: Part::Booking(saved) } })
    }

    fn welcome(&self) -> Option<Element> {
        let page = self.page;
        Some(rsx! {
            Blank { glyph: glyphs::BOOKINGS, title: "No bookings yet", text: "A booking joins an artist and a customer, with a time and a fee.",
                CommandButton { command: Command::new("Book an artist", move || page.ask(Prompt::Edit(None))), "data-variant": "primary" }
            }
        })
    }
}

/// The form, as this page opens it.
#[component]
pub fn BookingEditor(#[props(!optional)] saved: Option<Saved>) -> Element {
    let (page, day) = (super::records::use_page(), use_book().today.cloned());
    rsx! { BookingForm { saved, outset: Outset::on(day), on_added: move |id| page.show(id), on_close: move |()| page.close_prompt() } }
}
