//! The bookings' page: steps to tick, a chart of fees, and a form of its own.

mod columns;
mod dates_filter;
mod fee_chart;
mod figures;
mod form;
mod included_bar;
mod steps_editor;
mod ticks;

use chrono::NaiveDate;
pub use dates_filter::DatesFilter;
use dioxus::prelude::*;
pub use fee_chart::FeeChart;
pub use form::{BookingDefaults, BookingForm};
use included_bar::{IncludedBar, invoice_command};
pub use steps_editor::StepsEditor;

use super::{
    address::view::View,
    book::{Book, use_book},
    glyphs,
    memory::{Memory, use_memory},
    parts::{Blank, Later, LaterPane, Pane, Part, Toaster, use_toaster},
    records::{
        ListPage, PageSlot, PageState, Prompt, RecordsPage, use_list_page_provider, use_page_state,
        use_page_state_provider,
    },
};
use crate::{
    controls::{
        Checks, Column, Command, CommandButton, Glyph, HoverKey, HoverLink, Selection, Tick,
        use_hover_link,
    },
    model::{Field, Filter, Formats, List, Money, RecordId, SavedRecord, Steps, Summary},
    pages::row::Row,
};

#[component]
pub fn BookingsPage(#[props(!optional)] open: Option<RecordId>, view: View) -> Element {
    let book = use_book();
    let page = use_page_state_provider(List::Bookings, open, view);
    let toaster = use_toaster();
    let memory = use_memory();
    let month_link = use_hover_link();
    let included = use_signal(Selection::default);
    let steps = use_memo(move || book.overview.read().steps.clone());
    let checks = use_memo(move || columns::checks(&steps.read(), included));
    // While one of its months filters the list, the chart stays in sight.
    let shows_chart =
        use_memo(move || memory.read().shows_chart || page.limits.read().month.is_some());
    use_list_page_provider(|| Bookings {
        book,
        page,
        toaster,
        memory,
        month_link,
        included,
        steps,
        checks,
        shows_chart,
        shows_dates: Signal::new(false),
    });
    rsx! { RecordsPage {} }
}

/// What the bookings add to the page that all lists share.
#[derive(Clone, Copy)]
struct Bookings {
    book: Book,
    page: PageState,
    toaster: Toaster,
    memory: Signal<Memory>,
    /// Joins a booking's row to its month in the chart.
    month_link: HoverLink<Option<NaiveDate>>,
    /// The bookings whose Include box is ticked.
    included: Signal<Selection<RecordId>>,
    steps: Memo<Steps>,
    checks: Memo<Checks<Row<SavedRecord>>>,
    shows_chart: Memo<bool>,
    shows_dates: Signal<bool>,
}

impl Bookings {
    /// The buttons beside the search, which open the dates filter, the steps and the chart.
    fn filter_buttons(self) -> Element {
        let Self { mut page, mut memory, shows_chart, mut shows_dates, .. } = self;
        let toggle_dates = move || shows_dates.toggle();
        let edit_steps = move || page.open_prompt(Prompt::later(Part::Steps));
        let toggle_chart = move || {
            let is_wanted = !shows_chart();
            memory.write().shows_chart = is_wanted;
            page.limits.take();
        };
        rsx! {
            CommandButton {
                command: Command::new("Dates", toggle_dates).icon(glyphs::CALENDAR),
                class: "shrinks",
                aria_pressed: shows_dates(),
            }
            CommandButton {
                command: Command::new("Steps", edit_steps).icon(glyphs::BOOKINGS),
                class: "shrinks",
            }
            CommandButton {
                command: Command::new("Fees by month", toggle_chart).icon(glyphs::CHART),
                class: "shrinks",
                aria_pressed: shows_chart(),
            }
        }
    }
}

impl ListPage for Bookings {
    fn glyph(&self) -> Glyph {
        glyphs::BOOKINGS
    }

    fn search_prompt(&self) -> &'static str {
        "Search artist, customer, venue"
    }

    fn columns(&self, formats: Formats) -> (Vec<Column<Row<SavedRecord>>>, usize) {
        columns::columns(&self.steps.read(), &self.checks.read(), formats)
    }

    fn checks(&self) -> Checks<Row<SavedRecord>> {
        self.checks.cloned()
    }

    fn on_tick(&self, tick: Tick<Row<SavedRecord>>) {
        spawn(ticks::save_tick(tick, self.book, self.page, self.toaster));
    }

    fn hover(&self) -> Option<HoverKey<Row<SavedRecord>>> {
        self.shows_chart.cloned().then(|| self.month_link.by(fee_chart::month_of))
    }

    fn pane(&self, slot: PageSlot) -> Element {
        match slot {
            PageSlot::Filters => self.filter_buttons(),
            PageSlot::AboveList => rsx! {
                if self.shows_dates.cloned() {
                    Later { part: Part::Dates }
                }
                if self.shows_chart.cloned() {
                    LaterPane { pane: Pane::Fees(self.month_link) }
                }
            },
            PageSlot::CardHead(saved) => {
                figures::figures(&saved.record, self.commands(saved), self.book.formats.cloned())
            }
            PageSlot::BelowList => rsx! { IncludedBar { included: self.included } },
            _ => rsx! {},
        }
    }

    fn shows_in_card(&self, field: Field) -> bool {
        figures::is_among_figures(field)
    }

    fn commands(&self, saved: &SavedRecord) -> Vec<Command> {
        match saved.record.booking() {
            Some(booking) if booking.is_billable() => {
                let only = Filter::only(List::Bookings, vec![saved.id]);
                vec![invoice_command(self.page, move || only.clone())]
            }
            _ => Vec::new(),
        }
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

    fn delete_warning(&self, summary: Summary, formats: Formats) -> String {
        let outstanding = match summary.owed_to_us {
            Money::ZERO => String::new(),
            amount => format!("Outstanding is {}. ", formats.price(amount)),
        };
        outstanding
            + "Their charges are taken back as of today. Payments stay, as the customers’ credit."
    }

    fn editor(&self, saved: Option<SavedRecord>) -> Option<Element> {
        Some(rsx! { Later { part: Part::Booking(saved) } })
    }

    fn welcome(&self) -> Option<Element> {
        let page = self.page;
        let add = Command::new("Book an artist", move || page.open_prompt(Prompt::Edit(None)));
        Some(rsx! {
            Blank {
                glyph: glyphs::BOOKINGS,
                title: "No bookings yet",
                text: "A booking joins an artist and a customer, with a time and a fee.",
                CommandButton { command: add, "data-variant": "primary" }
            }
        })
    }
}

/// The booking form as the bookings' page opens it. A new booking starts on today's evening.
#[component]
pub fn BookingEditor(#[props(!optional)] saved: Option<SavedRecord>) -> Element {
    let page = use_page_state();
    let today = use_book().today.cloned();
    rsx! {
        BookingForm {
            saved,
            defaults: BookingDefaults::evening_of(today),
            on_added: move |id| page.show(id),
            on_close: move |()| page.close_prompt(),
        }
    }
}
