//! The picker of the range of days that the bookings are filtered by.

use chrono::{Datelike, Days, NaiveDate};
use dioxus::prelude::*;

use crate::{
    controls::{DateRange, DateRangePicker, Month},
    model::Field,
    pages::{address::column_filters, book::use_book, records::use_page_state},
};

/// The range is kept as the Start column's filter, and so is in the address and in saved views.
#[component]
pub fn DatesFilter() -> Element {
    let mut page = use_page_state();
    let today = use_book().today.cloned();
    let filtered_range = use_memo(move || {
        let text = column_filters::written(page.filters.read().get(&*Field::START.name())?);
        let (start, end) = text.split_once("..")?;
        Some(DateRange { start: start.parse().ok()?, end: end.parse().ok()? })
    });
    let mut value = use_signal(|| *filtered_range.peek());
    use_effect(move || value.set(filtered_range()));
    let set_filter = move |range: Option<DateRange>| {
        let name = Field::START.name().into_owned();
        let mut filters = page.filters.write();
        let text = range.map(|range| format!("{}..{}", range.start, range.end));
        match text.and_then(|text| column_filters::parse(Field::START, &text)) {
            Some(filter) => filters.insert(name, filter),
            None => filters.remove(&name),
        };
    };
    rsx! {
        DateRangePicker {
            class: "booking-dates",
            label: "Start",
            value,
            today,
            prompt: "From",
            end_prompt: "To",
            on_change: set_filter,
            presets: presets(today),
        }
    }
}

fn presets(today: NaiveDate) -> Vec<(String, DateRange)> {
    // `first` and `last` count months from today's. Day 31 of a shorter month is its last day.
    let months = |first: i32, last: i32| DateRange {
        start: Month::of(today).plus(first).day(1),
        end: Month::of(today).plus(last).day(31),
    };
    let january = -today.month0().cast_signed();
    let presets = [
        ("Next 7 days", DateRange { start: today, end: today + Days::new(6) }),
        ("Last month", months(-1, -1)),
        ("This month", months(0, 0)),
        ("Next month", months(1, 1)),
        ("This year", months(january, january + 11)),
    ];
    presets.map(|(name, range)| (name.to_owned(), range)).to_vec()
}
